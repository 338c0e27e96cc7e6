// An expression as a person would write it in LaTeX.
import { readLetter } from "../text/symbols/alphabets.ts";
import { commandFor } from "./commands.ts";
import {
  type Accent,
  type Atom,
  COMBINING,
  type Expression,
  type Matrix,
  type Name,
  nameOf,
  type Scripts,
  signOf,
  type Term,
} from "./expression.ts";
import { BAR, CLOSING, FUNCTION, isInfix, LARGE_OPERATOR, OPENING, PRIME, TAKES_LIMITS } from "./signs.ts";

const ALPHABETS: Record<string, string> = { script: "mathcal", fraktur: "mathfrak", blackboard: "mathbb" };
const MATRICES: Record<string, string> = {
  "()": "pmatrix",
  "[]": "bmatrix",
  "{}": "Bmatrix",
  "||": "vmatrix",
  "‖‖": "Vmatrix",
  "{": "cases",
};
const WIDE: Record<string, string> = { hat: "widehat", tilde: "widetilde", bar: "overline", vec: "overrightarrow" };
const IN_TEXT: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  $: "\\textdollar{}",
  "`": "‘",
};

/** `tight` leaves out the spaces around signs, as is usual in scripts. */
export function toLatex(expression: Expression, tight = false): string {
  const sized = sizedDelimiters(expression);
  let latex = "";
  for (const [i, term] of expression.entries()) {
    const [before, after] = [expression[i - 1], expression[i + 1]];
    const piece = (sized.get(i) ?? "") + write(term, after);
    const needsSpace = /\\[A-Za-z]+$/.test(latex) && /^[\p{L}\d]/u.test(piece);
    latex += (needsSpace || (!tight && before && isSpaced(expression, i)) ? " " : "") + piece;
  }
  return latex.replace(
    /\\mathbf\{(\w+)\}((?:\\mathbf\{\d\})+)/g,
    (all) => `\\mathbf{${all.replace(/\\mathbf\{|\}/g, "")}}`,
  );
}

/** Whether a typist would leave a space before a term. */
export function isSpaced(expression: Expression, i: number): boolean {
  const isOperator = (at: number): boolean => {
    const left = signOf(expression[at - 1]);
    const isUnary =
      /^[+−±∓]$/.test(signOf(expression[at])) &&
      (at === 0 || isInfix(left) || OPENING.test(left) || /^[,;]$/.test(left));
    return isInfix(signOf(expression[at])) && !isUnary;
  };
  const [before, term] = [expression[i - 1] as Term, expression[i] as Term];
  const [left, right] = [signOf(before), signOf(term)];
  if (CLOSING.test(right) || OPENING.test(left) || /^[,;.!]$/.test(right) || left + right === ":=") return false;
  if (isOperator(i) || isOperator(i - 1) || /^[;:]$/.test(left) || right === ":") return true;
  if (left === ",")
    return !(/\d/.test(signOf(expression[i - 2])) && [0, 1, 2].every((k) => /\d/.test(signOf(expression[i + k]))));
  const standsApart = (each: Term): boolean =>
    each.kind === "space" || each.kind === "words" || LARGE_OPERATOR.test(signOf(each)) || nameOf(each) === "mod";
  const isNamed = (each: Term): boolean => FUNCTION.test(nameOf(each)) || TAKES_LIMITS.test(nameOf(each));
  return (
    standsApart(before) ||
    (standsApart(term) && !isInfix(left)) ||
    (isNamed(before) && (before.kind === "scripts" || !OPENING.test(right))) ||
    (isNamed(term) && !isInfix(left) && left !== "/")
  );
}

/** `\\left` and `\\right`, by place, for the pairs of delimiters that hold something tall. */
function sizedDelimiters(expression: Expression): Map<number, string> {
  const sized = new Map<number, string>();
  const open: number[] = [];
  const isTall = (term: Term | undefined): boolean =>
    term?.kind === "scripts" ? isTall(term.base) : term?.kind === "atom" && term.tall === true;
  const isHigh = (term: Term): boolean =>
    /fraction|matrix|root/.test(term.kind) ||
    LARGE_OPERATOR.test(signOf(term)) ||
    (term.kind === "scripts" && term.base !== undefined && isHigh(term.base));
  for (const [i, term] of expression.entries()) {
    const sign = signOf(term);
    if (!isTall(term) || /[⟦⟧]/.test(sign)) continue;
    const last = open.at(-1) ?? -1;
    if (CLOSING.test(sign) ? last >= 0 : BAR.test(sign) && signOf(expression[last]) === sign) {
      const start = CLOSING.test(sign)
        ? open.findLastIndex((at) => OPENING.test(signOf(expression[at])))
        : open.length - 1;
      const [first] = start < 0 ? [] : open.splice(start);
      if (first !== undefined && expression.slice(first, i).some(isHigh)) sized.set(first, "\\left").set(i, "\\right");
    } else if (term.kind === "atom" && (OPENING.test(sign) || BAR.test(sign))) open.push(i);
  }
  return sized;
}

function write(term: Term, next?: Term): string {
  switch (term.kind) {
    case "atom":
      return writeAtom(term);
    case "name":
      return writeName(term, next);
    case "words":
      return asText(term.text);
    case "space":
      return term.narrow ? "\\;" : "\\quad";
    case "scripts":
      return writeScripts(term, next);
    case "fraction":
      return `\\frac{${toLatex(term.numerator)}}{${toLatex(term.denominator)}}`;
    case "root": {
      const index = term.index && toLatex(term.index, true);
      return `\\sqrt${index ? `[${index.includes("]") ? `{${index}}` : index}]` : ""}{${toLatex(term.radicand)}}`;
    }
    case "accent":
      return writeAccent(term);
    case "matrix":
      return writeMatrix(term);
  }
}

