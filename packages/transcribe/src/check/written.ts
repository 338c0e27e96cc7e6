import type { LocatedLine } from "@pdf/transcribe-format";
import { addTokens, keyOf, type Token } from "./tokens.ts";

/** The words of a block, by what they claim. */
export interface Written {
  /** They must be on the page. */
  claimed: Token[];
  /** They may stand for the page's text, but may as well be markup, or the author's own words. */
  spare: Token[];
  /** The words of its `[IMAGE]` lines. A figure's labels are quoted once, however often it has them. */
  pictured: Set<string>;
}

const TAGS =
  "a|b|i|u|s|p|em|strong|br|sub|sup|span|div|code|kbd|mark|del|ins|small|img|ul|ol|li|table|thead|tbody|tr|td|th";
const MARKUP = new RegExp(
  [
    String.raw`(?<code>(?<ticks>\x60+)(?!\x60).*?(?<!\x60)\k<ticks>(?!\x60))`,
    String.raw`(?<math>\$\$.+?\$\$|\$(?:[^$\\]|\\.)+\$|\\\(.+?\\\)|\\\[.+?\\\])`,
    String.raw`(?<escape>\\[!-/:-@[-\x60{-~])`,
    String.raw`&(?<entity>#\d{1,7}|#x[\da-f]{1,6}|[a-z]{2,8});`,
    String.raw`!\[[^\]]*(?=\]\()|\]\((?:[^\s()]|\([^\s()]*\))*(?: "[^"]*")?\)`,
    String.raw`<!--.*?-->|</?(?:${TAGS})(?:\s+[\w-]+=(?:"[^"]*"|'[^']*'|\w+))*\s*/?>`,
  ].join("|"),
  "gi",
);
const MAY_HAVE_MARKUP = /[$\\&<\]]/;
const LIST_LABEL = /^[\s>]*(?:[-+*]\s+)*(?:\d{1,9}[.)](?=\s|$)|\[[xX]\])/;
const DISPLAY_EDGE = /^\s*(?:\$\$|\\\[|\\\])\s*$/;
/** Arrowheads, joints and dots. */
const DRAWN_WITH_LETTERS = /^(?:v+|o+|x+)$/;

export function readWritten(lines: readonly LocatedLine[]): Written {
  const written: Written = { claimed: [], spare: [], pictured: new Set() };
  let inDisplay = false;
  for (const [index, { text, kind, language }] of lines.entries()) {
    if (kind === "fence") continue;
    if (kind === "image") for (const token of addTokens([], text, index)) addPictured(written, token, text);
    if (kind === "image" || kind === "description") addTokens(written.spare, text, index);
    else if (kind === "drawing")
      for (const token of addTokens([], text, index))
        (DRAWN_WITH_LETTERS.test(token.key) ? written.spare : written.claimed).push(token);
    else if (kind === "code" && language !== "math") addTokens(written.claimed, text, index);
    else if (DISPLAY_EDGE.test(text)) inDisplay = !inDisplay;
    else if (inDisplay || kind === "code") readMath(written, text, index, 0);
    // A title is plain text, so printing escapes a formula that its author put there.
    else readMarkdown(written, kind === "title" ? text.replace(/\\([$\\])/g, " $1") : text, index);
  }
  return written;
}

const LONGEST_GLUED = 24;
const MATH_LETTER = /[\u{1d400}-\u{1d7ff}]/u;

/** The symbols of a formula in a figure run together, in any grouping. */
function addPictured({ pictured }: Written, { key, start, end }: Token, line: string): void {
  pictured.add(key);
  const isSymbol = key.length <= LONGEST_PRODUCT && /\p{L}/u.test(key);
  if (!isSymbol && !MATH_LETTER.test(line.slice(start, end))) return;
  for (let from = 0; from < key.length; from++)
    for (let to = from + 1; to <= Math.min(key.length, from + LONGEST_GLUED); to++) pictured.add(key.slice(from, to));
}

function readMarkdown(written: Written, text: string, line: number): void {
  let from = LIST_LABEL.exec(text)?.[0].length ?? 0;
  if (from > 0) addTokens(written.spare, text.slice(0, from), line);
  for (const { 0: markup, index, groups = {} } of MAY_HAVE_MARKUP.test(text) ? text.matchAll(MARKUP) : []) {
    if (groups.code || groups.escape || index < from) continue;
    addTokens(written.claimed, text.slice(from, index), line, from);
    from = index + markup.length;
    if (groups.math) readMath(written, markup, line, index);
    else addTokens(written.spare, markup, line, index);
    if (groups.entity) addSymbol(written, characterOf(groups.entity), { line, start: index, end: from });
  }
  addTokens(written.claimed, text.slice(from), line, from);
}

/** The names of environments and colours, and lengths, are no part of what a formula shows. */
const COMMAND =
  /\\begin\{(?:array|tabular)\}\{[^}]*\}|\\(?:begin|end|color|textcolor|label|[hv]space|phantom)\{[^}]*\}|\\\\(?:\[[^\]]*\])?|\\([a-zA-Z]+)/g;
/** Letters side by side are a product, whose factors the page may paint in any order. Longer runs are words. */
const LONGEST_PRODUCT = 3;

function readMath(written: Written, formula: string, line: number, offset: number): void {
  const bare = formula.replace(COMMAND, (command: string, name: string | undefined, index: number) => {
    const place = { line, start: offset + index, end: offset + index + command.length };
    // `\sin` shows its name, and `\alpha` its letter.
    if (name) for (const shown of [name, characterOf(name)]) addSymbol(written, shown, place);
    return " ".repeat(command.length);
  });
  for (const token of addTokens([], bare, line, offset)) {
    const parts = token.key.length > LONGEST_PRODUCT ? [token.key] : (token.key.match(/[\d.]+|./gu) ?? []);
    for (const key of parts) written.claimed.push({ ...token, key });
  }
}

function addSymbol({ spare }: Written, text: string, place: Pick<Token, "line" | "start" | "end">): void {
  const key = keyOf(text);
  if (key !== "") spare.push({ key, ...place, matched: false });
}

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon phi chi psi omega";
const LETTERS = new Map<string, string>([
  ...GREEK.split(" ").map((name, i): [string, string] => [name, String.fromCodePoint(0x3b1 + i)]),
  ...Object.entries({ sum: "σ", prod: "π", ell: "l", hbar: "ħ", aleph: "ℵ", imath: "i", bmod: "mod", pmod: "mod" }),
]);
const LAST_CODE_POINT = 0x10ffff;

/** For the name of a LaTeX command, or what stands between `&` and `;`. */
function characterOf(name: string): string {
  if (!name.startsWith("#")) return LETTERS.get(name.toLowerCase().replace(/^var|^up(?!s)/, "")) ?? "";
  return String.fromCodePoint(Math.min(LAST_CODE_POINT, Number(`0${name.slice(1)}`)));
}
