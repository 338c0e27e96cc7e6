import { haveSameMarks, marksOf } from "../../model/annotations.ts";
import { plainText, type Span } from "../../model/blocks.ts";
import { isFormula } from "../../model/formulas.ts";
import { isMathFont } from "../symbols/identify.ts";
import { FIELD_FONT } from "../words/fields.ts";
import { endsUnspaced, isBold, UNSPACED, type Word } from "../words/word.ts";
import { intoReadingOrder, type Token } from "./bidi.ts";
import { isRightToLeft, type Line } from "./line.ts";
import { findSpaces } from "./spacing.ts";

/** Stands for a hyphen at a line's end until the whole document can tell whether it belongs to the word. */
export const LINE_END_HYPHEN = "\u00ad";

/** The row of dots that leads the eye to a page number or a form's field. */
const LEADER = / ?(?:\. ?){6,}/g;
const NEEDS_MENDING = /\. ?\.|\u0338|∈\/|\/∈/;
const SPACE: Token = { text: " ", word: undefined };
/** Keeps a page number at the far end of a line apart from a number before it. */
const WIDE_SPACE: Token = { text: "   ", word: undefined };
const WIDE_GAP_EMS = 4;
const SCRIPT_SIZE = 0.88;
const RAISED_EMS = 0.18;
const LOWERED_EMS = 0.08;

/** A line's text in reading order. The result is shared: copy before changing it. */
export function spansOf(line: Line): readonly Span[] {
  if (line.spans) return line.spans;
  const { words } = line;
  const spaces = findSpaces(words);
  const end = words.length - 1;
  const isFar =
    end > 0 && (words[end] as Word).box.left - (words[end - 1] as Word).box.right > WIDE_GAP_EMS * line.size;
  let tokens: Token[] = [];
  let rightToLeft = false;
  let last: Token | undefined;
  for (let i = 0; i <= end; i++) rightToLeft ||= (words[i] as Word).rightToLeft;
  for (let i = 0; i <= end; i++) {
    const word = words[i] as Word;
    const space = spaces[i] ? (isFar && i === end ? WIDE_SPACE : SPACE) : undefined;
    if (last?.word && !rightToLeft && isSetAlike(word, last.word)) {
      last.text += space ? space.text + word.text : word.text;
      continue;
    }
    if (space) tokens.push(space);
    // Reordering must not cut a formula, so one letter stands in for it.
    last = { text: word.formula ? "x" : word.text, word };
    tokens.push(last);
  }
  if (rightToLeft) tokens = intoReadingOrder(tokens, isRightToLeft(words));

  const spans: Span[] = [];
  let separator = "";
  /** The first word of the sub- or superscript that is being read. */
  let script: Word | undefined;
  for (let i = 0; i < tokens.length; i++) {
    const { text, word } = tokens[i] as Token;
    if (word) {
      const span = spanOf(text, word, line);
      if (span.script && script) span.text = signBetween(script, word) + text;
      append(spans, separator, span);
      if (!span.script) script = undefined;
      else script ??= word;
    }
    separator = word ? "" : text;
  }
  for (let i = 0; i < spans.length; i++) {
    const span = spans[i] as Span;
    if (!NEEDS_MENDING.test(span.text) || isFormula(span)) continue;
    if (!span.code) span.text = span.text.replace(LEADER, " ... ");
    // TeX strikes a relation through with a glyph of its own.
    span.text = span.text.replace(/∈\/|\/∈/g, "∉");
    if (span.text.includes("\u0338"))
      span.text = span.text.replace(/([=∈⊂⊆≡∼<>≤≥]) ?\u0338|\u0338 ?([=∈⊂⊆≡∼<>≤≥])/g, "$1$2\u0338").normalize("NFC");
  }
  line.spans = spans;
  return spans;
}

export function textOf(line: Line): string {
  line.text ??= plainText(spansOf(line));
  return line.text;
}

/** Most words are set like the one before, and need no span of their own. */
function isSetAlike(a: Word, b: Word): boolean {
  return (
    !a.formula &&
    !b.formula &&
    a.style === b.style &&
    a.baseline === b.baseline &&
    haveSameMarks(a, b) &&
    a.stressed === b.stressed &&
    a.url === b.url
  );
}

/** A script on a script needs a sign of its own, or e to the x squared would read as e to the x2. */
function signBetween(outer: Word, inner: Word): string {
  if (inner.style.size >= SCRIPT_SIZE * outer.style.size) return "";
  const rise = (outer.baseline - inner.baseline) / outer.style.size;
  return rise > RAISED_EMS ? "^" : rise < -LOWERED_EMS ? "_" : "";
}

