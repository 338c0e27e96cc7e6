import { plainSymbols } from "../symbols.ts";
import { accentOf, isHidden, type MathNode } from "./parse.ts";

/** One symbol of a formula, with all that a reader sees of it and nothing of how it was spelled. */
export interface Atom {
  symbol: string;
  /** The way to it from the baseline, as keys of `PLACES`. The 2 of `\frac{x^2}{y}` lies at `n^`. */
  place: string;
  accents: string[];
  /** Blackboard, script or Fraktur. Upright, italic and bold letters count as the same. */
  face: string;
  /** The punctuation that follows it. At the end of a line that is not known, as it may stand in the prose. */
  stop: string | undefined;
}

export const PLACES: Record<string, string> = {
  _: "a subscript",
  "^": "a superscript",
  n: "a numerator",
  d: "a denominator",
  r: "a root",
  i: "the index of a root",
};
/** Ends a row of a matrix. */
export const ROW_END = "⏎";
/** Ends a line of aligned steps or of cases, which an author may as well write as formulas of their own. */
const LINE_END = "\n";

const INVISIBLE = /\s|\p{Default_Ignorable_Code_Point}/u;
const STOP = /^[.,;:"“”‘`]$/;
const FACE = /mathvariant="(?:bold-)?(double-struck|script|fraktur)"/;
const UNICODE_FACES = Object.entries({
  "double-struck": /[ℂℍℕℙℚℝℤ\u{1d538}-\u{1d56b}]/u,
  script: /[ℬℰℱℋℐℒℳℛ\u{1d49c}-\u{1d503}]/u,
  fraktur: /[ℭℌℑℜℨ\u{1d504}-\u{1d537}]/u,
});

/**
 * The lines of a formula, each with its symbols in one fixed order: a base, its primes, its subscript, its superscript.
 * With `slashed`, fractions are read as if they were typed on the line.
 */
export function linesOf(root: MathNode, slashed: boolean): Atom[][] {
  const all = atomsOf(root, slashed);
  const lines: Atom[][] = [[]];
  for (const each of withEllipses(slashed ? withoutIdleBrackets(all) : all)) {
    const line = lines.at(-1) as Atom[];
    const last = line.at(-1);
    if (each.symbol === LINE_END) {
      if (each.place === "") lines.push([]);
    } else if (!STOP.test(each.symbol)) line.push(each);
    else if (last) last.stop += each.symbol;
  }
  for (const last of lines.flatMap((line) => line.slice(-1))) last.stop = undefined;
  return lines.filter((line) => line.length > 0);
}

function atom(symbol: string, face = ""): Atom {
  return { symbol, place: "", accents: [], face, stop: "" };
}

function at(place: string, atoms: readonly Atom[]): Atom[] {
  return atoms.map((each) => ({ ...each, place: place + each.place }));
}

function atomsOf(node: MathNode, slashed: boolean): Atom[] {
  if (isHidden(node)) return [];
  const { name, attributes, children } = node;
  if (children.length === 0) return attributes.includes('linebreak="newline"') ? [atom(LINE_END)] : leafOf(node);
  const parts = children.map((child) => atomsOf(child, slashed));
  const [base = [], first = [], second = []] = parts;
  const accent = accentOf(node);
  if (accent) return accented(base, accent);
  switch (name) {
    case "msub":
    case "munder":
      return inOrder([...base, ...inScript("_", first)]);
    case "msup":
    case "mover":
      return inOrder([...base, ...raised(first)]);
    case "msubsup":
    case "munderover":
      return inOrder([...base, ...inScript("_", first), ...raised(second)]);
    case "mfrac":
      if (attributes.includes('linethickness="0')) return [...base, atom(LINE_END), ...first];
      if (slashed) return [atom("("), ...base, atom(")"), atom("/"), atom("("), ...first, atom(")")];
      return [...at("n", base), ...at("d", first)];
    case "msqrt":
      return [atom("√"), ...at("r", parts.flat())];
    case "mroot":
      return [atom("√"), ...at("i", first), ...at("r", base)];
    case "mtable":
      return parts.filter((row) => row.length > 0).flatMap((row, i) => (i > 0 ? [atom(LINE_END), ...row] : row));
    default:
      return rowOf(children, parts);
  }
}

function leafOf({ text, attributes }: MathNode): Atom[] {
  const variant = FACE.exec(attributes)?.[1];
  return [...text].flatMap((character) => {
    const face = /\p{L}/u.test(character) && (variant ?? UNICODE_FACES.find(([, set]) => set.test(character))?.[0]);
    return plainSymbols(character)
      .filter((symbol) => !INVISIBLE.test(symbol))
      .map((symbol) => atom(symbol, face || ""));
  });
}

/** Rows that follow a bracket or a bar are those of a matrix. */
function rowOf(children: readonly MathNode[], parts: readonly Atom[][]): Atom[] {
  const row: Atom[] = [];
  for (const [i, part] of parts.entries()) {
    const isMatrix = /^[([|]$/.test(row.at(-1)?.symbol ?? "") && isStack(children[i]);
    for (const each of part) row.push(isMatrix && each.symbol === LINE_END ? { ...each, symbol: ROW_END } : each);
  }
  return inOrder(row);
}

function isStack(node: MathNode | undefined): boolean {
  return node?.children.length === 1 && node.name !== "mtable"
    ? isStack(node.children[0])
    : node?.name === "mtable" || node?.name === "mfrac";
}

/** Primes and the sign for degrees are raised by their shape, so they may be written with or without `^`. */
function raised(script: readonly Atom[]): Atom[] {
  if (script.length === 1 && script[0]?.symbol === "∘") return [...script];
  const primes = script.findIndex(({ symbol }) => symbol !== "′");
  return primes < 0 ? [...script] : [...script.slice(0, primes), ...inScript("^", script.slice(primes))];
}

/** `x^{_G}` only nudges its script, which has no base to be a script of. */
function inScript(place: string, atoms: readonly Atom[]): Atom[] {
  const hasBase = atoms.some((each) => !/^[_^]/.test(each.place));
  return at(place, hasBase ? atoms : atoms.map((each) => ({ ...each, place: each.place.slice(1) })));
}

/** 0 for what is no script. */
function rankOf({ symbol, place }: Atom): number {
  return place === "" ? Number(symbol === "′") : "_^".indexOf(place.charAt(0)) * 2 + 2;
}

/** `{x^2}_i` and `x_i^2` look the same. */
function inOrder(atoms: readonly Atom[]): Atom[] {
  const groups: Atom[][] = [];
  for (const each of atoms) if (rankOf(each) === 0 || !groups.at(-1)?.push(each)) groups.push([each]);
  return groups.flatMap((group) => group.sort((a, b) => rankOf(a) - rankOf(b)));
}

/** Whether an accent also covers a script can hardly be seen. Where a wide one starts can. */
function accented(base: readonly Atom[], accent: string): Atom[] {
  // An underline may as well be emphasis.
  if (accent === "brace" || accent === "underline") return [...base];
  return base.map((each, i) =>
    rankOf(each) > 0 ? each : { ...each, accents: [...each.accents, i === 0 ? accent : `wide ${accent}`] },
  );
}

function withEllipses(atoms: readonly Atom[]): Atom[] {
  const result: Atom[] = [];
  for (const each of atoms) {
    const isThird = /^[.·]$/.test(each.symbol) && [-1, -2].every((i) => result.at(i)?.symbol === each.symbol);
    if (isThird) result.splice(-2, 2, { ...each, symbol: "…" });
    else result.push(each);
  }
  return result;
}

/** Typing a fraction on the line takes brackets. Only those around a sum are sure to matter. */
function withoutIdleBrackets(atoms: readonly Atom[]): Atom[] {
  const idle = new Set<number>();
  const open: { index: number; isSum: boolean }[] = [];
  for (const [i, { symbol, place }] of atoms.entries()) {
    const group = open.at(-1);
    if (symbol === "(") open.push({ index: i, isSum: false });
    else if (group && symbol === ")") {
      open.pop();
      if (!group.isSum) idle.add(group.index).add(i);
    } else if (group && /^[+−±∓]$/.test(symbol) && i > group.index + 1 && place === atoms[group.index]?.place)
      group.isSum = true;
  }
  return atoms.filter((_, i) => !idle.has(i));
}
