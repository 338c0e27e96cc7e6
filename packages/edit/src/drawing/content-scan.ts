import { PDFArray, type PDFDict, type PDFObject } from "@cantoo/pdf-lib";
import { itemsAt, rawAt, valueAt } from "../objects/access.ts";
import { decodeStream } from "../objects/streams.ts";
import { endOfPicture } from "./inline-picture.ts";

/** What drawing operators leave open at their end, and where they close more than they opened. */
export interface Balance {
  /** Operators that close what is open, innermost first. */
  closers: string[];
  /** Positions of each `Q` that has no `q`. */
  strays: number[];
  /** Where a string or an inline picture begins that never ends, and would swallow what follows. */
  brokenAt?: number;
}

const CLOSERS: Record<string, string> = { q: "Q", BT: "ET", BDC: "EMC", BMC: "EMC" };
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

export function balanceOf(operators: string): Balance {
  const open: string[] = [];
  const strays: number[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(operators); match; match = TOKEN.exec(operators)) {
    const [token] = match;
    if (token === "(" || token === "ID") {
      const end = token === "(" ? endOfString(operators, match.index) : endOfPicture(operators, match.index);
      if (end === undefined) {
        const brokenAt = token === "(" ? match.index : Math.max(0, operators.lastIndexOf("BI", match.index));
        return { closers: open.reverse(), strays, brokenAt };
      }
      TOKEN.lastIndex = end;
    } else if (token === "Q" || token === "ET" || token === "EMC") {
      const at = open.lastIndexOf(token);
      if (at >= 0) open.splice(at, 1);
      else if (token === "Q") strays.push(match.index);
    } else if (CLOSERS[token]) open.push(CLOSERS[token] as string);
  }
  return { closers: open.reverse(), strays };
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
