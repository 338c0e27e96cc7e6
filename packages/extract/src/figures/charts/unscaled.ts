import { boxes } from "@pdf/core";
import { median, splitWhere } from "../../collections/statistics.ts";
import { type Bars, basesOf, byThickness, stackBars } from "./bars.ts";
import type { Label } from "./labels.ts";
import { isInvisible, type Mark, SLACK } from "./marks.ts";
import { hasDecimalComma, parseQuantity, type Quantity } from "./numbers.ts";
import type { Plot } from "./plots.ts";
import { gapTo } from "./printed.ts";
import { lineThrough, MIN_TICKS, PRECISION, type Scale, unitOf } from "./scales.ts";
import type { Scene } from "./scene.ts";
import type { Datum } from "./traces.ts";

/** The groups of one chart stand no further apart than the larger of these. */
const MAX_BAR_GAP = { thicknesses: 5, points: 80 };
/** So many of the bars must have a number that is in proportion to their lengths. */
const MIN_AGREEING_SHARE = 0.75;

/** Each row of bars that stand on one base and differ in length. */
export function findBarRows(scene: Scene): Bars[] {
  const used = new Set<Mark>();
  return byThickness(scene.marks.filter((mark) => !isInvisible(mark))).flatMap((rectangles) =>
    basesOf(rectangles).flatMap((base) => {
      const standing = rectangles.filter(({ box }) => Math.abs(box.bottom - base) <= SLACK);
      // The shaded cells of a row are all equally high.
      if (standing.every(({ box }) => Math.abs(box.top - (standing[0] as Mark).box.top) <= SLACK)) return [];
      const free = rectangles.filter((mark) => !used.has(mark));
      if (free.length < MIN_TICKS) return [];
      const { marks, thickness } = stackBars(free, base, []);
      return splitWhere(
        marks,
        (mark, last) =>
          mark.box.left - last.box.right > Math.max(MAX_BAR_GAP.thicknesses * thickness, MAX_BAR_GAP.points),
      ).flatMap((row) => {
        const bars = stackBars(row, base, []);
        const feet = bars.traces.flatMap(({ data }) => data).filter(({ foot, y }) => foot === undefined && y < base);
        const lengths = new Set(row.map(({ box }) => Math.round(boxes.height(box) / 2)));
        if (feet.length < 2 || lengths.size < MIN_TICKS) return [];
        for (const mark of row) used.add(mark);
        return bars;
      });
    }),
  );
}

/** A plot for bars without an axis, whose scale follows from the values that are printed at them. */
export function plotOfBars(bars: Bars, scene: Scene): Plot | undefined {
  const data = bars.traces.flatMap((trace) => trace.data);
  const area = boxes.around(bars.marks);
  const numbers = scene.labels.filter(
    ({ quantity, box, size }) => quantity && boxes.touches(box, boxes.grow(area, 3 * size)),
  );
  const decimalComma = hasDecimalComma(numbers.map(({ text }) => text).filter((text) => !/^\d+%?$/.test(text)));
  const pairs = data.flatMap((datum) => {
    const isBeyondFoot = ({ middle }: Label): boolean => (middle.y - bars.base) * (datum.y - bars.base) > 0;
    const [label] = numbers
      .filter((each) => isBeyondFoot(each) && gapTo(each, datum) < Infinity)
      .sort((a, b) => gapTo(a, datum) - gapTo(b, datum));
    const quantity = label && parseQuantity(label.text, decimalComma);
    return label && quantity ? { datum, label, quantity } : [];
  });
  if (pairs.length < Math.max(MIN_TICKS, MIN_AGREEING_SHARE * data.length)) return undefined;
  const unit = unitOf(pairs.map(({ quantity }) => quantity));
  const valueIn = ({ value, magnitude }: Quantity): number => (value * magnitude) / unit.magnitude;
  const lengthOf = ({ y, foot }: Datum): number => (foot ?? bars.base) - y;
  const ratio = median(pairs.map(({ datum, quantity }) => valueIn(quantity) / lengthOf(datum))) ?? 0;
  const proportional = (length: number): number => ratio * length;
  // Bars whose axis was cut off are longer by the same amount for each unit.
  const shifted = lineThrough(
    pairs.map(({ datum }) => lengthOf(datum)),
    pairs.map(({ quantity }) => valueIn(quantity)),
  );
  for (const law of bars.stacked || pairs.length <= MIN_TICKS ? [proportional] : [proportional, shifted]) {
    const range = law(boxes.height(area)) - law(0);
    const agreeing = pairs.filter(
      ({ datum, quantity }) =>
        Math.abs(law(lengthOf(datum)) - valueIn(quantity)) <= PRECISION * range + quantity.step / 2,
    );
    const values = new Set(agreeing.map(({ quantity }) => quantity.value));
    if (!(range > 0) || values.size < MIN_TICKS || agreeing.length < MIN_AGREEING_SHARE * data.length) continue;
    const valueAt = (y: number): number => law(bars.base - y);
    const scale: Scale = {
      labels: [],
      places: [],
      logarithmic: false,
      snapped: false,
      decimalComma,
      unit,
      range,
      valueAt,
    };
    const em = median(pairs.map(({ label }) => label.size)) ?? 0;
    const padded = boxes.grow(area, bars.thickness / 2, 0);
    return { scene, area: padded, reach: padded, axes: [{ scale }], em, foreign: [] };
  }
  return undefined;
}
