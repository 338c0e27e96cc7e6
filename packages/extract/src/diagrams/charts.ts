import { type Box, boxes } from "@pdf/core";
import { textOf } from "../lines/spans.ts";
import { groupBy } from "../statistics.ts";
import type { Figure } from "./figures.ts";
import { shortSide } from "./geometry.ts";
import { hasText, type Node } from "./nodes.ts";

const NUMBER = /^[-−+$€£]?\.?\d[\d.,]*\s?[%kKMx×]?$/;
const LEAST_TICKS = 3;
/** An axis spans this much of its chart. */
const AXIS_SHARE = 0.6;
/** In points: how exactly bars stand on one base, and are equally thick. */
const BAR_SLACK = 2;

/** Bars on a common base, a plot beside a scale, or anything between axes. */
export function isChart(figure: Figure, labels: readonly Node[], em: number): boolean {
  const { shapes, clutter, marks, rules, links } = figure;
  const plotted = clutter.length > 0 || marks.length > 2 * LEAST_TICKS;
  if (hasAxes(figure, em) && (plotted || !shapes.some(hasText))) return true;
  const named = shapes.filter(
    ({ phrases, children }) => children.length === 0 && phrases.some((phrase) => /\p{L}{2}/u.test(textOf(phrase))),
  );
  if (named.length > shapes.length / 3 + 1) return false;
  const barred = hasBars(
    shapes.filter((shape) => !named.includes(shape)),
    em,
  );
  if (barred && links.length === 0) return true;
  return (
    (plotted || barred) && hasScale(labels, em) && (rules.length > 0 || shapes.filter(hasText).length < LEAST_TICKS)
  );
}

/** Two long arrows that cross, or start together, at a right angle. */
function hasAxes({ links, box }: Figure, em: number): boolean {
  const straight = links.filter((link) => link.heads > 0 && shortSide(link.box) < em);
  const across = straight.filter((link) => boxes.width(link.box) > AXIS_SHARE * boxes.width(box));
  const upright = straight.filter((link) => boxes.height(link.box) > AXIS_SHARE * boxes.height(box));
  return across.some((x) => upright.some((y) => boxes.touches(x.box, y.box)));
}

function hasBars(shapes: readonly Node[], em: number): boolean {
  const bars = shapes.filter(({ form, children }) => form === "box" && children.length === 0);
  const ways = [
    ["bottom", boxes.height, boxes.width],
    ["left", boxes.width, boxes.height],
  ] as const;
  return ways.some(([base, length, thickness]) => {
    const rows = groupBy(bars, ({ box }) => [box[base], thickness(box)].map((at) => Math.round(at / BAR_SLACK)).join());
    return [...rows.values()].some(
      (row) => new Set(row.map(({ box }) => Math.round(length(box) / (0.15 * em)))).size >= LEAST_TICKS,
    );
  });
}

function hasScale(labels: readonly Node[], em: number): boolean {
  const numbers = labels.flatMap(({ phrases }) => phrases).filter((phrase) => NUMBER.test(textOf(phrase)));
  const linesUp = (side: keyof Box): boolean =>
    [...groupBy(numbers, ({ box }) => Math.round(box[side] / (em / 2))).values()].some(
      (ticks) => ticks.length >= LEAST_TICKS,
    );
  return linesUp("right") || linesUp("top");
}
