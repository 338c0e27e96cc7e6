import { type Box, boxes } from "@pdf/core";
import { gapBetween, longSide } from "../../graphics/geometry.ts";
import { isLandscape } from "../../graphics/theme.ts";
import type { Diagram } from "../../model/blocks.ts";
import type { Frame } from "../../regions/frame.ts";
import type { Proposal } from "../../regions/proposal.ts";
import { intoRows, type Line } from "../../text/lines/line.ts";
import { intoParagraphs, isCaption, type Label, MARKER_GLYPHS } from "./labels.ts";
import { colorOf, isInvisible } from "./marks.ts";
import { boxOnPage, except, type Reading } from "./reading.ts";
import type { Scene } from "./scene.ts";
import { titleBeside } from "./titles.ts";

/** A chart that was read explains all of its ink. One that was not still explains it better than a grid of cells. */
const CONFIDENCE = { read: 0.99, unread: 0.92 };
/** The frame around a chart is at most so many times as large as what it holds. */
const MAX_FRAME_SCALE = 2.2;
/** The title of a slide lies within this share of its height from the top. */
const SLIDE_TITLE_SHARE = 0.17;
/** Values and names that stand so near the plot belong to the chart, if they are set no larger than its other text. */
const MAX_STRAY_GAP_EMS = 1;
const MAX_STRAY_LENGTH = 24;
const MIN_SHARE_INSIDE = 0.6;
const MAX_COLORS = 4;

/** Gives each chart its title and the text that lies within it. No text goes to two. */
export function propose(readings: readonly Reading[], scene: Scene, frame: Frame): Proposal[] {
  let free = except(
    scene.labels,
    readings.flatMap(({ told }) => told),
  );
  const taken = new Set<Line>();
  return readings.map((reading) => {
    const { chart, area, told, parts, em } = reading;
    const others = readings.filter((other) => other !== reading);
    const isOwn = ({ box }: { box: Box }): boolean =>
      others.every((other) => gapBetween(box, other.area) >= gapBetween(box, area));
    const strays = free.filter(
      (label) =>
        gapBetween(label.box, area) < MAX_STRAY_GAP_EMS * em &&
        label.size < 1.1 * em &&
        label.text.length <= MAX_STRAY_LENGTH &&
        isOwn(label) &&
        isAlone(label, free),
    );
    // A legend that several charts share stays out of their boxes, or these would overlap.
    const own = [...parts, ...told.flatMap((label) => label.parts)].filter(({ box }) =>
      others.every((other) => !boxes.touches(boxes.around([{ box }, { box: area }]), boxes.grow(other.area, -em))),
    );
    const inner = boxes.around([{ box: area }, ...own, ...strays]);
    const title = titleOf(reading, inner, free, frame);
    const titled = title ? boxes.around([{ box: inner }, title]) : inner;
    const box = withFrame(titled, scene, others, free);
    const notes = intoParagraphs(except(free, [title])).flatMap((paragraph) => {
      if (isCaption(paragraph.text)) return [];
      const isInside = (label: Label): boolean => boxes.shareInside(label.box, box) > MIN_SHARE_INSIDE;
      return isInside(paragraph) ? paragraph.parts : paragraph.parts.filter((part) => part.quantity && isInside(part));
    });
    const labels = [...told, ...(title ? [title] : []), ...notes].flatMap((label) => label.parts);
    // A phrase goes to a region whole.
    const shared = new Set(labels.flatMap(({ phrases }) => phrases));
    const rest = except(free, labels).filter(({ phrases }) => phrases.some((phrase) => shared.has(phrase)));
    free = except(free, [...labels, ...rest]);
    const dots = frame.phrases.filter(
      (phrase) => boxes.touches(phrase.box, box) && phrase.words.every(({ text }) => MARKER_GLYPHS.test(text)),
    );
    const phrases = [...new Set([...shared, ...rest.flatMap((label) => label.phrases), ...dots])].filter(
      (phrase) => !taken.has(phrase),
    );
    for (const phrase of phrases) taken.add(phrase);

    const whole = boxes.around([{ box }, ...notes, ...rest]);
    const marks = scene
      .marksAt(area)
      .filter((mark) => !isInvisible(mark) && mark.form !== "rule" && longSide(mark.box) < longSide(whole));
    const block: Diagram = {
      kind: "diagram",
      box: whole,
      lines: inRows([...new Set([...labels, ...rest])]).map(({ text, box }) => ({ text, box })),
      nodes: [],
      links: [],
      complete: false,
      colors: [...new Set(marks.flatMap((mark) => colorOf(mark) ?? []))].slice(0, MAX_COLORS),
      fontSize: em,
      chart: {
        ...chart,
        ...(title ? { title: title.text } : {}),
        notes: notesOf([...notes, ...rest, ...untold(reading)]),
      },
    };
    return {
      kind: "chart",
      box: whole,
      confidence: CONFIDENCE[chart.unread ? "unread" : "read"],
      evidence: [reading.evidence, ...(chart.unread ? [chart.unread] : [])],
      phrases,
      placed: { block, box: whole, order: Math.min(...phrases.map(({ order }) => order)) },
    };
  });
}

