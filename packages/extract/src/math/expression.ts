/** Terms that follow each other on one baseline. */
export type Expression = Term[];

export type Term = Atom | Name | Words | Space | Scripts | Fraction | Root | Accent | Matrix;

/** One letter, digit or sign. A blackboard, script or Fraktur letter is its own character. */
export interface Atom {
  kind: "atom";
  text: string;
  bold?: boolean;
  /** A Latin letter that is not italic. */
  upright?: boolean;
  /** A delimiter that has grown with what it encloses. */
  tall?: boolean;
}

/** Upright letters that name a function, a unit or a thing. */
export interface Name {
  kind: "name";
  text: string;
  bold?: boolean;
}

/** Prose inside a formula, with the spaces around it. */
export interface Words {
  kind: "words";
  text: string;
}

/** A gap of about an em or more. */
export interface Space {
  kind: "space";
  /** As wide as one between words, where any other is a quad. */
  narrow?: boolean;
}

export interface Scripts {
  kind: "scripts";
  /** Missing for scripts that stand before their letter. */
  base?: Term | undefined;
  sub?: Expression | undefined;
  sup?: Expression | undefined;
  /** They stand under and over the base, as the limits of a sum do. */
  stacked?: boolean;
  /** They are as large as their base, so they may be the parts of something else. */
  oversized?: boolean;
}

export interface Fraction {
  kind: "fraction";
  numerator: Expression;
  denominator: Expression;
}

export interface Root {
  kind: "root";
  radicand: Expression;
  index?: Expression | undefined;
}

export type Mark =
  | "hat"
  | "tilde"
  | "bar"
  | "vec"
  | "dot"
  | "ddot"
  | "check"
  | "breve"
  | "acute"
  | "grave"
  | "mathring"
  | "overline"
  | "underline"
  | "overbrace"
  | "underbrace";

export interface Accent {
  kind: "accent";
  mark: Mark;
  body: Expression;
}

/** Rows of cells: a matrix, cases, a binomial coefficient, or the lines of a limit. A delimiter may be empty. */
export interface Matrix {
  kind: "matrix";
  open: string;
  close: string;
  rows: Expression[][];
}

export const COMBINING: Partial<Record<Mark, string>> = {
  hat: "\u0302",
  tilde: "\u0303",
  bar: "\u0304",
  vec: "\u20d7",
  dot: "\u0307",
  ddot: "\u0308",
  check: "\u030c",
  breve: "\u0306",
  acute: "\u0301",
  grave: "\u0300",
  mathring: "\u030a",
  overline: "\u0305",
  underline: "\u0332",
};

/** The character of an atom, also under scripts. Empty for any other term. */
export function signOf(term: Term | undefined): string {
  return term?.kind === "atom" ? term.text : term?.kind === "scripts" ? signOf(term.base) : "";
}

/** The function or word that a term names, also under scripts. */
export function nameOf(term: Term | undefined): string {
  return term?.kind === "name" ? term.text : term?.kind === "scripts" ? nameOf(term.base) : "";
}
