import { compose, type Kind } from "./content/compose.ts";
import { LOOK_ALIKE_KINDS } from "./content/look-alikes/kinds.ts";
import { TABLE_KINDS } from "./content/tables/kinds.ts";
import { type Document, itemAt, PRODUCERS, type Producer } from "./model.ts";
import { Random } from "./random.ts";
import { truthOf } from "./truth.ts";

/** Documents that are scored in one way, and lie in one folder of that name. */
export interface Collection {
  name: string;
  kinds: Kind[];
  truth?: { suffix: string; of(document: Document): string };
}

export const TABLES: Collection = { name: "tables", kinds: TABLE_KINDS, truth: { suffix: "-str.xml", of: truthOf } };
export const LOOK_ALIKES: Collection = { name: "look-alikes", kinds: LOOK_ALIKE_KINDS };
export const COLLECTIONS = [TABLES, LOOK_ALIKES];

export interface Sample {
  name: string;
  seed: number;
  producer: Producer;
  document: Document;
}

/** How many different documents a seed can give, of which the first that is set without a fault counts. */
export const DRAWS = 8;

/** Kinds and producers take turns, so that any run of seeds holds them in even shares. */
export function sampleOf({ kinds }: Collection, seed: number, draw = 0): Sample {
  const turn = seed % kinds.length;
  const kind = itemAt(kinds, turn);
  const producer = itemAt(PRODUCERS, (Math.floor(seed / kinds.length) + turn) % PRODUCERS.length);
  const name = `${String(seed).padStart(4, "0")}-${producer}-${kind.name}`;
  return { name, seed, producer, document: compose(kind, new Random(seed * DRAWS + draw)) };
}

export function partsOfName(name: string): { producer: string; kind: string } {
  const [, producer, kind] = /^\d+-([a-z]+)-(.+)$/.exec(name) ?? [];
  if (!producer || !kind) throw new Error(`${name} is not the name of a generated document`);
  return { producer, kind };
}