/** Whatever a reader took and then had no place for is not lost. */
function untold({ chart, told }: Reading): Label[] {
  const written = JSON.stringify(chart);
  const isWritten = ({ text }: Label): boolean =>
    (text.match(/[\p{L}\p{N}]+/gu) ?? []).every((word) => written.includes(word));
  return told.filter((label) => !isWritten(label)).flatMap(({ parts }) => parts);
}

/** The short last line of a paragraph is no label. */
function isAlone(label: Label, labels: readonly Label[]): boolean {
  const isLong = ({ text, box }: Label): boolean =>
    text.length > MAX_STRAY_LENGTH && gapBetween(box, label.box) < label.size / 2;
  return !labels.some(isLong) && !isCaption(label.text);
}

function titleOf(
  { area, em, told }: Reading,
  inner: Box,
  free: readonly Label[],
  { page, angle }: Frame,
): Label | undefined {
  const title =
    titleBeside("top", inner, { area, em, free }) ??
    titleBeside("top", boxes.around([{ box: area }, { box: { ...boxOnPage(told), top: area.top } }]), {
      area,
      em,
      free,
    });
  const isSlideTitle = ({ box, size }: Label): boolean =>
    angle === 0 &&
    isLandscape(page) &&
    box.top < SLIDE_TITLE_SHARE * page.height &&
    free.every((other) => other.size <= size * 1.05);
  return title && !isSlideTitle(title) ? title : undefined;
}

/** The border or the background of a chart, where that holds no other chart and no caption. */
function withFrame(box: Box, scene: Scene, others: readonly Reading[], labels: readonly Label[]): Box {
  const [frame] = scene
    .marksAt(box)
    .filter((mark) => mark.form === "rectangle" && !isInvisible(mark) && boxes.shareInside(box, mark.box) > 0.97)
    .map((mark) => mark.box)
    .sort((a, b) => boxes.area(a) - boxes.area(b));
  if (!frame || boxes.area(frame) > MAX_FRAME_SCALE * boxes.area(box)) return box;
  const beyond = labels.filter((label) => boxes.contains(frame, label.middle) && !boxes.contains(box, label.middle));
  const isShared =
    others.some(({ area }) => boxes.touches(area, frame)) ||
    beyond.length > 3 ||
    beyond.some(({ text }) => isCaption(text));
  return isShared ? box : boxes.around([{ box }, { box: frame }]);
}

function inRows(labels: readonly Label[]): Label[] {
  return intoRows(labels.map((label) => ({ label, box: label.box, baseline: label.middle.y })))
    .flat()
    .map(({ label }) => label);
}

/** Numbers stay apart, even where one stands over another. A sign that marks many points is told once. */
function notesOf(labels: readonly Label[]): string[] {
  const numbers = labels.filter(({ quantity }) => quantity);
  const texts = inRows([...intoParagraphs(except(labels, numbers)), ...numbers]).map(({ text }) => text);
  return texts.filter((text, i) => /[\p{L}\p{N}]/u.test(text) || texts.indexOf(text) === i);
}
