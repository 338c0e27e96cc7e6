/** That a place on the page must come at least so many cells before another. */
export type Need = readonly [from: number, to: number, cells: number];

/** Maps a place on the page to a column or a row. It never changes the order of two places. */
export type Scale = (place: number) => number;

/** Starts from a scale that is true to the page, and stretches it evenly wherever something needs more room. */
export function fitScale(needs: readonly Need[], cellsPerPoint: number): Scale {
  const known = new Set<number>();
  for (const need of needs) known.add(need[0]).add(need[1]);
  const places = [...known].sort((a, b) => a - b);
  const rank = new Map(places.map((place, i) => [place, i]));
  const steps = places.slice(1).map((place, i) => (place - (places[i] as number)) * cellsPerPoint);
  // Short needs first: a long one may be met by them.
  for (const { 0: from, 1: to, 2: cells } of needs.toSorted((a, b) => a[1] - a[0] - (b[1] - b[0]))) {
    const first = rank.get(from) as number;
    const last = rank.get(to) as number;
    let room = 0;
    for (let i = first; i < last && room < cells; i++) room += steps[i] as number;
    if (room >= cells) continue;
    for (let i = first; i < last; i++)
      (steps[i] as number) += ((cells - room) * ((places[i + 1] as number) - (places[i] as number))) / (to - from);
  }
  const cells = [0];
  for (const step of steps) cells.push((cells.at(-1) as number) + step);
  return (place) => {
    const i = Math.max(
      0,
      places.findLastIndex((known) => known <= place),
    );
    const [start = 0, end] = [places[i], places[i + 1]];
    const beyond = end === undefined || place < start ? 0 : ((place - start) / (end - start)) * (steps[i] as number);
    // Rounding keeps a whole number of cells between two places, so it breaks no need. The odd half avoids ties.
    return Math.floor((cells[i] as number) + beyond + 0.4999);
  };
}
