// Which formulas are displayed on lines of their own.

import { type Box, boxes } from "@pdf/core";
import { splitWhere, sum } from "../collections/statistics.ts";
import type { Formula } from "../model/blocks.ts";
import type { Frame } from "../regions/frame.ts";
import type { Proposal } from "../regions/proposal.ts";
import { type Line, level, makeLine, wordsOf } from "../text/lines/line.ts";
import { spansOf, textOf } from "../text/lines/spans.ts";
import { isLoneMarker, startsWithBullet } from "../text/markers.ts";
import type { Word } from "../text/words/word.ts";
import { UNREAD } from "./doubt.ts";
import { asText, joinRows } from "./latex.ts";

export const EQUATION_NUMBER = /^\((?:[A-Z]\.?)?\d[\d.]*[a-z]?\)$/;

/** A formula alone may as well be a label or a cell. Steps that line up fit together in few other ways. */
const CONFIDENCE = { line: 0.65, equation: 0.86, steps: 0.9 };
/** The parts of one displayed line stand no further apart. */
const MAX_PART_GAP_EMS = 4.5;
const MAX_STRANGER_GAP_EMS = 1.3;
const MAX_NUMBER_GAP_EMS = 40;
const MAX_STEP_GAP_EMS = 1.3;
const MAX_MISALIGNMENT_EMS = 0.3;
const MIN_QUAD_EMS = 0.8;
/** A line with words in it is a display only if it is indented, and if formulas take this much of it. */
const MIN_FORMULA_SHARE = 0.45;
const MAX_INDENT_EMS = 1.6;
const MAX_WORDS = 6;

interface Display {
  phrases: Line[];
  number: Line | undefined;
  words: readonly Word[];
  box: Box;
  size: number;
}

/** Proposes the formulas that stand on lines of their own. The steps of a calculation are one. */
export function detectFormulas({ phrases, rules }: Frame): Proposal[] {
  const seeds = phrases.filter(({ words }) => words.some(({ formula, turned }) => formula && !turned));
  if (seeds.length === 0) return [];
  const near = boxes.index(phrases);
  const seen = new Set<Line>();
  const displays: Display[] = [];
  for (const seed of seeds) {
    if (seen.has(seed)) continue;
    const parts = [seed];
    for (const part of parts) {
      const isBeside = (other: Line): boolean =>
        !parts.includes(other) &&
        level(other.box, part.box) &&
        !rules.standsBetween(part.box, other.box) &&
        isPaintedNext(part, other, phrases);
      parts.push(...near(boxes.grow(part.box, MAX_PART_GAP_EMS * part.size, 0)).filter(isBeside));
    }
    for (const part of parts) seen.add(part);
    const display = displayOf(
      parts.sort((a, b) => a.box.left - b.box.left),
      near,
    );
    if (display) displays.push(display);
  }
  return splitWhere(displays, (display, above) => !isNextStep(above, display)).flatMap(propose);
}

/** The next column of the page is not painted with a formula. */
function isPaintedNext(a: Line, b: Line, phrases: readonly Line[]): boolean {
  return (
    Math.abs(phrases.indexOf(a) - phrases.indexOf(b)) === 1 ||
    -boxes.overlapX(a.box, b.box) < MAX_STRANGER_GAP_EMS * a.size
  );
}

function displayOf(parts: Line[], near: (box: Box) => Line[]): Display | undefined {
  const { size, box: first } = parts[0] as Line;
  const isNumber = (phrase: Line): boolean => EQUATION_NUMBER.test(textOf(phrase));
  const phrases = parts.filter((part) => !isNumber(part));
  const { words } = makeLine(wordsOf(phrases.length > 0 ? phrases : parts));
  const box = boxes.around(words.map((word) => ({ box: word.formula?.box ?? word.box })));
  const prose = spansOf(makeLine(words)).flatMap(({ text, latex, doubtful }) =>
    latex || doubtful ? [] : (text.match(/\p{L}+/gu) ?? []),
  );
  const formulas = words.filter(({ formula }) => formula);
  const isMarked =
    isLoneMarker(parts[0] as Line) ||
    startsWithBullet(parts[0] as Line) ||
    /^(?:\d+\.|\(?[a-z\d]\))$/.test(words[0]?.text ?? "");
  if (
    phrases.length === 0 ||
    (isMarked && (!words[0]?.formula || isLoneMarker(parts[0] as Line))) ||
    prose.length > MAX_WORDS
  )
    return undefined;
  if (sum(formulas, (word) => boxes.width(word.box)) < MIN_FORMULA_SHARE * sum(words, (word) => boxes.width(word.box)))
    return undefined;
  const around = (reach: number): Line[] =>
    near(boxes.grow(box, 0, reach * size)).filter((other) => !parts.includes(other) && !level(other.box, first));
  const isFlushProse = (other: Line): boolean =>
    box.left - other.box.left < MAX_INDENT_EMS * size &&
    other.words.some(({ formula, text }) => !formula && /\p{L}{2}/u.test(text));
  // A line of a paragraph may hold nothing but symbols. It starts where the line above does, at the usual distance.
  if (around(0.55).some((other) => other.box.top < first.top && isFlushProse(other))) return undefined;
  const isCentred = (other: Line): boolean =>
    other.box.left < box.left - MAX_INDENT_EMS * size && other.box.right > box.right;
  if (prose.length > 0 && !words[0]?.formula?.relation && !around(3).some(isCentred)) return undefined;
  const [number] = near({ ...first, left: box.right, right: box.right + MAX_NUMBER_GAP_EMS * size })
    .filter((other) => level(other.box, first) && !phrases.includes(other))
    .sort((a, b) => a.box.left - b.box.left);
  return { phrases, number: number && isNumber(number) ? number : undefined, words, box, size };
}

