import { boxes } from "@pdf/core";
import { median } from "../../collections/statistics.ts";
import { shortSide } from "../../graphics/geometry.ts";
import type { Mark } from "./marks.ts";

const MAX_SLOPES = 2;
/** In points. A thinner bar, or the key of a legend, may have room for one line only. */
const MIN_ROOM = 14;

const slopeOf = ({ points: [a, b] }: Mark): number => (a && b ? Math.atan((b.y - a.y) / (b.x - a.x)) : 0);

/** R and LibreOffice hatch a bar with single lines from edge to edge. Those become the bar's `hatching`. */
export function withoutHatchLines(marks: readonly Mark[], slack: number): Mark[] {
  const linesAt = boxes.index(marks.filter(({ form, points }) => form === "line" && points.length === 2));
  const hatched = marks.flatMap((area) => {
    if (area.form !== "rectangle") return [];
    const [outer, inner] = [boxes.grow(area.box, slack), boxes.grow(area.box, -slack)];
    const all = linesAt(area.box).filter(({ points }) =>
      points.every((point) => boxes.contains(outer, point) && !boxes.contains(inner, point)),
    );
    // A speck in a corner may belong to the next bar.
    const lines = all.filter(({ box }) => shortSide(box) > 2 * slack);
    const slopes = [...new Set(lines.map((line) => Math.round(2 * slopeOf(line))))].sort();
    const least = shortSide(area.box) < MIN_ROOM ? 1 : slopes.length + 1;
    if (lines.length < least || slopes.length > MAX_SLOPES) return [];
    return { area, all, style: `${slopes} ${lines[0]?.stroke?.color}`, spacing: spacingOf(lines) };
  });
  for (const { area, style, spacing } of hatched) {
    const others = new Set(hatched.flatMap((other) => (other.style === style ? (other.spacing ?? []) : [])));
    area.hatching = `${style} ${spacing ?? [...others]}`;
  }
  const hatchLines = new Set(hatched.flatMap(({ all }) => all));
  return marks.filter((mark) => !hatchLines.has(mark));
}

/** On a scale of ratios, so that rounding does not part two like hatchings. */
function spacingOf(lines: readonly Mark[]): number | undefined {
  const slope = slopeOf(lines[0] as Mark);
  const offsets = lines.map(({ points: [{ x, y } = { x: 0, y: 0 }] }) => y * Math.cos(slope) - x * Math.sin(slope));
  const gap = median(offsets.slice(1).map((offset, i) => Math.abs(offset - (offsets[i] as number))));
  return gap ? Math.round(2 * Math.log2(gap)) : undefined;
}
