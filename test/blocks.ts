// Blocks made by hand, for tests of what comes after the layout analysis.
import type { Block, PageLayout, Span } from "../packages/extract/src/index.ts";

type Text = string | Span;

const TYPOGRAPHY = { size: 20, bold: false, italic: false, font: "Body", color: 0 };
const spansOf = (texts: Text[]): Span[] => texts.map((text) => (typeof text === "string" ? { text } : text));

export const at = (top: number, left = 100, width = 300, height = 20) => ({
  left,
  top,
  right: left + width,
  bottom: top + height,
});
export const math = (latex: string, text = latex): Span => ({ text, latex });
export const doubt = (text: string): Span => ({ text, doubtful: true });

export function paragraph(texts: Text[], box = at(200)) {
  const spans = spansOf(texts);
  const lines = [{ text: spans.map(({ text }) => text).join(""), box }];
  return { kind: "paragraph" as const, spans, box, lines, typography: TYPOGRAPHY };
}

export const heading = (texts: Text[]): Block => ({ ...paragraph(texts, at(20)), kind: "heading", level: 1 });
export const item = (texts: Text[], depth = 0): Block => ({ ...paragraph(texts), kind: "list-item", depth });

export function display({ text, ...reading }: Span, box = at(260)): Block {
  return { kind: "formula", box, lines: text.split("\n").map((line) => ({ text: line, box })), ...reading };
}

/** A row of one cell spans all columns. */
export function table(rows: Text[][]): Block {
  const columnCount = Math.max(...rows.map((row) => row.length));
  const cells = rows.flatMap((texts, row) =>
    spansOf(texts).map((span, column) => {
      const columnSpan = texts.length === 1 ? columnCount : 1;
      return { row, column, rowSpan: 1, columnSpan, spans: [span], box: at(300) };
    }),
  );
  const lines = cells.map(({ spans, box }) => ({ text: spans[0]?.text ?? "", box }));
  return { kind: "table", box: at(300), lines, rowCount: rows.length, columnCount, cells };
}

export const page = (blocks: Block[], number = 1): PageLayout => ({
  number,
  width: 720,
  height: 540,
  shapes: [],
  blocks,
});
