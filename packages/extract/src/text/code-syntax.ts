import { share } from "../collections/statistics.ts";
import { type Line, shareOfText } from "./lines/line.ts";
import { textOf } from "./lines/spans.ts";
import { UNSPACED } from "./words/word.ts";

export const COMMENT = /^(?:\/\/|\/\*|#[\s>]|#$|--\s)/;
const ADDRESS = /^\d?<?(?:https?:\/\/\S+|www\.\S+|(?:[\w.+-]+|\{[\w., -]+\})@[\w.-]+)>?[.,]?$/;

/** Syntax that prose does not have. */
const STATEMENT = new RegExp(
  [
    String.raw`[\w)\]]\s?(?:[-+*/]?=[^=]|\(|\[|\+\+|--|->|<<).*;\s*(?://.*|/\*.*)?$`,
    String.raw`^(?:int|char|float|double|void|long|return|break|continue)\b[^.]*;`,
    String.raw`[)\w]\s?\{$`,
    String.raw`^[{}][\s;)]*(?:else.*)?$`,
    String.raw`^#\s?(?:include|define|ifn?def|endif|pragma)\b`,
    String.raw`^(?:def|class) \w+.*:$`,
    String.raw`^(?:if|for|while)\s?\(.*[=<>].*\)$`,
    // An assembly instruction with a register operand, perhaps after a label.
    String.raw`^(?:\w+:\s+)?[a-z.]{1,7}\s+(?:[$%]\w+|[astxr]\d{1,2}|[sfg]p|ra|zero|[er][a-d]x)(?:,\s?\S+){0,3}\s*(?:[#;].*)?$`,
  ].join("|"),
);
/** Rules most prose out at a glance: a statement has a sign of syntax, or starts as an instruction does. */
const MAY_BE_STATEMENT = /[;{}#]|[:)]$|^(?:\w+:\s+)?[a-z.]{1,7}\s+(?:[$%]|[astxr]\d|[sfg]p|ra|zero|[er][a-d]x)/;
/** What may stand among statements, but proves nothing alone. */
const FILLER =
  /^(?:\/\/|\/\*|#|\.{3}|…|[\w.]+:?(?:\s*#.*)?$|[\w.]+\(.*\)(?:\s*#.*)?$|[a-z]{1,5} \w+(?:\s*#.*)?$|else\b)|\*\/$/;

/** A line in a fixed-width font. Its number, a comment, or characters that the font lacks may be in another. */
export function isCodeLine(line: Line): boolean {
  line.code ??= isSetAsCode(line);
  return line.code;
}

function isSetAsCode({ words }: Line): boolean {
  if (words[0]?.listed) return true;
  if (!words.some((word) => word.style.monospace)) return false;
  if (words.every((word) => word.style.monospace)) return true;
  const start = words.length > 1 && /^\d+:?$/.test(words[0]?.text ?? "") ? 1 : 0;
  const comment = words.findIndex((word, i) => i >= start && COMMENT.test(word.text));
  if (comment === start) return words[start]?.style.monospace === true;
  const code = words.slice(start, comment < 0 ? undefined : comment).filter((word) => !UNSPACED.test(word.text));
  return code.length > 0 && shareOfText(code, (word) => word.style.monospace || !/\p{L}/u.test(word.text)) > 0.92;
}

export function isComment(line: Line): boolean {
  return COMMENT.test(textOf(line));
}

export function isAddress(line: Line): boolean {
  return isAddressText(textOf(line));
}

export function isAddressText(text: string): boolean {
  return ADDRESS.test(text);
}

export function isStatement(text: string): boolean {
  return text.length < 160 && MAY_BE_STATEMENT.test(text) && STATEMENT.test(text);
}

/** The stretch of lines that is a program by its syntax, whatever its font. Empty if there is none. */
export function linesThatReadAsCode(lines: readonly Line[]): Line[] {
  if (lines.length < 2) return [];
  const statements = lines.filter((line) => isStatement(textOf(line)));
  if (statements.length < 2) return [];
  const fits = lines.map((line) => statements.includes(line) || FILLER.test(textOf(line)));
  const stretch = lines.slice(fits.indexOf(true), fits.lastIndexOf(true) + 1);
  return statements.length >= stretch.length / 4 && fits.filter(Boolean).length >= 0.75 * stretch.length ? stretch : [];
}

/** Whether a page is prose from a typewriter, on which a fixed-width font says nothing. */
export function isTypewritten(lines: readonly Line[]): boolean {
  if (lines.length < 5 || share(lines, isCodeLine) < 0.9) return false;
  const sentence = /^[\p{L}\d\s.,;:'’"“”()!?%$-]+$/u;
  return share(lines, (line) => line.words.length >= 7 && sentence.test(textOf(line))) > 0.6;
}
