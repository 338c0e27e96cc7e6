import type { TextRun } from "@pdf/core";
import type { ReadWord } from "../engine.ts";
import type { SetPhrase } from "./typography.ts";

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\u3000-\u303f\uff00-\uffef]/u;
/** In ems. A box is as wide as its ink, and a font gives each glyph a little more. */
const BEARING = 0.04;
/** A gap is left between any two words, however Tesseract's boxes overlap. */
const LEAST_GAP = 0.15;

/** A phrase's words as core gives real text. `scale` is points for each pixel. */
export function toRuns({ words, baseline, size, bold, pitch }: SetPhrase, scale: number): Omit<TextRun, "order">[] {
  return words.map(({ text, box }, i) => {
    const next: ReadWord | undefined = words[i + 1];
    const joined = next !== undefined && UNSPACED.test(text.slice(-1)) && UNSPACED.test(next.text.charAt(0));
    const bearing = pitch ? (pitch * text.length - (box.right - box.left)) / 2 : BEARING * size;
    const left = box.left - bearing;
    const limit = (next?.box.left ?? Infinity) - (joined ? BEARING : LEAST_GAP) * size;
    const right = Math.max(left + 1, joined ? limit : Math.min(box.right + bearing, limit));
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
