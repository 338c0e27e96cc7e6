import type { OutlineEntry } from "@pdf/core";

export interface Title {
  title: string;
  /** From 1. */
  level: number;
  page: number;
}

/** In the outline's order. An entry that leads nowhere gets the page of its first child, or is left out. */
export function flattenOutline(entries: readonly OutlineEntry[], level = 1): Title[] {
  return entries.flatMap(({ title, page, children }) => {
    const inner = flattenOutline(children, level + 1);
    const target = page ?? inner[0]?.page;
    return target && title.trim() ? [{ title, level, page: target }, ...inner] : inner;
  });
}
