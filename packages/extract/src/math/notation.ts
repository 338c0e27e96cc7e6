import { type Box, boxes } from "@pdf/core";
import { connected } from "../collections/connected.ts";
import { splitWhere } from "../collections/statistics.ts";
import { centredIn, type Frame } from "../regions/frame.ts";
import { type Proposal, readingOf } from "../regions/proposal.ts";
import { type Line, level, wordsOf } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import type { Word } from "../text/words/word.ts";
import { EQUATION_NUMBER } from "./detect.ts";

const CONFIDENCE = { matrix: 0.97, equation: 0.86 };
/** The pieces that tall brackets are built of. */
const BRACKET_PIECE = /^[\u239b-\u23ad\uf8eb-\uf8fe]+$/;
const BRACKET = /^[()[\]{}|∣‖]$/;
const EXTENSION_FONT = /cmex|extension|[tp]xex|MTEX/i;
/** An equation is aligned at its relation, so that one stands at the end of a phrase. */
const OPEN_RELATION = /^[=≤≥≈≡⇒⇔] ?\P{N}|^=|[=⇒⇔]$|[∑∏∫]/u;
const MIN_BRACKET_EMS = 1.7;
/** How far from a bracket its entries may start. */
const MAX_MATRIX_EMS = 30;

/** Proposes the mathematics that is set in rows and columns: matrices, cases and aligned equations. */
export function detectNotation({ phrases }: Frame): Proposal[] {
  const lines = splitWhere(phrases, (phrase, previous) => !level(phrase.box, previous.box));
  const isEquation = (line: readonly Line[]): boolean =>
    line.some((phrase) => OPEN_RELATION.test(textOf(phrase))) ||
    (line.length > 1 &&
      EQUATION_NUMBER.test(textOf(line.at(-1) as Line)) &&
      line.some((phrase) => /[=≤≥<>]/.test(textOf(phrase))));
  return [
    ...findMatrices(phrases),
    ...lines.filter(isEquation).map((line) => readingOf("formula", line, CONFIDENCE.equation, "sides of a relation")),
  ];
}

function findMatrices(phrases: readonly Line[]): Proposal[] {
  const isPiece = ({ text, style }: Word): boolean =>
    BRACKET_PIECE.test(text) || (BRACKET.test(text) && EXTENSION_FONT.test(style.font));
  const pieces = wordsOf(phrases).filter(isPiece);
  if (pieces.length === 0) return [];
  const [piecesAt, phrasesAt] = [boxes.index(pieces), boxes.index(phrases)];
  const em = (pieces[0] as Word).style.size;
  const brackets = connected(pieces, ({ box }) => piecesAt(boxes.grow(box, -boxes.width(box) / 3, em)))
    .map((group) => boxes.around(group))
    .map((box): Box => ({ ...box, bottom: Math.max(box.bottom + em / 2, box.top + MIN_BRACKET_EMS * em) }))
    .sort((a, b) => a.left - b.left);
  return brackets.flatMap((box, i) => {
    const next = brackets.slice(i + 1).find((other) => Math.abs(other.top - box.top) < em / 2);
    if (!next || next.left - box.right > MAX_MATRIX_EMS * em) return [];
    const entries = centredIn({ ...box, right: next.right }, phrasesAt);
    return entries.length > 0 ? readingOf("formula", entries, CONFIDENCE.matrix, "between tall brackets") : [];
  });
}
