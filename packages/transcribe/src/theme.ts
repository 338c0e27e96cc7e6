// What a deck's theme draws, told from what its slides show by how many of them have it.
import { type Box, boxes } from "@pdf/core";
import type { Block } from "@pdf/extract";
import { type Slide, tally } from "./slide.ts";

/** Anything is the theme's if this share of the pages has it. */
const COMMON_SHARE = 0.4;
/** Fewer pages prove nothing. So many are enough for what says nothing by itself, or stands under unlike titles. */
export const MIN_THEME_PAGES = 3;

/** Gives the test for the marks that belong to the theme, from those of each page. A mark names a shape or a picture. */
export function themeTest(
  marksByPage: readonly (readonly string[])[],
  leastPages = Math.max(MIN_THEME_PAGES, COMMON_SHARE * marksByPage.length),
): (mark: string) => boolean {
  const uses = tally(marksByPage.flatMap((marks) => [...new Set(marks)]));
  return (mark) => (uses.get(mark) ?? 0) >= leastPages;
}

/** A shape's size and place. */
export function markOf(box: Box): string {
  return `${Math.round(boxes.width(box))}x${Math.round(boxes.height(box))} at ${Math.round(box.left)},${Math.round(box.top)}`;
}

/** Leaves out the drawings without text that a theme repeats. */
export function withoutThemeDrawings(slides: readonly Slide[]): Slide[] {
  const isTheme = ({ kind, decoration, lines }: Block): boolean =>
    kind === "diagram" && decoration === true && lines.length === 0;
  return slides.map((slide) => ({ ...slide, body: slide.body.filter((block) => !isTheme(block)) }));
}

/** Keeps logos and backgrounds only where they first appear. A figure that is shown again stays. */
export function withoutRepeatedDecoration(slides: readonly Slide[]): Slide[] {
  const seen = new Set<string>();
  return slides.map((slide) => {
    const body = slide.body.filter((block) => block.kind !== "picture" || !block.decoration || !seen.has(block.id));
    for (const block of slide.body) if (block.kind === "picture") seen.add(block.id);
    return { ...slide, body };
  });
}
