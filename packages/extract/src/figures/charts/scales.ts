import { type Box, boxes } from "@pdf/core";
import { groupBy, splitWhere, sum } from "../../collections/statistics.ts";
import type { ChartValue } from "../../model/chart.ts";
import { sameSize } from "../../text/lines/line.ts";
import type { Label } from "./labels.ts";
import { formatNumber, hasDecimalComma, parseQuantity, type Quantity } from "./numbers.ts";
import type { Edge, Scene } from "./scene.ts";

/** What the places along an axis stand for. */
export interface Scale {
  /** From the lowest value on. Empty if the scale is known from printed values. */
  labels: Label[];
  /** Of those labels' ticks. */
  places: number[];
  logarithmic: boolean;
  /** The places are those of ticks or grid lines, and not only the middles of the labels. */
  snapped: boolean;
  decimalComma: boolean;
  /** What stands around each number, and what a suffix such as `k` is worth. */
  unit: Pick<Quantity, "prefix" | "suffix" | "magnitude">;
  /** From the lowest tick to the highest: a difference, or the number of decades. */
  range: number;
  valueAt(place: number): number;
}

/** How an axis runs: where a label stands along it, and which rules may be that label's tick. */
export interface Course {
  placeOf(label: Label): number;
  ticksNear(label: Label, reach: number): { place: number; length: number }[];
}

export const MIN_TICKS = 3;
/** How far a label may stand from the place that the others give it. */
const MAX_RESIDUAL_EMS = 0.3;
/** A label may be left out, as the zero of crossing axes is. The steps 1, 2, 5 and 1, 5, 10 differ more. */
const MAX_GAP_RATIO = { linear: 2.3, logarithmic: 3.5 };
const MAX_GAP_EMS = 30;
/** Between a label and its tick or its grid line. */
export const MAX_TICK_GAP_EMS = 2.5;
/** Some styles set a label on top of its grid line. */
const MAX_TICK_SHIFT_EMS = 1;
const SAME_SHIFT_EMS = 0.17;
const MIN_SNAPPED_SHARE = 0.6;
const ALIGNED_EMS = 0.25;
/** As a share of a step. It lets 512, 1k and 2k pass as doublings. */
const MAX_STEP_ERROR = 0.04;
/** A measured value is given to about this share of its axis. */
export const PRECISION = 0.01;

export function upCourse(scene: Scene): Course {
  return {
    placeOf: ({ middle }) => middle.y,
    ticksNear: ({ box, middle, size }, reach) =>
      scene
        .levelAt({ ...boxes.grow(box, MAX_TICK_GAP_EMS * size), top: middle.y - reach, bottom: middle.y + reach })
        // A minus sign may be a shape.
        .filter((edge) => boxes.overlapX(edge.box, box) < boxes.width(edge.box) / 2)
        .map((edge) => ({ place: edge.box.top, length: weightOf(edge) })),
  };
}

export function acrossCourse(scene: Scene, placeOf: (label: Label) => number): Course {
  return {
    placeOf,
    // A slanted label tells its place too roughly to choose between the ticks around it.
    ticksNear: (label, reach) =>
      label.angle % 90 !== 0
        ? []
        : scene
            .uprightAt({
              ...boxes.grow(label.box, MAX_TICK_GAP_EMS * label.size),
              left: placeOf(label) - reach,
              right: placeOf(label) + reach,
            })
            .filter(({ mark }) => mark.form !== "rectangle" || !mark.fill)
            .map((edge) => ({ place: edge.box.left, length: weightOf(edge) })),
  };
}

/** Major ticks are longer than minor ones, and major grid lines stronger. The side of a bar or a frame is a last resort. */
const weightOf = ({ box, mark }: Edge): number =>
  mark.form === "rectangle" ? 0 : (boxes.width(box) + boxes.height(box)) * (mark.stroke?.width || 1);

/** Columns of numbers that grow upwards in step with their places. */
export function findScales(scene: Scene): Scale[] {
  const numbers = scene.labels.filter(({ quantity }) => quantity);
  const sides = [(box: Box) => box.right, (box: Box) => box.left, (box: Box) => boxes.center(box).x];
  const course = upCourse(scene);
  const runs = [...groupBy(numbers, ({ angle }) => angle).values()].flatMap((alike) =>
    sides.flatMap((side) =>
      splitWhere(
        alike.toSorted((a, b) => side(a.box) - side(b.box)),
        (label, last) => side(label.box) - side(last.box) > ALIGNED_EMS * label.size,
      ).flatMap((column) => runsIn(column, course)),
    ),
  );
  const used = new Set<Label>();
  return runs
    .sort((a, b) => b.length - a.length)
    .flatMap((run) => {
      const scale = run.some((label) => used.has(label)) || isInCells(run, scene) ? undefined : fitScale(run, course);
      if (scale) for (const label of run) used.add(label);
      return scale ?? [];
    });
}

