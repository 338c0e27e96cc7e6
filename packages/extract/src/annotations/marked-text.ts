import { type Annotation, type Box, boxes, type PageContent } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import { boxIntoFrame } from "../graphics/frames.ts";
import type { PageAnnotation } from "../model/annotations.ts";
import type { Block, Span } from "../model/blocks.ts";
import { makeLine } from "../text/lines/line.ts";
import { appendLine, spansOf } from "../text/lines/spans.ts";
import { spansToText } from "../text/typed.ts";
import type { Word } from "../text/words/word.ts";
import { anchorFinder, placesOf } from "./anchor.ts";
import { cutAtAreas } from "./cover.ts";
import { findStrikesInCode } from "./drawn.ts";
import { AREA_REACH } from "./marks.ts";

/** Baselines that lie further apart are those of two lines, not of a letter and its script. */
const NEW_LINE_EMS = 0.7;
/** How far to the left of a caret, and above it, the word may end that it follows. In points. */
const CARET_REACH = { x: 40, y: 6 };

/** Gives the words in an area of the page, cut to it, line by line. */
type LineFinder = (area: Box) => Word[][];

/** The page's annotations in reading order, each with the text that it marks. */
export function readAnnotations(
  page: PageContent,
  frames: ReadonlyMap<number, readonly Word[]>,
  ordered: readonly { block: Block }[],
): { annotations?: PageAnnotation[] } {
  const blocks = ordered.map(({ block }) => block);
  const all = [...(page.annotations ?? []), ...findStrikesInCode(frames.get(0) ?? [], blocks)];
  if (all.length === 0) return {};
  const finders = [...frames].map(([angle, words]) => lineFinder(words, page, angle));
  const linesIn: LineFinder = (area) => finders.flatMap((find) => find(area));
  const anchorOf = anchorFinder(blocks);
  const placed = all.map((annotation) => ({
    annotation: { ...annotation, markedText: markedTextOf(annotation, linesIn) },
    anchor: anchorOf(annotation) ?? blocks.length,
    start: placesOf(annotation)[0] as Box,
  }));
  placed.sort(
    (a, b) =>
      a.anchor - b.anchor ||
      (boxes.overlapY(a.start, b.start) > Math.min(boxes.height(a.start), boxes.height(b.start)) / 2
        ? a.start.left - b.start.left
        : a.start.top - b.start.top),
  );
  return { annotations: placed.map(({ annotation }) => annotation) };
}

function lineFinder(words: readonly Word[], { closeUp }: PageContent, angle: number): LineFinder {
  const wordsAt = boxes.index(words);
  return (area) => {
    const box = boxIntoFrame(area, angle);
    const covered = wordsAt(boxes.grow(box, 0, AREA_REACH))
      .flatMap((word) => cutAtAreas(word, [{ box }], { angle, closeUp }))
      .flatMap(({ word, areas }) => (areas.length > 0 ? word : []))
      .sort((a, b) => a.baseline - b.baseline);
    return splitWhere(
      covered,
      (word, above) => word.baseline - above.baseline > NEW_LINE_EMS * Math.max(word.style.size, above.style.size),
    );
  };
}

function markedTextOf({ kind, areas, box }: Annotation, linesIn: LineFinder): string {
  if (kind !== "insertion") return textOf(areas.flatMap(linesIn));
  const { x } = boxes.center(box);
  const before = { left: x - CARET_REACH.x, right: x, top: box.top - CARET_REACH.y, bottom: box.bottom };
  const [end] = (linesIn(before).at(-1) ?? []).toSorted((a, b) => b.box.right - a.box.right);
  const line = end ? textOf(linesIn({ ...end.box, left: 0, right: x })) : "";
  return line.split(" ").at(-1) ?? "";
}

function textOf(lines: readonly Word[][]): string {
  const spans: Span[] = [];
  for (const line of lines) appendLine(spans, spansOf(makeLine(line)), "wrap");
  return spansToText(spans);
}
