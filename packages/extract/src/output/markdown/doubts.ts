import { escapeText } from "@pdf/transcribe-format";
import type { Block } from "../../model/blocks.ts";
import { spansIn, withSpans } from "../../model/formulas.ts";
import { withUnpairedDollars } from "./dollars.ts";
import { imagesToMarkdown } from "./images.ts";

/** Stands in a sentence or a cell for a formula that could not be read. It has no word that the page lacks. */
const MARK = "[?]";

/** A paragraph may be nothing but a formula, and then has no sentence to mark. */
function isWhollyDoubtful(block: Block): boolean {
  if (block.kind === "formula") return block.doubtful === true;
  return block.kind === "paragraph" && block.spans.every(({ text, doubtful }) => doubtful || text.trim() === "");
}

/** The block with a mark in the place of each doubtful formula of its text. */
export function withDoubtsMarked<T extends Block>(block: T): T {
  const text = isWhollyDoubtful(block) ? "" : MARK;
  return withSpans(block, (span) => (span.doubtful ? { text } : span));
}

/** An `[IMAGE]` line for each doubtful formula of a block, with what could be read of it, and then its images. */
export function describeDoubts(block: Block, place?: (block: Block) => string): string[] {
  const whole = isWhollyDoubtful(block);
  const texts =
    whole && block.kind === "formula"
      ? [{ lines: block.lines.map(({ text }) => text), images: [] }]
      : spansIn(block).flatMap(({ text, doubtful, images }) => (doubtful ? { lines: [text], images } : []));
  return texts.flatMap(({ lines, images }, i) => {
    const which = whole ? "" : texts.length > 1 ? `, at mark ${i + 1} of ${texts.length}` : ", at the mark";
    const quoted = lines.filter((text) => text.trim()).map((text) => `"${escapeText(text, { lineStart: false })}"`);
    const legible = quoted.length > 0 ? `, with the text ${quoted.join(" / ")}` : "";
    const opening = place ? `${place(block)}: a` : "A";
    const line = `[IMAGE] ${opening} formula that could not be read for sure${which}${which && ` ${MARK}`}${legible}.`;
    return [withUnpairedDollars(line), ...imagesToMarkdown(images)];
  });
}
