// Tesseract often passes over a decimal point, a comma or a minus, and is sure of what is left. The ink shows them.
import { type Box, boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import { findBlobs } from "../image/blobs.ts";
import { cut, type Gray } from "../image/gray.ts";
import { quantile } from "../statistics.ts";

/** What stands before the digits, the digits with their separators, and a unit. */
const NUMBER = /^([-−–+(<>$€£]{0,2})(\d[\d.,]*\d|\d)([A-Za-z%)]{0,3}[.,:;]?)$/;
/** Small points are faint, and small digits touch, so each of these levels is tried. */
const INK_LEVELS = [150, 195, 110];
/** In heights of a digit. */
const LEAST_DIGIT = 0.75;
const SEPARATOR = { top: 0.4, comma: 0.1 };
const LEAST_SPACE = 0.35;
const MINUS = { reach: 0.5, width: 0.3, height: 0.25 };
/** From the middle of one digit to the next: the least with a separator between them, and the widest without. */
const STEP = { least: 0.95, widest: 1.08 };
const UNSURE = 0.6;

/** The words of a phrase, each number with the separators and the sign that its ink has. */
export function withTrueNumbers(phrase: readonly ReadWord[], image: Gray): ReadWord[] {
  return phrase.map((word, i) => {
    const [, before = "", figures, unit = ""] = NUMBER.exec(word.text) ?? [];
    if (figures === undefined) return word;
    const digits = [...figures.replace(/\D/g, "")];
    const reach = Math.ceil(boxes.height(word.box));
    const area = {
      ...boxes.grow(word.box, 1, 3),
      left: Math.max(word.box.left - reach, phrase[i - 1]?.box.right ?? 0),
    };
    const part = cut(image, area, 0);
    const start = word.box.left - area.left;
    for (const level of INK_LEVELS) {
      const blobs = findBlobs(part, level)
        .map(({ box }) => box)
        .sort((a, b) => a.left - b.left);
      const own = blobs.filter((box) => boxes.center(box).x >= start);
      const height = quantile(own.map(boxes.height), 0.7);
      const tall = own
        .filter((box) => boxes.height(box) >= LEAST_DIGIT * height)
        .slice(before.replace(/[-−–+<>]/g, "").length);
      const glyphs = tall.slice(0, digits.length);
      if (
        glyphs.length < digits.length ||
        tall.length > digits.length + unit.length ||
        glyphs.some((box) => boxes.width(box) > height)
      )
        continue;
      const separators = glyphs.slice(1).map((box, n) => separatorBetween(glyphs[n] as Box, box, own, height));
      if (separators.includes(undefined)) continue;
      const read = figures.split(/\d/).slice(1, -1);
      const [first, last] = [glyphs[0], glyphs.at(-1)] as [Box, Box];
      const sign = before === "" && blobs.some((box) => isMinus(box, first, height)) ? "-" : before;
      const inside = own.filter((box) => box.right > first.left && box.left < last.right);
      const isBroken = inside.length > digits.length + separators.filter(Boolean).length;
      if (isBroken) continue;
      const next = own.find((box) => box.left >= last.right);
      const space = /^[A-Za-z]/.test(unit) && next && next.left - last.right > LEAST_SPACE * height ? " " : "";
      const text = digits.map((digit, n) => digit + (read[n] || separators[n] || "")).join("");
      return {
        ...word,
        text: sign + text + space + unit,
        // Where the ink and Tesseract disagree, the reader is to know.
        confidence: sign + text === before + figures ? word.confidence : Math.min(word.confidence, UNSURE),
        box: { ...word.box, left: sign === before ? word.box.left : area.left + (blobs[0]?.left ?? 0) },
      };
    }
    // Where the digits cannot be told apart, only the number's width shows that nothing is missing.
    const isTooWide = boxes.width(word.box) > word.text.length * boxes.height(word.box) * 0.88;
    return isTooWide && unit === "" ? { ...word, confidence: Math.min(word.confidence, UNSURE) } : word;
  });
}

/** Empty if there is none, and missing if there is room for one and no ink to tell which. */
function separatorBetween(left: Box, right: Box, blobs: readonly Box[], height: number): string | undefined {
  const [from, to] = [boxes.center(left).x, boxes.center(right).x];
  const foot = Math.min(left.bottom, right.bottom);
  const mark = blobs.find(
    (box) =>
      box.top >= foot - SEPARATOR.top * height &&
      box.top < foot &&
      box.left >= left.right - 1 &&
      box.right <= right.left + 1,
  );
  // Thin digits break, and a piece of one looks like a point, but takes no room of its own.
  if (mark && to - from >= STEP.least * height)
    return mark.bottom - foot >= Math.max(1, SEPARATOR.comma * height) ? "," : ".";
  return to - from > STEP.widest * height ? undefined : "";
}

function isMinus(box: Box, digit: Box, height: number): boolean {
  const isLevelWith = Math.abs(boxes.center(box).y - boxes.center(digit).y) < MINUS.height * height;
  const gap = digit.left - box.right;
  const isBar = boxes.width(box) >= MINUS.width * height && boxes.height(box) <= MINUS.height * height;
  // A bar that comes in from the left is a tick or a leader.
  return isBar && isLevelWith && box.left > 0 && gap >= 0 && gap < MINUS.reach * height;
}
