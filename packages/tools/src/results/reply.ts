import type { Warning } from "@pdf/core";
import type { Content, ToolContext, ToolResult } from "../types.ts";
import { withWayOut } from "./failure.ts";
import { firstPart, sizeOf } from "./overflow.ts";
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
/** For the text and the details together, less their keys. */
const RESULT_ROOM = 15_700;

export function toResult({ text, pictures = [], details, warnings = [] }: Reply, context: ToolContext): ToolResult {
  const worded = warnings.map((warning) => ({ ...warning, message: withWayOut(warning, context) }));
  const lines = [...new Set(worded.map(({ code, message }) => `Warning (${code}): ${message}`))].join("\n");
  // A few warnings stand in the first part. Many follow the text, and the first part only names their kinds.
  const areFew = sizeOf(lines) <= WARNINGS_ROOM;
  const kinds = shorten([...new Set(worded.map(({ code }) => code))].join(", "), WARNINGS_ROOM / 2);
  const part = firstPart({ text: areFew ? text : `${text}\n\n${lines}`, next: details.next });
  const areToCome = !areFew && part.next !== details.next;
  const ending = areToCome ? `Warnings follow in the last part: ${kinds}` : areFew && lines;
  const content: Content[] = [{ type: "text", text: ending ? `${part.text}\n\n${ending}` : part.text }, ...pictures];
  const room = RESULT_ROOM - sizeOf(content.filter(({ type }) => type === "text"));
  return { content, details: within(room, { ...details, next: part.next, warnings: worded }) };
}

/** Some hosts show the details too. The text has what the model needs, so the largest of them can go. */
function within(room: number, details: ToolResult["details"]): ToolResult["details"] {
  const entries = Object.entries(details).filter(([, value]) => value !== undefined);
  const largestLast = entries.toSorted(([, a], [, b]) => sizeOf(a) - sizeOf(b));
  const omitted: string[] = [];
  while (sizeOf(largestLast) > room) omitted.push(largestLast.pop()?.[0] as string);
  const kept = Object.fromEntries(entries.filter(([key]) => !omitted.includes(key)));
  return omitted.length > 0 ? { ...kept, omitted } : kept;
}