function spanOf(text: string, word: Word, line: Line): Span {
  const span: Span = { text };
  if (word.formula) {
    const { latex } = word.formula;
    return {
      text: word.text,
      ...(latex === undefined ? { doubtful: true } : { latex }),
      ...marksOf(word),
    };
  }
  if (isBold(word) || word.stressed) span.bold = true;
  if (word.style.italic && !isMathFont(word.style.font)) span.italic = true;
  if (word.style.monospace) span.code = true;
  if (word.struck) span.struck = true;
  if (word.highlighted) span.highlighted = true;
  if (word.url) span.url = word.url;
  if (word.style.size < SCRIPT_SIZE * line.size && word.style.font !== FIELD_FONT) {
    const rise = (line.baseline - word.baseline) / line.size;
    if (rise > RAISED_EMS) span.script = "super";
    else if (rise < -LOWERED_EMS) span.script = "sub";
  }
  return span;
}

function sameLook(a: Span, b: Span): boolean {
  return (
    !isFormula(a) &&
    !isFormula(b) &&
    a.bold === b.bold &&
    a.italic === b.italic &&
    a.code === b.code &&
    haveSameMarks(a, b) &&
    a.script === b.script &&
    a.url === b.url
  );
}

/** A line's end or a stretched space cuts a formula at an operator, or inside brackets. */
function goesOn({ text: start }: Span, { text: rest }: Span, separator: string): boolean {
  const count = (brackets: RegExp): number => start.split(brackets).length;
  return (
    separator === "" ||
    /[\p{Sm}⋅]$/u.test(start.replace(/[∞|]$/, "")) ||
    /^[=+−<>≤≥≈×⋅]/.test(rest) ||
    count(/[([{]/) > count(/[)\]}]/)
  );
}

/** A separator between two looks is plain, so that a styled span never starts or ends with a space. */
function append(spans: Span[], separator: string, span: Span): void {
  const last = spans[spans.length - 1];
  const isAlike = last && isFormula(last) && isFormula(span) && haveSameMarks(last, span);
  if (isAlike && separator !== "\n" && goesOn(last, span, separator)) {
    const text = last.text + separator + span.text;
    const isSure = last.latex !== undefined && span.latex !== undefined;
    const reading = isSure ? { latex: `${last.latex} ${span.latex}` } : { doubtful: true };
    spans[spans.length - 1] = { text, ...reading, ...marksOf(span) };
  } else if (last && separator !== "" && !sameLook(last, span)) {
    append(spans, "", { text: separator });
    append(spans, "", span);
  } else if (last && sameLook(last, span)) last.text += separator + span.text;
  else spans.push({ ...span });
}

/** Adds a line to a paragraph's text, after a break that the author made or after a wrap. */
export function appendLine(spans: Span[], line: readonly Span[], joint: "break" | "wrap"): void {
  const last = spans.at(-1);
  const next = line[0]?.text ?? "";
  let separator = joint === "break" ? "\n" : " ";
  if (last && joint === "wrap" && !isFormula(last) && !(line[0] && isFormula(line[0]))) {
    const end = last.text.slice(-2);
    if (/\p{L}[-‐]$/u.test(end) && /^\p{Ll}/u.test(next) && !last.code) {
      last.text = last.text.slice(0, -1) + LINE_END_HYPHEN;
      separator = "";
    } else if (/\S[-‐–—/]$/.test(end) || endsUnspaced(end) || UNSPACED.test(next.charAt(0))) separator = "";
    else if (last.url && last.url === line[0]?.url && /^(?:https?:|www\.)\S*$/.test(last.text)) separator = "";
  }
  for (let i = 0; i < line.length; i++) append(spans, i === 0 ? separator : "", line[i] as Span);
}

/** In characters: no paragraph that a person wrote is longer, and no joint looks further back. */
const LONG_SPAN = 4000;

/** Joins lines as `appendLine` does. Looking at a string's end copies it, so the start of a long one is put aside. */
export class GrowingText {
  private readonly spans: Span[] = [];
  private readonly starts: [span: Span, text: string][] = [];

  add(line: readonly Span[], joint: "break" | "wrap"): void {
    appendLine(this.spans, line, joint);
    const last = this.spans[this.spans.length - 1];
    if (!last || last.text.length < 2 * LONG_SPAN) return;
    this.starts.push([last, last.text.slice(0, -LONG_SPAN)]);
    last.text = last.text.slice(-LONG_SPAN);
  }

  finish(): Span[] {
    for (const [span, start] of this.starts.splice(0).reverse()) span.text = start + span.text;
    return this.spans;
  }
}