/** Whatever it holds stays text. */
export function asText(text: string): string {
  // KaTeX takes no sign of mathematics in text.
  return text
    .split(/([\u2190-\u22ff\u27c0-\u2aff])/)
    .map((part, i) => (i % 2 === 1 ? `${commandFor(part) ?? part} ` : part && inTextMode(part)))
    .join("")
    .trim();
}

function inTextMode(text: string): string {
  return `\\text{${text.replace(/[\\^~$`]|([{}%#&_])/g, (sign, plain) => (plain ? `\\${sign}` : (IN_TEXT[sign] as string)))}}`;
}

function writeAtom({ text, bold, upright }: Atom): string {
  const command = commandFor(text);
  const letter = readLetter(text);
  if (letter && !command) return `\\${ALPHABETS[letter.alphabet] ?? "mathrm"}{${letter.text}}`;
  if (command) return bold && /\p{sc=Greek}/u.test(text) ? `\\boldsymbol{${command}}` : command;
  if (/^[A-Za-z]$/.test(text))
    return bold ? `\\${upright ? "mathbf" : "boldsymbol"}{${text}}` : upright ? `\\mathrm{${text}}` : text;
  if (/^[\d+\-=<>()[\]|/,;:.!?@]$/.test(text)) return bold && /\d/.test(text) ? `\\mathbf{${text}}` : text;
  const [base = "", mark, more] = text.normalize("NFD");
  const accent = Object.entries(COMBINING).find(([, each]) => each === mark)?.[0];
  if (mark === "\u0338" && !more) return `\\not${writeAtom({ kind: "atom", text: base })}`;
  return accent && !more
    ? `\\${accent}{${writeAtom({ kind: "atom", text: base, bold: bold === true })}}`
    : asText(text);
}

function writeName({ text, bold }: Name, next: Term | undefined): string {
  if (FUNCTION.test(text)) return `\\${text}`;
  if (text === "mod") return "\\bmod";
  if (/^arg(?:max|min)$/.test(text)) return `\\arg\\${text.slice(3)}`;
  if (!/^[A-Za-z]+$/.test(text)) return asText(text);
  return `\\${bold ? "mathbf" : OPENING.test(signOf(next)) ? "operatorname" : "mathrm"}{${text}}`;
}

function writeScripts({ base, sub, sup, stacked }: Scripts, next: Term | undefined): string {
  const nucleus = base ? write(base, next) : "{}";
  const sign = signOf(base);
  if (stacked && isInfix(sign)) {
    const [over, under] = [toLatex(sup ?? [], true), sub && toLatex(sub, true)];
    if (/[→⟶←⟵]/.test(sign))
      return `\\x${/[→⟶]/.test(sign) ? "right" : "left"}arrow${under ? `[{${under}}]` : ""}{${over}}`;
    const upper = sup ? `\\overset{${over}}{${nucleus}}` : nucleus;
    return under ? `\\underset{${under}}{${upper}}` : upper;
  }
  if (!sub && sup?.length === 1 && signOf(sup[0]) === "°") return `${nucleus}^\\circ`;
  const script = (mark: string, terms: Expression): string => {
    const latex = toLatex(terms, true);
    return terms.length === 0
      ? ""
      : /^(?:[A-Za-z\d*+-]|\\[A-Za-z]+)$/.test(latex) &&
          !FUNCTION.test(latex.slice(1)) &&
          terms[0]?.kind === "atom" &&
          !LARGE_OPERATOR.test(signOf(terms[0])) &&
          !/dots|neq|notin|implies|iff/.test(latex)
        ? mark + latex
        : `${mark}{${latex}}`;
  };
  const isPrime = (term: Term): boolean => term.kind === "atom" && PRIME.test(term.text);
  const primes = sup?.every(isPrime) ? sup.map((term) => "'".repeat("′″‴".indexOf(signOf(term)) + 1)).join("") : "";
  const group = base?.kind === "scripts" || sign === "°" ? `{${nucleus}}` : nucleus;
  return group + primes + script("_", sub ?? []) + script("^", primes ? [] : (sup ?? []));
}

function writeAccent({ mark, body }: Accent): string {
  const [only, more] = body;
  const isShort = !more && (only?.kind === "atom" || only?.kind === "accent");
  return `\\${isShort ? mark : (WIDE[mark] ?? mark)}{${toLatex(body).replace(/^\\([ij])math$/, "$1")}}`;
}

function writeMatrix({ open, close, rows }: Matrix): string {
  const isBinomial =
    open + close === "()" &&
    rows.length === 2 &&
    rows.every((row) => row.length === 1) &&
    /^[nNm]/.test(signOf(rows[0]?.[0]?.[0]));
  const lines = rows.map((row) =>
    row
      .map((cell) => toLatex(cell, open === ""))
      .join(" & ")
      .trim(),
  );
  if (isBinomial) return `\\binom{${lines[0]}}{${lines[1]}}`;
  const body = joinRows(lines);
  if (open === "") return `\\substack{${body}}`;
  const name = MATRICES[open + close];
  const [left, right] = [open, close].map((sign) => commandFor(sign) ?? sign);
  return name
    ? `\\begin{${name}} ${body} \\end{${name}}`
    : `\\left${left} \\begin{matrix} ${body} \\end{matrix} \\right${right}`;
}

/** A bracket right after the end of a row would be read as that row's height. */
export function joinRows(rows: readonly string[]): string {
  return rows.map((row, i) => (i > 0 && row.startsWith("[") ? `{}${row}` : row)).join(" \\\\ ");
}
