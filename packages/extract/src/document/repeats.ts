import type { Box } from "@pdf/core";
import { groupBy } from "../collections/statistics.ts";
import { MAX_FURNITURE_SHARE, marginOf } from "../graphics/margins.ts";
import type { Block, PageLayout, TextLine } from "../model/blocks.ts";
import { COMMON_SHARE, countsPages, patternOf } from "./furniture.ts";

const MIN_PAGES = 3;
/** In points: texts in the same place lie within one such step. */
const PLACE_STEP = 6;

const isRegion = ({ kind }: Block): boolean => kind === "table" || kind === "diagram";

/** With the lines that a figure's arrows touch. */
function textsOf(block: Block): TextLine[] {
  const quoted = block.kind === "diagram" ? block.nodes.filter((node) => node.quoted) : [];
  return [...block.lines, ...quoted.map(({ lines, box }) => ({ text: lines.join(" "), box }))];
}

/**
 * By page number, the boxes of the running heads and footers that a page alone took for a table, for rows of one, or for
 * a part of a figure.
 * The heads of a table that goes on repeat too, but never stand without the rest of it.
 */
export function findFurnitureInTables(pages: readonly PageLayout[]): Record<number, Box[]> {
  const isInMargin = (box: Box, page: PageLayout): boolean => marginOf(box, page, MAX_FURNITURE_SHARE) !== undefined;
  const placeOf = (box: Box): number => Math.round(box.top / PLACE_STEP);
  const places = new Set(
    pages.flatMap((page) =>
      page.blocks.flatMap((block) =>
        isRegion(block)
          ? textsOf(block)
              .filter(({ box }) => isInMargin(box, page))
              .map(({ box }) => placeOf(box))
          : [],
      ),
    ),
  );
  if (pages.length < MIN_PAGES || places.size === 0) return {};
  const texts = pages.flatMap((page) =>
    page.blocks
      .filter((block) => isRegion(block) || isInMargin(block.box, page))
      .flatMap((block) =>
        textsOf(block)
          .filter(({ box }) => places.has(placeOf(box)) && isInMargin(box, page))
          .map(({ text, box }) => ({ text, box, page, block })),
      ),
  );
  const needed = Math.max(MIN_PAGES, COMMON_SHARE * pages.length);
  const tables = groupBy(
    pages.flatMap((page) =>
      page.blocks
        .filter(({ kind, box }) => kind === "table" && isInMargin(box, page))
        .map((block) => ({ block, page })),
    ),
    ({ block }) => patternOf(block.lines.map(({ text }) => text).join(" ")),
  );
  const constant = new Set(
    [...tables.values()].flatMap((same) =>
      same.length >= needed && countsPages(same) ? same.map(({ block }) => block) : [],
    ),
  );
  const repeated = new Set(
    [...groupBy(texts, ({ text, box }) => `${placeOf(box)} ${patternOf(text)}`).values()].flatMap((same) => {
      // A table that lies in the margin is furniture only if all of it repeats.
      const alone = same.filter(
        ({ block, page }) => isInMargin(block.box, page) && (block.kind !== "table" || constant.has(block)),
      );
      const count = new Set(alone.map(({ page }) => page)).size;
      // A running head names the chapter, so it repeats on fewer pages.
      const isOutermost = alone.every(({ box, page }) => marginOf(box, page) !== undefined);
      return count >= (isOutermost ? MIN_PAGES : needed) ? same : [];
    }),
  );
  const found: Record<number, Box[]> = {};
  for (const [block, own] of groupBy(texts, ({ block }) => block)) {
    const rows = [...groupBy(own, ({ box }) => placeOf(box)).values()];
    const furniture = rows
      .filter((row) => row.every((text) => repeated.has(text)) && row.some(({ text }) => /\p{L}/u.test(text)))
      .flat();
    const [first] = furniture;
    if (isRegion(block) && first)
      found[first.page.number] = [...(found[first.page.number] ?? []), ...furniture.map(({ box }) => box)];
  }
  return found;
}
