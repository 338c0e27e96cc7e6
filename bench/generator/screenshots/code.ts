// Listings from the patterns in `code/`, whose «slots» are filled with random names and numbers.
import { readFileSync } from "node:fs";
import type { Random } from "../random.ts";
import type { SetName } from "./fonts.ts";

export interface Listing {
  language: string;
  lines: string[];
}

const WORDS: Record<SetName, string> = {
  development:
    "total level item value buffer index queue weight label offset score pixel token limit graph vertex cell field " +
    "query bucket window shift zone major flow",
  "held-out":
    "batch layer angle prefix cursor packet quota job matrix folder signal voxel length policy depth yield worker " +
    "column frame hash slot module bias lazy",
};

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export function makeListing(set: SetName, turn: number, random: Random): Listing {
  const patterns = readFileSync(new URL(`code/${set}.txt`, import.meta.url), "utf8")
    .split(/^==== /m)
    .slice(1);
  const [language = "", ...lines] = (patterns[turn % patterns.length] ?? "").trimEnd().split("\n");
  const word = (): string => random.pick(WORDS[set].split(" "));
  const name = (): string =>
    random.pick([word(), word(), `${word()}_${word()}`, word() + capital(word()), word() + random.int(0, 12)]);
  const fresh: Record<string, () => string> = {
    w: word,
    n: () => String(random.int(0, 10 ** random.int(1, 4))),
    f: () => random.between(0, 12).toFixed(random.int(1, 3)),
    hex: () => `0x${random.int(0, 0xffffff).toString(16).toUpperCase()}`,
  };
  const kept = new Map([
    ["Type", capital(word()) + capital(word())],
    ["CAPS", word().toUpperCase()],
    ...["fn", "a", "b", "c", "d"].map((slot): [string, string] => [slot, name()]),
  ]);
  const fill = (_: string, slot: string): string => kept.get(slot) ?? fresh[slot]?.() ?? slot;
  return { language, lines: lines.map((line) => line.replace(/«(\w+)»/g, fill)) };
}
