import { type Box, boxes, type PageContent } from "@pdf/core";
import { readAnnotations } from "../annotations/marked-text.ts";
import { withOnlyStrikeOuts } from "../annotations/marks.ts";
import { dominant, sum } from "../collections/statistics.ts";
import { detectCharts } from "../figures/charts/detect.ts";
import { findPictures } from "../figures/pictures.ts";
import { boxIntoFrame } from "../graphics/frames.ts";
import { isLandscape } from "../graphics/theme.ts";
import type { PageAnalysis, Placed } from "../model/analysis.ts";
import type { Block, Reading } from "../model/blocks.ts";
import { followFlow } from "../order/flow.ts";
import { withOverlays } from "../order/overlays.ts";
import { followTags } from "../order/tags.ts";
import { inReadingOrder } from "../order/xy-cut.ts";
import { groupIntoBlocks } from "../prose/paragraphs.ts";
import type { Frame } from "../regions/frame.ts";
import { isRightToLeft, type Line, makeLine, wordsOf } from "../text/lines/line.ts";
import { groupIntoLines } from "../text/lines/lines.ts";
import { countUnknown, hasBrokenFontMap } from "../text/words/garbled.ts";
import { recordPainted } from "../text/words/painted.ts";
import type { Word } from "../text/words/word.ts";
import { readWords } from "../text/words/words.ts";
import { markFramed } from "./framed.ts";
import { furnitureTest, prepareFrame, standInFor } from "./frames.ts";
import { findRegions } from "./regions.ts";
import { markSlashed } from "./slashed.ts";
import { markPickedOut } from "./stress.ts";

/** In characters. On a nearly empty page, one label along an axis must not turn the whole page. */
const UPRIGHT_BONUS = 40;
/** Of the words. A page that lies on its side has fewer upright ones: its header and its number. */
const MIN_UPRIGHT_SHARE = 0.15;

interface FrameLayout {
  placed: Placed[];
  readings: Reading[];
}

export interface PageSettings {
  diagrams?: boolean;
  painted?: boolean;
  readings?: boolean;
  annotations?: boolean;
  /** By page number: where the text stands that the document repeats. */
  repeated?: Record<number, Box[]>;
}

/** The page's blocks, in the order a person reads them, as far as the page alone can tell. */
export function layOutPage(page: PageContent, settings: PageSettings = {}): PageAnalysis {
  const frames = readWords(page);
  const painted = settings.painted ? recordPainted(frames, page) : undefined;
  const words = ([] as Word[]).concat(...frames.values());
  const commonAngle =
    dominant(
      [...frames],
      ([angle]) => angle,
      ([angle, inFrame]) => sum(inFrame, (word) => word.text.length) + (angle === 0 ? UPRIGHT_BONUS : 0),
    ) ?? 0;
  const marked = settings.annotations ? page : withOnlyStrikeOuts(page);
  const prepared = [...frames].map(([angle, inFrame]) => prepareFrame(inFrame, marked, angle));
  const mainAngle =
    commonAngle !== 0 && hasUprightChart(prepared, commonAngle % 90 === 0 ? MIN_UPRIGHT_SHARE * words.length : 0)
      ? 0
      : commonAngle;
  const main = prepared.find(({ angle }) => angle === mainAngle) ?? prepareFrame([], marked, mainAngle);
  const turned = prepared.filter((frame) => frame !== main);
  const { placed: text, readings } = layOutFrames(main, turned, settings);
  const blocks = text.map(({ block }) => block);
  if (isLandscape(page)) {
    markPickedOut(blocks, page);
    markSlashed(blocks, page);
  }
  const framed = isLandscape(page) ? markFramed(blocks, page) : [];
  const pictures = findPictures(page, blocks).map((block) => ({ block, order: Infinity }));

  const placed: Placed[] = [...text, ...pictures, ...(settings.diagrams ? framed : [])].map((each) => ({
    ...each,
    box: boxIntoFrame(each.block.box, mainAngle),
  }));
  const rightToLeft = isRightToLeft(words);
  const byPosition = inReadingOrder(
    placed.filter(({ overlay }) => !overlay),
    boxIntoFrame({ left: 0, top: 0, right: page.width, bottom: page.height }, mainAngle),
    rightToLeft,
  );
  // On slides, tags follow the order in which the author happened to add things.
  const flowing = followFlow(isLandscape(page) ? byPosition : followTags(byPosition));
  const ordered = withOverlays(
    flowing,
    placed.filter(({ overlay }) => overlay),
  );

  return {
    layout: {
      number: page.number,
      width: page.width,
      height: page.height,
      blocks: ordered.map(({ block }) => block),
      shapes: settings.painted ? largestShapes(page) : [],
      painted,
      ...readAnnotations(page, frames, ordered),
      ...(settings.readings ? { readings } : {}),
      ...(hasBrokenFontMap(page.runs) ? { garbled: true } : {}),
    },
    direction: {
      angle: mainAngle,
      rightToLeft,
      ...(mainAngle !== 0 && isWrittenVertically(page) ? { vertical: true } : {}),
    },
    hiddenCharacters: countHidden(page),
    unknownCharacters: countUnknown(words, page.runs),
  };
}

