// What the steps of a slide change in a block that they share.

import { boxes } from "@pdf/core";
import type { Block } from "@pdf/extract";
import { type Slide, squeezed, textOf } from "../slide.ts";

/** A listing with every line highlighted that any step highlights. */
export function withAllHighlights(block: Block, steps: readonly Slide[]): Block {
  if (block.kind !== "code") return block;
  const picked = steps
    .flatMap(({ body }) => body)
    .flatMap((other) =>
      other.kind === "code" && boxes.touches(other.box, block.box)
        ? other.lines.filter((_, i) => other.highlighted?.includes(i))
        : [],
    );
  const highlighted = block.lines.flatMap(({ text, box }, i) =>
    picked.some((line) => squeezed(line.text) === squeezed(text) && boxes.overlapY(line.box, box) > 0) ? i : [],
  );
  // A highlight that walks through the whole listing picks nothing out.
  const isAll = highlighted.length === block.lines.filter(({ text }) => text.trim()).length;
  return picked.length === 0 ? block : { ...block, highlighted: isAll ? [] : highlighted };
}

/** For each table that takes turns with another in one place, the pages that show it. */
export function pagesOfTables(body: readonly Block[], steps: readonly Slide[]): [Block, number[]][] {
  const tables = body.filter(({ kind }) => kind === "table");
  const shows = (step: Slide, table: Block): boolean =>
    step.body.some((block) => block.kind === "table" && textOf(block) === textOf(table));
  return tables
    .filter((table) => tables.some((other) => other !== table && boxes.touches(other.box, table.box)))
    .map((table) => [table, steps.filter((step) => shows(step, table)).map(({ lastPage }) => lastPage)]);
}
