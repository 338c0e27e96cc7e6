import { element, escapeXml } from "./markup.ts";
import { type Cell, type Document, tablesOf } from "./model.ts";

function cellXml({ row, column, rowSpan, columnSpan, text }: Cell): string {
  const place = {
    "start-row": row,
    "start-col": column,
    "end-row": row + rowSpan - 1,
    "end-col": column + columnSpan - 1,
  };
  return `${element("cell", place, element("content", {}, escapeXml(text)))}\n`;
}

/**
 * The structure of a document's tables in the ICDAR 2013 format, which leaves out empty cells. A table that runs over
 * pages is one region with one header, as `pdf tables` writes it.
 */
export function truthOf(document: Document): string {
  const regions = tablesOf(document).map(({ cells }) =>
    element("region", {}, "\n", ...cells.filter(({ text }) => text).map(cellXml)),
  );
  return `<document>\n${regions.join("\n")}\n</document>\n`;
}
