// What a deck's theme draws, told from what its slides show by how many of them have it.
import { type Box, boxes } from "@pdf/core";
import type { Block, PageLayout, PictureBlock } from "@pdf/extract";
import { shareOfPage } from "./figures/position.ts";
import { type Slide, tally } from "./slide.ts";

/** Anything is the theme's if this share of the pages has it. */
const COMMON_SHARE = 0.4;
/** Fewer pages prove nothing. So many are enough for what says nothing by itself, or stands under unlike titles. */
export const MIN_THEME_PAGES = 3;
/** A logo is no larger than this share of the page, and a background no smaller than that. */
const MAX_LOGO_SHARE = 0.04;
const MIN_BACKGROUND_SHARE = 0.85;
/** A picture has the same place on two slides if it lies in the same cell of a grid with so many rows and columns. */
const PLACE_STEPS = 20;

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
  const marksOf = (block: Block): string[] =>
    block.kind === "diagram" && !block.chart && block.lines.length === 0 && !block.nodes.some(({ quoted }) => quoted)
      ? [`${markOf(block.box)} ${block.colors}`]
      : [];
  const isTheme = themeTest(
    slides.map(({ body }) => body.flatMap(marksOf)),
    MIN_THEME_PAGES,
  );
  return slides.map((slide) => ({ ...slide, body: slide.body.filter((block) => !marksOf(block).some(isTheme)) }));
}

/** Keeps logos and backgrounds only where they first appear. A figure that is shown again stays. */
export function withoutRepeatedDecoration(slides: readonly Slide[]): Slide[] {
  const picturesOf = ({ body }: Slide): PictureBlock[] => body.filter((block) => block.kind === "picture");
  const placeOf = ({ id, box }: PictureBlock, page: PageLayout): string => {
    const { x, y } = boxes.center(box);
    return `${id} ${Math.round((PLACE_STEPS * x) / page.width)} ${Math.round((PLACE_STEPS * y) / page.height)}`;
  };
  const places = slides.map((slide) => picturesOf(slide).map((picture) => placeOf(picture, slide.page)));
  const [isTheme, isRepeated] = [themeTest(places), themeTest(places, 2)];
  const isDecoration = (picture: PictureBlock, page: PageLayout): boolean => {
    const share = shareOfPage(picture.box, page);
    return (share < MAX_LOGO_SHARE || share > MIN_BACKGROUND_SHARE ? isRepeated : isTheme)(placeOf(picture, page));
  };

  const seen = new Set<string>();
  return slides.map((slide) => {
    const body = slide.body.filter(
      (block) => block.kind !== "picture" || !seen.has(block.id) || !isDecoration(block, slide.page),
    );
    for (const { id } of picturesOf(slide)) seen.add(id);
    return { ...slide, body };
  });
}
