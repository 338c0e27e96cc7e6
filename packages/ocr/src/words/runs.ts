import type { TextRun } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import type { Sheet } from "../sheet.ts";
import { quantile } from "../statistics.ts";
import { endsSentence } from "./marks.ts";
import { withTablesByRow } from "./rows.ts";
import { type SidewaysLine, turnRunBack } from "./sideways.ts";
import { measurePhrases, type SetPhrase, sizeOf } from "./typography.ts";

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\u3000-\u303f\uff00-\uffef]/u;
/** In ems. A box is as wide as its ink, and a font gives each glyph a little more. */
const BEARING = 0.04;
/** A gap is left between any two words, however Tesseract's boxes overlap. */
const LEAST_GAP = 0.22;

/** The spaces of justified prose are narrowed to this, or the layout analysis would take them for columns. */
const WIDEST_SPACE = 0.5;

function isLooselyJustified(words: readonly ReadWord[]): boolean {
  const gaps = words.flatMap((word, i) =>
    i + 1 === words.length || endsSentence(word) ? [] : (words[i + 1] as ReadWord).box.left - word.box.right,
  );
  const lowerCase = words.filter(({ text }) => /^\p{Ll}/u.test(text)).length;
  return gaps.length >= 3 && lowerCase >= words.length / 2 && Math.max(...gaps) < 2.2 * quantile(gaps, 0.5);
}

/** All that was read in a sheet, in the order in which it might have been painted. */
export function setRuns(
  phrases: readonly ReadWord[][],
  sideways: readonly SidewaysLine[],
  sheet: Sheet,
  scale: number,
): TextRun[] {
  const across = withTablesByRow(measurePhrases(phrases, sheet)).flatMap((phrase) => toRuns(phrase, scale));
  const down = sideways.flatMap(({ words, angle }) => {
    const phrase = { words, baseline: words[0]?.baseline ?? 0, size: sizeOf(words), bold: [], pitch: undefined };
    return toRuns(phrase, scale).map((run) => turnRunBack(run, angle));
  });
  return [...across, ...down].map((run, order) => ({ ...run, order }));
}

/** A phrase's words as core gives real text. `scale` is points for each pixel. */
export function toRuns({ words, baseline, size, bold, pitch }: SetPhrase, scale: number): Omit<TextRun, "order">[] {
  const widest = !pitch && isLooselyJustified(words) ? WIDEST_SPACE * size : Infinity;
  return words.map(({ text, box }, i) => {
    const next: ReadWord | undefined = words[i + 1];
    const joined = next !== undefined && UNSPACED.test(text.slice(-1)) && UNSPACED.test(next.text.charAt(0));
    const bearing = pitch ? (pitch * text.length - (box.right - box.left)) / 2 : BEARING * size;
    const left = box.left - bearing;
    const limit = (next?.box.left ?? Infinity) - (joined ? BEARING : LEAST_GAP) * size;
    const right = Math.max(
      left + 1,
      joined ? limit : Math.min(Math.max(box.right + bearing, next ? limit - widest : 0), limit),
    );
    return {
      text,
      box: {
        left: left * scale,
        top: (baseline - 0.8 * size) * scale,
        right: right * scale,
        bottom: (baseline + 0.2 * size) * scale,
      },
      style: {
        font: "",
        size: Math.round(size * scale * 10) / 10,
        weight: bold[i] ? 700 : 400,
        italic: false,
        monospace: pitch !== undefined,
        color: 0,
      },
      direction: RIGHT_TO_LEFT.test(text) ? "rtl" : "ltr",
      origin: { x: left * scale, y: baseline * scale },
      angle: 0,
      length: (right - left) * scale,
      spaceAfter: next !== undefined && !joined,
    };
  });
}