/** The values in the segments of a stack, or in shaded cells, may rise evenly too. */
function isInCells(labels: readonly Label[], scene: Scene): boolean {
  const height = boxes.height(boxes.around(labels));
  return labels.every(({ box, middle }) =>
    scene
      .marksAt(box)
      .some((mark) => mark.form === "rectangle" && boxes.contains(mark.box, middle) && boxes.height(mark.box) < height),
  );
}

function runsIn(column: readonly Label[], course: Course): Label[][] {
  if (column.length < 2) return [];
  const bySize = splitWhere(
    column.toSorted((a, b) => a.size - b.size),
    (a, b) => !sameSize(a.size, b.size),
  );
  return bySize.flatMap((alike) => {
    const upwards = alike.sort((a, b) => b.middle.y - a.middle.y);
    const runs: Label[][] = [];
    for (let start = 0; start < upwards.length - 1; ) {
      let end = start + 2;
      while (end < upwards.length && lawOf(upwards.slice(start, end + 1), course)) end++;
      const run = upwards.slice(start, end);
      if (run.length >= MIN_TICKS || run.every(({ quantity }) => quantity?.isPower)) runs.push(run);
      start = end - 1;
    }
    return runs;
  });
}

interface Law {
  logarithmic: boolean;
  decimalComma: boolean;
  quantities: Quantity[];
  /** Of each label: its value or that value's logarithm, without the rounding of its digits. */
  levels: number[];
}

/** How the values of labels follow from their places, if they do. */
function lawOf(labels: readonly Label[], { placeOf }: Course): Law | undefined {
  const decimalComma = hasDecimalComma(labels.map(({ text }) => text));
  const quantities = labels.flatMap(
    ({ text, quantity }) => (decimalComma ? parseQuantity(text, true) : quantity) ?? [],
  );
  const values = quantities.map(({ value, magnitude }) => value * magnitude);
  if (values.length < labels.length || values.some((value, i) => value <= (values[i - 1] ?? -Infinity)))
    return undefined;
  const units = quantities.filter(({ value, magnitude }) => value !== 0 && magnitude === 1);
  if (new Set(units.map(({ suffix }) => suffix).filter(Boolean)).size > 1) return undefined;
  const places = labels.map(placeOf);
  const em = (labels[0] as Label).size;
  const gaps = places.slice(1).map((place, i) => Math.abs(place - (places[i] as number)));
  const [least, most] = [Math.min(...gaps), Math.max(...gaps)];
  if (least < em / 2 || most > MAX_GAP_EMS * em) return undefined;

  const fits = (levels: readonly number[]): boolean => {
    const placeAt = lineThrough(levels, places);
    return levels.every((level, i) => Math.abs(placeAt(level) - (places[i] as number)) <= MAX_RESIDUAL_EMS * em);
  };
  const law = { decimalComma, quantities };
  const isPair = labels.length < MIN_TICKS;
  if (!isPair && most <= MAX_GAP_RATIO.linear * least) {
    // A format with too few decimals prints 0.75 and 2.25 as 0.8 and 2.3.
    const [first = 0, step] = [values[0], ((values.at(-1) as number) - (values[0] as number)) / gaps.length];
    const even = values.map((_, i) => first + i * step);
    const digit = Math.max(...quantities.map((each) => each.step * each.magnitude));
    const isRounded =
      digit < step / 2 && values.every((value, i) => Math.abs(value - (even[i] as number)) < 0.51 * digit);
    const levels = isRounded && fits(even) ? even : values;
    if (fits(levels) && isRegular(levels)) return { ...law, logarithmic: false, levels };
  }
  const levels = values.map(Math.log10);
  const isLogarithmic =
    (values[0] as number) > 0 &&
    most <= MAX_GAP_RATIO.logarithmic * least &&
    fits(levels) &&
    (isRegular(levels) || values.every(isRound));
  return isLogarithmic ? { ...law, logarithmic: true, levels } : undefined;
}

/** Ticks stand at whole steps. The figures in a column of a table may fit their places by chance, but hardly that too. */
function isRegular(levels: readonly number[]): boolean {
  const steps = levels.slice(1).map((level, i) => level - (levels[i] as number));
  const least = Math.min(...steps);
  return steps.every((step) => Math.abs(step / least - Math.round(step / least)) < MAX_STEP_ERROR);
}

