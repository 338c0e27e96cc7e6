import { boxes } from "@pdf/core";
import { groupBy, sum } from "../collections/statistics.ts";
import type { Placed } from "../model/analysis.ts";
import { type Paragraph, plainText } from "../model/blocks.ts";
import { appendLine } from "../text/lines/spans.ts";

/** Footnotes are set at least this much smaller than the text. */
export const FOOTNOTE_SIZE = 0.93;
/** A narrower block is a label or a cell, not a column of prose. */
const COLUMN_EMS = 12;
const MIN_TEXT_SIZE_SHARE = 0.2;
/** In points. */
const MAX_SIZE_DIFFERENCE = 0.1;
const MIN_CUT_PARAGRAPH_LINES = 4;

const isParagraph = (placed: Placed): placed is Placed<Paragraph> => placed.block.kind === "paragraph";

/** Lets the text flow from column to column: footnotes wait until it ends, and a paragraph that was cut is whole. */
export function followFlow(ordered: readonly Placed[]): Placed[] {
  const flow: Placed[] = [];
  const footnotes: Placed[] = [];
  const textSize = textSizeOf(ordered);
  for (const [i, placed] of ordered.entries()) {
    const previous = ordered[i - 1];
    if (previous && placed.box.bottom < previous.box.top) {
      const tail = flow.findLastIndex((other) => sizeOf(other) > FOOTNOTE_SIZE * textSize) + 1;
      if (tail > 0 && flow.slice(tail).some(startsWithNoteMark)) footnotes.push(...flow.splice(tail));
    }
    const last = flow.at(-1);
    if (last && isParagraph(last) && isParagraph(placed) && goesOnInNextColumn(last, placed))
      flow.splice(-1, 1, joined(last, placed));
    else flow.push(placed);
  }
  const [note] = footnotes;
  if (!note) return flow;
  const isText = (placed: Placed): boolean =>
    sizeOf(note) < FOOTNOTE_SIZE * sizeOf(placed) && boxes.width(placed.box) > COLUMN_EMS * sizeOf(note);
  return flow.toSpliced(flow.findLastIndex(isText) + 1 || flow.length, 0, ...footnotes);
}

/** The largest size that a good part of the lines have. Footnotes may have more of them. */
function textSizeOf(ordered: readonly Placed[]): number {
  const linesIn = (group: readonly Placed[]): number => sum(group, ({ block }) => block.lines.length);
  const paragraphs = ordered.filter(isParagraph);
  const sizes = [...groupBy(paragraphs, sizeOf)].filter(
    ([, group]) => linesIn(group) >= MIN_TEXT_SIZE_SHARE * linesIn(paragraphs),
  );
  return Math.max(0, ...sizes.map(([size]) => size));
}

/** What is not plain text is never a footnote. */
function sizeOf({ block }: Placed): number {
  return "spans" in block ? block.typography.size : Infinity;
}

function startsWithNoteMark(placed: Placed | undefined): boolean {
  if (!placed || !("spans" in placed.block)) return false;
  return /^(?:\d{1,3}\.?|[*∗†‡]) ?[\p{L}"“].{10}/u.test(placed.block.lines[0]?.text ?? "");
}

function goesOnInNextColumn(first: Placed<Paragraph>, second: Placed<Paragraph>): boolean {
  const { size } = first.block.typography;
  if (second.box.left < first.box.right || second.box.top > first.box.bottom) return false;
  if (
    Math.abs(second.block.typography.size - size) > MAX_SIZE_DIFFERENCE ||
    boxes.width(first.box) < COLUMN_EMS * size ||
    first.block.lines.length + second.block.lines.length < MIN_CUT_PARAGRAPH_LINES
  )
    return false;
  return /[\p{L},-]$/u.test(plainText(first.block.spans)) && /^\p{Ll}/u.test(plainText(second.block.spans));
}

function joined(first: Placed<Paragraph>, second: Placed<Paragraph>): Placed<Paragraph> {
  const { block } = first;
  appendLine(block.spans, second.block.spans, "wrap");
  block.lines.push(...second.block.lines);
  block.box = boxes.around([block, second.block]);
  return { ...first, box: second.box };
}
