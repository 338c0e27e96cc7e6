import { escapeText } from "@pdf/transcribe-format";
import { plainText, type Span } from "../blocks.ts";
import { splitWhere } from "../statistics.ts";

const SCRIPTS = {
  super: { from: "0123456789+-−=()ni", to: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿⁱ", sign: "^" },
  sub: { from: "0123456789+-−=()aehijklmnoprstuvx", to: "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", sign: "_" },
};
/** Raised by habit, and just as clear on the line. */
const RAISED_ANYWAY = /^(?:st|nd|rd|th|TM|[^\p{L}\p{N}]+)$/u;

/** Spans as lines of Markdown. Whatever the text holds stays text. */
export function spansToMarkdown(spans: readonly Span[]): string[] {
  const lines: Span[][] = [[]];
  for (const span of spans) {
    for (const [i, text] of scripted(span).split("\n").entries()) {
      if (i > 0) lines.push([]);
      if (text !== "") lines.at(-1)?.push({ ...span, text });
    }
  }
  return lines.map(lineToMarkdown).filter((line) => line !== "");
}

/** Spans as one line of plain text, with sub- and superscripts still told apart. */
export function spansToText(spans: readonly Span[]): string {
  return spans.map(scripted).join("").replace(/\s+/g, " ").trim();
}

function scripted({ text, script }: Span): string {
  if (!script || RAISED_ANYWAY.test(text)) return text;
  const { from, to, sign } = SCRIPTS[script];
  const characters = [...text].map((character) => to[from.indexOf(character)]);
  if (characters.every(Boolean)) return characters.join("");
  return /^[\p{L}\p{N}]+$/u.test(text) ? sign + text : `${sign}(${text})`;
}

const emphasisOf = ({ bold, italic, code }: Span): string => (code ? "" : (bold ? "**" : "") + (italic ? "*" : ""));
const isBoundary = (character: string | undefined): boolean =>
  character === undefined || /[\s\p{P}\p{S}]/u.test(character);

function lineToMarkdown(spans: readonly Span[]): string {
  const pieces = splitWhere(
    spans,
    (a, b) => Boolean(a.code) !== Boolean(b.code) || emphasisOf(a) !== emphasisOf(b),
  ).map((group) => ({
    text: plainText(group),
    mark: group[0]?.code ? "`" : emphasisOf(group[0] as Span),
  }));
  // Markdown cannot start or end emphasis everywhere, and on a lone letter or sign it is only noise.
  for (const [i, piece] of pieces.entries()) {
    const [before, after] = [pieces[i - 1], pieces[i + 1]];
    const touchesMark = before?.mark.startsWith("*") === true;
    const fits =
      isBoundary(before?.text.at(-1)) && isBoundary(after?.text[0]) && !touchesMark && piece.text === piece.text.trim();
    if (piece.mark.startsWith("*") && !(fits && /[\p{L}\p{N}].*[\p{L}\p{N}]/u.test(piece.text))) piece.mark = "";
  }
  return splitWhere(pieces, (a, b) => a.mark !== "" || b.mark !== "")
    .map((group, i) => {
      const text = group.map((piece) => piece.text).join("");
      const mark = group[0]?.mark ?? "";
      if (mark === "`") return codeSpan(text);
      return mark + escapeText(text, { lineStart: i === 0 && mark === "" }) + mark;
    })
    .join("")
    .trim();
}

function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  // At the start of a line, three backticks would look like a fence to a simple reader.
  if (longest > 1) return escapeText(text);
  return longest === 0 ? `\`${text}\`` : `\`\` ${text} \`\``;
}
