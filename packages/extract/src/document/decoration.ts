import { type Box, boxes } from "@pdf/core";
import { groupBy, splitWhere, sum } from "../collections/statistics.ts";
import { MAX_FURNITURE_SHARE, marginOf } from "../graphics/margins.ts";
import { isThemeShape, liesInCorner } from "../graphics/theme.ts";
import type { Block, Diagram, PageLayout, PictureBlock } from "../model/blocks.ts";

interface Use {
  block: PictureBlock | Diagram;
  page: PageLayout;
  /** The same for the steps of one slide, which repeat their figures as a theme does. */
  slide: number;
}

/** What this share of the slides has in one place is the theme's. */
const COMMON_SHARE = 0.4;
/** An author may show a figure twice, so it takes this many slides to tell a theme. */
const MIN_THEME_SLIDES = 3;
/** A logo is no larger than this share of the page, and a background no smaller than that. */
const MAX_LOGO_SHARE = 0.04;
const MIN_BACKGROUND_SHARE = 0.85;
/** Labels cover less of a picture than this. More is a page's text on its background, or on its scan. */
const MAX_LABELLED_SHARE = 0.12;
/** Things have the same place on two pages if they lie in the same cell of a grid with so many rows and columns. */
const PLACE_STEPS = 20;

/** Marks logos, banners and backgrounds. In doubt a picture is content, since one too many does less harm. */
export function markDecoration(pages: readonly PageLayout[], areSlides: boolean): void {
  const slides = splitWhere(pages, (page, previous) => !areSlides || !continues(page, previous));
  const uses = slides.flatMap((steps, slide) =>
    steps.flatMap((page) => page.blocks.flatMap((block) => (isGraphic(block) ? { block, page, slide } : []))),
  );
  for (const same of groupBy(uses, identityOf).values()) {
    const repeats = slidesOf(same);
    const isCommon = repeats >= Math.max(MIN_THEME_SLIDES, COMMON_SHARE * slides.length);
    const isThemeBackground =
      slidesOf(same.filter(({ page }) => shareOfText(page) > 0)) >=
      Math.max(2, Math.min(MIN_THEME_SLIDES, slides.length));
    for (const { block, page } of same) {
      const { box } = block;
      const share = boxes.area(box) / (page.width * page.height);
      const onCover = areSlides && page.number === 1 && shareOfText(page) > 0;
      let isDecoration: boolean;
      if (block.kind === "picture" && share > MIN_BACKGROUND_SHARE)
        isDecoration = isThemeBackground || onCover || shareOfText(page) > MAX_LABELLED_SHARE;
      else if (share < MAX_LOGO_SHARE)
        isDecoration = isCommon || onCover || (repeats > 1 ? liesAtEdge(box, page) : liesInHead(box, page));
      else if (block.kind === "diagram" && block.lines.length === 0) isDecoration = repeats >= MIN_THEME_SLIDES;
      else isDecoration = repeats >= MIN_THEME_SLIDES && (isThemeShape(block, page) || liesAtEdge(box, page));
      if (isDecoration) block.decoration = true;
    }
  }
}

/** Arrows that are drawn into the text belong to that text. */
function isGraphic(block: Block): block is PictureBlock | Diagram {
  return block.kind === "picture" || (block.kind === "diagram" && !block.nodes.some(({ quoted }) => quoted));
}

const slidesOf = (uses: readonly Use[]): number => new Set(uses.map(({ slide }) => slide)).size;

function identityOf({ block, page }: Use): string {
  const { x, y } = boxes.center(block.box);
  const place = [x / page.width, y / page.height].map((share) => Math.round(PLACE_STEPS * share));
  if (block.kind === "picture") return `${place} ${block.id}`;
  const size = [boxes.width(block.box), boxes.height(block.box)].map(Math.round);
  return `${place} ${size} ${block.colors} ${block.lines.map(({ text }) => text)}`;
}

function linesOf({ blocks }: PageLayout): Block["lines"] {
  return blocks.flatMap((block) => (block.furniture ? [] : block.lines));
}

function shareOfText(page: PageLayout): number {
  return sum(linesOf(page), ({ box }) => boxes.area(box)) / (page.width * page.height);
}

/** The next step of a slide has its title, or else all of its text. */
function continues(page: PageLayout, previous: PageLayout): boolean {
  if (page.number !== previous.number + 1) return false;
  const [title, before] = [page, previous].map(({ blocks }) => blocks.find(({ kind }) => kind === "heading"));
  if (title && before) return title.lines[0]?.text === before.lines[0]?.text;
  const texts = new Set(linesOf(page).map(({ text }) => text));
  return linesOf(previous).every(({ text }) => texts.has(text));
}

function liesAtEdge(box: Box, page: PageLayout): boolean {
  const isAtSide = Math.min(box.right, page.width - box.left) < MAX_FURNITURE_SHARE * page.width;
  return isAtSide || marginOf(box, page, MAX_FURNITURE_SHARE) !== undefined;
}

/** Where a logo stands on a letter or a single slide. */
function liesInHead(box: Box, page: PageLayout): boolean {
  return liesInCorner(box, page) && marginOf(box, page, MAX_FURNITURE_SHARE) === "top";
}
