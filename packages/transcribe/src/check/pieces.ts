import { isFigureLink } from "@pdf/figures";
import type { LocatedLine } from "@pdf/transcribe-format";

/** A stretch of a block that is read in one way. */
export interface Piece {
  /**
   * - `text` must be on the page, and so must the labels in a `drawing`.
   * - `markup` may stand for the page's text, as may the author's own words in an `image` or a `description`.
   * - A `formula` is LaTeX without its delimiters. An `unclosed` one lacks the second of them.
   */
  kind: "text" | "drawing" | "markup" | "image" | "description" | "formula" | "unclosed";
  text: string;
  /** Index of its line. A formula of several lines counts as lying on the first. */
  line: number;
  start: number;
  end: number;
  /** A formula in the author's own words, which may stand for one of the page but claims nothing. */
  inRemark?: boolean;
}

const TAGS =
  "a|b|i|u|s|p|em|strong|br|sub|sup|span|div|code|kbd|mark|del|ins|small|img|ul|ol|li|table|thead|tbody|tr|td|th";
const MARKUP = new RegExp(
  [
    String.raw`(?<code>(?<ticks>\x60+)(?!\x60).*?(?<!\x60)\k<ticks>(?!\x60))`,
    String.raw`\$\$(?<display>.+?)\$\$|\$\x60(?<ticked>[^\x60]+)\x60\$|\$(?<inline>(?:[^$\\]|\\.)+)\$`,
    String.raw`\\\((?<round>.+?)\\\)|\\\[(?<square>.+?)\\\]`,
    String.raw`(?<escape>\\[!-/:-@[-\x60{-~])`,
    String.raw`&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z]{2,8});`,
    String.raw`!\[[^\]]*(?=\]\()|\]\((?:[^\s()]|\([^\s()]*\))*(?: "[^"]*")?\)`,
    String.raw`<!--.*?-->|</?(?:${TAGS})(?:\s+[\w-]+=(?:"[^"]*"|'[^']*'|\w+))*\s*/?>`,
  ].join("|"),
  "gi",
);
const MAY_HAVE_MARKUP = /[$\\&<\]]/;
const BLOCK_MARKS = /^(?:[|:=\s-]+$|[\s>]*(?:[-+*]\s+)*(?:\d{1,9}[.)](?=\s|$)|\[[xX]\])?)/;
const OPENS_DISPLAY = /^[\s>]*(?:(?:[-+*]|\d{1,9}[.)])\s+)?(?:\$\$(?!.*\$\$)|\\\[\s*$)/;
const ESCAPE = /\\([!-/:-@[-`{-~])/g;

/** `isLiteral` tells whether text that looks like a formula, delimiters included, stands on the page as it is. */
export function splitIntoPieces(lines: readonly LocatedLine[], isLiteral: (source: string) => boolean): Piece[] {
  const pieces: Piece[] = [];
  for (let line = 0; line < lines.length; line++) {
    const { text, kind, language } = lines[line] as LocatedLine;
    const whole = { text, line, start: 0, end: text.length };
    const opening = kind === "markdown" ? OPENS_DISPLAY.exec(text)?.[0] : undefined;
    if (kind === "fence" || (kind === "markdown" && isFigureLink(text))) continue;
    if (kind === "image" || kind === "description") pieces.push({ ...whole, kind }, ...formulasIn(whole, isLiteral));
    else if (kind === "drawing") pieces.push({ ...whole, kind });
    else if (kind === "code" && language !== "math") pieces.push({ ...whole, kind: "text" });
    else if (kind === "code") line = addFenced(pieces, lines, line);
    else if (opening !== undefined && (opening === text.trimEnd() || !isLiteral(text.trim())))
      line = addDisplay(pieces, lines, line, opening, isLiteral);
    else addMarkdown(pieces, kind === "title" ? withFormulasUnescaped(text) : text, line, 0, isLiteral);
  }
  return pieces;
}

function formulasIn({ text, line }: Pick<Piece, "text" | "line">, isLiteral: (source: string) => boolean): Piece[] {
  const pieces: Piece[] = [];
  addMarkdown(pieces, text, line, 0, isLiteral);
  return pieces.filter(({ kind }) => kind === "formula").map((piece) => ({ ...piece, inRemark: true }));
}

/** Printing escapes a title that is given as plain text, and with it a formula that its author put there. */
function withFormulasUnescaped(title: string): string {
  return title.replace(/\\\$(?!\s)(?:(?!\\\$).)+(?<!\s)\\\$(?!\d)/g, (escaped) =>
    escaped.replace(ESCAPE, "$1").padEnd(escaped.length),
  );
}

function formulaOf(rows: readonly string[], line: number, start: number, kind: Piece["kind"] = "formula"): Piece {
  const first = Math.max(
    0,
    rows.findIndex((row) => row.trim() !== ""),
  );
  const row = rows[first] ?? "";
  const offset = first === 0 ? start : 0;
  const [from, to] = [row.length - row.trimStart().length, row.trimEnd().length];
  return { kind, text: rows.join("\n"), line: line + first, start: offset + from, end: offset + to };
}

/** Gives the last line that it took. */
function addFenced(pieces: Piece[], lines: readonly LocatedLine[], first: number): number {
  let end = first;
  while (lines[end]?.kind === "code") end++;
  const rows = lines.slice(first, end).map(({ text }) => text);
  pieces.push(formulaOf(rows, first, 0));
  return end - 1;
}

/** Gives the last line that it took. */
function addDisplay(
  pieces: Piece[],
  lines: readonly LocatedLine[],
  first: number,
  opening: string,
  isLiteral: (source: string) => boolean,
): number {
  const { text } = lines[first] as LocatedLine;
  const closing = opening.includes("$$") ? "$$" : "\\]";
  const rows = [text.slice(opening.length)];
  pieces.push({ kind: "markup", text: opening, line: first, start: 0, end: opening.length });
  for (let line = first + 1; lines[line]?.kind === "markdown"; line++) {
    const { text: quoted } = lines[line] as LocatedLine;
    if (closing !== "$$" && /^\s*(?:\\\[\s*)?$/.test(quoted)) break;
    const row = opening.includes(">") ? quoted.replace(/^[\s>]+/, (marks) => " ".repeat(marks.length)) : quoted;
    const end = row.indexOf(closing);
    rows.push(end < 0 ? row : row.slice(0, end));
    if (end < 0) continue;
    pieces.push(formulaOf(rows, first, opening.length));
    addMarkdown(pieces, row, line, end + closing.length, isLiteral);
    return line;
  }
  // A bracket that stands alone is escaped in the same way.
  if (closing === "$$" && !isLiteral(text.trim())) pieces.push(formulaOf([text], first, 0, "unclosed"));
  addMarkdown(pieces, text, first, opening.length, isLiteral);
  return first;
}

function addMarkdown(
  pieces: Piece[],
  text: string,
  line: number,
  start: number,
  isLiteral: (source: string) => boolean,
): void {
  let from = start;
  const add = (kind: Piece["kind"], end: number, content = text.slice(from, end)): void => {
    if (end > from) pieces.push({ kind, text: content, line, start: from, end });
    from = end;
  };
  if (start === 0) add("markup", BLOCK_MARKS.exec(text)?.[0].length ?? 0);
  MARKUP.lastIndex = from;
  for (let match = MAY_HAVE_MARKUP.test(text) ? MARKUP.exec(text) : null; match; match = MARKUP.exec(text)) {
    const { 0: source, index, groups = {} } = match;
    if (groups.code || groups.escape) continue;
    const latex = groups.display ?? groups.ticked ?? groups.inline ?? groups.round ?? groups.square;
    const isPrice =
      groups.inline !== undefined && /^\s\$|\$\d$/.test(text.slice(index + source.length - 2).slice(0, 3));
    // Escaped brackets, as in a link's text, look like LaTeX's other delimiters.
    const isBracketed = (groups.round ?? groups.square) !== undefined && !/[\\^_{]/.test(latex ?? "");
    if (latex !== undefined && (isBracketed || isLiteral(isPrice ? source.replace(/\s/g, "").slice(0, 2) : source))) {
      MARKUP.lastIndex = index + 1 + Number(source.startsWith("\\"));
      continue;
    }
    add("text", index);
    // In a table, Markdown takes the backslash off a bar before LaTeX sees it.
    const unescaped = /^\s*\|/.test(text) ? latex?.replaceAll("\\|", "|") : latex;
    add(latex === undefined ? "markup" : "formula", index + source.length, unescaped);
  }
  add("text", text.length);
}
