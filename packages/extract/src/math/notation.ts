import { boxes } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import type { Frame } from "../regions/frame.ts";
import { type Proposal, readingOf } from "../regions/proposal.ts";
import { type Line, level } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { findBracketed } from "./brackets.ts";
import { EQUATION_NUMBER } from "./detect.ts";

const CONFIDENCE = { matrix: 0.97, equation: 0.86 };
const MAX_SIDE_GAP_EMS = 2;
/** An equation is aligned at its relation, so that one stands at the end of a phrase. */
const OPEN_RELATION = /^[=≤≥≈≡⇒⇔] ?\P{N}|^=|[=⇒⇔]$|[∑∏∫]/u;

/** Proposes the mathematics that is set in rows and columns: matrices, cases and aligned equations. */
export function detectNotation(frame: Frame): Proposal[] {
  const { phrases } = frame;
  const lines = splitWhere(phrases, (phrase, previous) => !level(phrase.box, previous.box));
  const isEquation = (line: readonly Line[]): boolean =>
    line.some((phrase) => OPEN_RELATION.test(textOf(phrase))) ||
    (line.length > 1 &&
      EQUATION_NUMBER.test(textOf(line.at(-1) as Line)) &&
      line.some((phrase) => /[=≤≥<>]/.test(textOf(phrase))));
  return [
    ...findBracketed(frame).map((entries) => readingOf("formula", entries, CONFIDENCE.matrix, "between tall brackets")),
    ...withFractions(lines.filter(isEquation), frame).map((line) =>
      readingOf("formula", line, CONFIDENCE.equation, "sides of a relation"),
    ),
  ];
}

/** Numerators and denominators stand half a line off the relation. */
function withFractions(equations: readonly Line[][], { phrases }: Frame): Line[][] {
  if (equations.length === 0) return [];
  const phrasesAt = boxes.index(phrases);
  return equations.map((line) => {
    const { size } = line[0] as Line;
    return phrasesAt(boxes.grow(boxes.around(line), MAX_SIDE_GAP_EMS * size, 0));
  });
}
