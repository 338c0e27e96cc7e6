import { escapeText } from "@pdf/transcribe-format";
import { onOneLine } from "../../document/one-line.ts";
import {
  type Block,
  type Diagram,
  type ListItem,
  type PictureBlock,
  plainText,
  type Span,
  type Table,
} from "../../model/blocks.ts";
import { withSpans } from "../../model/formulas.ts";
import { chartToMarkdown } from "./chart.ts";
import { codeToMarkdown } from "./code.ts";
import { withFormulas, withUnpairedDollars } from "./dollars.ts";
import { describeDoubts, withDoubtsMarked } from "./doubts.ts";
import { imagesToMarkdown } from "./images.ts";
import { spansToMarkdown } from "./inline.ts";
import { joinRowsOfLabels } from "./label-rows.ts";
import { FormulaWriter } from "./latex.ts";
import { announceContent } from "./picture.ts";
import { tableToMarkdown } from "./table.ts";

export interface MathOptions {
  /** Formulas as LaTeX between dollar signs (the default), or as one would type them: `(a + b)/2`, `x²`. */
  math?: "latex" | "text";
}

export interface MarkdownOptions extends MathOptions {
  /** The level of the largest heading. 1 by default. */
  topHeadingLevel?: number;
  /** Writes where links lead, which the page does not show. */
  links?: boolean;
  /** Keeps fences at the margin, also under a list item. */
  flushCode?: boolean;
  /** Never writes a table as HTML. The text of a cell that spans then stands in its first slot. */
  pipeTables?: boolean;
  /** By default a pipe table, or HTML where cells span and the table does not need LaTeX. */
  table?: (table: Table) => string;
  /** By default pictures are left out. */
  picture?: (picture: PictureBlock) => string;
  /** By default its labels, each on a line. */
  diagram?: (diagram: Diagram) => string;
  /** Says where on its page a block is, for the `[IMAGE]` line of a doubtful formula. By default that is not said. */
  place?: (block: Block) => string;
}

export function blocksToMarkdown(blocks: readonly Block[], options: MarkdownOptions = {}): string {
  const parts: string[] = [];
  /** The list items that are open, each with the indentation of its content. */
  let open: { depth: number; indent: string; number: number | undefined }[] = [];
  for (const read of joinRowsOfLabels(blocks)) {
    const block = withDoubtsMarked(options.math === "text" ? withoutLatex(read) : read);
    const doubts = [...describeDoubts(read, options.place), ...imagesToMarkdown(read.images)];
    let separator = "\n\n";
    let text: string;
    if (block.kind === "list-item") {
      const sibling = open.find(({ depth }) => depth === block.depth);
      const { marker, lines, number } = listItem(block, sibling?.number, options);
      const opensList = !sibling || (sibling.number === undefined) !== (number === undefined);
      // Only a list that starts at 1 may interrupt the text of an item.
      const standsApart = opensList && ((block.depth === 0 && sibling) || (number ?? 1) !== 1);
      if (open.length > 0 && !standsApart) separator = "\n";
      open = open.filter(({ depth }) => depth < block.depth);
      // After a listing, an inner item may have no parent in Markdown. A slight indent still shows its rank in the file.
      const outer = open.at(-1)?.indent ?? (block.depth > 0 ? "  " : "");
      const indent = outer + " ".repeat(marker.length);
      open.push({ depth: block.depth, indent, number });
      text = outer + marker + [...lines, ...doubts].join(`\n${indent}`);
    } else {
      const content = block.kind === "picture" && block.content ? blocksToMarkdown(block.content, options) : "";
      text = [otherBlock(block, options), ...doubts, content].filter(Boolean).join("\n\n");
      if (text === "") continue;
      const under =
        block.kind === "paragraph" || (block.kind === "code" && !options.flushCode) ? block.underItem : undefined;
      open = open.slice(0, open.findIndex(({ depth }) => depth === under) + 1);
      if (open.length > 0) text = text.replace(/^(?=.)/gm, open.at(-1)?.indent ?? "");
    }
    parts.push(parts.length === 0 ? "" : separator, text);
  }
  return parts.join("");
}

function withoutLatex(block: Block): Block {
  if (block.kind === "formula") return { ...block, latex: undefined };
  return withSpans(block, ({ latex: _, ...span }) => span);
}

/** Markdown numbers its lists with digits only, and counts on from the first. Any other label stays in the text. */
function listItem(
  { label, spans }: ListItem,
  previous: number | undefined,
  { links }: MarkdownOptions,
): { marker: string; lines: string[]; number?: number } {
  const number = label && /^\d+[.)]$/.test(label) ? Number.parseInt(label, 10) : undefined;
  if (number !== undefined && (previous === undefined || number === previous + 1))
    return { marker: `${label} `, lines: spansToMarkdown(spans, links), number };
  return { marker: "- ", lines: spansToMarkdown(label ? [{ text: `${label} ` }, ...spans] : spans, links) };
}

function otherBlock(
  block: Exclude<Block, ListItem>,
  { topHeadingLevel = 1, links, pipeTables, table, picture, diagram, place }: MarkdownOptions,
): string {
  switch (block.kind) {
    case "heading": {
      const text = withFormulas(onOneLine(block.spans), (spans) =>
        escapeText(plainText(spans), { lineStart: false }).replace(/ (#+)$/, " \\$1"),
      );
      return `${"#".repeat(Math.min(6, topHeadingLevel + block.level - 1))} ${text}`;
    }
    case "paragraph":
      return block.comment ? quoted(block.spans) : spansToMarkdown(block.spans, links).join("\n");
    case "code":
      return codeToMarkdown(block);
    case "formula":
      if (block.doubtful) return "";
      return block.latex ? new FormulaWriter().display(block.latex) : plainLines(block);
    case "diagram":
      if (diagram) return diagram(block);
      return block.chart ? chartToMarkdown(block, block.chart, place?.(block)) : plainLines(block);
    case "table":
      return table ? table(block) : tableToMarkdown(block, pipeTables);
    case "picture":
      return (picture ?? announceContent)(block);
  }
}

/** The page's own text never starts a block quote, so a comment cannot be taken for it. */
function quoted(spans: readonly Span[]): string {
  return `> ${spansToMarkdown(spans).join("\n> ")}`;
}

function plainLines({ lines }: Block): string {
  return withUnpairedDollars(lines.map((line) => escapeText(line.text)).join("\n"));
}
