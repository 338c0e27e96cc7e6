/** Joins the items that belong together until none do, since a joined one may reach further than its parts. */
export function mergeWhere<T>(items: readonly T[], belong: (a: T, b: T) => boolean, join: (a: T, b: T) => T): T[] {
  const merged: T[] = [];
  for (let item of items) {
    const partner = (): number => merged.findIndex((other) => belong(other, item));
    for (let at = partner(); at >= 0; at = partner()) item = join(merged.splice(at, 1)[0] as T, item);
    merged.push(item);
  }
  return merged;
}
