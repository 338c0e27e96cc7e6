import type { Warning } from "@pdf/core";
import type { Content, ToolResult } from "../types.ts";
import { withWayOut } from "./failure.ts";
import { firstPart } from "./overflow.ts";
import { shorten } from "./wording.ts";

/** What a handler has to say, at any length. */
export interface Reply {
  text: string;
  /** Pictures with their captions. They follow the text. */
  pictures?: Content[];
  details: ToolResult["details"];
  warnings?: readonly Warning[];
}

const WARNINGS_ROOM = 1200;
const DETAILS_ROOM = 3000;

export function toResult({ text, pictures = [], details, warnings = [] }: Reply): ToolResult {
  const worded = warnings.map((warning) => ({ ...warning, message: withWayOut(warning) }));
  const lines = [...new Set(worded.map(({ code, message }) => `Warning (${code}): ${message}`))].join("\n");
  // A few warnings stand in the first part. Many follow the text, and the first part only names their kinds.
  const areFew = lines.length <= WARNINGS_ROOM;
  const kinds = shorten([...new Set(worded.map(({ code }) => code))].join(", "), WARNINGS_ROOM / 2);
  const part = firstPart(areFew ? text : `${text}\n\n${lines}`);
  const ending = areFew ? lines : part.next && `Warnings follow in the last part: ${kinds}`;
  return {
    content: [{ type: "text", text: ending ? `${part.text.trimEnd()}\n\n${ending}` : part.text }, ...pictures],
    details: withinRoom({ ...details, ...(part.next && { next: part.next }), warnings: worded }),
  };
}

/** Some hosts show the details too. The text has all that they have, so the largest can go. */
function withinRoom(details: ToolResult["details"]): ToolResult["details"] {
  const sizeOf = (value: unknown): number => JSON.stringify(value).length;
  const entries = Object.entries(details).filter(([, value]) => value !== undefined);
  const largestLast = entries.toSorted(([, a], [, b]) => sizeOf(a) - sizeOf(b));
  const omitted: string[] = [];
  while (sizeOf(largestLast) > DETAILS_ROOM) omitted.push(largestLast.pop()?.[0] as string);
  return {
    ...Object.fromEntries(entries.filter(([key]) => !omitted.includes(key))),
    ...(omitted.length > 0 && { omitted }),
  };
}
