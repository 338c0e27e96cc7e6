import type { Page } from "../file/page-tree.ts";

/** A list's items by the pages that they belong to, so that each part of a split need not go through them all. */
export class PageIndex<T> {
  private readonly items: readonly T[];
  private readonly byPage = new Map<Page, number[]>();
  private readonly everywhere: number[] = [];

  /** An item for which `pagesOf` gives nothing goes with any page, and one with an empty list with none. */
  constructor(items: readonly T[], pagesOf: (item: T) => Iterable<Page> | undefined) {
    this.items = items;
    for (const [i, item] of items.entries()) {
      const pages = pagesOf(item);
      if (!pages) this.everywhere.push(i);
      for (const page of pages ?? []) {
        const listed = this.byPage.get(page);
        if (listed) listed.push(i);
        else this.byPage.set(page, [i]);
      }
    }
  }

  /** Those that some item belongs to. */
  pages(): Iterable<Page> {
    return this.byPage.keys();
  }

  /** In the order of the list. */
  itemsOn(pages: Iterable<Page>): T[] {
    const found = new Set(this.everywhere);
    for (const page of pages) for (const i of this.byPage.get(page) ?? []) found.add(i);
    return [...found].sort((a, b) => a - b).map((i) => this.items[i] as T);
  }
}
