import { type Box, boxes } from "@pdf/core";
import { isMarked } from "../../model/annotations.ts";
import type { Block, PageLayout, Span, Typography } from "../../model/blocks.ts";
import { isFormula, spansIn } from "../../model/formulas.ts";
import { joinLines, spansToText } from "../../text/typed.ts";
import { onOneLine } from "../one-line.ts";
import { HEADING_ROLE, labelPrefix } from "./wording.ts";

/** Text that could be a page's title. */
export interface Candidate {
  blocks: Block[];
  text: string;
  box: Box;
  typography: Typography;
  tagged: boolean;
  code: boolean;
}

const MOST_CHARACTERS = 200;
const MOST_LINES = 4;

/** The page's short texts in reading order. A title whose lines came apart is put together again. */
export function candidatesOf(page: PageLayout, { furniture = false } = {}): Candidate[] {
  const candidates: Candidate[] = [];
  for (const block of page.blocks) {
    const candidate = asCandidate(block);
    if (!candidate || (block.furniture && !candidate.tagged && !furniture)) continue;
    const above = candidates.at(-1);
    if (above && goesOn(above, candidate)) {
      const blocks = [...above.blocks, block];
      candidates.splice(-1, 1, {
        ...above,
        blocks,
        text: joinLines(above.text, candidate.text),
        box: boxes.around(blocks),
      });
    } else candidates.push(candidate);
  }
  return candidates.filter(
    ({ text, blocks }) =>
      text.length <= MOST_CHARACTERS &&
      blocks.flatMap((block) => block.lines).length <= MOST_LINES &&
      /[\p{L}\p{N}]/u.test(text),
  );
}

/** A title has no look of its own, but keeps its formulas and marks. */
export function spansOfTitle({ blocks, text }: Candidate): Span[] {
  if (!blocks.flatMap(spansIn).some((span) => isFormula(span) || isMarked(span))) return [{ text }];
  const lines = blocks.map((block) =>
    "spans" in block ? [{ text: labelPrefix(block) }, ...block.spans] : [{ text: block.lines[0]?.text ?? "" }],
  );
  return onOneLine(lines.flatMap((spans) => [...spans, { text: "\n" }]));
}

function asCandidate(block: Block): Candidate | undefined {
  if (!("typography" in block) || block.turned || block.lines.length > MOST_LINES) return undefined;
  const common = { blocks: [block], box: block.box, typography: block.typography };
  if (block.kind === "code")
    return block.lines.length === 1
      ? { ...common, text: block.lines[0]?.text ?? "", tagged: false, code: true }
      : undefined;
  const tagged = HEADING_ROLE.test(block.role ?? "");
  if (block.kind === "list-item" && !block.label && !tagged) return undefined;
  return { ...common, text: labelPrefix(block) + spansToText(block.spans), tagged, code: false };
}

function goesOn(above: Candidate, below: Candidate): boolean {
  const { size, bold, color } = above.typography;
  const gap = -boxes.overlapY(above.box, below.box);
  if (above.tagged || below.tagged)
    return above.tagged && below.tagged && gap < 0.7 * size && roleOf(above) === roleOf(below);
  const alike =
    Math.abs(below.typography.size - size) < 0.05 * size &&
    below.typography.bold === bold &&
    below.typography.color === color;
  return (
    alike &&
    below.blocks[0]?.kind === "paragraph" &&
    !above.code &&
    gap < 0.45 * size &&
    boxes.overlapX(above.box, below.box) > 0
  );
}

function roleOf({ blocks: [block] }: Candidate): string | undefined {
  return block && "role" in block ? block.role : undefined;
}