const withRelation = (words: readonly Word[]): Word | undefined => words.find(({ formula }) => formula?.relation);
const relationOf = ({ words }: Display): number | undefined => withRelation(words)?.formula?.relation?.at;

function isNextStep(above: Display, display: Display): boolean {
  const { size, box, words } = display;
  const gap = box.top - above.box.bottom;
  if (
    gap > MAX_STEP_GAP_EMS * size ||
    gap < -size ||
    (above.number && display.number) ||
    boxes.overlapX(box, above.box) < 0
  )
    return false;
  const isAligned = (a: number | undefined, b: number | undefined): boolean =>
    Math.abs((a ?? Number.NaN) - (b ?? Number.NaN)) < MAX_MISALIGNMENT_EMS * size;
  const goesOn = /^[\p{Sm}]/u.test(words[0]?.text ?? "") && !/^[∑∏∫∂∇∀∃|¬√]/.test(words[0]?.text ?? "");
  return (
    goesOn ||
    /[=+−×⋅]$/.test(above.words.at(-1)?.text ?? "") ||
    isAligned(relationOf(above), relationOf(display)) ||
    (isAligned(above.box.left, box.left) && gap < size) ||
    (isAligned(above.box.right, box.right) && gap < size)
  );
}

function propose(steps: Display[]): Proposal {
  const phrases = steps.flatMap((step) => [...step.phrases, ...(step.number ? [step.number] : [])]);
  const box = boxes.around([...steps, ...phrases]);
  const lines = steps.map(({ words, number, box: own }) => ({
    text: [textOf(makeLine(words)), ...(number ? [textOf(number)] : [])].join(" "),
    box: own,
  }));
  const isSure = steps.every(({ words }) =>
    words.every(({ formula, text, run }) =>
      formula ? formula.latex !== undefined : !UNREAD.test(text) && !run?.unmapped,
    ),
  );
  // What stood between two equals signs was not read.
  const hasHole = lines.some(({ text }) => /= +=/.test(text));
  const block: Formula = {
    kind: "formula",
    box,
    lines,
    ...(isSure && !hasHole ? { latex: latexOf(steps) } : { doubtful: true }),
  };
  const hasRelation = steps.some(({ words }) => words.some(({ formula }) => formula?.relation));
  const isSimple = steps.every(({ phrases: own }) => own.length === 1);
  return {
    kind: "formula",
    box,
    confidence: CONFIDENCE[hasRelation && isSimple ? (steps.length > 1 ? "steps" : "equation") : "line"],
    evidence: [steps.length > 1 ? `${steps.length} lines of symbols` : "a line of symbols"],
    phrases,
    placed: { block, box, order: Math.min(...phrases.map(({ order }) => order)) },
  };
}

function latexOf(steps: readonly Display[]): string {
  const [first] = steps as [Display];
  const number = steps.find((step) => step.number)?.number;
  const tag = number ? ` \\tag{${textOf(number).slice(1, -1)}}` : "";
  if (steps.length === 1) return lineToLatex(first.words, false) + tag;
  const atRelations =
    steps.every((step, i) => i > 0 || relationOf(step) !== undefined) &&
    steps
      .slice(1)
      .some(
        (step) => Math.abs(step.box.left - first.box.left) > step.size / 2 || relationOf(step) === relationOf(first),
      );
  const rows = steps.map(
    ({ words }) => (atRelations && withRelation(words) ? "" : "&") + lineToLatex(words, atRelations),
  );
  return `\\begin{aligned} ${joinRows(rows)} \\end{aligned}${tag}`;
}

function lineToLatex(words: readonly Word[], marksRelation: boolean): string {
  const groups = splitWhere(words, (word, before) => word.formula !== undefined || before.formula !== undefined);
  const pieces = groups.map((group, i) => {
    const [{ formula, style }] = group as [Word];
    const gapAfter = (at: number): number =>
      ((groups[at + 1]?.[0]?.box.left ?? Number.NaN) - (groups[at]?.at(-1)?.box.right ?? Number.NaN)) / style.size;
    const quad = gapAfter(i - 1) > MIN_QUAD_EMS && formula?.relation?.left !== "" ? "\\quad " : "";
    if (formula)
      return (
        quad +
        (marksRelation && group[0] === withRelation(words) && formula.relation
          ? `${formula.relation.left} &${formula.relation.right}`.trim()
          : formula.latex)
      );
    const text = spansOf(makeLine(group))
      .map((span) => span.text)
      .join("");
    const isSpaced = (at: number): string =>
      gapAfter(at) > MAX_MISALIGNMENT_EMS / 2 && gapAfter(at) <= MIN_QUAD_EMS ? " " : "";
    const [, stop = "", rest = ""] = /^([.,;:]?)\s*(.*)$/su.exec(text) ?? [];
    if (/^[-−+=<>()\d.,;: ]*$/.test(rest)) return quad + text.replaceAll("−", "-");
    return quad + stop + asText((stop ? " " : isSpaced(i - 1)) + rest + isSpaced(i));
  });
  return pieces.join(" ").replace(/ ([.,;])(?= |$|\\)/g, "$1");
}
