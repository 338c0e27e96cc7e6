import { type Atom, PLACES, ROW_END } from "../latex/atoms.ts";
import { NEGATION, plainSymbols } from "../symbols.ts";
import { cover, keyOf, type Line, leftOver } from "./cover.ts";

export interface Difference<Ours, Theirs> {
  ours: Ours;
  theirs: Theirs;
  /** In words, such as `it has "2" in a subscript where the page has "2" in a superscript`. */
  what: string;
  /** It is only one of typeface or punctuation. */
  slight: boolean;
}

/** The text outside formulas. */
export interface Prose {
  shown: string;
  written: string;
}

/** Two lines that share so many of their symbols are meant to be the same one. */
const LEAST_LIKENESS = 0.6;
/** A line of so many atoms is looked for within a longer one, at so many places, and must be so like it there. */
const WITHIN = { atoms: 5, likeness: 0.8, tries: 40 };
/** These change a formula's meaning from its edge, where the count of signs overlooks them or takes them for bullets. */
const EDGE_MARK = /^[−|!*†⌊⌋⌈⌉ΣΠ]$/;

/** Where the written lines contradict those of the page. What only one side has is left to the words and signs. */
export function findDifferences<Ours, Theirs>(
  ours: readonly Line<Ours>[],
  theirs: readonly Line<Theirs>[],
  prose: Prose,
): Difference<Ours, Theirs>[] {
  cover(ours, theirs);
  const isTyped = surplusTest(prose.written, prose.shown);
  const isLeftOut = surplusTest(prose.shown, prose.written);
  const open = ours.filter((line) => leftOver(line).length > 0 && !isTyped(leftOver(line)));
  const unfounded = theirs.filter((line) => leftOver(line).length > 0);
  const candidates = open
    .flatMap((own) => unfounded.map((other) => ({ own, other, ...closestParts(own, other) })))
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .sort((a, b) => b.likeness - a.likeness);
  const differences: Difference<Ours, Theirs>[] = [];
  const paired = new Set<Line<unknown>>();
  for (const { own, other, parts } of candidates) {
    if (paired.has(own) || paired.has(other) || overlapsOnly(own.atoms, other.atoms)) continue;
    paired.add(own).add(other);
    // Our reading may have left symbols of the formula in the text around it.
    if (addedTo(own.atoms, other.atoms)?.every((atom) => isLeftOut([atom]))) continue;
    differences.push({ ours: own.owner, theirs: other.owner, what: firstDifference(...parts), slight: false });
  }
  const lineOf = new Map(theirs.flatMap((line) => line.atoms.map((atom) => [atom, line] as const)));
  for (const own of ours) {
    const twin = own.twins.find(Boolean);
    const other = twin && lineOf.get(twin);
    if (!other || paired.has(own) || paired.has(other)) continue;
    const lost = open.includes(own) && leftOver(own).every(({ symbol }) => EDGE_MARK.test(symbol));
    const what = lost ? `it lacks ${described(leftOver(own)[0])}` : slightDifference(own);
    if (what) differences.push({ ours: own.owner, theirs: other.owner, what, slight: !lost });
  }
  return differences;
}

/** Whether one side's prose has some symbols more often than the other's, where they must then stand in a formula. */
function surplusTest(prose: string, other: string): (atoms: readonly Atom[]) => boolean {
  const bare = (text: string): string => text.replace(/[\s()[\]{}/^_.,;:\\⏎]|\p{M}/gu, "");
  let texts: string[] | undefined;
  return (atoms) => {
    texts ??= [other, prose].map((text) => bare([...text].flatMap(plainSymbols).join("")));
    const typed = bare(atoms.map(({ symbol }) => symbol).join(""));
    const [inOther = 0, inProse = 0] = texts.map((text) => text.split(typed).length);
    return typed !== "" && inProse > inOther;
  };
}

/** The atoms that `whole` has beyond those of `part`, if it has all of those in their order. */
function addedTo(part: readonly Atom[], whole: readonly Atom[]): Atom[] | undefined {
  const keys = part.map(keyOf);
  let next = 0;
  const added: Atom[] = [];
  for (const atom of whole) {
    if (keyOf(atom) === keys[next]) next++;
    else added.push(atom);
  }
  return next === part.length ? added : undefined;
}

