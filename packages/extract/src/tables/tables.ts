import { type Box, boxes, type Shape } from "@pdf/core";
import type { Placed, Table } from "../blocks.ts";
import type { Line } from "../lines/line.ts";
import { median } from "../statistics.ts";
import { findAlignedText } from "./aligned-text.ts";
import { findRuledBands } from "./bands.ts";
import { makeTable } from "./cells.ts";
import { findColumns } from "./columns.ts";
import { findOuterRows, findStubs, withoutCaptions } from "./extent.ts";
import { findGrids, withShadeEdges } from "./grids.ts";
import { holdsCode, holdsDrawing } from "./look-alikes.ts";
import { isPlausible } from "./plausibility.ts";
import { centredIn, findTaggedTables, type Region } from "./regions.ts";
import { findRows } from "./rows.ts";
import type { Rules } from "./rules.ts";

/** A larger grid is graph paper or a heat map. */
const MOST_SLOTS = 10_000;

/** Takes the tables out of a page's phrases, trying the strongest evidence first. */
export function claimTables(
  phrases: readonly Line[],
  rules: Rules,
  shapes: readonly Shape[],
  isExcluded: (box: Box) => boolean,
): { tables: Placed<Table>[]; prose: Line[] } {
  const drawn = withShadeEdges(rules);
  const phrasesAt = boxes.index(phrases);
  const free = new Set(phrases);
  const tables: Placed<Table>[] = [];
  const freeAt = (box: Box): Line[] => phrasesAt(box).filter((phrase) => free.has(phrase));
  const claim = (region: Region): void => {
    if (isExcluded(region.box) || tables.some(({ box }) => boxes.shareInside(box, region.box) > 0.2)) return;
    const found = readTable(region, shapes, freeAt);
    if (!found) return;
    const first = found.phrases[0] as Line;
    tables.push({ block: found.block, box: found.block.box, order: first.order, tagOrder: first.words[0]?.tag?.index });
    for (const phrase of found.phrases) free.delete(phrase);
  };
  const grids = drawn.horizontal.length > 0 && drawn.vertical.length > 0 ? findGrids(drawn) : [];
  // Shaded rows form grids of their own inside a table that horizontal rules bound.
  const stroked = grids.filter((grid) => rules.vertical.some(({ box }) => boxes.touches(box, grid.box)));
  for (const region of stroked) claim(region);
  const bands = drawn.horizontal.length > 1 ? findRuledBands(drawn.horizontal, [...free]) : [];
  const shaded = grids.filter((grid) => !stroked.includes(grid));
  for (const band of bands) {
    const inside = shaded.filter(({ box }) => boxes.shareInside(box, band.box) > 0.9);
    if (inside.length !== 1 || boxes.shareInside(band.box, (inside[0] as Region).box) < 0.9) claim(band);
  }
  for (const region of shaded) claim(region);
  for (const region of findTaggedTables([...free], drawn.horizontal)) claim(region);
  for (const region of findAlignedText([...free], drawn.horizontal)) claim(region);
  return { tables, prose: [...free] };
}

function readTable(
  region: Region,
  shapes: readonly Shape[],
  phrasesAt: (box: Box) => Line[],
): { block: Table; phrases: Line[] } | undefined {
  const inside = centredIn(region.box, phrasesAt);
  const size = median(inside.map((phrase) => phrase.size)) ?? 0;
  if (inside.length < 3 || holdsCode(region, inside) || holdsDrawing(region, shapes, size)) return undefined;
  const inner = findColumns(region, inside);
  if (inner.length === 0 && region.evidence !== "grid") return undefined;
  const stubs = region.evidence === "grid" ? findStubs(region, inside, size, phrasesAt) : [];
  const columns = stubs.length > 0 ? [{ at: region.box.left, ruled: true }, ...inner] : inner;
  const phrases = [...inside, ...stubs, ...findOuterRows(region, inner, size, phrasesAt)];
  const rows = findRows(region, phrases, columns);
  if (rows.length * columns.length > MOST_SLOTS) return undefined;
  const block = makeTable(region, phrases, columns, rows);
  const box = withoutCaptions(block);
  if (box && boxes.height(box) < boxes.height(region.box)) {
    return readTable(
      { ...region, box, horizontal: region.horizontal.filter((rule) => boxes.touches(rule.box, box)) },
      shapes,
      phrasesAt,
    );
  }
  return isPlausible(block, region) ? { block, phrases } : undefined;
}
