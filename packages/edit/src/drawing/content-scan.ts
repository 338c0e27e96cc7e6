import { PDFArray, type PDFDict, type PDFObject } from "@cantoo/pdf-lib";
import { itemsAt, rawAt, valueAt } from "../objects/access.ts";
import { decodeStream } from "../objects/streams.ts";
import { pause } from "../pause.ts";
import { pictureEnds } from "./inline-picture.ts";

type Closer = "Q" | "ET" | "EMC";

/** What drawing operators leave open at their end, and where they close more than they opened. */
interface Balance {
  /** Operators that close what is open, innermost first. */
  closers: string[];
  /** Positions of each `Q` that has no `q`. */
  strays: number[];
  /** Where a string or an inline picture begins that never ends, and would swallow what follows. */
  brokenAt?: number;
}

const TOKENS_PER_PAUSE = 256;
const CLOSERS: Record<string, Closer> = { q: "Q", BT: "ET", BDC: "EMC", BMC: "EMC" };
/** Comments, names and strings are matched only so that what they hold is passed over. */
const TOKEN = /%[^\r\n]*|\/[^\s\0()<>[\]{}/%]*|\([^()\\]*\)|\(|(?<![A-Za-z])(?:[qQ]|BT|ET|BDC|BMC|EMC|ID)(?![A-Za-z])/g;
const STRING_PART = /\\.|[()]/gs;

/** A page's content streams, as they are stored. */
export function contentsOf(page: PDFDict): PDFObject[] {
  const value = valueAt(page, "Contents");
  if (value instanceof PDFArray) return itemsAt(page, "Contents").filter((item) => page.context.lookup(item));
  return value ? [rawAt(page, "Contents") as PDFObject] : [];
}

/** A page's drawing operators, unless some cannot be decoded. */
export function operatorsOf(page: PDFDict): string | undefined {
  const parts = contentsOf(page).map((item) => decodeStream(page.context.lookup(item))?.toString("latin1"));
  return parts.includes(undefined) ? undefined : parts.join("\n");
}

export async function balanceOf(operators: string, signal: AbortSignal | undefined): Promise<Balance> {
  // Where each thing that is still open began, by the operator that closes it.
  const open: Record<Closer, number[]> = { Q: [], ET: [], EMC: [] };
  const closers = (): string[] =>
    Object.entries(open)
      .flatMap(([closer, starts]) => starts.map((start) => ({ closer, start })))
      .sort((a, b) => b.start - a.start)
      .map(({ closer }) => closer);
  const strays: number[] = [];
  const endOfPicture = pictureEnds(operators);
  const tokens = new RegExp(TOKEN);
  for (let match = tokens.exec(operators), count = 1; match; match = tokens.exec(operators), count++) {
    if (count % TOKENS_PER_PAUSE === 0) await pause(signal);
    const [token] = match;
    if (token === "(" || token === "ID") {
      const end = token === "(" ? endOfString(operators, match.index) : endOfPicture(match.index);
      if (end === undefined) {
        const brokenAt = token === "(" ? match.index : Math.max(0, operators.lastIndexOf("BI", match.index));
        return { closers: closers(), strays, brokenAt };
      }
      tokens.lastIndex = end;
    } else if (token === "Q" || token === "ET" || token === "EMC") {
      if (open[token].pop() === undefined && token === "Q") strays.push(match.index);
    } else if (CLOSERS[token]) open[CLOSERS[token]].push(match.index);
  }
  return { closers: closers(), strays };
}

function endOfString(operators: string, start: number): number | undefined {
  STRING_PART.lastIndex = start;
  let depth = 0;
  for (let match = STRING_PART.exec(operators); match; match = STRING_PART.exec(operators)) {
    if (match[0] === "(") depth++;
    else if (match[0] === ")" && --depth === 0) return STRING_PART.lastIndex;
  }
  return undefined;
}