/** Either line may be a part of a longer one, whose other parts are settled, or are prose to the other side. */
function closestParts(own: Line<unknown>, other: Line<unknown>): { likeness: number; parts: [Atom[], Atom[]] } {
  const [a, b] = [own.atoms, other.atoms];
  const [restA, restB] = [leftOver(own), leftOver(other)];
  let best = { likeness: sharedShare(a, b), parts: [a, b] as [Atom[], Atom[]] };
  const weigh = (parts: [Atom[], Atom[]], least: number): void => {
    const likeness = sharedShare(...parts);
    if (likeness > best.likeness && likeness >= least) best = { likeness, parts };
  };
  if (Math.min(restA.length, restB.length) > 1) weigh([restA, restB], 0);
  const length = Math.min(a.length, b.length);
  if (best.likeness >= LEAST_LIKENESS || length < WITHIN.atoms) return best;
  const room = Math.abs(a.length - b.length);
  for (let start = 0; start <= room; start += Math.ceil((room + 1) / WITHIN.tries))
    weigh(
      a.length > b.length ? [a.slice(start, start + length), b] : [a, b.slice(start, start + length)],
      WITHIN.likeness,
    );
  return best;
}

function sharedShare(a: readonly Atom[], b: readonly Atom[]): number {
  if (2 * Math.min(a.length, b.length) < LEAST_LIKENESS * (a.length + b.length)) return 0;
  const counts = new Map<string, number>();
  for (const { symbol } of a) counts.set(symbol.toLowerCase(), (counts.get(symbol.toLowerCase()) ?? 0) + 1);
  let shared = 0;
  for (const { symbol } of b) {
    const count = counts.get(symbol.toLowerCase()) ?? 0;
    if (count > 0) shared++;
    counts.set(symbol.toLowerCase(), count - 1);
  }
  return (2 * shared) / (a.length + b.length);
}

/** One lies within the other, or goes on where the other ends: the two sides disagree only on what is prose. */
function overlapsOnly(a: readonly Atom[], b: readonly Atom[]): boolean {
  const [first, second] = [a.map(keyOf), b.map(keyOf)];
  if (first.join() !== second.join() && sharedShare(a, b) === 1) return false;
  const least = Math.ceil(Math.min(a.length, b.length) / 2);
  for (let shift = least - second.length; shift <= first.length - least; shift++)
    if (second.every((key, i) => (first[i + shift] ?? key) === key)) return true;
  return false;
}

function firstDifference(a: readonly Atom[], b: readonly Atom[]): string {
  const [first, second] = [a.map(keyOf), b.map(keyOf)];
  const index = first.findIndex((key, i) => key !== second[i]);
  const at = index < 0 ? first.length : index;
  const endsWith = (long: string[], short: string[]): boolean =>
    long.length > short.length && short.slice(at).every((key, i) => key === long[at + i + long.length - short.length]);
  if (endsWith(first, second)) return `it lacks ${described(a[at])}`;
  if (endsWith(second, first)) return `it adds ${described(b[at])}`;
  return `it has ${described(b[at])} where the page has ${described(a[at])}`;
}

function slightDifference({ atoms, twins }: Line<unknown>): string | undefined {
  for (const [i, { symbol, face, stop }] of atoms.entries()) {
    const twin = twins[i];
    if (twin && twin.face !== face) return `its "${symbol}" is ${twin.face || "plain"}, not ${face || "plain"}`;
    if (twin && stop !== undefined && (twin.stop ?? stop) !== stop)
      return `its punctuation after "${symbol}" is not the page's`;
  }
  return undefined;
}

function described(atom: Atom | undefined): string {
  if (!atom) return "nothing";
  const { symbol, place, accents } = atom;
  const name = symbol === ROW_END ? "the end of a row" : symbol === NEGATION ? "a stroke that negates" : `"${symbol}"`;
  const marks = accents.length > 0 ? ` with the accent ${accents.join(" and ")}` : "";
  return name + marks + [...place].reduceRight((words, step) => `${words} in ${PLACES[step]}`, "");
}
