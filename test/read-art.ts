// Reads character art as a person would, with no knowledge of how it was made.

const BACK: Record<string, [number, number]> = { ">": [-1, 0], "<": [1, 0], v: [0, -1], "^": [0, 1] };

/** The arrows between labelled boxes, as `from>to`, found by following each line back from its head. */
export function arrowsIn(art: string, labels: string[]): string[] {
  const rows = art.split("\n").map((row) => row.replace(/[\u2e80-\u9fff]/g, "$&\0"));
  const at = (x: number, y: number): string => rows[y]?.[x] ?? " ";
  const frames = labels.map((label) => {
    const pattern = new RegExp(
      `(?<=[|(<] *)${label.replace(/[\u2e80-\u9fff]/g, "$&\0").replace(/[?.]/g, "\\$&")}(?= *[|)>])`,
    );
    const y = rows.findIndex((row) => pattern.test(row));
    if (y < 0) throw new Error(`no box has the label ${label}:\n${art}`);
    const x = (rows[y] as string).search(pattern);
    let [left, right, top, bottom] = [x, x, y, y];
    while (!"|(<".includes(at(left, y))) left--;
    while (!"|)>".includes(at(right, y))) right++;
    while (top > 0 && !"-+=".includes(at(x, top))) top--;
    while (bottom < rows.length && !"-+=".includes(at(x, bottom))) bottom++;
    return { label, left, right, top, bottom };
  });
  const boxAt = (x: number, y: number): string | undefined =>
    frames.find((box) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom)?.label;
  const follow = (x: number, y: number, dx: number, dy: number, seen: Set<string>): string[] => {
    const [mark, box] = [at(x, y), boxAt(x, y)];
    if (box) return [box];
    if (seen.has(`${x} ${y}`)) return [];
    seen.add(`${x} ${y}`);
    // A label may be written into a level line.
    if (mark === "-" || mark === "|" || (dx !== 0 && /[a-uw-z]/.test(mark)))
      return follow(x + dx, y + dy, dx, dy, seen);
    if (mark !== "+")
      return mark in BACK && seen.size > 1 && boxAt(x + dx, y + dy) ? [`head ${boxAt(x + dx, y + dy)}`] : [];
    return [
      [dx, dy],
      [dy, dx],
      [-dy, -dx],
    ].flatMap(([nx = 0, ny = 0]) =>
      (nx ? "-+<>" : "|+v^").includes(at(x + nx, y + ny)) && !boxAt(x + nx, y + ny)
        ? follow(x + nx, y + ny, nx, ny, seen)
        : [],
    );
  };
  return rows.flatMap((row, y) =>
    [...row].flatMap((mark, x) => {
      const [dx = 0, dy = 0] = BACK[mark] ?? [];
      const target = mark in BACK && !boxAt(x, y) && boxAt(x - dx, y - dy);
      if (!target) return [];
      const ends = follow(x + dx, y + dy, dx, dy, new Set([`${x} ${y}`]));
      const sources = ends.filter((end) => !end.startsWith("head "));
      return (sources.length > 0 ? sources : ends.map((end) => end.slice(5))).map((source) => `${source}>${target}`);
    }),
  );
}
