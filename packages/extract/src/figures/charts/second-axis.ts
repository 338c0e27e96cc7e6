import type { Label } from "./labels.ts";
import { colorOfLook, isGrey, sameColor } from "./looks.ts";
import { countAgreeing } from "./printed.ts";
import type { Scale } from "./scales.ts";
import { type Trace, Unreadable } from "./traces.ts";

export interface TitledScale {
  scale: Scale;
  title: Label | undefined;
}

const SIDES = [/\b(?:left|lhs|l\.h\.s)\b|左/i, /\b(?:right|rhs|r\.h\.s|secondary)\b|右/i];

const wordsOf = (label: Label | undefined): string[] =>
  label?.text.toLowerCase().match(/[\p{L}\p{N}]{2,}|[%$€£]/gu) ?? [];

/** The traces that belong to the second of two axes. Custom alone does not tell: something on the page must. */
export function onSecondAxis(
  traces: readonly Trace[],
  axes: readonly [TitledScale, TitledScale],
  labels: readonly Label[],
): Set<Trace> {
  const [one, other] = [axes[0].scale, axes[1].scale];
  const isCopy = one.places.every(
    (place) =>
      Math.abs(one.valueAt(place) / other.valueAt(place) - 1) < 0.005 ||
      Math.abs(one.valueAt(place) - other.valueAt(place)) < 0.005 * one.range,
  );
  if (isCopy) return new Set();

  const clues: ((trace: Trace, axis: TitledScale, side: number) => number)[] = [
    (trace, { scale }) => Number(countAgreeing(trace, labels, scale) > trace.data.length / 2),
    ({ name }, _, side) => Number(SIDES[side]?.test(name?.text ?? "")),
    ({ look }, { scale, title }) =>
      Number(
        [scale.labels[0], title].some(
          (label) => label && !isGrey(label.color) && sameColor(label.color, colorOfLook(look)),
        ),
      ),
    ({ name }, { scale, title }) => {
      const [own, theirs] = [wordsOf(name), [...wordsOf(title), scale.unit.prefix, scale.unit.suffix.trim()]];
      const shared = own.filter((word) => theirs.includes(word)).length;
      return shared >= Math.min(own.length, wordsOf(title).length) / 2 ? shared : 0;
    },
  ];
  const sides = traces.map((trace) =>
    clues.map((clue) => Math.sign(clue(trace, axes[1], 1) - clue(trace, axes[0], 0))).find((side) => side !== 0),
  );
  // Each axis has a series, so a last one that is left over takes the axis that has none.
  const known = sides.filter((side) => side !== undefined);
  const rest = known.length === sides.length - 1 && new Set(known).size === 1 ? -(known[0] as number) : undefined;
  const all = sides.map((side) => side ?? rest);
  if (all.includes(undefined) || (traces.length > 1 && new Set(all).size < 2))
    throw new Unreadable("nothing tells which of its two axes each series is drawn against");
  return new Set(traces.filter((_, i) => all[i] === 1));
}
