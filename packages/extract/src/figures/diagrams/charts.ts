import { type Box, boxes } from "@pdf/core";
import { groupBy } from "../../collections/statistics.ts";
import { textOf } from "../../text/lines/spans.ts";
import { axesAmong } from "./axes.ts";
import type { Figure } from "./figures.ts";
import type { Link } from "./links.ts";
import { hasText, type Node } from "./nodes.ts";

const NUMBER = /^[-−+$€£]?\.?\d[\d.,]*\s?[%kKMx×]?$/;
const LEAST_TICKS = 3;
/** An axis spans this much of its chart. */
const AXIS_SHARE = 0.6;
/** In points: how exactly bars stand on one base, and are equally thick. */
const BAR_SLACK = 2;
/** Bars stand, or lie. */
const WAYS = [
  { base: "bottom", track: "left", length: boxes.height, thickness: boxes.width },
  { base: "left", track: "top", length: boxes.width, thickness: boxes.height },
] as const;

const isBar = ({ form, children }: Node): boolean => form === "box" && children.length === 0;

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
  if (named.length === 0 && hasTracks(shapes, em) && hasScale(labels, em)) return true;
  return (
    (plotted || barred) && hasScale(labels, em) && (rules.length > 0 || shapes.filter(hasText).length < LEAST_TICKS)
  );
}

function hasAxes({ links, box }: Figure, em: number): boolean {
  const spans = (link: Link): boolean =>
    [boxes.width, boxes.height].some((size) => size(link.box) > AXIS_SHARE * size(box));
  return axesAmong(links.filter(spans), em).length > 0;
}

function hasBars(shapes: readonly Node[], em: number): boolean {
  const bars = shapes.filter(isBar);
  return WAYS.some(({ base, length, thickness }) => {
    const rows = groupBy(bars, ({ box }) => [box[base], thickness(box)].map((at) => Math.round(at / BAR_SLACK)).join());
    return [...rows.values()].some((row) => differIn(length, row, em));
  });
}

/** Stacked or floating bars: equally thick, on more than one track. */
function hasTracks(shapes: readonly Node[], em: number): boolean {
  const bars = shapes.filter((shape) => isBar(shape) && shape.fill);
  return WAYS.some(({ track, length, thickness }) =>
    [...groupBy(bars, ({ box }) => Math.round(thickness(box) / BAR_SLACK)).values()].some(
      (alike) =>
        differIn(length, alike, em) && groupBy(alike, ({ box }) => Math.round(box[track] / BAR_SLACK)).size > 1,
    ),
  );
}

function differIn(length: (box: Box) => number, bars: readonly Node[], em: number): boolean {
  return new Set(bars.map(({ box }) => Math.round(length(box) / (0.15 * em)))).size >= LEAST_TICKS;
}

function hasScale(labels: readonly Node[], em: number): boolean {
  const numbers = labels.flatMap(({ phrases }) => phrases).filter((phrase) => NUMBER.test(textOf(phrase)));
  const linesUp = (side: keyof Box): boolean =>
    [...groupBy(numbers, ({ box }) => Math.round(box[side] / (em / 2))).values()].some(
      (ticks) => ticks.length >= LEAST_TICKS,
    );
  return linesUp("right") || linesUp("top");
}
