import { type Box, boxes, type Color, type Point, type Shape } from "@pdf/core";
import { groupBy, splitWhere } from "../../collections/statistics.ts";
import { boxIntoFrame, intoFrame } from "../../graphics/frames.ts";
import type { Frame } from "../../regions/frame.ts";
import { captionKind } from "../../text/captions.ts";
import { type Line, makeLine, sameSize } from "../../text/lines/line.ts";
import { spansOf } from "../../text/lines/spans.ts";
import { joinLines, spansToText } from "../../text/typed.ts";
import type { Word } from "../../text/words/word.ts";
import { parseQuantity, type Quantity } from "./numbers.ts";

/** A text that a chart places by itself: a tick's number, a name in the legend, a title. */
export interface Label {
  text: string;
  box: Box;
  /** The middle of its digits and capitals, which producers put at the tick. */
  middle: Point;
  /** Where it starts and ends, at that height. */
  ends: [Point, Point];
  size: number;
  color: Color;
  angle: number;
  /** Its box in the frame in which it is upright. */
  upright: Box;
  /** Place among everything that the page paints. */
  order: number;
  /** The places of its first and its last word among the page's words. */
  turns: [number, number];
  quantity: Quantity | undefined;
  /** Those that it is cut from. */
  phrases: Line[];
  /** The labels of one line each that it is made of, as the page shows them. */
  parts: Label[];
}

/** Plotting programs draw dots with these glyphs. */
export const MARKER_GLYPHS = /^[●○•◦■□▪▲△▼▽◆◇◊♦★✕✚⚫⬤]+$/u;

/** The middle of a digit lies so far over the baseline. */
const MIDDLE_EMS = 0.35;
/** A wider gap parts two labels. Between texts that were painted apart, it takes less. */
const MAX_SPACE_EMS = { together: 0.62, apart: 0.42, thousands: 0.35 };
/** The pieces of one number touch. */
const TOUCHING_EMS = 0.08;
/** From one baseline of a label to the next. Lines that are painted in turn may stand wider. */
const MAX_PITCH_EMS = { any: 1.3, inTurn: 1.55 };
const EXPONENT_RISE_EMS = { least: 0.2, most: 0.65 };
const MINUS_EMS = { least: 0.4, most: 0.75, gap: 0.2 };
const ALIGNED_EMS = 0.6;
export const MAX_LABEL_LENGTH = 32;

export const hasLetters = ({ text, quantity }: Label): boolean => !quantity && /\p{L}/u.test(text);

/** A figure's number may start with several capitals, as in `Figure CA3`. */
export const isCaption = (text: string): boolean => captionKind(text.replace(/ [A-Z]{2,3}(?=\d)/, " ")) !== undefined;

/** A caption or a sentence stands near a chart, but is no part of it. */
export function isProse({ text }: Label): boolean {
  return (
    isCaption(text) ||
    /^[•▶►–-] /.test(text) ||
    (text.length > MAX_LABEL_LENGTH && /[.:。]$|\p{Ll}{3}\. \p{Lu}/u.test(text))
  );
}

/** Crowded labels have joined into one phrase, and a grid line may have cut one label into two. Both are undone. */
export function readLabels({ phrases, turned, angle, shapes }: Frame): Label[] {
  const dashesAt = boxes.index(
    shapes.filter(({ fill, stroke, box }) => fill && !stroke && boxes.height(box) < boxes.width(box) / 3),
  );
  const pieces = phrases.flatMap((phrase) => {
    const source = turned?.get(phrase) ?? { phrase, angle };
    return source.phrase.words
      .filter((word, i, all) => !MARKER_GLYPHS.test(word.text) && !isKeyEdge(word, all[i - 1]))
      .map((word) => ({
        word: source.angle === angle ? withMinus(word, dashesAt) : word,
        phrase,
        upright: source.phrase,
        turn: angle - source.angle,
      }));
  });
  return splitWhere(pieces, ({ word, phrase, turn }, last) => {
    const goesOn =
      turn === last.turn &&
      word.order === last.word.order + 1 &&
      word.box.left > last.word.box.left &&
      (Math.abs(word.baseline - last.word.baseline) < TOUCHING_EMS * word.style.size || isExponent(word, last.word)) &&
      !word.style.monospace;
    return (phrase !== last.phrase && !goesOn) || startsLabel(word, last.word);
  }).map((own) => {
    const [{ upright, turn }] = own as [(typeof own)[number]];
    const words = own.map(({ word }) => word);
    const isWhole = words.length === upright.words.length && words.every((word, i) => word === upright.words[i]);
    return labelOf(isWhole ? upright : makeLine(words), turn, [...new Set(own.map(({ phrase }) => phrase))]);
  });
}

/** matplotlib paints the glyphs that its fonts' encodings lack as shapes, and the minus sign is one of them. */
function withMinus(word: Word, dashesAt: (box: Box) => Shape[]): Word {
  if (!/^[$.]?\d/.test(word.text)) return word;
  const {
    box,
    baseline,
    style: { size, color },
  } = word;
  const place = {
    left: box.left - MINUS_EMS.gap * size,
    right: box.left,
    top: baseline - size / 2,
    bottom: baseline - size / 5,
  };
  const minus = dashesAt(place).find(
    (dash) =>
      dash.fill?.color === color &&
      boxes.width(dash.box) > MINUS_EMS.least * size &&
      boxes.width(dash.box) < MINUS_EMS.most * size &&
      dash.box.right < box.left,
  );
  return minus ? { ...word, text: `−${word.text}`, box: { ...box, left: minus.box.left - TOUCHING_EMS * size } } : word;
}

