import type { Sign } from "./signs.ts";
import { grouped, unmatched } from "./tokens.ts";

/** So many letters around two signs tell that they stand in the same place. */
const CLEAR_CONTEXT = 6;

/**
 * Marks as matched what the two sides share, and gives the firm signs that are left of each. Signs beside the same
 * letters pair up first, so that a hyphen does not stand in for a lost minus, and what is left is the very sign.
 * `elsewhere` are the signs of the block's other pages, whose own twins stand in for none of these.
 */
export function matchSigns(
  ours: readonly Sign[],
  theirs: readonly Sign[],
  elsewhere: ReadonlySet<string> = new Set(),
): [Sign[], Sign[]] {
  for (const sign of [...ours, ...theirs]) {
    sign.matched = false;
    if (sign.parts) for (const part of sign.parts) part.matched = false;
  }
  pair(ours, meant(theirs), signatureOf);
  if (firm(takenApart(ours)).length + firm(takenApart(theirs)).length === 0) return [[], []];
  const changed = new Set(changedInPlace(unmatched(ours), unmatched(meant(theirs))));
  const rest = (signs: readonly Sign[]): Sign[] => unmatched(signs).filter((sign) => !changed.has(sign));
  const left = rest(ours);
  const free = rest(theirs).filter(
    (sign) => !elsewhere.has(signatureOf(sign)) || left.some((own) => mayGrowInto(own, sign)),
  );
  pairAnywhere(left, free);
  pairAnywhere(takenApart(left), takenApart(free));
  return [firm(takenApart(ours)), firm(takenApart(theirs))];
}

export function signatureOf({ key, before, after }: Sign): string {
  return `${before} ${key} ${after}`;
}

/** A later step of a slide may add to a line on either side of a sign, or reflow it. */
function mayGrowInto(a: Sign, b: Sign): boolean {
  const fitsBefore = a.before.endsWith(b.before) || b.before.endsWith(a.before);
  return fitsBefore && (a.after.startsWith(b.after) || b.after.startsWith(a.after));
}

function takenApart(signs: readonly Sign[]): Sign[] {
  return unmatched(unmatched(signs).flatMap((sign) => sign.parts ?? sign));
}

function firm(signs: readonly Sign[]): Sign[] {
  return signs.filter(({ weight }) => weight === "firm");
}

function meant(signs: readonly Sign[]): Sign[] {
  return signs.filter(({ weight }) => weight !== "spare");
}

function pairAnywhere(ours: readonly Sign[], theirs: readonly Sign[]): void {
  const isFree = ({ weight }: Sign): boolean => weight !== "local";
  for (const side of ["after", "before"] as const)
    pair(ours, meant(theirs), (sign) => (sign[side] === "" ? undefined : `${sign.key} ${sign[side]}`));
  pair(firm(ours), firm(theirs), ({ key }) => key);
  pair(ours.filter(isFree), firm(theirs), ({ key }) => key);
  pair(firm(ours), theirs.filter(isFree), ({ key }) => key);
}

/** Of signs with the same key, the firm ones are served first. */
function pair(ours: readonly Sign[], theirs: readonly Sign[], keyOf: (sign: Sign) => string | undefined): void {
  const inTurn = (signs: readonly Sign[]): Sign[] =>
    unmatched(firm(signs).concat(signs.filter(({ weight }) => weight !== "firm")));
  const pool = grouped(inTurn(theirs).reverse(), keyOf);
  pool.delete(undefined);
  for (const sign of inTurn(ours)) {
    const twin = pool.get(keyOf(sign))?.pop();
    if (twin) twin.matched = sign.matched = true;
  }
}

/** Different signs amid the same words. Counting alone would miss two that changed places. */
function changedInPlace(ours: readonly Sign[], theirs: readonly Sign[]): Sign[] {
  const placeOf = ({ before, after }: Sign): string => before + after;
  const [a, b] = [grouped(ours, placeOf), grouped(theirs, placeOf)];
  return [...a].flatMap(([place, own]) => {
    const both = [...own, ...(b.get(place) ?? [])];
    const isClear = place.length >= CLEAR_CONTEXT && own.length === 1 && both.length === 2;
    return isClear && both.every(({ weight, parts, formula }) => weight === "firm" && !parts && !formula) ? both : [];
  });
}
