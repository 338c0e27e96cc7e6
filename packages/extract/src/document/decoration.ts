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
/** The first slide has the logos of the speaker's institutions, and has them larger. */
const MAX_COVER_LOGO_SHARE = 0.08;
/** A picture's labels are fewer or cover less of it. More is a page's text on its background, or on its scan. */
const MOST_LABELS = { characters: 150, share: 0.12 };
/** The title of an ordinary slide starts within this share of the page's height. */
const MAX_TITLE_INSET = 0.14;
/** Things have the same place on two pages if they lie in the same cell of a grid with so many rows and columns. */
const PLACE_STEPS = 20;

/** What the document tells about a picture or a drawing in one place. */
interface Recurrence {
  /** On how many slides it stands there. */
  slides: number;
  isCommon: boolean;
  /** Several slides have their text on it. */
  isGround: boolean;
}

/** Marks logos, banners and backgrounds. In doubt a picture is content, since one too many does less harm. */
export function markDecoration(pages: readonly PageLayout[], areSlides: boolean): void {
  const slides = splitWhere(pages, (page, previous) => !areSlides || !continues(page, previous));
  const uses = slides.flatMap((steps, slide) =>
    steps.flatMap((page) => page.blocks.flatMap((block) => (isGraphic(block) ? { block, page, slide } : []))),
  );
  const cover = areSlides && pages.length > 1 ? pages.find(isCover) : undefined;
  const withText = new Set(pages.filter((page) => linesOf(page).length > 0));
  for (const same of groupBy(uses, identityOf).values()) {
    const underText = slidesOf(same.filter(({ page }) => withText.has(page)));
    const recurrence = {
      slides: slidesOf(same),
      isCommon: slidesOf(same) >= Math.max(MIN_THEME_SLIDES, COMMON_SHARE * slides.length),
      isGround: underText > 1 && underText >= Math.min(MIN_THEME_SLIDES, slides.length),
    };
    for (const use of same) if (isDecoration(use, recurrence, use.page === cover)) use.block.decoration = true;
  }
}

function isDecoration({ block, page }: Use, { slides, isCommon, isGround }: Recurrence, onCover: boolean): boolean {
  const share = boxes.area(block.box) / (page.width * page.height);
  const isTrim = slides >= MIN_THEME_SLIDES && (isThemeShape(block, page) || liesAtEdge(block.box, page));
  if (block.kind === "diagram" && block.chart) return false;
  if (block.kind === "diagram") return block.lines.length === 0 ? isCommon || isTrim : isTrim && share < MAX_LOGO_SHARE;
  if (share > MIN_BACKGROUND_SHARE) return isGround || onCover || isFullOfText(page);
  if (onCover && share < MAX_COVER_LOGO_SHARE) return true;
  if (share > MAX_LOGO_SHARE) return isTrim;
  return isCommon || (slides > 1 ? liesAtEdge(block.box, page) : liesInHead(block.box, page));
}

/** A first slide whose title stands lower than those of other slides do. */
function isCover(page: PageLayout): boolean {
  const isAtTop = ({ kind, box }: Block): boolean => kind === "heading" && box.top < MAX_TITLE_INSET * page.height;
  return page.number === 1 && linesOf(page).length > 0 && !page.blocks.some(isAtTop);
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

function isFullOfText(page: PageLayout): boolean {
  const lines = linesOf(page);
  const share = sum(lines, ({ box }) => boxes.area(box)) / (page.width * page.height);
  return share > MOST_LABELS.share && sum(lines, ({ text }) => text.length) > MOST_LABELS.characters;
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
