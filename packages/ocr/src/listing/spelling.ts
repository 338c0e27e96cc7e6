// One glyph may be an l or a 1. Its neighbours in the word tell which, and so do its twins elsewhere in the listing.
import { difference } from "./cells.ts";
import { type Glyph, withChances } from "./glyphs.ts";
import { ALPHABET } from "./network.ts";

const KINDS = [/[a-z]/, /[A-Z]/, /\d/, /./];
const KIND_OF = ALPHABET.map((character) => KINDS.findIndex((kind) => kind.test(character)));
const OTHER = KINDS.length - 1;
/** How much likelier than by chance one kind follows another in code: small letters, capitals, digits and the rest. */
const FOLLOWS = [
  [1.6, 0.5, 0.3, 0.6],
  [1, 3, 0.3, 0.5],
  [0.1, 0.4, 5, 1.2],
  [0.6, 1.2, 1.5, 1.4],
];
/** The network learnt from characters that were all about as common. In code these are not. */
const COMMONNESS: [RegExp, number][] = [
  [/[a-z]/, 1],
  [/[01(),.=_;:"]/, 1],
  [/[\d{}[\]'<>*/+-]/, 0.6],
  [/[A-Z]/, 0.5],
  [/./, 0.45],
];
const PRIOR = ALPHABET.map((character) => COMMONNESS.find(([kind]) => kind.test(character))?.[1] ?? 1);
/** The network is too sure of fonts that it has not seen, so its chances are raised to this power. */
const HUMILITY = 0.85;
/** Of `difference`. A twin's vote falls to a third at this. */
const TWIN_DIFFERENCE = 0.02;
/** A glyph this sure needs no vote. */
const SETTLED = 0.995;
const MOST_TWINS = 60;

/** The rows' glyphs, each read again in the light of the others. */
export function withContext(rows: readonly Glyph[][]): Glyph[][] {
  const humble = rows.map((row) =>
    row.map((glyph) => weighed(glyph, (chance, i) => (chance + 1e-6) ** HUMILITY * (PRIOR[i] as number))),
  );
  const spelt = humble.map((row) => row.map((glyph, i) => besideNeighbours(glyph, row[i - 1], row[i + 1])));
  const byCharacter = new Map<string, Glyph[]>();
  for (const glyph of spelt.flat())
    if (!byCharacter.get(glyph.character)?.push(glyph)) byCharacter.set(glyph.character, [glyph]);
  return spelt.map((row) => row.map((glyph) => (glyph.chance < SETTLED ? amongTwins(glyph, byCharacter) : glyph)));
}

function weighed(glyph: Glyph, weigh: (chance: number, index: number) => number): Glyph {
  const weights = glyph.chances.map((chance, i) => (ALPHABET[i] === " " ? 0 : weigh(chance, i)));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return withChances(
    glyph,
    weights.map((weight) => weight / total),
  );
}

function besideNeighbours(glyph: Glyph, before: Glyph | undefined, after: Glyph | undefined): Glyph {
  const kindsOf = (other: Glyph | undefined): number[] => {
    const kinds = KINDS.map(() => 0);
    if (!other || Math.abs(other.column - glyph.column) > 1) return kinds.with(OTHER, 1);
    for (const [i, kind] of KIND_OF.entries()) (kinds[kind] as number) += other.chances[i] as number;
    return kinds;
  };
  const [left, right] = [kindsOf(before), kindsOf(after)];
  const odds = KINDS.map(
    (_, kind) =>
      left.reduce((total, chance, other) => total + chance * (FOLLOWS[other]?.[kind] as number), 0) *
      right.reduce((total, chance, other) => total + chance * (FOLLOWS[kind]?.[other] as number), 0),
  );
  return weighed(glyph, (chance, i) => chance * (odds[KIND_OF[i] as number] as number));
}

function amongTwins(glyph: Glyph, byCharacter: ReadonlyMap<string, Glyph[]>): Glyph {
  const votes = new Float32Array(ALPHABET.length);
  const candidates = ALPHABET.filter((_, i) => (glyph.chances[i] as number) > 1 - SETTLED);
  for (const twin of candidates.flatMap((character) => byCharacter.get(character)?.slice(0, MOST_TWINS) ?? [])) {
    const weight = twin === glyph ? 0 : Math.exp(-difference(glyph.cell, twin.cell) / TWIN_DIFFERENCE);
    for (let i = 0; i < votes.length; i++) (votes[i] as number) += weight * (twin.chances[i] as number);
  }
  return weighed(glyph, (chance, i) => chance + (votes[i] as number));
}