/** The turned labels of a chart may outweigh all else on its slide, which is upright all the same. */
function hasUprightChart(frames: readonly Frame[], leastWords: number): boolean {
  const upright = frames.find(({ angle }) => angle === 0);
  if (!upright || wordsOf(upright.phrases).length < leastWords) return false;
  const turned = standInsFor(
    frames.filter((frame) => frame !== upright),
    upright,
  );
  return detectCharts({ ...upright, turned, phrases: withStandIns(upright.phrases, turned) }).length > 0;
}

function standInsFor(turned: readonly Frame[], main: Frame): NonNullable<Frame["turned"]> {
  return new Map(
    turned.flatMap((frame) =>
      frame.phrases.map((phrase) => [standInFor(phrase, frame, main), { phrase, angle: frame.angle }]),
    ),
  );
}

function withStandIns(phrases: readonly Line[], turned: Frame["turned"]): readonly Line[] {
  return turned?.size ? [...phrases, ...turned.keys()].sort((a, b) => a.order - b.order) : phrases;
}

/** The regions of the main frame may take in turned text. What they leave of it is laid out in its own frame. */
function layOutFrames(main: Frame, turned: readonly Frame[], settings: PageSettings): FrameLayout {
  const standIns = standInsFor(turned, main);
  const first = layOutFrame({ ...main, turned: standIns }, settings);
  const taken = new Set([...first.taken].map((standIn) => standIns.get(standIn)?.phrase));
  const others = turned.map((frame) => {
    const phrases = frame.phrases.filter((phrase) => !taken.has(phrase));
    return layOutFrame({ ...frame, phrases }, {});
  });
  for (const { block } of others.flatMap(({ placed }) => placed)) block.turned = true;
  const all = [first, ...others];
  return { placed: all.flatMap(({ placed }) => placed), readings: all.flatMap(({ readings }) => readings) };
}

function layOutFrame(frame: Frame, settings: PageSettings): FrameLayout & { taken: Set<Line> } {
  const { page, angle, phrases, rules, shapes, pictures } = frame;
  const isFurniture = furnitureTest(frame, settings.repeated?.[page.number] ?? []);
  const content = phrases.filter((phrase) => !isFurniture(phrase));
  const proposals = findRegions(
    { ...frame, phrases: withStandIns(content, frame.turned) },
    { figures: settings.diagrams === true && angle === 0 },
  );
  const regions = proposals.filter(({ rejected, placed }) => placed && !rejected);
  const taken = new Set(regions.flatMap((region) => region.phrases));
  const prose = groupIntoLines(withoutTaken(phrases, taken), rules);
  const placed = [
    ...regions.flatMap((region) => region.placed ?? []),
    ...groupIntoBlocks(prose, rules, [...shapes, ...pictures]),
  ];
  if (angle !== 0) for (const { block } of placed) turnBack(block, angle);
  const readings = proposals.map(({ kind, box, confidence, evidence, rejected }) => ({
    kind,
    box: boxIntoFrame(box, -angle),
    confidence,
    evidence,
    ...(rejected ? { rejected } : {}),
  }));
  return { placed, readings, taken };
}

/** A figure may take a phrase in pieces, where it runs from one shape into another. */
function withoutTaken(phrases: readonly Line[], taken: ReadonlySet<Line>): readonly Line[] {
  if (taken.size === 0) return phrases;
  const words = new Set(wordsOf([...taken]));
  return phrases.flatMap((phrase) => {
    if (taken.has(phrase)) return [];
    const left = phrase.words.filter((word) => !words.has(word));
    return left.length === phrase.words.length ? phrase : left.length > 0 ? makeLine(left) : [];
  });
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

function isWrittenVertically({ runs }: PageContent): boolean {
  return sum(runs, ({ direction, text }) => (direction === "ttb" ? text.length : -text.length)) > 0;
}

function countHidden({ runs }: PageContent): PageAnalysis["hiddenCharacters"] {
  const counts: PageAnalysis["hiddenCharacters"] = {};
  for (const { hidden, text } of runs) if (hidden) counts[hidden] = (counts[hidden] ?? 0) + text.length;
  return counts;
}
