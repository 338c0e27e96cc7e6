import { boxes } from "@pdf/core";
import { splitWhere } from "../../collections/statistics.ts";
import type { Rules } from "../../graphics/rules.ts";
import { isCodeLine, isComment, isStatement } from "../code-syntax.ts";
import { isLoneMarker } from "../markers.ts";
import { FIELD_FONT } from "../words/fields.ts";
import { type Line, level, mergeLines, sameSize } from "./line.ts";
import { textOf } from "./spans.ts";

/** The widest that a justified line stretches a space. */
const STRETCH_EMS = 3.5;
/** A tab after a bullet or a number reaches no further. */
const MARKER_GAP_EMS = 4;

const PAGE_NUMBER = /^(?:\d{1,4}|[ivx]{1,5})$/;

type Near = (box: Line["box"]) => Line[];

/** Joins phrases across gaps that are no gutters: stretched spaces, tabs after list markers, alignment in code. */
export function groupIntoLines(phrases: readonly Line[], rules: Rules): Line[] {
  const near = boxes.index(phrases);
  const lines = splitWhere(phrases, (phrase, previous, group) => {
    if (!level(previous.box, phrase.box)) return true;
    // A form's value goes with its label, across the border of its box.
    if (phrase.words[0]?.style.font === FIELD_FONT && phrase.box.left > previous.box.left) return false;
    if (rules.standsBetween(previous.box, phrase.box)) return true;
    return !sharesLine(previous, phrase, group.length === 1, near);
  }).map(mergeLines);
  return adoptStrayMarkers(lines);
}

function sharesLine(first: Line, second: Line, startsLine: boolean, near: Near): boolean {
  const size = Math.max(first.size, second.size);
  const gap = -boxes.overlapX(first.box, second.box);
  if (gap < 0) return false;
  const forwards = second.box.left > first.box.left;
  if (startsLine && isLoneMarker(first) && gap < MARKER_GAP_EMS * size && !isLoneMarker(second)) {
    return forwards || second.words.some((word) => word.rightToLeft);
  }
  if (Math.abs(first.baseline - second.baseline) > 0.3 * size) return false;
  const label = startsLine && textOf(first).length === 1 && gap > 2 * STRETCH_EMS * size;
  if (forwards && isCodeLine(second) && (isComment(second) || (isCodeLine(first) && !label))) return true;
  if (
    forwards &&
    startsLine &&
    first.words.length === 1 &&
    /^\d+$/.test(first.words[0]?.text ?? "") &&
    isCodeLine(second)
  )
    return true;
  // An entry of a contents page, and its page number.
  const entry = textOf(first);
  if (
    forwards &&
    PAGE_NUMBER.test(textOf(second)) &&
    sameSize(first.size, second.size) &&
    /\p{L}{3}|\. ?\. ?$/u.test(entry)
  )
    return true;
  if (forwards && /^(?:\. ?){3}/.test(textOf(second))) return true;
  if (gap > STRETCH_EMS * size) return false;
  // A heading's or a footnote's number.
  if (forwards && startsLine && /^\d{1,3}$/.test(entry) && /^[\p{Lu}"“]/u.test(textOf(second))) return true;
  // The small number in the ball of a Beamer list.
  if (forwards && startsLine && /^\d{1,2}$/.test(entry) && first.size < 0.7 * second.size && gap < size) return true;
  // A tab inside one tagged paragraph, or between an instruction and its operands.
  const tag = first.words.at(-1)?.tag;
  if (tag && tag === second.words[0]?.tag) return true;
  // A slide's number may stand right beside its last line.
  if (!sameSize(first.size, second.size) && PAGE_NUMBER.test(textOf(second)) && gap > size / 2) return false;
  if (forwards && first.words.length === 1 && isStatement(`${textOf(first)} ${textOf(second)}`)) return true;

  // A gutter goes on above or below, with text on both sides of it; a stretched space does not.
  const [left, right] = forwards ? [first.box.right, second.box.left] : [second.box.right, first.box.left];
  const neighbours = near({
    left: left - size,
    right: right + size,
    top: first.box.top - size,
    bottom: first.box.bottom + size,
  }).filter((other) => !level(other.box, first.box));
  if (neighbours.some(({ box }) => box.left < (left + right) / 2 && box.right > (left + right) / 2)) return true;
  return gap < 1.5 * size && !neighbours.some(({ box }) => Math.abs(box.left - right) < 0.1 * size);
}

/** Some producers paint all bullets before or after the text. */
function adoptStrayMarkers(lines: Line[]): Line[] {
  const markers = lines.filter(isLoneMarker);
  if (markers.length === 0) return lines;
  const near = boxes.index(lines);
  const replaced = new Map<Line, Line | undefined>();
  for (const marker of markers) {
    const [text] = near({ ...marker.box, left: marker.box.right, right: marker.box.right + 2.5 * marker.size })
      .filter((line) => line.box.left > marker.box.left && level(line.box, marker.box))
      .sort((a, b) => a.box.left - b.box.left);
    if (!text || isLoneMarker(text) || replaced.has(text)) continue;
    replaced.set(marker, undefined).set(text, mergeLines([marker, text]));
  }
  return lines.flatMap((line) => (replaced.has(line) ? (replaced.get(line) ?? []) : line));
}
