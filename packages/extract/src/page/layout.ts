import { type Box, boxes, type PageContent } from "@pdf/core";
import { dominant, sum } from "../collections/statistics.ts";
import { claimDiagrams } from "../figures/diagrams/diagrams.ts";
import { findPictures } from "../figures/pictures.ts";
import { boxIntoFrame } from "../graphics/frames.ts";
import { claimFormulas } from "../math/detect.ts";
import type { PageAnalysis, Placed } from "../model/analysis.ts";
import type { Block } from "../model/blocks.ts";
import { followFlow } from "../order/flow.ts";
import { nestLists } from "../order/list-nesting.ts";
import { followTags } from "../order/tags.ts";
import { inReadingOrder } from "../order/xy-cut.ts";
import { groupIntoBlocks } from "../prose/paragraphs.ts";
import { isRightToLeft } from "../text/lines/line.ts";
import { groupIntoLines } from "../text/lines/lines.ts";
import { countUnknown, hasBrokenFontMap } from "../text/words/garbled.ts";
import { recordPainted } from "../text/words/painted.ts";
import type { Word } from "../text/words/word.ts";
import { readWords } from "../text/words/words.ts";
import { type Frame, prepareFrame } from "./frame.ts";

/** In characters. On a nearly empty page, one label along an axis must not turn the whole page. */
const UPRIGHT_BONUS = 40;

/** The page's blocks, in the order a person reads them, as far as the page alone can tell. */
export function layOutPage(
  page: PageContent,
  { diagrams: tracing, painted: recording }: { diagrams?: boolean; painted?: boolean } = {},
): PageAnalysis {
  const frames = readWords(page);
  const painted = recording ? recordPainted(frames, page) : undefined;
  const words = ([] as Word[]).concat(...frames.values());
  const mainAngle =
    dominant(
      [...frames],
      ([angle]) => angle,
      ([angle, inFrame]) => sum(inFrame, (word) => word.text.length) + (angle === 0 ? UPRIGHT_BONUS : 0),
    ) ?? 0;
  const framed = [...frames].map(([angle, inFrame]) => prepareFrame(inFrame, page, angle));
  const { diagrams, rest } = tracing && mainAngle === 0 ? claimDiagrams(page, framed) : { diagrams: [], rest: framed };
  const text = rest.flatMap((frame) => layOutFrame(frame, page, frame.angle !== mainAngle));
  const pictures = findPictures(
    page,
    text.map(({ block }) => block),
  ).map((block) => ({ block, order: Infinity }));

  const placed = [...text, ...diagrams, ...pictures].map((each) => ({
    ...each,
    box: boxIntoFrame(each.block.box, mainAngle),
  }));
  const rightToLeft = isRightToLeft(words);
  const byPosition = inReadingOrder(
    placed,
    boxIntoFrame({ left: 0, top: 0, right: page.width, bottom: page.height }, mainAngle),
    rightToLeft,
  );
  // On slides, tags follow the order in which the author happened to add things.
  const ordered = followFlow(page.height > page.width ? followTags(byPosition) : byPosition);
  nestLists(ordered, rightToLeft);

  return {
    layout: {
      number: page.number,
      width: page.width,
      height: page.height,
      blocks: ordered.map(({ block }) => block),
      shapes: recording ? largestShapes(page) : [],
      painted,
      ...(hasBrokenFontMap(page.runs) ? { garbled: true } : {}),
    },
    hiddenCharacters: countHidden(page),
    unknownCharacters: countUnknown(words, page.runs),
  };
}

function layOutFrame(
  { angle, shapes, rules, tables, prose: rest }: Frame,
  page: PageContent,
  turned: boolean,
): Placed[] {
  const drawings = angle === 0 ? [...shapes, ...page.pictures] : shapes;
  const { formulas, prose } = claimFormulas(rest, rules);
  const placed = [...tables, ...formulas, ...groupIntoBlocks(groupIntoLines(prose, rules), rules, drawings)];
  if (turned) for (const { block } of placed) block.turned = true;
  if (angle !== 0) for (const { block } of placed) turnBack(block, angle);
  return placed;
}

function turnBack(block: Block, angle: number): void {
  for (const part of [block, ...block.lines, ...(block.kind === "table" ? block.cells : [])]) {
    part.box = boxIntoFrame(part.box, -angle);
  }
}

const MOST_SHAPES = 48;
const LEAST_SHAPE_SHARE = 0.04;

function largestShapes({ shapes, width }: PageContent): Box[] {
  const extent = (box: Box): number => boxes.width(box) + boxes.height(box);
  const large = shapes.map(({ box }) => box).filter((box) => extent(box) > LEAST_SHAPE_SHARE * width);
  return large.sort((a, b) => extent(b) - extent(a)).slice(0, MOST_SHAPES);
}

function countHidden({ runs }: PageContent): PageAnalysis["hiddenCharacters"] {
  const counts: PageAnalysis["hiddenCharacters"] = {};
  for (const { hidden, text } of runs) if (hidden) counts[hidden] = (counts[hidden] ?? 0) + text.length;
  return counts;
}
