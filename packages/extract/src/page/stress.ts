// Whole items, cells and lines of code that a slide picks out from their like.

import { type Box, boxes, type Color, type PageContent, type Shape } from "@pdf/core";
import { dominant, groupBy } from "../collections/statistics.ts";
import { chromaOf, contrastOf, standsOut } from "../graphics/colors.ts";
import type { Block, Code, Span, Table, TextBlock } from "../model/blocks.ts";
import { isFormula } from "../model/formulas.ts";
import { centredIn } from "../regions/frame.ts";
import { COMMENT } from "../text/code-syntax.ts";

const WHITE = 0xffffff;
const LEAST_SIBLINGS = 3;
/** More than this share of the items are no exception. */
const MOST_PICKED_SHARE = 0.34;
const LEAST_CELLS = 4;
/** Faded text has less than this share of the contrast that the other has with the ground. */
const FADED = 0.55;
const LEAST_TINT = 0.06;
const LEAST_SHADE_CHROMA = 0.15;
const INDENT_STEP = 4;

interface Page {
  /** The colour of the last fill that was painted under a box. */
  groundOf(box: Box): Color;
  inkOf(box: Box): Color | undefined;
}

export function markPickedOut(blocks: readonly Block[], { shapes, runs }: PageContent): void {
  const fillsAt = boxes.neighbours(shapes.filter(({ fill }) => fill?.color !== undefined && fill.opacity > 0));
  const runsAt = boxes.neighbours(runs.filter(({ hidden }) => !hidden));
  const page: Page = {
    groundOf: (box) =>
      fillsAt(box)
        .filter((shape) => boxes.shareInside(box, shape.box) > 0.6)
        .reduce<Shape | undefined>((a, b) => (a && a.order > b.order ? a : b), undefined)?.fill?.color ?? WHITE,
    inkOf: (box) =>
      dominant(
        centredIn(box, runsAt),
        ({ style }) => style.color,
        ({ text }) => text.length,
      ),
  };
  markItems(
    blocks.filter((block) => block.kind === "paragraph" || block.kind === "list-item"),
    page,
  );
  for (const block of blocks) {
    if (block.kind === "table") markCells(block, page);
    else if (block.kind === "code") markLines(block, page);
  }
}

const inBold = (spans: readonly Span[]): Span[] =>
  spans.map((span) => (isFormula(span) ? span : { ...span, bold: true }));
const commonest = <T>(values: readonly T[]): T | undefined =>
  dominant(
    values,
    (value) => value,
    () => 1,
  );
const isFew = (picked: readonly unknown[], all: readonly unknown[]): boolean =>
  picked.length <= MOST_PICKED_SHARE * all.length;

function isStronger(color: Color, usual: Color, ground: Color): boolean {
  return contrastOf(usual, ground) < FADED * contrastOf(color, ground);
}

/** The current item of an agenda has a colour of its own, or the others are faded. */
function markItems(texts: readonly TextBlock[], { groundOf }: Page): void {
  const alike = groupBy(
    texts,
    ({ kind, box, typography }) =>
      `${kind} ${Math.round(box.left / INDENT_STEP)} ${Math.round(typography.size)} ${groundOf(box)}`,
  );
  for (const siblings of alike.values()) {
    if (siblings.length < LEAST_SIBLINGS) continue;
    const usual = commonest(siblings.map(({ typography }) => typography.color)) as Color;
    const picked = siblings.filter(
      ({ typography: { color }, box, spans, kind }) =>
        color !== usual &&
        !spans.some(({ url, bold }) => url || bold) &&
        (isStronger(color, usual, groundOf(box)) || (kind === "list-item" && standsOut(color, usual))),
    );
    if (isFew(picked, siblings)) for (const block of picked) block.spans = inBold(block.spans);
  }
}

/** The heads of columns and rows have the theme's colours. */
function markCells({ cells, rowCount, columnCount }: Table, { groundOf, inkOf }: Page): void {
  const filled = cells
    .filter(({ spans }) => spans.length > 0)
    .map((cell) => ({ cell, ink: inkOf(cell.box), ground: groundOf(boxes.grow(cell.box, -1)) }));
  const [ink, ground] = [commonest(filled.map((each) => each.ink)), commonest(filled.map((each) => each.ground))];
  if (filled.length < LEAST_CELLS || ink === undefined || ground === undefined) return;
  const odd = filled.filter(
    (each) =>
      (each.ink !== undefined && standsOut(each.ink, ink) && !each.cell.spans.some(({ url, code }) => url || code)) ||
      chromaOf(each.ground) > chromaOf(ground) + LEAST_SHADE_CHROMA,
  );
  const isAllOdd = (side: "row" | "column", at: number): boolean =>
    filled.every((each) => each.cell[side] !== at || odd.includes(each) || (side === "column" && each.cell.row === 0));
  const picked = odd.filter(
    ({ cell }) =>
      !(cell.row === 0 && rowCount > 1 && isAllOdd("row", 0)) &&
      !(columnCount > 1 && cell.row + rowCount > 2 && isAllOdd("column", cell.column)),
  );
  const isStub = ({ cell }: (typeof filled)[number]): boolean =>
    cell.column === 0 && columnCount > 1 && !isAllOdd("row", cell.row);
  if (isFew(picked, filled)) for (const each of picked) if (!isStub(each)) each.cell.pickedOut = true;
}

/** Lines on a band of their own, or those that are not faded. The colours of syntax are neither. */
function markLines(code: Code, { groundOf, inkOf }: Page): void {
  const lines = code.lines.flatMap(({ text, box }, index) =>
    text.trim() ? { index, text, ground: groundOf(box), ink: inkOf(box) } : [],
  );
  if (lines.length < 2) return;
  const ground = groundOf(code.box);
  const usual = lines.some((line) => line.ground === ground)
    ? ground
    : (commonest(lines.map((line) => line.ground)) as Color);
  const banded = lines.filter((line) => contrastOf(line.ground, usual) > LEAST_TINT);
  const strengthOf = ({ ink }: (typeof lines)[number]): number => contrastOf(ink ?? usual, usual);
  const strongest = Math.max(...lines.map(strengthOf));
  const faded = lines.filter((line) => strengthOf(line) < FADED * FADED * strongest && !COMMENT.test(line.text.trim()));
  const picked =
    banded.length > 0 ? banded : faded.length > lines.length / 2 ? lines.filter((line) => !faded.includes(line)) : [];
  if (picked.length > 0 && picked.length < lines.length)
    code.highlighted = [...new Set([...(code.highlighted ?? []), ...picked.map(({ index }) => index)])].sort(
      (a, b) => a - b,
    );
}
