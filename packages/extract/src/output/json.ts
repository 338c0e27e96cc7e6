import { type Box, boxes } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import { onOneLine } from "../document/one-line.ts";
import type { Block, PageLayout, Span } from "../model/blocks.ts";
import type { Chart } from "../model/chart.ts";
import { spansToText } from "../text/typed.ts";
import { withComments } from "./annotations.ts";
import { blocksToMarkdown, type MathOptions } from "./markdown/blocks.ts";
import { blockToText } from "./text.ts";

interface FormulaFields {
  /**
   * Of a formula, without dollar signs. Of text that holds formulas, that text on one line with each of them between
   * dollar signs, and a backslash before each dollar sign of its own.
   */
  latex?: string;
  /** It is, or holds, a formula that could not be read for sure. */
  doubtful?: boolean;
}

/** A block with what a citation needs, for JSON. */
export interface BlockRecord extends FormulaFields {
  type: Block["kind"];
  page: number;
  /** On a handout's sheet: which of its slides it stands on, counted from 1. */
  slide?: number;
  /** In points from the top left of the page. */
  box: Box;
  /** For a paragraph that goes on in the next column, the box of each part. */
  parts?: Box[];
  text: string;
  markdown: string;
  furniture?: boolean;
  /** It is not the page's text, but words an annotation. */
  comment?: boolean;
  /** Its page has a broken font map. */
  garbled?: boolean;
  /** Of a heading. */
  level?: number;
  /** Of a list item, like `label`. */
  depth?: number;
  label?: string;
  /** Of code. */
  language?: string;
  /** Of a diagram that is a chart. */
  chart?: Chart;
  /** Of a table. */
  cells?: ({
    row: number;
    column: number;
    rowSpan: number;
    columnSpan: number;
    text: string;
    box: Box;
  } & FormulaFields)[];
}

export function toRecords(
  pages: readonly PageLayout[],
  { keepFurniture = false, math }: { keepFurniture?: boolean } & MathOptions = {},
): BlockRecord[] {
  return pages.flatMap(({ number, blocks, garbled, ...page }) =>
    withComments(
      blocks.filter((block) => keepFurniture || !block.furniture),
      page,
    ).map((block) => ({
      type: block.kind,
      page: number,
      ...(block.slide === undefined ? {} : { slide: block.slide + 1 }),
      box: rounded(block.box),
      text: block.kind === "picture" ? (block.alt ?? "") : blockToText(block).trimEnd(),
      markdown: blocksToMarkdown([block.kind === "list-item" ? { ...block, depth: 0 } : block], {
        links: true,
        math,
      }),
      ...("spans" in block ? formulasOf(block.spans) : {}),
      ...(block.furniture ? { furniture: true } : {}),
      ...(garbled ? { garbled } : {}),
      ...partsOf(block),
      ...detailsOf(block),
    })),
  );
}

function rounded({ left, top, right, bottom }: Box): Box {
  const round = (value: number): number => Math.round(100 * value) / 100;
  return { left: round(left), top: round(top), right: round(right), bottom: round(bottom) };
}

function partsOf({ kind, lines, turned }: Block): Pick<BlockRecord, "parts"> {
  const parts =
    kind === "paragraph" && !turned ? splitWhere(lines, (line, above) => line.box.bottom < above.box.top) : [];
  return parts.length > 1 ? { parts: parts.map((part) => rounded(boxes.around(part))) } : {};
}

function formulasOf(spans: readonly Span[]): FormulaFields {
  const written = ({ text, latex }: Span): string => (latex ? `$${latex}$` : text.replaceAll("$", "\\$"));
  return {
    ...(spans.some(({ latex }) => latex) ? { latex: onOneLine(spans).map(written).join("") } : {}),
    ...(spans.some(({ doubtful }) => doubtful) ? { doubtful: true } : {}),
  };
}

function detailsOf(block: Block): Partial<BlockRecord> {
  switch (block.kind) {
    case "paragraph":
      return block.comment ? { comment: true } : {};
    case "heading":
      return { level: block.level };
    case "list-item":
      return { depth: block.depth, label: block.label, text: spansToText(block.spans) };
    case "code":
      return { language: block.language };
    case "formula":
      return block.doubtful ? { doubtful: true } : { latex: block.latex };
    case "diagram":
      return block.chart ? { chart: block.chart } : {};
    case "table":
      return {
        cells: block.cells.map(({ spans, box, pickedOut: _, ...place }) => ({
          ...place,
          text: spansToText(spans),
          ...formulasOf(spans),
          box: rounded(box),
        })),
      };
    default:
      return {};
  }
}
