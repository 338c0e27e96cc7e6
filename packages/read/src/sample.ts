/** One page from each of so many equal stretches. Odd and even pages take turns, as a book's left pages may be blank. */
export function spread(pages: readonly number[], count: number): number[] {
  const chosen = Array.from({ length: count }, (_, i) => {
    const middle = Math.floor(((i + 0.5) * pages.length) / count);
    return pages[middle - ((middle + i) % 2)] ?? [];
  });
  return [...new Set(chosen.flat())];
}
