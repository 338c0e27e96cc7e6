import { type Box, boxes, type Shape } from "@pdf/core";
import { median, share } from "../collections/statistics.ts";
import { rectangleOf } from "../graphics/rules.ts";
import { isCodeLine, isComment, linesThatReadAsCode } from "../text/code-syntax.ts";
import { type Line, mergeLines } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { intoRows, type Region } from "./regions.ts";

/** Curves and slanted lines of some size make a chart or a diagram. */
export function holdsDrawing({ box, evidence }: Region, shapesAt: (box: Box) => Shape[], size: number): boolean {
  const reach = boxes.grow(box, size);
  const inside = shapesAt(reach).filter((shape) => boxes.shareInside(shape.box, reach) > 0.7);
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
  return linesThatReadAsCode(intoRows(phrases).map(mergeLines)).length > 0;
}

/** The filled cells of a grid of text, by column. */
type Columns = readonly string[][];

const wordsIn = (texts: readonly string[] = []): number => median(texts.map((text) => text.split(" ").length)) ?? 0;

/** Titles followed by page numbers that never go down. */
export function isContents(columns: Columns): boolean {
  const last = columns.at(-1) ?? [];
  if (columns.length > 3 || share(last, (text) => /^(?:\d{1,4}|[ivx]+)$/.test(text)) < 0.8) return false;
  const pages = last.map(Number).filter((page) => page > 0);
  return /^(?:\d+|[ivx]+|page)$/i.test(last[0] ?? "") && pages.every((page, i) => page >= (pages[i - 1] ?? 0));
}

export function isProse(columns: Columns, mostWords: number): boolean {
  return columns.every((texts) => wordsIn(texts) > mostWords);
}

/** Numbers, bullets or terms, each with its text beside it. */
export function isList([labels = [], texts, third]: Columns): boolean {
  const marked = share(labels, (text) => /^(?:\W|\(?\w{1,2}[.)]|\[\w+\]|\d+(?:\.\d+)+\.?)$/.test(text)) > 0.7;
  const counted = labels.every((text, i) => Number(text) === Number(labels[0]) + i);
  return !third && (marked || counted || wordsIn(texts) > 14);
}

/** Equations that line up at their signs, or that have numbers. */
export function isAlgebra(columns: Columns): boolean {
  const numbered = share(columns.at(-1) ?? [], (text) => /^\([\d.]+[a-z]?\)$/.test(text)) > 0.7 && columns.length <= 3;
  return numbered || share(columns.flat(), (text) => /^[=≤≥⇒⇔] ?\P{N}|=$/u.test(text)) > 0.15;
}

/** Loosely justified lines fall apart into words that happen to line up. */
export function isJustifiedText(columns: Columns): boolean {
  const isWord = (text = ""): boolean => /^\p{Ll}{2,}(?: \S+)?[.,]?$/u.test(text);
  return (
    columns.length > 2 &&
    (columns[0]?.length ?? 0) < 6 &&
    isWord(columns[0]?.[0]) &&
    share(columns.flat(), isWord) > 0.7
  );
}

/** The captions and sources of figures that stand side by side. */
export function isCaptions(columns: Columns): boolean {
  return columns.flat().some((text) => /^(?:Source:|Figure \d)/.test(text));
}
