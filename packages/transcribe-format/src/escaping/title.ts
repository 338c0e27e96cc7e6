import type { TranscriptBlock } from "../block.ts";
import { escapeText } from "../markdown/escape-text.ts";
import { BLANK_MARK, NO_TITLE } from "../syntax.ts";
import { protectFragile, toReference } from "./references.ts";

const ESCAPE = /\\([!-/:-@[-`{-~])|&#(\d{1,7}|[xX][\dA-Fa-f]{1,6});|&(amp|lt|gt|quot);/g;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };
const LAST_CODE_POINT = 0x10ffff;

/** As Pandoc and Obsidian find one: no space inside its dollar signs, and no digit after them. */
const ESCAPE_OR_FORMULA = /\\.|(?<!\$)\$(?!\s)((?:\\.|[^\\$])+)(?<!\s)\$(?![\d$])/g;

type Title = Pick<TranscriptBlock, "title" | "titleMarkdown">;

export function printTitle({ title, titleMarkdown }: Title): string {
  const parsed = titleMarkdown === undefined ? undefined : parseTitle(titleMarkdown);
  return (parsed?.title === title && parsed.titleMarkdown) || encodeTitle(title);
}

/** A block's title, from the line under `## Title`. Formulas are the only markup that it keeps. */
export function parseTitle(line: string): Title {
  const parts = splitAtFormulas(line.trim());
  if (parts.length === 1) return { title: decodeTitle(line) };
  const plain = parts.map((part, i) => (i % 2 ? inert(part) : unescaped(part)));
  const markdown = plain.map((part, i) => (i % 2 ? part : escapedBesideFormulas(part, i === 0))).join("");
  return { title: plain.join(""), titleMarkdown: markdown.replace(/^\s|\s$/g, toReference) };
}

/** Text and formulas in turn. */
function splitAtFormulas(line: string): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const { 0: whole, 1: latex, index } of line.matchAll(ESCAPE_OR_FORMULA)) {
    if (latex === undefined || /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF]/u.test(latex)) continue;
    parts.push(line.slice(from, index), whole);
    from = index + whole.length;
  }
  return [...parts, line.slice(from)];
}

/** A viewer that knows no formulas must find no tag or link in one. A space changes nothing for LaTeX. */
function inert(formula: string): string {
  return formula.replace(/<(?=[A-Za-z/!?])|\](?=[(:])/g, "$& ");
}

/** A dollar sign or an underscore of the text could pair up with one of a formula. */
function escapedBesideFormulas(text: string, lineStart: boolean): string {
  const escaped = escapeText(text, { lineStart });
  return protectFragile(escaped.replace(/\\.|(\$|_(?![\p{L}\p{N}]))/gu, (whole, mark) => (mark ? `\\${mark}` : whole)));
}

function encodeTitle(title: string | null): string {
  if (title === null) return NO_TITLE;
  if (title === "") return BLANK_MARK;
  if (title === NO_TITLE) return NO_TITLE.replace("_", "\\_");
  return protectFragile(escapeText(title)).replace(/^\s|\s$/g, toReference);
}

function decodeTitle(line: string): string | null {
  const text = line.trim();
  if (text === NO_TITLE) return null;
  if (text === BLANK_MARK) return "";
  return unescaped(text);
}

function unescaped(text: string): string {
  return text.replace(ESCAPE, (whole, punctuation?: string, digits?: string, entity?: string) => {
    if (digits === undefined) return punctuation ?? ENTITIES[entity ?? ""] ?? whole;
    const codePoint = Number(`0${digits}`);
    return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : whole;
  });
}
