import type { TranscriptBlock } from "../block.ts";
import { escapeText } from "../markdown/escape-text.ts";
import { BLANK_MARK, NO_TITLE } from "../syntax.ts";
import { protectFragile, toReference } from "./references.ts";

const ESCAPE = /\\([!-/:-@[-`{-~])|&#(\d{1,7}|[xX][\dA-Fa-f]{1,6});|&(amp|lt|gt|quot);/g;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };
const LAST_CODE_POINT = 0x10ffff;

/** As Pandoc and Obsidian find one: no space inside its dollar signs, and no digit after them. */
const FORMULA = /(?<!\$)\$(?!\s)(?:\\.|[^\\$])+(?<!\s)\$(?![\d$])/;
/** Opens or closes what is struck out or highlighted. */
const DELIMITER = /(?<!(?<!\\)~)~~(?!~)|<\/?(?:del|mark)>/;
const ESCAPE_OR_MARKUP = new RegExp(`\\\\.|(${FORMULA.source}|${DELIMITER.source})`, "g");

/** Also in plain text, what is struck out must not read as if it held. */
const PLAIN_DELIMITERS: Record<string, string> = { "<del>": "~~", "</del>": "~~", "<mark>": "", "</mark>": "" };

type Title = Pick<TranscriptBlock, "title" | "titleMarkdown">;

export function printTitle({ title, titleMarkdown }: Title): string {
  const parsed = titleMarkdown === undefined ? undefined : parseTitle(titleMarkdown);
  return (parsed?.title === title && parsed.titleMarkdown) || encodeTitle(title);
}

/** A block's title, from the line under `## Title`. Formulas, strike-outs and highlights are the only markup that it keeps. */
export function parseTitle(line: string): Title {
  const parts = splitAtMarkup(line.trim());
  if (parts.length === 1) return { title: decodeTitle(line) };
  const plain = parts.map((part, i) => (i % 2 === 0 ? unescaped(part) : part.startsWith("$") ? inert(part) : part));
  const markdown = plain.map((part, i) => (i % 2 ? part : escapedBesideMarkup(part, i === 0))).join("");
  const title = plain.map((part, i) => (i % 2 ? (PLAIN_DELIMITERS[part] ?? part) : part)).join("");
  return { title, titleMarkdown: markdown.replace(/^\s|\s$/g, toReference) };
}

/** Text and markup in turn. */
function splitAtMarkup(line: string): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const { 0: whole, 1: markup, index } of line.matchAll(ESCAPE_OR_MARKUP)) {
    if (markup === undefined || /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF]/u.test(markup)) continue;
    parts.push(line.slice(from, index), whole);
    from = index + whole.length;
  }
  return [...parts, line.slice(from)];
}

/** A viewer that knows no formulas must find no tag or link in one. A space changes nothing for LaTeX. */
function inert(formula: string): string {
  return formula.replace(/<(?=[A-Za-z/!?])|\](?=[(:])/g, "$& ");
}

/** A dollar sign, an underscore or a last tilde of the text could pair up with one of the markup. */
function escapedBesideMarkup(text: string, lineStart: boolean): string {
  const escaped = escapeText(text, { lineStart });
  return protectFragile(
    escaped.replace(/\\.|(\$|~$|_(?![\p{L}\p{N}]))/gu, (whole, mark) => (mark ? `\\${mark}` : whole)),
  );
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
