import type { JudgedWord } from "./verdicts.ts";

/** Icons, arrows and corners read as a letter or two. */
const TELLING = /\p{L}{3}|\p{Lu}{2}|\p{Ideographic}|\d[\p{L}\p{N}.,]/u;
/** A tick whose decimal point was lost. */
const LOST_POINT = /^0\d$/;
/** Nothing vouches for a number that stands alone. */
const SURE_NUMBER = 0.88;
/** A label with a gap or a doubtful word is kept only if it has so many words besides. */
const LEAST_SENTENCE_WORDS = 3;
const PLAIN_WORD = /^\p{L}+[.,:;!?]?$/u;
/** A line or a tick beside a label reads as one of these. */
const STROKES = /^[|\\_‘“.]+(?=[\p{L}])|[|\\_]+$|(?<=\d)-$/gu;

/** A figure's label, without the scraps at its ends. Empty unless it is sure. */
export function asLabel(phrase: readonly JudgedWord[]): JudgedWord[] {
  // A lone letter beside a number is a piece of the axis's name.
  const hasWord = phrase.some(({ text }) => /\p{L}{2}|\p{Ideographic}/u.test(text));
  const belongs = ({ text, verdict }: JudgedWord): boolean =>
    verdict === "formula" ||
    (verdict === "sure" ? (hasWord ? /[\p{L}\p{N}]/u : /\p{N}|\S\S/u).test(text) : text.length > 2);
  const words = phrase.slice(Math.max(0, phrase.findIndex(belongs)), phrase.findLastIndex(belongs) + 1);
  const sure = words.filter(
    ({ text, verdict, confidence }) =>
      verdict === "sure" && !LOST_POINT.test(text) && (hasWord || confidence >= SURE_NUMBER),
  );
  const telling = sure.filter(({ text }) => TELLING.test(text));
  if (telling.length < (sure.length === words.length ? 1 : LEAST_SENTENCE_WORDS)) return [];
  return words.map((word) => ({
    ...word,
    text: word.text.replace(STROKES, "") || word.text,
    verdict: word.verdict === "doubtful" && !PLAIN_WORD.test(word.text) ? "illegible" : word.verdict,
  }));
}
