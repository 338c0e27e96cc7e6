// In a fixed-width font, the middles of all characters fall on one grid.
import { type Box, boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import type { Letter } from "../letters.ts";
import { quantile } from "../statistics.ts";

interface Phrase {
  words: ReadWord[];
  baseline: number;
  size: number;
}

/** From 0, for middles that fall anywhere, to 1. Brackets and narrow letters stand a little off. */
const ON_GRID = 0.75;
/** Digits have one width in any font, and so have the letters of a short word, by chance. */
const LEAST_LETTERS = 10;
/** In ems: a listing goes on after blank lines. */
const REACH = 4;

/** For each phrase, the width of its characters if that is fixed. */
export function findPitches(phrases: readonly Phrase[], blobs: readonly Letter[]): (number | undefined)[] {
  const blobsAt = boxes.index(blobs);
  const glyphs = phrases.map(({ words }) => {
    const line = boxes.around(words);
    return blobsAt(line).flatMap(({ box }) => (boxes.shareInside(box, line) > 0.6 ? box : []));
  });
  const pitches = phrases.map(({ words }, i) => {
    const letters = words.map(({ text }) => text.replace(/[^a-z]/g, "")).join("");
    return letters.length >= LEAST_LETTERS ? pitchOf(glyphs[i] as Box[]) : undefined;
  });
  // Short lines prove nothing alone, and take the font of the lines around them.
  for (const step of [1, -1]) {
    for (let i = step > 0 ? 1 : phrases.length - 2; i >= 0 && i < phrases.length; i += step) {
      const [pitch, own, other] = [pitches[i - step], phrases[i] as Phrase, phrases[i - step] as Phrase];
      const isNear = Math.abs(own.baseline - other.baseline) < REACH * other.size;
      if (pitch && isNear && fitOf(glyphs[i] as Box[], pitch) > ON_GRID) pitches[i] ??= pitch;
    }
  }
  return pitches.map((pitch, i) =>
    pitches[i - 1] || pitches[i + 1] || (glyphs[i] as Box[]).length > 2 * LEAST_LETTERS ? pitch : undefined,
  );
}

function pitchOf(glyphs: readonly Box[]): number | undefined {
  const middles = glyphs.map((box) => boxes.center(box).x).sort((a, b) => a - b);
  const guess = quantile(
    middles.slice(1).map((x, i) => x - (middles[i] as number)),
    0.5,
  );
  const tries = Array.from({ length: 81 }, (_, i) => guess * (0.88 + 0.003 * i));
  const [best] = tries.map((pitch) => ({ pitch, fit: fitOf(glyphs, pitch) })).sort((a, b) => b.fit - a.fit);
  return best && best.fit > ON_GRID ? best.pitch : undefined;
}

function fitOf(glyphs: readonly Box[], pitch: number): number {
  let [x, y] = [0, 0];
  for (const box of glyphs) {
    // Letters that touch make one blob, whose first column counts.
    const columns = Math.max(1, Math.round(boxes.width(box) / pitch));
    const phase = 2 * Math.PI * (boxes.center(box).x / pitch - (columns - 1) / 2);
    x += Math.cos(phase);
    y += Math.sin(phase);
  }
  return Math.hypot(x, y) / (glyphs.length || 1);
}

/** Tesseract takes the room around a narrow sign for a space. A real one leaves a whole column empty. */
export function withTrueSpaces(words: readonly ReadWord[], pitch: number): ReadWord[] {
  const joined: ReadWord[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    if (!last || word.box.left - last.box.right > pitch) joined.push(word);
    else joined[joined.length - 1] = { ...last, text: last.text + word.text, box: boxes.around([last, word]) };
  }
  return joined;
}
