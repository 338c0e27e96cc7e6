import { directionRuns, mirrored } from "./direction.ts";
import { type Face, type Glyph, splitByFace } from "./face.ts";

export interface Line {
  /** From left to right. */
  runs: { face: Face; glyphs: Glyph[] }[];
  /** In ems. */
  width: number;
}

/** A line may end after spaces, and between Chinese or Japanese characters unless punctuation follows. */
const UNBREAKABLE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]\p{P}* *|[^ \p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+ *| +/gu;

export function shapeLine(text: string, faces: readonly Face[]): Line {
  const runs: Line["runs"] = [];
  for (const { start, end, rightToLeft } of directionRuns(text)) {
    const parts = splitByFace(text.slice(start, end), faces);
    for (const { text: part, face } of rightToLeft ? parts.reverse() : parts) {
      const glyphs = face.shape(rightToLeft ? mirrored(part) : part, rightToLeft);
      const last = runs.at(-1);
      if (last?.face === face) last.glyphs.push(...glyphs);
      else runs.push({ face, glyphs });
    }
  }
  return { runs, width: runs.flatMap(({ glyphs }) => glyphs).reduce((sum, { advance }) => sum + advance, 0) };
}

/** Where each line of a paragraph starts and ends. A word that is wider than a line is cut. */
export function breakLines(
  paragraph: string,
  width: number,
  measure: (start: number, end: number) => number,
): [start: number, end: number][] {
  const lines: [number, number][] = [];
  let [start, end, used] = [0, 0, 0];
  const add = (text: string): void => {
    const inked = measure(end, end + text.trimEnd().length);
    const characters = inked > width ? (text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []) : [];
    if (characters.length > 1) {
      for (const character of characters) add(character);
      return;
    }
    if (end > start && used + inked > width) {
      lines.push([start, start + paragraph.slice(start, end).trimEnd().length]);
      [start, used] = [end, 0];
    }
    used += measure(end, end + text.length);
    end += text.length;
  };
  for (const word of paragraph.match(UNBREAKABLE) ?? []) add(word);
  return [...lines, [start, end]];
}
