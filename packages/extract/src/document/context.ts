/** When fewer pages than this are asked for, about so many others are read to learn what the document repeats. */
const CONTEXT_PAGES = 24;
/** Left and right pages may have different heads, so a page's like is this far away. */
const STEP = 2;

/**
 * The other pages to read with some. A running head names its section and repeats only nearby, so the pages come in
 * pairs, and with the neighbours of those that are wanted.
 */
export function contextOf(wanted: ReadonlySet<number>, pageCount: number): number[] {
  const near = [...wanted].flatMap((page) => [page - STEP, page - 1, page + 1, page + STEP]);
  const pairs = wanted.size < CONTEXT_PAGES ? CONTEXT_PAGES / 2 : 0;
  const spread = Array.from({ length: pairs }, (_, i) => {
    const page = 1 + Math.floor((i * pageCount) / pairs);
    // Odd and even pairs take turns.
    const first = page + ((page + i + 1) % 2);
    return [first, first + STEP];
  });
  const others = [...new Set([...spread.flat(), ...near])].filter(
    (page) => page >= 1 && page <= pageCount && !wanted.has(page),
  );
  return others.slice(0, 2 * CONTEXT_PAGES);
}
