import { boxes } from "@pdf/core";
import { median, sum } from "../collections/statistics.ts";
import type { Code, TextLine } from "../model/blocks.ts";
import { type Line, makeLine, typographyOf, wordsOf } from "../text/lines/line.ts";
import { findSpaces } from "../text/lines/spacing.ts";
import { textOf } from "../text/lines/spans.ts";
import { TEX_FONT } from "../text/words/characters.ts";
import type { Word } from "../text/words/word.ts";
import { detectLanguage } from "./language.ts";

/** How much wider than its glyphs a listing's grid may be. LaTeX's listings package uses 0.6 em for 0.525 em. */
const GRID_STRETCHES = [1.05, 1.1, 0.6 / 0.525, 1.2];
/** Stands in for a column in an ordinary font. */
const PROPORTIONAL_COLUMN_EMS = 0.45;

const POINTER = /^[→⇒⇨➔➜➡►▶]+$/;
const TYPED: Record<string, string> = {
  "’": "'",
  "“": '"',
  "”": '"',
  "−": "-",
  "∗": "*",
  ˆ: "^",
  "˜": "~",
  "∼": "~",
  "∣": "|",
  "␣": " ",
};

/** Lines that are nearer than this were printed over one another. */
const LEAST_PITCH_EMS = 0.3;
/** A font whose glyphs are narrower than this misstates its widths. */
const LEAST_COLUMN_EMS = 0.1;

/** Sets lines of code on a character grid, which restores indentation, alignment and blank lines. */
export function makeCode(marked: readonly Line[]): Code {
  const typography = typographyOf(marked);
  const lines = marked.map((line) => withoutPointer(line, typography.font));
  const box = boxes.around(lines);
  const fixed = columnWidth(wordsOf(lines), box.left) ?? 0;
  const column = fixed > LEAST_COLUMN_EMS * typography.size ? fixed : PROPORTIONAL_COLUMN_EMS * typography.size;
  const pitches = lines.slice(1).map((line, i) => line.baseline - (lines[i] as Line).baseline);
  const steps = pitches.filter((each) => each > LEAST_PITCH_EMS * typography.size).sort((a, b) => a - b);
  const pitch = Math.min(steps[steps.length >> 2] ?? Infinity, 2 * typography.size);

  const set: TextLine[] = [];
  const pointedAt: number[] = [];
  for (const [i, line] of lines.entries()) {
    const blanks = Math.floor((pitches[i - 1] ?? 0) / pitch + 0.4) - 1;
    for (let n = blanks; n > 0; n--) {
      set.push({ text: "", box: { ...line.box, top: line.box.top - n * pitch, bottom: line.box.bottom - n * pitch } });
    }
    const text = asTyped(spacedText(line, column), typography.font);
    const above = set.at(-1);
    if (above && isWrapped(line)) {
      above.text += /[([.]$|->$/.test(above.text) || /^[,;.()[\]]/.test(text) ? text : ` ${text}`;
      above.box = boxes.around([above, line]);
    } else set.push({ text: " ".repeat(Math.round((line.box.left - box.left) / column)) + text, box: line.box });
    if (line !== marked[i]) pointedAt.push(set.length - 1);
  }
  const gutter = gutterOf(lines);
  const language = detectLanguage(set.map((line) => line.text).join("\n"));
  return {
    kind: "code",
    box,
    lines: set,
    typography,
    ...(language ? { language } : {}),
    ...(gutter ? { gutter } : {}),
    ...(pointedAt.length > 0 ? { highlighted: pointedAt } : {}),
  };
}

/** Arrows in another font that stand before a line point at it, and are no code. */
function withoutPointer(line: Line, font: string): Line {
  const start = line.words.findIndex(({ text, style }) => style.font === font || !POINTER.test(text));
  return start > 0 ? makeLine(line.words.slice(start)) : line;
}

function gutterOf(lines: readonly Line[]): Code["gutter"] {
  const rows = lines.flatMap(({ words }) => words[0]?.listed ?? []);
  const numbers = rows.flatMap(({ number }) => number ?? []);
  if (numbers.length === 0) return undefined;
  const box = boxes.around(rows.map(({ gutter }) => ({ box: gutter })));
  return { first: Math.min(...numbers), last: Math.max(...numbers), box };
}

function isWrapped({ words }: Line): boolean {
  const listed = words[0]?.listed;
  return listed !== undefined && listed.number === undefined;
}

/** TeX and office programs print the signs of a keyboard as a typographer's. Chinese keeps its own quotation marks. */
function asTyped(text: string, font: string): string {
  const opening = TEX_FONT.test(font) ? "`" : "'";
  return text.replace(/[‘’“”−∗ˆ˜∼∣␣]/g, (sign, at: number) =>
    /[“”‘’]/.test(sign) && /\p{sc=Han}/u.test(text.charAt(at + (/[“‘]/.test(sign) ? 1 : -1)))
      ? sign
      : sign === "‘"
        ? opening
        : (TYPED[sign] as string),
  );
}

function columnWidth(words: readonly Word[], left: number): number | undefined {
  const fixed = words.filter((word) => word.style.monospace && /^[!-~]+$/.test(word.text));
  const glyph = median(fixed.map((word) => boxes.width(word.box) / word.text.length));
  if (!glyph) return undefined;
  const misfit = (width: number): number =>
    sum(fixed, (word) => {
      const start = (boxes.center(word.box).x - left) / width - word.text.length / 2;
      return Math.abs(start - Math.round(start));
    });
  let [best, least] = [glyph, misfit(glyph)];
  for (const stretch of least > 0.05 * fixed.length ? GRID_STRETCHES : []) {
    const error = misfit(stretch * glyph);
    if (error < 0.6 * least) [best, least] = [stretch * glyph, error];
  }
  return best;
}

function spacedText(line: Line, column: number): string {
  if (line.words.some((word) => word.rightToLeft)) return textOf(line);
  const spaces = findSpaces(line.words);
  return line.words
    .map((word, i) => {
      const gap = word.box.left - (line.words[i - 1]?.box.right ?? word.box.left);
      return " ".repeat(spaces[i] ? Math.max(1, Math.floor(gap / column + 0.35)) : 0) + word.text;
    })
    .join("");
}
