import { fenceCode } from "@pdf/transcribe-format";
import { splitWhere } from "../../collections/statistics.ts";
import type { Code } from "../../model/blocks.ts";

/** A fence, and a note of what would not belong in it. Without printed numbers, lines are counted from 1. */
export function codeToMarkdown({ lines, language, gutter, highlighted = [] }: Code): string {
  const fence = fenceCode(lines.map((line) => line.text).join("\n"), language);
  // A blank line does not end a range.
  const ranges = splitWhere(highlighted, (index, previous) =>
    lines.slice(previous + 1, index).some(({ text }) => text.trim()),
  ).map((range) => [...new Set([range[0], range.at(-1)])].map((index = 0) => index + (gutter?.first ?? 1)).join("-"));
  const notes = [
    gutter &&
      `Numbered: ${gutter.first === gutter.last ? `line ${gutter.first}` : `lines ${gutter.first}-${gutter.last}`}.`,
    ranges.length > 0 && `Highlighted: line${highlighted.length > 1 ? "s" : ""} ${ranges.join(", ")}.`,
  ].filter(Boolean);
  return notes.length === 0 ? fence : `${fence}\n*${notes.join(" ")}*`;
}
