// Tesseract's hOCR has all that is needed. Its JSON also lists every letter, which takes far longer.
import type { Box } from "@pdf/core";

/** In pixels. */
export interface ReadWord {
  text: string;
  box: Box;
  /** From 0 to 1. */
  confidence: number;
  /** Of its line, where the word stands. */
  baseline: number;
  /** The median, where its letters were found. */
  letterHeight?: number;
}

const LINE_START = /<span class='ocr_(?:line|header|caption|textfloat)'/;
const LINE = /^[^>]*bbox (\d+) \d+ \d+ (\d+)(?:; baseline ([^ ]+) ([^;]+))?/;
const WORD = /<span class='ocrx_word'[^>]*bbox (\d+) (\d+) (\d+) (\d+); x_wconf (-?\d+)[^>]*>(.*?)<\/span>/g;
const ESCAPES: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"', "&#39;": "'" };

/** Lines, each with its words from left to right. */
export function readHocr(hocr: string): ReadWord[][] {
  return hocr
    .split(LINE_START)
    .slice(1)
    .map(readLine)
    .filter((line) => line.length > 0);
}

function readLine(markup: string): ReadWord[] {
  const [start = 0, foot = 0, slope = 0, offset = 0] = (LINE.exec(markup) ?? [])
    .slice(1)
    .map((each) => Number(each ?? 0));
  return [...markup.matchAll(WORD)]
    .map((match) => {
      const [left = 0, top = 0, right = 0, bottom = 0, percent = 0] = match.slice(1, 6).map(Number);
      return {
        text: (match[6] ?? "").replace(/<[^>]*>|&[#\w]+;/g, (found) => ESCAPES[found] ?? "").trim(),
        box: { left, top, right, bottom },
        confidence: Math.max(0, percent) / 100,
        baseline: foot + offset + slope * ((left + right) / 2 - start),
      };
    })
    .filter(({ text }) => text !== "")
    .sort((a, b) => a.box.left - b.box.left);
}
