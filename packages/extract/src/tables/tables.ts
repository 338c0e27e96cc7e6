import { type Box, boxes, type Shape } from "@pdf/core";
import { median } from "../collections/statistics.ts";
import type { Rules } from "../graphics/rules.ts";
import type { Placed } from "../model/analysis.ts";
import type { Table } from "../model/blocks.ts";
import type { Line } from "../text/lines/line.ts";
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

/** A larger grid is graph paper or a heat map. */
const MOST_SLOTS = 10_000;
const FEW_TABLES = 100;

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
  const shapesAt = boxes.index(shapes);
  // A table is found through its phrases, since the tables are too few at first to index and may end up many.
  const tableOf = new Map<Line, Box>();
  const holdsTable = ({ box }: Region): boolean => {
    const near = tables.length > FEW_TABLES ? phrasesAt(box).flatMap((phrase) => tableOf.get(phrase) ?? []) : undefined;
    return (near ?? tables.map((table) => table.box)).some((table) => boxes.shareInside(table, box) > 0.2);
  };
  const claim = (region: Region): void => {
    if (isExcluded(region.box) || holdsTable(region)) return;
    const found = readTable(region, shapesAt, freeAt);
    if (!found) return;
    for (const phrase of found.phrases) tableOf.set(phrase, found.block.box);
    const first = found.phrases[0] as Line;
    tables.push({ block: found.block, box: found.block.box, order: first.order, tagOrder: first.words[0]?.tag?.index });
    for (const phrase of found.phrases) free.delete(phrase);
  };
  const grids = drawn.horizontal.length > 0 && drawn.vertical.length > 0 ? findGrids(drawn) : [];
  // Shaded rows form grids of their own inside a table that horizontal rules bound.
  const verticalAt = boxes.index(rules.vertical);
  const stroked = new Set(grids.filter((grid) => verticalAt(grid.box).length > 0));
  for (const region of stroked) claim(region);
  const bands = drawn.horizontal.length > 1 ? findRuledBands(drawn.horizontal, [...free]) : [];
  const shaded = grids.filter((grid) => !stroked.has(grid));
  const shadedAt = boxes.index(shaded);
  for (const band of bands) {
    const inside = shadedAt(band.box).filter(({ box }) => boxes.shareInside(box, band.box) > 0.9);
    if (inside.length !== 1 || boxes.shareInside(band.box, (inside[0] as Region).box) < 0.9) claim(band);
  }
  for (const region of shaded) claim(region);
  const horizontalAt = boxes.index(drawn.horizontal);
  for (const region of findTaggedTables([...free], horizontalAt)) claim(region);
  for (const region of findAlignedText([...free], horizontalAt)) claim(region);
  return { tables, prose: [...free] };
}

function readTable(
  region: Region,
  shapesAt: (box: Box) => Shape[],
  phrasesAt: (box: Box) => Line[],
): { block: Table; phrases: Line[] } | undefined {
  const inside = centredIn(region.box, phrasesAt);
  const size = median(inside.map((phrase) => phrase.size)) ?? 0;
  if (inside.length < 3 || holdsCode(region, inside) || holdsDrawing(region, shapesAt, size)) return undefined;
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
      shapesAt,
      phrasesAt,
    );
  }
  return isPlausible(block, region) ? { block, phrases } : undefined;
}
