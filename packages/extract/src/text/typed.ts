import { splitWhere } from "../collections/statistics.ts";
import { plainText, type Span } from "../model/blocks.ts";
import { endsUnspaced, UNSPACED } from "./words/word.ts";

const SCRIPTS = {
  super: { from: "0123456789+-−=()ni", to: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿⁱ", sign: "^" },
  sub: { from: "0123456789+-−=()aehijklmnoprstuvx", to: "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", sign: "_" },
};
/** Raised by habit, and just as clear on the line. */
const RAISED_ANYWAY = /^(?:st|nd|rd|th|TM|[^\p{L}\p{N}]+)$/u;

/** Spans as one line of plain text, with sub- and superscripts still told apart. */
export function spansToText(spans: readonly Span[]): string {
  return spansToLines(spans).reduce(joinLines).replace(/\s+/g, " ").trim();
}

export function joinLines(first: string, second: string): string {
  return first + (endsUnspaced(first) && UNSPACED.test(second.charAt(0)) ? "" : " ") + second;
}

export function spansToLines(spans: readonly Span[]): string[] {
  return withWholeScripts(spans)
    .map(scripted)
    .join("")
    .split("\n")
    .map((line) => line.trim());
}

/** A script may change its font on the way. */
export function withWholeScripts(spans: readonly Span[]): readonly Span[] {
  if (!spans.some((span) => span.script)) return spans;
  return splitWhere(spans, (a, b) => !a.script || a.script !== b.script).map((group) => ({
    ...group[0],
    text: plainText(group),
  }));
}

export function scripted({ text, script }: Span): string {
  if (!script || (RAISED_ANYWAY.test(text) && (script === "super" || !/\p{L}/u.test(text)))) return text;
  const { from, to, sign } = SCRIPTS[script];
  const characters = [...text].map((character) => to[from.indexOf(character)]);
  if (characters.every(Boolean)) return characters.join("");
  return /^[\p{L}\p{N}]+$/u.test(text) ? sign + text : `${sign}(${text})`;
}
