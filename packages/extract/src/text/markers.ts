import { type Box, boxes, type Drawn } from "@pdf/core";
import { isRightToLeft, type Line, makeLine } from "./lines/line.ts";
import { FIELD_FONT } from "./words/fields.ts";
import type { Word } from "./words/word.ts";

export interface Marker {
  /** Missing for a bullet. */
  label: string | undefined;
  /** False for dashes and numbers, with which a wrapped line of prose may start by chance. */
  certain: boolean;
  /** The line without the marker. */
  rest: Line;
}

type DrawingsAt = (box: Box) => Drawn[];

const BULLET = /^[•‣⁃◦∙·・･●○◉◎❍■□▪▫◻◼❑❒◆◇♦❖►▶▸▹▷➢➣➤➔➜➡☞☛✦✧★⋆\ue000-\uf8ff]/;
/** The glyphs of such a font are pictures, whatever letters its map gives. */
const DINGBATS = /dingbat|bbding|sorts|marlett|(?:open|star)symbol|wasy|awesome|icons/i;
const DASH = /^[-–—−*∗+o→⇒⇨»>\ufffd]$/;
/** These say something beyond "here is an item", so they stay in its text. */
const TICK = /^[✓✔✗✘☐☑☒⌧]$/;
const NUMERAL = String.raw`(?:\d{1,3}|[a-zA-Z]|[ivx]{1,5}|[IVX]{1,5})`;
const LABEL = new RegExp(String.raw`^(?:${NUMERAL}[.)．）]|[(（]${NUMERAL}[)）]|\[\d{1,3}\]|[①-⑳❶-❿])$`);
/** What most lines start with, and no marker does. */
const LONG_WORD = /^(?![ivxIVX]+\b)[A-Za-z]{2}/;
const SECTION_NUMBER = /^(?:\d{1,2}|[A-Z])(?:\.\d{1,2})+\.?$/;

/** A phrase that is nothing but a bullet, a label or a section number. */
export function isLoneMarker({ words }: Line): boolean {
  if (words.length > 3 || LONG_WORD.test(words[0]?.text ?? "")) return false;
  const text = words.map((word) => word.text).join("");
  if (text.length === 1 && (BULLET.test(text) || DASH.test(text) || TICK.test(text))) return true;
  return LABEL.test(text) || SECTION_NUMBER.test(text);
}

export function startsWithBullet({ words }: Line): boolean {
  return words.length > 1 && BULLET.test(words[0]?.text ?? "") && !BULLET.test(words[1]?.text ?? "");
}

/** Finds the list marker that a line starts with: a glyph, a label, or a small drawing or picture before it. */
export function findMarker(line: Line, drawingsAt: DrawingsAt): Marker | undefined {
  const backwards = isRightToLeft(line.words);
  const words = backwards ? line.words.toReversed() : line.words;
  const first = words[0] as Word;
  if (first.style.font === FIELD_FONT) return undefined;
  if (LONG_WORD.test(first.text)) return backwards ? undefined : findDrawnMarker(line, "", drawingsAt);
  const gapAfter = (i: number): number => -boxes.overlapX((words[i] as Word).box, words[i + 1]?.box ?? line.box);
  // A label such as "12." may come in pieces.
  const glued = /^\d{1,2}[.)]$/.test(first.text) && /^\p{L}/u.test(words[1]?.text ?? "");
  const count = glued ? 1 : 1 + words.slice(0, 4).findIndex((_, i) => gapAfter(i) > 0.15 * line.size);
  const lead = words
    .slice(0, count)
    .map((word) => word.text)
    .join("");
  const rest = (from: number): Line => makeLine(words.slice(from));

  const isDingbat =
    DINGBATS.test(first.style.font) && first.style.font !== words[1]?.style.font && /^[!-\u00ff]$/.test(first.text);
  if ((BULLET.test(first.text) || isDingbat) && first.text.length === 1 && words.length > 1) {
    return BULLET.test(words[1]?.text ?? "") ? undefined : { label: undefined, certain: true, rest: rest(1) };
  }
  if (/^[•・●■◆][^•・●■◆]/.test(first.text)) {
    const box = { ...first.box, left: first.box.left + boxes.width(first.box) / first.text.length };
    return {
      label: undefined,
      certain: true,
      rest: makeLine([{ ...first, text: first.text.slice(1), box }, ...words.slice(1)]),
    };
  }
  const typewritten = first.style.monospace && words[count]?.style.monospace !== false;
  if (count > 0 && !typewritten) {
    const tabbed = gapAfter(count - 1) > 0.45 * line.size;
    if (TICK.test(lead)) return { label: undefined, certain: true, rest: line };
    if (DASH.test(lead) && (tabbed || /[-–—−]/.test(lead))) {
      return { label: undefined, certain: false, rest: rest(count) };
    }
    // "A. Smith" is a name, unless the gap is a tab.
    if (LABEL.test(lead) && (tabbed || !/^[A-Z]\.$/.test(lead)))
      return { label: lead, certain: false, rest: rest(count) };
  }
  return backwards ? undefined : findDrawnMarker(line, count === 1 ? lead : "", drawingsAt);
}

/** A drawn bullet is painted within this many objects before its text. */
const BULLET_LAYERS = 8;

/** Beamer's balls and squares, with or without a number in them, and picture bullets. */
function findDrawnMarker(line: Line, lead: string, drawingsAt: DrawingsAt): Marker | undefined {
  const { box, size } = line;
  const first = line.words[0] as Word;
  const near = drawingsAt({ left: box.left - 2.2 * size, top: box.top, right: box.left, bottom: box.bottom });
  if (!near.some(({ order }) => order < first.layer && order >= first.layer - BULLET_LAYERS)) return undefined;
  const isBall = ({ box: own, order }: Drawn): boolean =>
    order < first.layer &&
    order >= first.layer - BULLET_LAYERS &&
    Math.max(boxes.width(own), boxes.height(own)) < 1.5 * Math.min(boxes.width(own), boxes.height(own)) &&
    Math.abs(boxes.center(own).y - boxes.center(box).y) < 0.35 * size;
  // An arrowhead touches its line, and a letter of a logo the next.
  const standsAlone = ({ box: own }: Drawn): boolean =>
    near.every(
      (other) =>
        !boxes.touches(other.box, boxes.grow(own, 0.3 * size)) ||
        boxes.shareInside(own, other.box) > 0.8 ||
        boxes.shareInside(other.box, own) > 0.8,
    );
  const balls = near.filter((drawing) => isBall(drawing) && standsAlone(drawing)).map((drawing) => drawing.box);

  if (
    /^\d{1,2}$/.test(lead) &&
    balls.some((ball) => boxes.height(ball) < 2 * size && boxes.contains(ball, boxes.center(first.box)))
  ) {
    return { label: `${lead}.`, certain: true, rest: makeLine(line.words.slice(1)) };
  }
  const isBullet = (ball: Box): boolean =>
    boxes.height(ball) > 0.18 * size && boxes.height(ball) < 0.9 * size && ball.right < box.left - 0.1 * size;
  return balls.some(isBullet) && line.words.some((word) => /[\p{L}\p{N}]/u.test(word.text))
    ? { label: undefined, certain: true, rest: line }
    : undefined;
}
