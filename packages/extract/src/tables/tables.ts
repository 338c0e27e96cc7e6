import { type Box, boxes, type Shape } from "@pdf/core";
import type { Placed, Table } from "../blocks.ts";
import type { Line } from "../lines/line.ts";
import { median } from "../statistics.ts";
import { makeTable } from "./cells.ts";
import { findColumns } from "./columns.ts";
import { findOuterRows } from "./extent.ts";
import { holdsCode, holdsDrawing, isPlausible } from "./plausibility.ts";
import { findAlignedText, findGrids, findRuledBands, type Region, withShadeEdges } from "./regions.ts";
import { findRows } from "./rows.ts";
import type { Rules } from "./rules.ts";

/** A larger grid is graph paper or a heat map. */
const MOST_SLOTS = 10_000;

/** Takes the tables out of a page's phrases, trying the strongest evidence first. */
export function claimTables(
  phrases: readonly Line[],
  rules: Rules,
  shapes: readonly Shape[],
): { tables: Placed<Table>[]; prose: Line[] } {
  const drawn = withShadeEdges(rules);
  const phrasesAt = boxes.index(phrases);
  const free = new Set(phrases);
  const tables: Placed<Table>[] = [];
  const claim = (region: Region): void => {
    if (tables.some(({ box }) => boxes.shareInside(box, region.box) > 0.2)) return;
    const inside = phrasesAt(region.box).filter(
      (phrase) => free.has(phrase) && boxes.contains(region.box, boxes.center(phrase.box)),
    );
    const found = readTable(region, inside, shapes, (box) => phrasesAt(box).filter((phrase) => free.has(phrase)));
    if (!found) return;
    const { block } = found;
    tables.push({ block, box: block.box, order: (inside[0] as Line).order });
    for (const phrase of found.phrases) free.delete(phrase);
  };
  if (drawn.horizontal.length > 0 && drawn.vertical.length > 0) for (const region of findGrids(drawn)) claim(region);
  if (drawn.horizontal.length > 1) for (const region of findRuledBands(drawn.horizontal, [...free])) claim(region);
  for (const region of findAlignedText([...free], drawn.horizontal)) claim(region);
  return { tables, prose: [...free] };
}

function readTable(
  region: Region,
  inside: readonly Line[],
  shapes: readonly Shape[],
  phrasesAt: (box: Box) => Line[],
): { block: Table; phrases: Line[] } | undefined {
  const size = median(inside.map((phrase) => phrase.size)) ?? 0;
  if (inside.length < 3 || holdsCode(region, inside) || holdsDrawing(region, shapes, size)) return undefined;
  const columns = findColumns(region, inside);
  if (columns.length === 0) return undefined;
  const phrases = [...inside, ...findOuterRows(region, columns, size, phrasesAt)];
  const rows = findRows(region, phrases, columns);
  if (rows.length * columns.length > MOST_SLOTS) return undefined;
  const block = makeTable(region, phrases, columns, rows);
  return isPlausible(block, region) ? { block, phrases } : undefined;
}
