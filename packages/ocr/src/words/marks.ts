import { type Box, boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import type { Sheet } from "../sheet.ts";

/** The ink in a box: how many pixels it would fill at its darkest, and how long its edge is. */
export function measureInk({ image: { width, data } }: Sheet, box: Box): { area: number; edge: number } {
  let [area, edge, darkest] = [0, 0, 1];
  for (let y = Math.max(0, box.top - 1); y < box.bottom; y++) {
    for (let at = y * width + Math.max(0, box.left - 1), end = y * width + box.right; at < end; at++) {
      const value = data[at] as number;
      const [dx, dy] = [value - (data[at + 1] ?? value), value - (data[at + width] ?? value)];
      if (y >= box.top && at >= y * width + box.left) area += 255 - value;
      darkest = Math.max(darkest, 255 - value);
      edge += Math.sqrt(dx * dx + dy * dy);
    }
  }
  return { area: area / darkest, edge: edge / darkest };
}

export function endsSentence({ text }: ReadWord): boolean {
  return /\p{Ll}{2}[.!?]["”’]?$/u.test(text);
}

/** A disc fills most of its box, even when blurred, and all of the box's middle. Letters have a hole or thin arms. */
const SOLID = { whole: 0.5, middle: 0.9 };

function isSolid(box: Box, sheet: Sheet): boolean {
  const middle = boxes.grow(box, -Math.round(boxes.width(box) / 4), -Math.round(boxes.height(box) / 4));
  const fill = (part: Box): number => measureInk(sheet, part).area / boxes.area(part);
  return fill(box) > SOLID.whole && fill(middle) > SOLID.middle;
}

/** Mends what Tesseract's models lack: they read a bullet as some small sign, and a sans-serif I as a bar. */
export function mendMarks(phrase: readonly ReadWord[], sheet: Sheet): ReadWord[] {
  return phrase.map((word, i) => {
    const [width, height] = [boxes.width(word.box), boxes.height(word.box)];
    const isDot =
      word.text.length <= 2 &&
      Math.max(width, height) < 1.4 * Math.min(width, height) &&
      height > 0.3 * sheet.letterHeight &&
      isSolid(word.box, sheet);
    if (i === 0 && isDot) return { ...word, text: "•", confidence: 0.9 };
    const standsOnLine = Math.abs(word.box.bottom - word.baseline) < 0.12 * height;
    return word.text === "|" && standsOnLine && /^\p{Ll}/u.test(phrase[i + 1]?.text ?? "")
      ? { ...word, text: "I" }
      : word;
  });
}
