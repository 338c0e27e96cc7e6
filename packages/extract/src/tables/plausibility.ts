import { boxes, type Shape } from "@pdf/core";
import { plainText, type Table } from "../blocks.ts";
import { isCodeLine, isComment, linesThatReadAsCode } from "../code/detect.ts";
import { type Line, makeLine, wordsOf } from "../lines/line.ts";
import { textOf } from "../lines/spans.ts";
import { median, share } from "../statistics.ts";
import { intoRows, type Region } from "./regions.ts";
import { rectangleOf } from "./rules.ts";

/** Curves and slanted lines of some size make a chart or a diagram. */
export function holdsDrawing({ box, evidence }: Region, shapes: readonly Shape[], size: number): boolean {
  const inside = shapes.filter((shape) => boxes.shareInside(shape.box, boxes.grow(box, size)) > 0.7);
  const drawings = inside.filter(
    (shape) =>
      Math.min(boxes.width(shape.box), boxes.height(shape.box)) > 1.6 * size &&
      boxes.area(shape.box) < 0.8 * boxes.area(box) &&
      shape.subpaths.some(
        (path) => path.curved || (!rectangleOf(path) && path.points.length > 2 && isSlanted(path.points)),
      ),
  );
  const boxed =
    evidence === "alignment"
      ? inside.filter((shape) => shape.stroke && shape.subpaths.some((path) => path.points.length > 3))
      : [];
  return drawings.length > (evidence === "grid" ? 1 : 0) || boxed.length > 2;
}

function isSlanted(points: Shape["subpaths"][number]["points"]): boolean {
  return points.some(
    (point, i) =>
      Math.min(Math.abs(point.x - (points[i - 1] ?? point).x), Math.abs(point.y - (points[i - 1] ?? point).y)) > 1,
  );
}

/** Listings line their comments and operands up in columns. */
export function holdsCode({ evidence }: Region, phrases: readonly Line[]): boolean {
  if (evidence === "grid") return false;
  if (share(phrases, (phrase) => isCodeLine(phrase) || isComment(phrase) || /^\d+$/.test(textOf(phrase))) > 0.85)
    return phrases.some(isCodeLine);
  return linesThatReadAsCode(intoRows(phrases).map((row) => makeLine(wordsOf(row)))).length > 0;
}

/** Whether a grid of text is a table, and not a chart's labels, a list, a contents page, formulas or columns of prose. */
export function isPlausible(table: Table, { evidence, horizontal, box }: Region): boolean {
  const { rowCount, columnCount } = table;
  const filled = table.cells
    .map((cell) => ({ ...cell, text: plainText(cell.spans) }))
    .filter((cell) => cell.text !== "");
  const rows = Array.from({ length: rowCount }, (_, row) => filled.filter((cell) => cell.row === row));
  const fullRows = rows.filter((row) => row.length >= 2).length;
  // One column is a table only in a frame, with a rule under each short row.
  if (columnCount === 1)
    return (
      rowCount >= 4 &&
      filled.length === rowCount &&
      horizontal.length > rowCount &&
      table.lines.length <= 1.5 * rowCount
    );
  if (rowCount < 2) return false;
  if (evidence === "grid") {
    // Boxes that connectors join also form a net of lines, but none of those runs from side to side.
    const across = horizontal.filter((rule) => boxes.width(rule.box) > 0.8 * boxes.width(box)).length;
    if (across < Math.min(2, horizontal.length)) return false;
    const headed = rows[0]?.length === columnCount || rows.every((row) => row[0]?.column === 0);
    return fullRows >= 1 && filled.length >= 3 && (filled.length >= 0.3 * table.cells.length || headed);
  }

  // A table to be filled in has only its heads and its row labels.
  if (
    evidence === "rules" &&
    rowCount > 3 &&
    rows[0]?.length === columnCount &&
    rows.slice(1).every((row) => row.length === 1 && row[0]?.column === 0 && row[0].text.length < 30)
  )
    return true;
  if (filled.some(({ text }) => /^(?:Source:|Figure \d)/.test(text)) && evidence === "alignment") return false;
  // Loosely justified lines fall apart into words that happen to line up.
  if (
    evidence === "alignment" &&
    rowCount < 6 &&
    columnCount > 2 &&
    share(filled, ({ text }) => /^\p{Ll}{2,}(?: \S+)?[.,]?$/u.test(text)) > 0.7 &&
    /^\p{Ll}/u.test(filled[0]?.text ?? "")
  )
    return false;
  if (fullRows < (evidence === "alignment" && columnCount < 4 ? 3 : 2) || filled.length < 0.5 * table.cells.length)
    return false;
  const columns = Array.from({ length: columnCount }, (_, column) =>
    filled.filter((cell) => cell.column === column).map((cell) => cell.text),
  );
  const wordsIn = (texts: readonly string[]): number => median(texts.map((text) => text.split(" ").length)) ?? 0;
  if (columns.every((texts) => wordsIn(texts) > (evidence !== "alignment" && rowCount > 3 ? 30 : 7))) return false;
  // Terms with paragraphs beside them are a list of definitions.
  if (evidence === "alignment" && columnCount === 2 && wordsIn(columns[1] ?? []) > 14) return false;
  if (evidence !== "alignment" && rowCount > 2) return !isContents(columns);
  if (share(filled, (cell) => cell.columnSpan > 1) > 0.25) return false;
  const numbered =
    share(columns[0] ?? [], (text) => /^(?:\W|\(?\w{1,2}[.)]|\[\w+\]|\d+(?:\.\d+)+\.?)$/.test(text)) > 0.7;
  const counted =
    share([...(columns[0] ?? []).entries()], ([i, text]) => Number(text) === Number(columns[0]?.[0]) + i) === 1;
  const formulas =
    share(columns.at(-1) ?? [], (text) => /^\([\d.]+[a-z]?\)$/.test(text)) > 0.7 ||
    share(filled, ({ text }) => /^[=≤≥<⇒⇔]|=$/.test(text)) > 0.15;
  return !((numbered || counted) && columnCount === 2) && !formulas && !isContents(columns);
}

/** Titles followed by page numbers that never go down. */
function isContents(columns: readonly string[][]): boolean {
  const last = columns.at(-1) ?? [];
  if (share(columns.flat(), (text) => /(?:\. ?){5}/.test(text)) > 0.15 && columns.length <= 3) return true;
  if (columns.length > 3 || share(last, (text) => /^(?:\d{1,4}|[ivx]+)$/.test(text)) < 0.9) return false;
  const pages = last.map(Number).filter((page) => page > 0);
  return /^(?:\d+|[ivx]+|page)$/i.test(last[0] ?? "") && pages.every((page, i) => page >= (pages[i - 1] ?? 0));
}
