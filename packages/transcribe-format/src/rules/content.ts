import { faultAt, type TranscriptFault } from "../fault.ts";
import { fenceAt } from "../markdown/fences.ts";
import type { Span } from "../reading/scan.ts";
import { isRule, looksLikeHeading } from "../syntax.ts";

const HIGH_HEADING = /^ {0,3}#{1,2}(?:[ \t]|$)/;
const UNDERLINE = /^ {0,3}(?:=+|-{2,})[ \t]*$/;
const PARAGRAPH_LINE = /^(?![-+*] |\d+[.)] |[#>|]|[-=]+\s*$|```|~~~)\S/;
const DESCRIPTION = /^[ \t]*\[DESCRIPTION\]/;

/** Without the blank line, Markdown would take a chart's description for a row of its table. */
function followsTable(lines: readonly string[], index: number): boolean {
  return lines[index - 1]?.trim() === "" && /^[ \t]*\|/.test(lines[index - 2] ?? "");
}

/** Faults in the Markdown under `## Content`. */
export function* checkContent({ start, lines }: Span): Generator<TranscriptFault> {
  let descriptionSlot: number | undefined;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? "";
    const at = start + index;
    const fence = fenceAt(lines, index);
    if (fence?.close !== undefined) {
      index = fence.close;
      if (fence.language !== "text") continue;
      descriptionSlot = index + 1;
      if (!DESCRIPTION.test(lines[descriptionSlot] ?? "")) {
        yield faultAt(start + index, "description-missing", "a drawing needs a [DESCRIPTION] line right after it");
      }
    } else if (fence) {
      yield faultAt(at, "unclosed-fence", "the fence is never closed: add its closing line");
    } else if (isRule(line) || looksLikeHeading(line)) {
      yield faultAt(at, "unescaped-structure", "the line looks like structure: put a backslash before it, or fence it");
    } else if (HIGH_HEADING.test(line) || (UNDERLINE.test(line) && PARAGRAPH_LINE.test(lines[index - 1] ?? ""))) {
      yield faultAt(at, "heading-level", 'the heading is too high: in content, headings start at "###"');
    } else if (DESCRIPTION.test(line) && index !== descriptionSlot && !followsTable(lines, index)) {
      yield faultAt(
        at,
        "description-placement",
        '[DESCRIPTION] belongs on the very next line after a "text" fence, or after a table and a blank line',
      );
    }
  }
}
