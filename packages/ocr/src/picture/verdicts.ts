// Which of the words that Tesseract gives may be passed on.
import { type Box, boxes } from "@pdf/core";
import type { ReadWord } from "../hocr.ts";
import type { Sheet } from "../sheet.ts";
import { type Excess, findEqualsSigns, findExcess, findFractions } from "./notation.ts";

/** A `doubtful` word is passed on with a warning. A `formula` or an `illegible` word is not passed on. */
export type Verdict = "sure" | "doubtful" | "formula" | "illegible";
export type JudgedWord = ReadWord & { verdict: Verdict };

export const isLeftOut = ({ verdict }: JudgedWord): boolean => verdict === "formula" || verdict === "illegible";

const CONFIDENCE = { sure: 0.8, surePlain: 0.7, word: 0.5, other: 0.35, exact: 0.6 };
/** Letters as prose has them, with its punctuation. Symbols come alone or in pairs, so few words of two letters count. */
const PLAIN =
  /^[(["“‘']*(?:(?:\p{L}\p{Ll}{2,}|\p{Lu}{3,}|\p{Lo}+|\p{L}\p{Ll}?(?=-\p{L}{3}))(?:[-/’']?[\p{L}\d]+){0,3}?|[aAiI][fnst]|[oO][fnr]|[tTdDnNsSgG]o|[bBwWhHmM]e|[bBmM]y|u[ps]|I)[)\]"”’']*[.,:;!?]*$/u;
const NUMBER = /^[([]?[-−+$€£]?\d[\d.,]*%?[)\]]?[.,:;]?$/;
const ITEM_LABEL = /^(?:\(?(?:\d{1,3}|[a-z]|[ivx]{1,4})[.:)]|•)$/;
/** What Tesseract makes of Greek letters and of signs that it does not know. */
const LOOK_ALIKE = /(?<![\p{L}\d.])[aBoeynpuvwrt0689](?![\p{L}\d]|\.\d)|\bV[a-z]\b|[^\w\s=+<>()[\]{}.,:/%–—-]/u;
/** Of the phrases. */
const MATHEMATICAL_SHARE = 0.03;
const TELLING = /\p{L}{3}|\p{Ideographic}|\p{L}\d|\d[\p{L}\d.:%]|^\d$/u;
const LONE = /[\p{L}\p{N}]|^[-–—•+=&{}()]+;?$/u;
const OPERATOR = /^[=<>+€]$|\w=\w/;
/** ∀x, as Tesseract reads it. */
const QUANTIFIER = /^V[xyzijkn][.,]$/;
const ARGUMENT = /^\W?\p{L}{1,3}[([{]|^[([{](?!\d+\)$)\S{0,3}[,)\]}(]/u;

interface Seen extends ReadWord, Excess {
  inFraction: boolean;
}

const isPlain = ({ text, confidence, scripts, inFraction }: Seen): boolean =>
  PLAIN.test(text) && confidence >= CONFIDENCE.word && !scripts && !inFraction;
const isExact = ({ text, confidence, scripts, blobs, inFraction }: Seen): boolean =>
  confidence >= CONFIDENCE.exact && !scripts && !blobs && !inFraction && !LOOK_ALIKE.test(text);

export function judgePhrases(phrases: readonly ReadWord[][], sheet: Sheet): JudgedWord[][] {
  const blobsAt = boxes.index(sheet.blobs);
  const [fractions, equals] = [findFractions(sheet), findEqualsSigns(sheet)];
  const seen = phrases.map((phrase) => {
    const excess = findExcess(phrase, blobsAt);
    return phrase.map((word, i): Seen => {
      const inFraction = fractions.some(
        (fraction) => Math.max(boxes.shareInside(word.box, fraction), boxes.shareInside(fraction, word.box)) > 0.4,
      );
      return { ...word, ...(excess[i] as Excess), inFraction };
    });
  });
  const isMathematical = (phrase: readonly Seen[]): boolean => showsMathematics(phrase, equals);
  // Where some lines have formulas, a lone letter in another is a symbol too.
  const formulas = seen.filter(isMathematical).map(boxes.around);
  const isNear = (phrase: readonly Seen[]): boolean =>
    formulas.some((box) => boxes.touches(boxes.grow(box, 2 * sheet.letterHeight), boxes.around(phrase)));
  return seen.map((phrase) => {
    const verdicts =
      isMathematical(phrase) || formulas.length > MATHEMATICAL_SHARE * seen.length
        ? amongFormulas(phrase, isMathematical(phrase), isNear(phrase))
        : phrase.map(verdictOn);
    const judged = phrase.map((word, i) => ({ ...word, verdict: verdicts[i] as Verdict }));
    return isScrap(judged)
      ? judged.map((word) => (isLeftOut(word) ? word : { ...word, verdict: "illegible" }))
      : judged;
  });
}

/** Pieces of a drawing read as a few letters and signs, some of them unsure. A cell may be one sure letter or dash. */
function isScrap(phrase: readonly JudgedWord[]): boolean {
  if (phrase.some(({ text, verdict }) => TELLING.test(text) && (verdict === "sure" || verdict === "doubtful")))
    return false;
  return phrase.some(({ text, verdict }) => verdict !== "sure" || !LONE.test(text));
}

/** Scripts alone may be a footnote's mark or a smudge, and an operator alone may be read well. */
function showsMathematics(phrase: readonly Seen[], equals: readonly Box[]): boolean {
  const box = boxes.around(phrase);
  const hasEquals = equals.some((sign) => boxes.touches(sign, boxes.grow(box, boxes.height(box), 0)));
  const hasOperator =
    hasEquals || phrase.some(({ text, confidence }) => OPERATOR.test(text) && confidence >= CONFIDENCE.sure);
  const scripted = phrase.filter(({ scripts }) => scripts).length;
  const isGarbled = phrase.some((word) => !isPlain(word) && (word.confidence < CONFIDENCE.sure || word.blobs));
  const hasArgument = phrase.some(({ text }) => ARGUMENT.test(text));
  return (
    phrase.some(({ text, inFraction }) => inFraction || QUANTIFIER.test(text)) ||
    (hasOperator && (scripted > 0 || isGarbled)) ||
    (scripted > 0 && hasArgument && isGarbled)
  );
}

function verdictOn(word: Seen): Verdict {
  const { text, confidence, scripts, blobs } = word;
  if (confidence >= CONFIDENCE[PLAIN.test(text) ? "surePlain" : "sure"] && !scripts && !(blobs && /\d/.test(text)))
    return "sure";
  // Ink that an unsure reading leaves over is a sign that it lost, or a script that it does not know.
  if (blobs && confidence < CONFIDENCE.sure && !/\p{Ll}{4}/u.test(text)) return "illegible";
  if (!/[\p{L}\p{N}]/u.test(text))
    return confidence >= CONFIDENCE.word && /^[-–—•&=+{}()]$/.test(text) ? "sure" : "illegible";
  return confidence >= CONFIDENCE[PLAIN.test(text) ? "other" : "word"] ? "doubtful" : "illegible";
}

/** What stands between two plain words is one formula, and is passed on whole or not at all. */
function amongFormulas(phrase: readonly Seen[], isMathematical: boolean, nearFormula: boolean): Verdict[] {
  const isProse = phrase.map(
    (word, i) =>
      isPlain(word) ||
      (i === 0 &&
        ITEM_LABEL.test(word.text) &&
        (phrase.length === 1 ? /\d[.:]/.test(word.text) : isPlain(phrase[1] as Seen))) ||
      (word.text === "a" && i + 1 < phrase.length && isPlain(phrase[i + 1] as Seen) && !word.scripts),
  );
  // A name between two symbols, such as `log`, is a part of the formula.
  const isName = (i: number): boolean =>
    phrase.length > 1 &&
    isProse[i - 1] !== true &&
    isProse[i + 1] !== true &&
    isMathematical &&
    !/^(?:\p{Lu}\p{Ll}{3,}:?|and|or|if|for|do|then|to|with|where)$/u.test(phrase[i]?.text ?? "");
  const inFormula = isProse.map((prose, i) => !prose || isName(i));
  return phrase.map((word, i) => {
    if (!inFormula[i]) return verdictOn(word) === "sure" ? "sure" : "doubtful";
    const end = inFormula.indexOf(false, i);
    const formula = phrase.slice(inFormula.lastIndexOf(false, i) + 1, end < 0 ? undefined : end);
    const isNumber = formula.length === 1 && NUMBER.test(word.text) && word.text.length > 1 && !word.inFraction;
    if (isNumber && verdictOn(word) === "sure" && phrase.length > 1) return "sure";
    // Alone on its line, a scrap may be the limit of a sum or a row of a matrix.
    if (!formula.every(isExact) || formula.length === phrase.length)
      return isNumber && !nearFormula ? verdictOn(word) : "formula";
    return word.confidence >= CONFIDENCE.sure ? "sure" : "doubtful";
  });
}
