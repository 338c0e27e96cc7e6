const MAY_HOLD_MARKUP = /[\\`*_~[\]<>&$#\r\n]/;
const MAY_START_BLOCK = /^[ \t\d#>+*_=|:[-]/;

/**
 * Each mark is judged by its neighbours alone, never by whether the text holds its partner: the partner may be in
 * another piece of the same paragraph. Of a pair, it is enough that one side can never act.
 */
const INLINE_MARKUP = new RegExp(
  [
    /\\(?![\p{L}\p{N}]| \S)/u,
    /`/u,
    /\*+|_+|~+/u,
    /(?<=\])\(/u,
    // Obsidian shows the file that is named between these brackets.
    /(?<=!)\[(?=\[)/u,
    /<(?=[A-Za-z/!?])/u,
    // The end of an e-mail autolink, which may start with almost any character.
    />(?<=@[A-Za-z\d.-]+>)/u,
    /&(?=#?[A-Za-z\d]+;)/u,
    // A heading drops the hashes that it ends with.
    /(?<![^ \t])#(?=#*[ \t]*$)/u,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "gu",
);

/** Matches what stands before the character that would make the line something other than a paragraph. */
const BLOCK_MARKUP = new RegExp(
  `^ {0,3}(?:${[
    /(?=#{1,6}(?:[ \t]|$))/,
    /(?=>)/,
    /(?=[-+*](?:[ \t]|$))/,
    /\d{1,9}(?=[.)](?:[ \t]|$))/,
    // Heading underlines, rules and a table's delimiter row.
    /(?==+[ \t]*$)/,
    /(?=[|:-])(?=.*-)(?=[|: \t-]+$)/,
    // A reference definition, whose label may go on in the next line; a task box; the transcript's own labels.
    /(?=\[(?:[^\]]*(?:\]:|$)|[ xX]\]|IMAGE\]|DESCRIPTION\]))/,
  ]
    .map((pattern) => pattern.source)
    .join("|")})`,
);

const STARTS_WITH_WORD = /^[\p{L}\p{N}]/u;
const ENDS_WITH_WORD = /[\p{L}\p{N}]$/u;

/**
 * Turns one line of plain text into Markdown that shows as exactly that text, with as few backslashes as is safe.
 *
 * Pieces may stand next to emphasis and code spans, or on consecutive lines. Plain pieces with nothing between them
 * must be joined before they are escaped.
 *
 * @param options.lineStart False when other text comes before this on its line. Default: true.
 */
export function escapeText(text: string, options?: { lineStart?: boolean }): string {
  const lineStart = options?.lineStart ?? true;
  const inline = MAY_HOLD_MARKUP.test(text) ? escapeInline(text, lineStart) : text;
  return lineStart && MAY_START_BLOCK.test(inline) ? escapeBlockStart(inline) : inline;
}

function escapeInline(text: string, lineStart: boolean): string {
  const firstColumn = lineStart ? text.search(/[^ ]/) : -1;
  const escaped = text.replace(INLINE_MARKUP, (mark: string, at: number) => {
    // Two code units, so that a letter outside the basic plane is whole.
    const before = at === firstColumn ? "\n" : text.slice(Math.max(0, at - 2), at);
    const after = text.slice(at + mark.length, at + mark.length + 2);
    return isHarmless(mark, before, after) ? mark : mark.replace(/./g, "\\$&");
  });
  return escapeMath(escaped, lineStart).replace(/[\r\n]/g, toReference);
}

function isHarmless(mark: string, before: string, after: string): boolean {
  const standsAlone = before.endsWith(" ") && after.startsWith(" ");
  if (mark.startsWith("*")) return standsAlone;
  // An underscore that follows a letter cannot open emphasis.
  if (mark.startsWith("_")) return ENDS_WITH_WORD.test(before) || standsAlone;
  // A tilde that starts a word, as in ~5 or /~name, cannot close a strike-through.
  if (mark === "~") return /[ \n]$/.test(before) || (/[/(=]$/.test(before) && STARTS_WITH_WORD.test(after));
  return false;
}

/**
 * Some viewers take any two dollar signs for a formula. The others end one at a dollar sign that follows text and has
 * no digit after it. So only a lone price is spared.
 */
function escapeMath(text: string, lineStart: boolean): string {
  const mayClose = /\$[^$]*\$|\S\$(?!\d)/.test(text) || (!lineStart && /^\$(?!\d)/.test(text));
  return mayClose ? text.replaceAll("$", "\\$") : text;
}

function escapeBlockStart(line: string): string {
  // White space has no backslash escape, and this much of it would start a code block.
  if (/^(?: {4}| {0,3}\t)/.test(line)) return toReference(line) + line.slice(1);
  return line.replace(BLOCK_MARKUP, "$&\\");
}

function toReference(text: string): string {
  return `&#${text.charCodeAt(0)};`;
}
