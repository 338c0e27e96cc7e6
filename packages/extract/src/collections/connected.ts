import { groupBy } from "./statistics.ts";

/** The groups of items that a chain of pairs connects, in the items' order. */
export function connected<T>(items: readonly T[], neighboursOf: (item: T) => Iterable<T>): T[][] {
  const places = new Map(items.map((item, i) => [item, i]));
  const leaders = [...items.keys()];
  const leaderOf = (place: number): number => {
    let at = place;
    // Halving the path on the way keeps all paths short.
    for (; leaders[at] !== at; at = leaders[at] as number) leaders[at] = leaders[leaders[at] as number] as number;
    return at;
  };
  for (const [item, place] of places) {
    for (const other of neighboursOf(item)) {
      const found = places.get(other);
      if (found !== undefined) leaders[leaderOf(found)] = leaderOf(place);
    }
  }
  return [...groupBy(items, (item) => leaderOf(places.get(item) as number)).values()];
}
