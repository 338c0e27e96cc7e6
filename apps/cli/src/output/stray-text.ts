import { boxes, describePages, type Warning } from "@pdf/core";
import type { DocumentTable, PageLayout } from "@pdf/extract";

/** In characters. */
const MAX_QUOTE_LENGTH = 60;

/** Warns of text that stands inside a table's box but in none of its cells, since an export of the table lacks it. */
export function warnAboutStrayText(tables: readonly DocumentTable[], pages: readonly PageLayout[]): Warning[] {
  const blocksOf = new Map(pages.map(({ number, blocks }) => [number, blocks]));
  return tables.flatMap(({ parts, pages: numbers }, index) =>
    parts.flatMap((part, i) => {
      const page = numbers[i] as number;
      const stray = (blocksOf.get(page) ?? [])
        .flatMap((block) => (block === part ? [] : block.lines))
        .filter(({ box }) => boxes.contains(part.box, boxes.center(box)))
        .map(({ text }) => text)
        .join(" ");
      if (stray.trim() === "") return [];
      const quote = stray.length > MAX_QUOTE_LENGTH ? `${stray.slice(0, MAX_QUOTE_LENGTH)}…` : stray;
      const message = `${describePages([page])}: text inside table ${index + 1} is in no cell: ${JSON.stringify(quote)}`;
      return { code: "text_outside_cells", message, pages: [page] };
    }),
  );
}
