import { boxes } from "@pdf/core";
import type { Formula } from "../model/blocks.ts";
import type { Frame } from "../regions/frame.ts";
import type { Proposal } from "../regions/proposal.ts";
import { type Line, level, shareOfText, wordsOf } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { findMathWord, MATH_FONT, type Word } from "../text/words/word.ts";
import { linearise } from "./linearise.ts";

const MATH_CHARACTER = /[\u0391-\u03c9\u2200-\u22ff\u239b-\u23ad\ud835]/;
const RELATION = /[=<>≤≥≈≠≡∼∝∈⊂⊆→⇒⇔∑∏∫]/;
const FUNCTION = /^(?:(?:arc)?(?:sin|cos|tan)h?|soft?max|arg(?:max|min)|for|and|mod|max|min|log|exp|lim|det|sup|inf)$/;
export const EQUATION_NUMBER = /^\((?:[A-Z]\.?)?\d[\d.]*[a-z]?\)$/;

/** The parts of a formula lie within these distances of each other, sideways and up or down. */
const SIDEWAYS_EMS = 2.2;
const STACKED_EMS = 0.7;

const isMath = (word: Word): boolean => MATH_FONT.test(word.style.font) || MATH_CHARACTER.test(word.text);

function proseWords({ words, size }: Line): number {
  return words.filter(
    (word) =>
      /^\p{L}{3,}[.,:]?$/u.test(word.text) &&
      !isMath(word) &&
      !FUNCTION.test(word.text) &&
      word.style.size > 0.85 * size,
  ).length;
}

function isSymbolic(phrase: Line): boolean {
  if (phrase.words.some((word) => word.style.monospace) || /^[•–]/.test(textOf(phrase))) return false;
  const prose = proseWords(phrase);
  return prose === 0 || (prose === 1 && shareOfText(phrase.words, isMath) > 0.3);
}

/** Symbols on one line may as well be a label or a cell. Stacked ones fit together in few other ways. */
const CONFIDENCE = { line: 0.65, stacked: 0.8 };
const MAX_NUMBER_GAP_EMS = 30;

/** Proposes the displayed formulas among a page's phrases: fractions, limits and scripts would scatter otherwise. */
export function detectFormulas({ phrases: all, rules }: Frame): Proposal[] {
  const phrases = all.filter(({ words }) => !words[0]?.turned);
  if (!phrases.some(({ words }) => findMathWord(words))) return [];
  const seeds = phrases.filter(
    (phrase) => RELATION.test(textOf(phrase)) && isSymbolic(phrase) && phrase.words.some(isMath),
  );
  if (seeds.length === 0) return [];
  const symbolic = new Set(phrases.filter(isSymbolic));
  const near = boxes.index(phrases);
  const seen = new Set<Line>();
  const proposals: Proposal[] = [];

  for (const seed of seeds) {
    if (seen.has(seed)) continue;
    const parts = [seed];
    seen.add(seed);
    let inline = false;
    for (const part of parts) {
      for (const other of near(boxes.grow(part.box, SIDEWAYS_EMS * part.size, STACKED_EMS * part.size))) {
        // Parts of one formula are painted together; the next column of the page is not.
        if (
          seen.has(other) ||
          Math.abs(other.order - part.order) > Math.max(other.words.length, part.words.length) + 30
        )
          continue;
        if (!symbolic.has(other)) inline ||= level(other.box, part.box);
        else if (!rules.standsBetween(part.box, other.box)) {
          parts.push(other);
          seen.add(other);
        }
      }
    }
    if (inline || endsParagraph(parts, near)) continue;
    const box = boxes.around(parts);
    const numbers = near({ ...box, left: box.right, right: box.right + MAX_NUMBER_GAP_EMS * seed.size }).filter(
      (other) => !seen.has(other) && EQUATION_NUMBER.test(textOf(other)),
    );
    for (const number of numbers) seen.add(number);
    proposals.push(propose([...parts, ...numbers]));
  }
  return proposals;
}

function propose(phrases: readonly Line[]): Proposal {
  const box = boxes.around(phrases);
  const block: Formula = { kind: "formula", box, lines: linearise(wordsOf(phrases)) };
  return {
    kind: "formula",
    box,
    confidence: phrases.length > 1 ? CONFIDENCE.stacked : CONFIDENCE.line,
    evidence: [`${phrases.length} groups of symbols around a relation`],
    phrases,
    placed: { block, box, order: Math.min(...phrases.map((phrase) => phrase.order)) },
  };
}

/** A line of a paragraph may hold nothing but symbols. It starts where the line above does, at the usual distance. */
function endsParagraph(parts: readonly Line[], near: (box: Line["box"]) => Line[]): boolean {
  const box = boxes.around(parts);
  const { size } = parts[0] as Line;
  return near(boxes.grow(box, 0, 0.5 * size)).some(
    (other) => !parts.includes(other) && other.box.top < box.top && box.left - other.box.left < 1.6 * size,
  );
}