const isRound = (value: number): boolean => /^(?:\d\.0|[127]\.5)0e/.test(value.toExponential(2));

/** By least squares. */
export function lineThrough(xs: readonly number[], ys: readonly number[]): (x: number) => number {
  const [meanX, meanY] = [sum(xs, (x) => x) / xs.length, sum(ys, (y) => y) / ys.length];
  const slope = sum(xs, (x, i) => (x - meanX) * ((ys[i] as number) - meanY)) / sum(xs, (x) => (x - meanX) ** 2);
  return (x) => meanY + slope * (x - meanX);
}

/** `labels` run from the lowest value on. */
export function fitScale(labels: Label[], course: Course): Scale | undefined {
  const law = labels.length > 1 ? lawOf(labels, course) : undefined;
  if (!law) return undefined;
  const { levels, logarithmic, quantities, decimalComma } = law;
  const ticks = snap(labels, course);
  const isFramed = ticks[0]?.index === 0 && ticks.at(-1)?.index === labels.length - 1;
  const snapped = isFramed || ticks.length >= Math.max(2, MIN_SNAPPED_SHARE * labels.length);
  if (labels.length < MIN_TICKS && !(snapped && quantities.every(({ isPower }) => isPower))) return undefined;
  const known = snapped ? ticks : labels.map((label, index) => ({ index, place: course.placeOf(label) }));
  const [knownPlaces, knownLevels] = [
    known.map(({ place }) => place),
    known.map(({ index }) => levels[index] as number),
  ];
  const unit = unitOf(quantities);
  const levelAt = lineThrough(knownPlaces, knownLevels);
  const range = (levels.at(-1) as number) - (levels[0] as number);
  return {
    labels,
    places: levels.map(lineThrough(knownLevels, knownPlaces)),
    logarithmic,
    snapped,
    decimalComma,
    unit,
    range: logarithmic ? range : range / unit.magnitude,
    valueAt: (place) => (logarithmic ? 10 ** levelAt(place) : levelAt(place)) / unit.magnitude,
  };
}

/** A `K` that all ticks have may be kelvins, so it stays a unit. */
export function unitOf(quantities: readonly Quantity[]): Scale["unit"] {
  const others = quantities.filter(({ value }) => value !== 0);
  const prefix = others.find((each) => each.prefix)?.prefix ?? "";
  const { suffix = "", magnitude = 1 } = others.find((each) => each.suffix) ?? {};
  const holds = magnitude === 1 || others.every((each) => each.suffix === suffix);
  return holds ? { prefix, suffix, magnitude } : { prefix, suffix: "", magnitude: 1 };
}

/** The ticks of as many labels as can be, all at the same shift from their labels. */
function snap(labels: readonly Label[], { placeOf, ticksNear }: Course): { index: number; place: number }[] {
  const [first, second] = labels as [Label, Label];
  const reach = Math.min(MAX_TICK_SHIFT_EMS * first.size, 0.45 * Math.abs(placeOf(first) - placeOf(second)));
  const near = labels.map((label, index) =>
    ticksNear(label, reach).map((tick) => ({ ...tick, index, shift: tick.place - placeOf(label) })),
  );
  const tolerance = SAME_SHIFT_EMS * first.size;
  const shifts = new Set(near.flat().map(({ shift }) => Math.round((4 * shift) / tolerance) * (tolerance / 4)));
  const options = [...shifts].map((shift) => {
    const miss = (tick: { shift: number }): number => Math.abs(tick.shift - shift);
    const ticks = near.flatMap((own) =>
      own
        .filter((tick) => miss(tick) <= tolerance)
        .sort((a, b) => b.length - a.length || miss(a) - miss(b))
        .slice(0, 1),
    );
    return { ticks, weight: Math.round((8 * sum(ticks, ({ length }) => Math.log(1 + length))) / ticks.length), shift };
  });
  options.sort(
    (a, b) => b.ticks.length - a.ticks.length || b.weight - a.weight || Math.abs(a.shift) - Math.abs(b.shift),
  );
  return options[0]?.ticks ?? [];
}

/** Rounded to what the drawing can tell. */
export function measured(value: number, { logarithmic, range, unit }: Scale): ChartValue {
  const tolerance = logarithmic ? Math.abs(value) * (10 ** (PRECISION * range) - 1) : PRECISION * range;
  const digits = formatNumber(value, 10 ** Math.floor(Math.log10(tolerance || 1) + 1e-6));
  const text = digits.replace(/^-?/, (sign) => sign + unit.prefix) + unit.suffix;
  return { text, value: Number(digits), tolerance: Number(tolerance.toPrecision(2)) };
}
