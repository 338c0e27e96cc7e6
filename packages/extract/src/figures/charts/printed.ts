import { boxes } from "@pdf/core";
import { distanceToBox } from "../../graphics/geometry.ts";
import type { Label } from "./labels.ts";
import { parseQuantity, type Quantity } from "./numbers.ts";
import { measured, type Scale } from "./scales.ts";
import { type Datum, type Trace, valueIn } from "./traces.ts";

/** From the end of a bar, or from a point, to its value. */
const MAX_LABEL_GAP_EMS = 2.2;
/** A printed value agrees with the drawing within so many times the tolerance of a measured one. */
const AGREEMENT = 1.5;

/** How far a label stands from a datum, in its own ems. Infinite if it cannot be that datum's. */
export function gapTo({ box, middle, size }: Label, datum: Datum): number {
  if (boxes.width(datum.box) === 0) {
    const gap = distanceToBox(datum, box) / size;
    return gap < MAX_LABEL_GAP_EMS ? gap : Infinity;
  }
  const shift = Math.abs(middle.x - datum.x);
  if (shift > Math.max(boxes.width(datum.box) / 2, size / 3)) return Infinity;
  const gap = boxes.contains(datum.box, middle) ? 0 : Math.max(box.top - datum.y, datum.y - box.bottom, 0) / size;
  return gap < MAX_LABEL_GAP_EMS ? gap + shift / size : Infinity;
}

function agrees({ value, step, magnitude }: Quantity, datum: Datum, scale: Scale): boolean {
  const drawn = valueIn(datum, scale);
  const tolerance = AGREEMENT * (measured(drawn, scale).tolerance ?? 0);
  const factor = magnitude / scale.unit.magnitude;
  return Math.abs(value * factor - drawn) <= tolerance + (step * factor) / 2;
}

function pairsOf(data: readonly Datum[], labels: readonly Label[], scale: Scale) {
  const quantityOf = (label: Label): Quantity | undefined =>
    scale.decimalComma ? parseQuantity(label.text, true) : label.quantity;
  return labels
    .flatMap((label) => {
      const quantity = quantityOf(label);
      return quantity ? data.map((datum) => ({ datum, label, quantity, gap: gapTo(label, datum) })) : [];
    })
    .filter(({ gap }) => gap < Infinity)
    .map((pair) => ({ ...pair, agrees: agrees(pair.quantity, pair.datum, scale) }))
    .sort((a, b) => a.gap - b.gap);
}

/** How many of a trace's data have a number beside them that agrees with a scale. */
export function countAgreeing({ data }: Trace, labels: readonly Label[], scale: Scale): number {
  return new Set(pairsOf(data, labels, scale).flatMap((pair) => (pair.agrees ? [pair.datum] : []))).size;
}

/**
 * Gives the data the numbers that stand beside them and agree with the drawing. Returns how many bars are left that
 * have a number in the scale's unit which does not.
 */
export function attachPrinted(
  traces: readonly Trace[],
  labels: readonly Label[],
  scaleOf: (trace: Trace) => Scale,
): number {
  const pairs = traces
    .flatMap((trace) => pairsOf(trace.data, labels, scaleOf(trace)).map((pair) => ({ ...pair, trace })))
    .sort((a, b) => a.gap - b.gap);
  const used = new Set<Label>();
  for (const { datum, label, quantity, agrees } of pairs) {
    if (!agrees || datum.printed || used.has(label)) continue;
    used.add(label);
    datum.printed = { label, value: { text: label.text, value: quantity.value } };
  }
  const contrary = pairs.filter(
    ({ trace, datum, label, quantity }) =>
      trace.kind === "bars" && !datum.printed && !used.has(label) && quantity.suffix === scaleOf(trace).unit.suffix,
  );
  return new Set(contrary.map(({ datum }) => datum)).size;
}
