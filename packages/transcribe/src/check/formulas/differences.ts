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
/** Bars and marks that change a formula's meaning from its edge, and that are not counted as signs. */
const EDGE_MARK = /^[|!*†⌊⌋⌈⌉]$/;

/** Where the written lines contradict those of the page. What only one side has is left to the words and signs. */
export function findDifferences<Ours, Theirs>(
  ours: readonly Line<Ours>[],
  theirs: readonly Line<Theirs>[],
  prose: Prose,
): Difference<Ours, Theirs>[] {
  cover(ours, theirs);
  const isTyped = typedTest(prose);
  const open = ours.filter((line) => leftOver(line).length > 0 && !isTyped(leftOver(line)));
  const unfounded = theirs.filter((line) => leftOver(line).length > 0);
  const candidates = open
    .flatMap((own) => unfounded.map((other) => ({ own, other, likeness: likenessOf(own, other) })))
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .sort((a, b) => b.likeness - a.likeness);
  const differences: Difference<Ours, Theirs>[] = [];
  const paired = new Set<Line<unknown>>();
  for (const { own, other } of candidates) {
    if (paired.has(own) || paired.has(other) || overlapsOnly(own.atoms, other.atoms)) continue;
    paired.add(own).add(other);
    differences.push({ ours: own.owner, theirs: other.owner, what: firstDifference(own, other), slight: false });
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

/** Symbols were typed outside the formulas if the written prose has them more often than the page's. */
function typedTest({ shown, written }: Prose): (atoms: readonly Atom[]) => boolean {
  const bare = (text: string): string => text.replace(/[\s()[\]{}/^_.,;:\\⏎]|\p{M}/gu, "");
  let texts: string[] | undefined;
  return (atoms) => {
    texts ??= [shown, written].map((text) => bare([...text].flatMap(plainSymbols).join("")));
    const typed = bare(atoms.map(({ symbol }) => symbol).join(""));
    const [onPage = 0, inBlock = 0] = texts.map((text) => text.split(typed).length);
    return typed !== "" && inBlock > onPage;
  };
}

/** Either may be a part of a longer formula, whose other parts are settled. */
function likenessOf(a: Line<unknown>, b: Line<unknown>): number {
  const [restA, restB] = [leftOver(a), leftOver(b)];
  const ofRests = Math.min(restA.length, restB.length) > 1 ? sharedShare(restA, restB) : 0;
  return Math.max(sharedShare(a.atoms, b.atoms), ofRests);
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

function firstDifference(own: Line<unknown>, other: Line<unknown>): string {
  const isAlike = sharedShare(own.atoms, other.atoms) >= LEAST_LIKENESS;
  const [a, b] = isAlike ? [own.atoms, other.atoms] : [leftOver(own), leftOver(other)];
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
