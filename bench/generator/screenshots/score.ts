// Holds the fences of a transcript against the listing that a screenshot shows.
import type { Listing } from "./code.ts";

export interface Score {
  /** Without indentation and line ends. Each space between words counts. */
  characters: number;
  /** Characters to put in, take out or replace. */
  errors: number;
  /** Those that are not blank. */
  lines: number;
  indented: number;
  exact: number;
  /** Lines with a wrong character that has neither a mark nor a word in the `[IMAGE]` line. */
  unflagged: number;
  tag: "right" | "none" | "wrong";
  faults: string[];
}

const FENCE = /^(`{3,})(\w*)\n([\s\S]*?)\n\1$/gm;
const indentOf = (line: string): number => line.length - line.trimStart().length;

/** The cheapest way to turn one list into the other, as pairs. An item without a partner is paired with nothing. */
function align(truth: readonly string[], read: readonly string[], cost: (a: string, b: string) => number) {
  interface Way {
    cost: number;
    pair?: [string, string];
    before?: Way;
  }
  const then = (before: Way | undefined, a: string, b: string): Way =>
    before ? { cost: before.cost + cost(a, b), pair: [a, b], before } : { cost: Infinity };
  let row: Way[] = [{ cost: 0 }];
  for (const b of read) row.push(then(row.at(-1), "", b));
  for (const a of truth) {
    const next = [then(row[0], a, "")];
    for (const [i, b] of read.entries()) {
      const ways = [then(row[i], a, b), then(row[i + 1], a, ""), then(next[i], "", b)];
      next.push(ways.reduce((best, way) => (way.cost < best.cost ? way : best)));
    }
    row = next;
  }
  const pairs: [string, string][] = [];
  for (let way = row.at(-1); way?.pair; way = way.before) pairs.unshift(way.pair);
  return { cost: row.at(-1)?.cost ?? 0, pairs };
}

const editDistance = (a: string, b: string): number =>
  align([...a.trim()], [...b.trim()], (x, y) => Number(x !== y)).cost;

export function scoreTranscript(markdown: string, truth: Listing): Score {
  const fences = [...markdown.matchAll(FENCE)];
  const wanted = truth.lines.filter((line) => line.trim());
  const read = fences.flatMap((fence) => (fence[3] ?? "").split("\n")).filter((line) => line.trim());
  const { cost, pairs } = align(wanted, read, editDistance);
  const doubts = [...(/OCR is unsure of (.*)/.exec(markdown)?.[1] ?? "").matchAll(/"(.+?)"(?=, |\.$| and \d)/g)].map(
    ([, word = ""]) => word.replace(/\\(.)/g, "$1"),
  );
  const isFlagged = (right: string, wrong: string): boolean =>
    wrong.includes("[?]") || doubts.some((word) => wrong.split(word).length > right.split(word).length);
  const tag = fences[0]?.[2];
  return {
    characters: wanted.reduce((total, line) => total + line.trim().length, 0),
    errors: cost,
    lines: wanted.length,
    indented: pairs.filter(([a, b]) => a && b && indentOf(a) === indentOf(b)).length,
    exact: pairs.filter(([a, b]) => a === b).length,
    unflagged: pairs.filter(([a, b]) => a.trim() !== b.trim() && !isFlagged(a, b)).length,
    tag: tag === truth.language ? "right" : tag ? "wrong" : "none",
    faults: pairs.flatMap(([a, b]) => (a === b ? [] : [`- ${a}`, `+ ${b}`])),
  };
}
