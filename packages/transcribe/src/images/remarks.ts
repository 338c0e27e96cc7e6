// The `[IMAGE]` and `[DESCRIPTION]` lines of a block, and which of two blocks' lines speak of the same thing.
import { type LocatedLine, locateBlocks, printTranscript } from "@pdf/transcribe-format";

export type Line = Pick<LocatedLine, "text" | "kind">;

export interface Remark {
  /** Index of its line. */
  at: number;
  text: string;
  /** From -1, left or top, to 1. Missing if it does not open with a place. */
  place: { x: number; y: number } | undefined;
  /** Those that it quotes, and those of the drawing before it. */
  labels: Set<string>;
  /** All of its own, and those of the drawing. */
  words: Set<string>;
}

/** A place stands within so many characters of a line's start. Later, such words speak of the figure's parts. */
const PLACE_CHARACTERS = 40;
/** A pair is sure if it scores this much more than any other that either of its lines could make. */
const LEAST_LEAD = 0.2;
const SAME_LINE_SCORE = 4;

/** Each line of a block's content, with its kind. */
export function linesOf(content: string): Line[] {
  const [located] = locateBlocks(printTranscript([{ firstPage: 1, lastPage: 1, title: null, content, note: "" }]));
  // Printing may escape a line, and marks a blank one at the start.
  const lines = content.split("\n");
  const kinds = (located?.lines ?? []).slice(lines[0]?.trim() === "" ? 1 : 0);
  return lines.map((text, i) => ({ text, kind: kinds[i]?.kind ?? "markdown" }));
}

export function isAboutDoubtfulFormula(line: string): boolean {
  return /^[^"]*formula that could not be read for sure/.test(line);
}

export function remarksIn(lines: readonly Line[]): Remark[] {
  return lines.flatMap(({ text, kind }, at): Remark[] => {
    if (kind !== "image" && kind !== "description") return [];
    const drawing: string[] = [];
    if (kind === "description")
      for (let i = at - 2; lines[i]?.kind === "drawing"; i--) drawing.push(lines[i]?.text ?? "");
    const labels = wordsOf([...drawing, ...(text.match(/"[^"]*"/g) ?? [])]);
    return [{ at, text: text.trim(), place: placeOf(text), labels, words: wordsOf([...drawing, text]) }];
  });
}

function wordsOf(texts: readonly string[]): Set<string> {
  return new Set(texts.flatMap((text) => text.toLowerCase().match(/\p{sc=Han}|[\p{L}\p{N}]+/gu) ?? []));
}

function placeOf(line: string): Remark["place"] {
  const [opening = ""] = line
    .trim()
    .toLowerCase()
    .slice(0, PLACE_CHARACTERS)
    .split(/[:;,."]/);
  const has = (words: RegExp): number => Number(words.test(opening));
  if (!has(/\b(?:left|right|top|bottom|upper|lower|cent(?:er|re)|middle)\b/)) return undefined;
  return { x: has(/\bright\b/) - has(/\bleft\b/), y: has(/\b(?:bottom|lower)\b/) - has(/\b(?:top|upper)\b/) };
}

/** How likely an author's line speaks of what the draft's does. Nothing if it cannot. */
function likeness(drafted: Remark, written: Remark): number | undefined {
  if (drafted.text === written.text) return SAME_LINE_SCORE;
  if (isAboutDoubtfulFormula(drafted.text) && !/formula|equation/i.test(written.text)) return undefined;
  const [a, b] = [drafted.place, written.place];
  if (a && b && (a.x * b.x < 0 || a.y * b.y < 0)) return undefined;
  const nearness = a && b ? 1 - (Math.abs(a.x - b.x) + Math.abs(a.y - b.y)) / 2 : 1 / 2;
  const kept = [...drafted.labels].filter((word) => written.words.has(word)).length;
  return nearness + (2 * kept) / (drafted.labels.size || 1);
}

/**
 * For each line of the draft, the author's line about the same thing, where that is plain: by their words and places,
 * or else by their order, if as many are left on both sides.
 */
export function pairRemarks(drafted: readonly Remark[], written: readonly Remark[]): Map<Remark, Remark> {
  const pairs = new Map<Remark, Remark>();
  let open = drafted.flatMap((own) =>
    written.flatMap((other) => {
      const score = likeness(own, other);
      return score === undefined ? [] : { own, other, score };
    }),
  );
  open.sort((a, b) => b.score - a.score);
  // Only lines that could be mistaken for each other are rivals, so each needs one look.
  for (const best of [...open]) {
    if (pairs.has(best.own) || !open.includes(best)) continue;
    const rivals = open.filter((pair) => pair !== best && (pair.own === best.own || pair.other === best.other));
    if (best.score < SAME_LINE_SCORE && rivals.some(({ score }) => score > best.score - LEAST_LEAD)) continue;
    pairs.set(best.own, best.other);
    open = open.filter(({ own, other }) => own !== best.own && other !== best.other);
  }
  const left = drafted.filter((own) => open.some((pair) => pair.own === own));
  const right = written.filter((other) => open.some((pair) => pair.other === other));
  if (left.length === right.length && left.every((own, i) => likeness(own, right[i] as Remark) !== undefined))
    for (const [i, own] of left.entries()) pairs.set(own, right[i] as Remark);
  return pairs;
}
