import type { FormulaText } from "./formulas/compare.ts";
import type { Piece } from "./pieces.ts";
import { addSigns, isArrow, type Sign } from "./signs.ts";
import { addTokens, LONGEST_PRODUCT, type Token } from "./tokens.ts";

/** The words and signs of a block, by what they claim. */
export interface Written {
  /** They must be on the page. */
  claimed: Token[];
  /** They may stand for the page's text, but may as well be markup, or the author's own words. */
  spare: Token[];
  signs: Sign[];
  /** The words and signs of its `[IMAGE]` lines. A figure's labels are quoted once, however often it has them. */
  pictured: Set<string>;
}

/** Arrowheads, joints and dots. */
const DRAWN_WITH_LETTERS = /^(?:v+|o+|x+)$/;
/** The edge of a box or a table. */
const DRAWN_EDGE = /\+(?:[-=]{2,}\+)+/g;

export function readWritten(pieces: readonly Piece[], formulas: ReadonlyMap<Piece, FormulaText>): Written {
  const written: Written = { claimed: [], spare: [], signs: [], pictured: new Set() };
  for (const piece of pieces) {
    const { kind, text, line, start } = piece;
    const formula = formulas.get(piece);
    if (formula && piece.inRemark) addRemark(written, { ...piece, kind: "image", text: formula.claimed });
    else if (formula) {
      addSymbols(written, formula.claimed, piece, false);
      addSymbols(written, formula.spare, piece, true);
    } else if (kind === "text") {
      for (const token of addTokens([], text, line, start))
        (isAccent(token.key, text.charAt(token.end - start)) ? written.spare : written.claimed).push(token);
      addSigns(written.signs, text, { line, start });
    } else if (kind === "drawing") addDrawing(written, piece);
    else if (kind === "markup") addMarkup(written, piece);
    else if (kind !== "unclosed") addRemark(written, piece);
  }
  return written;
}

/** The typed form of an accent over several letters is its name, as in `hat(AB)`. */
function isAccent(word: string, next: string): boolean {
  return next === "(" && /^(?:hat|tilde|bar|vec|d+ot|check|breve|acute|grave|mathring)$/.test(word);
}

/** They all lie where the piece does. */
function addSymbols(written: Written, text: string, { line, start, end }: Piece, spare: boolean): void {
  const signs: Sign[] = [];
  addSigns(signs, text, { line, start, end }, spare ? "spare" : "firm");
  for (const sign of signs) for (const each of [sign, ...(sign.parts ?? [])]) each.formula = true;
  for (const sign of signs) written.signs.push(sign);
  for (const token of addTokens([], text, line))
    (spare || isAccent(token.key, text.charAt(token.end)) ? written.spare : written.claimed).push({
      ...token,
      start,
      end,
      formula: true,
    });
}

function addDrawing({ claimed, spare, signs }: Written, { text, line }: Piece): void {
  for (const token of addTokens([], text, line)) (DRAWN_WITH_LETTERS.test(token.key) ? spare : claimed).push(token);
  const own: Sign[] = [];
  const labels = text.replace(DRAWN_EDGE, (edge) => " ".repeat(edge.length));
  addSigns(own, labels, { line, start: 0 });
  for (const sign of own.flatMap((each) => [each, ...(each.parts ?? [])]))
    if (sign.weight === "firm" && (isArrow(sign) || text.charCodeAt(sign.start) < 0x80)) sign.weight = "loose";
  for (const sign of own) signs.push(sign);
}

function addMarkup(written: Written, piece: Piece): void {
  const { text, line, start } = piece;
  addTokens(written.spare, text, line, start);
  if (text.startsWith("&")) addSymbols(written, characterOf(text.slice(1, -1)), piece, true);
  // A bullet stands for no minus, and the rule under a table's head for no sign at all.
  else if (!/^[\s>]*[-*]\s+$|^[|:\s-]{3,}$/.test(text)) addSigns(written.signs, text, { line, start }, "loose");
}

function addRemark(written: Written, { kind, text, line }: Piece): void {
  const signs: Sign[] = [];
  addSigns(signs, text, { line, start: 0 }, "spare");
  for (const sign of signs) written.signs.push(sign);
  addTokens(written.spare, text, line);
  for (const token of addTokens([], text, line))
    if (kind === "image" || MATH_LETTER.test(text.slice(token.start, token.end))) addPictured(written, token, text);
  if (kind !== "image") return;
  for (const { key, weight } of signs) if (weight !== "local") written.pictured.add(key);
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

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon phi chi psi omega";
const ENTITIES = new Map<string, string>([
  ...GREEK.split(" ").map((name, i): [string, string] => [name, String.fromCodePoint(0x3b1 + i)]),
  ...Object.entries({ lt: "<", gt: ">", le: "≤", ge: "≥", ne: "≠", asymp: "≈", equiv: "≡", minus: "−", ndash: "–" }),
  ...Object.entries({ plusmn: "±", times: "×", divide: "÷", not: "¬", and: "∧", or: "∨", forall: "∀", exist: "∃" }),
  ...Object.entries({ isin: "∈", infin: "∞", sum: "∑", prod: "∏", rarr: "→", larr: "←", harr: "↔", uarr: "↑" }),
  ...Object.entries({ darr: "↓", rArr: "⇒", lArr: "⇐", hArr: "⇔" }),
]);
const LAST_CODE_POINT = 0x10ffff;

/** For what stands between `&` and `;`. */
function characterOf(name: string): string {
  if (!name.startsWith("#")) return ENTITIES.get(name) ?? ENTITIES.get(name.toLowerCase()) ?? "";
  return String.fromCodePoint(Math.min(LAST_CODE_POINT, Number(`0${name.slice(1)}`)));
}
