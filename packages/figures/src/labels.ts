// The text outside a figure that belongs to it.
import { type Box, boxes } from "@pdf/core";
import type { Block, PageLayout, TextLine } from "@pdf/extract";

/** A label stands within so many of its own font sizes of what it names. */
const GAP_EMS = 1;
/** Small print, such as the title of an axis, stands further off: up to this share of the page's width. */
const SMALL_PRINT = { size: 0.018, gap: 0.04 };
const LONGEST_LABEL = { lines: 4, characters: 40 };
/** In characters. A chart's title, or its legend in small print, is longer than a label, but is one line without a full stop. */
const LONGEST_LINE = { title: 60, legend: 120 };
/** A legend stands up to this share of the page's width to the side of its chart. */
const LEGEND_GAP = 0.12;
/** A callout has short lines, and up to so many. */
const MOST_CALLOUT_LINES = 8;
/** Over or under a figure, a text with less of its width above that figure is a sentence about it. */
const LEAST_COVERED_SHARE = 0.8;
/** A picture no higher than so many lines is a formula or a symbol in the sentence beside it. */
const INLINE_LINES = 2.5;

export interface Labels {
  /** The short texts around a figure. */
  around(figure: Box): Block[];
  /** The short texts at the far end of an arrow, or by another mark that reaches out of a figure. */
  at(mark: Box): Block[];
  /** The text on both sides of a picture that stands in a line. */
  inLineWith(picture: Box): TextLine[];
}

export function findLabels({ blocks, width }: PageLayout): Labels {
  const content = blocks.filter(({ furniture, kind }) => !furniture && kind !== "heading");
  const labelsAt = boxes.index(
    content.filter((block) => mayBeLabel(block, width)).map((block) => ({ block, box: reachOf(block, width) })),
  );
  const linesAt = boxes.index(content.flatMap(({ lines }) => lines));
  const at = (box: Box): Block[] => labelsAt(box).map(({ block }) => block);
  return {
    at,
    around: (figure) =>
      at(figure).filter(
        ({ box }) =>
          boxes.overlapY(box, figure) > 0 || boxes.overlapX(box, figure) > LEAST_COVERED_SHARE * boxes.width(box),
      ),
    inLineWith: (picture) =>
      linesAt(boxes.grow(picture, boxes.height(picture), 0)).filter(({ box }) => {
        const line = boxes.height(box);
        const isNear = boxes.overlapX(box, picture) > -GAP_EMS * line && boxes.overlapY(box, picture) > line / 2;
        return isNear && boxes.height(picture) < INLINE_LINES * line;
      }),
  };
}

export interface Unbreakable {
  box: Box;
  /** The height of one of its lines. */
  leading: number;
}

/** The boxes that a frame must not cut: a callout as a whole, and each line of other text. */
export function unbreakableIn(block: Block): Unbreakable[] {
  const lines = block.lines.filter(({ text }) => text.trim() !== "");
  const isCallout = "spans" in block && lines.length <= MOST_CALLOUT_LINES && lines.every(isShortLine);
  const own = lines.map(({ box }) => ({ box, leading: boxes.height(box) }));
  return isCallout && own[0] ? [{ ...own[0], box: boxes.around(own) }] : own;
}

const isShortLine = ({ text }: TextLine): boolean => text.length <= LONGEST_LABEL.characters;

/** A text that ends in a colon leads up to the figure. The entries of a legend look like a list in small print. */
function mayBeLabel(block: Block, pageWidth: number): boolean {
  const { kind, lines } = block;
  const isSmall = "typography" in block && isSmallPrint(block.typography.size, pageWidth);
  const isLegend = kind === "list-item" && isSmall;
  const last = lines.at(-1)?.text ?? "";
  if ((kind !== "paragraph" && kind !== "formula" && !isLegend) || /[:：]$/.test(last)) return false;
  const isTitle =
    lines.length === 1 && last.length <= LONGEST_LINE[isSmall ? "legend" : "title"] && !/[.。]$/.test(last);
  return isTitle || (lines.length <= LONGEST_LABEL.lines && lines.every(isShortLine));
}

const isSmallPrint = (size: number, pageWidth: number): boolean => size < SMALL_PRINT.size * pageWidth;

/** The box that a figure must touch to have this label. */
function reachOf(block: Block, pageWidth: number): Box {
  const size = "typography" in block ? block.typography.size : boxes.height(block.box) / block.lines.length;
  const isSmall = block.turned || isSmallPrint(size, pageWidth);
  const gap = Math.max(GAP_EMS * size, isSmall ? SMALL_PRINT.gap * pageWidth : 0);
  return boxes.grow(block.box, block.kind === "list-item" ? LEGEND_GAP * pageWidth : gap, gap);
}