/** The foot of a legend's key lies on the baseline, and was taken for TeX's underscore. */
function isKeyEdge({ text, run, box, style }: Word, last: Word | undefined): boolean {
  return text === "_" && !run && (!last || box.left - last.box.right > 1.5 * TOUCHING_EMS * style.size);
}

/** TeX's smallest type has no smaller one for scripts, so only its height tells an exponent. */
function isExponent(word: Word, last: Word): boolean {
  const [rise, gap] = [last.baseline - word.baseline, word.box.left - last.box.right].map(
    (length) => length / last.style.size,
  ) as [number, number];
  return (
    last.text.endsWith("10") &&
    rise > EXPONENT_RISE_EMS.least &&
    rise < EXPONENT_RISE_EMS.most &&
    Math.abs(gap) < 2 * TOUCHING_EMS
  );
}

function typed(line: Line): string {
  const { words } = line;
  const at = words.findIndex((word, i) => i > 0 && isExponent(word, words[i - 1] as Word));
  if (at < 0) return spansToText(spansOf(line));
  const exponent = words
    .slice(at)
    .map(({ text }) => text)
    .join("");
  const isNumber = /^[-−]?\d+$/.test(exponent);
  return spansToText(
    isNumber ? [...spansOf(makeLine(words.slice(0, at))), { text: exponent, script: "super" }] : spansOf(line),
  );
}

function startsLabel(word: Word, last: Word): boolean {
  const size = Math.max(word.style.size, last.style.size);
  const gap = (word.box.left - last.box.right) / size;
  const apart = word.layer !== last.layer && !last.spaceAfter;
  if (gap > (apart ? MAX_SPACE_EMS.apart : MAX_SPACE_EMS.together) && !word.style.monospace) return true;
  if (!sameSize(word.style.size, last.style.size) || !/\d%?$/.test(last.text) || !/^[-−$]?\d/.test(word.text))
    return false;
  const isLevel = Math.abs(word.baseline - last.baseline) < TOUCHING_EMS * size;
  if (!isLevel) return !isExponent(word, last);
  const isThousands =
    !apart && gap < MAX_SPACE_EMS.thousands && /^\d{3}(?!\d)/.test(word.text) && /(?:^|\D)\d{1,3}$/.test(last.text);
  return gap > TOUCHING_EMS || gap < -2 * TOUCHING_EMS
    ? !isThousands
    : apart && word.text.length > 1 && last.text.length > 1;
}

function labelOf(line: Line, turn: number, phrases: Line[]): Label {
  const text = typed(line);
  const at = (x: number): Point => intoFrame({ x, y: line.baseline - MIDDLE_EMS * line.size }, turn);
  const { style, layer } = line.words[0] as Word;
  const label: Label = {
    text,
    box: boxIntoFrame(line.box, turn),
    middle: at(boxes.center(line.box).x),
    ends: [at(line.box.left), at(line.box.right)],
    size: line.size,
    color: style.color,
    angle: Math.round(-turn),
    upright: line.box,
    order: layer,
    turns: [line.order, (line.words.at(-1) as Word).order],
    quantity: parseQuantity(text),
    phrases,
    parts: [],
  };
  label.parts.push(label);
  return label;
}

/** Joins the lines of each wrapped label. */
export function intoParagraphs(labels: readonly Label[], loosely = false): Label[] {
  return [...groupBy(labels, ({ angle }) => angle).values()].flatMap((alike) => {
    const paragraphs: Label[][] = [];
    for (const label of alike.toSorted((a, b) => a.upright.bottom - b.upright.bottom)) {
      const above = paragraphs.findLast((lines) => continues(label, lines.at(-1) as Label, loosely));
      if (above) above.push(label);
      else paragraphs.push([label]);
    }
    return paragraphs.map(joinLabels);
  });
}

export function continues(label: Label, above: Label, loosely = false): boolean {
  const [a, b] = [above.upright, label.upright];
  const pitch = (b.bottom - a.bottom) / label.size;
  const inTurn = loosely && label.turns[0] === above.turns[1] + 1;
  if (pitch < 0.7 || pitch > (inTurn ? MAX_PITCH_EMS.inTurn : MAX_PITCH_EMS.any)) return false;
  const shifts = [a.left - b.left, a.right - b.right, boxes.center(a).x - boxes.center(b).x];
  return sameSize(label.size, above.size) && shifts.some((shift) => Math.abs(shift) < ALIGNED_EMS * label.size);
}

export function joinLabels(lines: readonly Label[]): Label {
  const first = lines[0] as Label;
  if (lines.length === 1) return first;
  const centreOf = (points: Point[]): Point => boxes.center(boxes.aroundPoints(points));
  return {
    ...first,
    text: lines.map(({ text }) => text).reduce(joinLines),
    box: boxes.around(lines),
    middle: centreOf(lines.map(({ middle }) => middle)),
    ends: [centreOf(lines.map(({ ends }) => ends[0])), centreOf(lines.map(({ ends }) => ends[1]))],
    upright: boxes.around(lines.map(({ upright }) => ({ box: upright }))),
    quantity: undefined,
    parts: lines.flatMap(({ parts }) => parts),
  };
}
