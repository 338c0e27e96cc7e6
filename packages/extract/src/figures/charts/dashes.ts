import { boxes, type Point } from "@pdf/core";
import { splitWhere } from "../../collections/statistics.ts";
import { distance, longSide } from "../../graphics/geometry.ts";
import type { Mark } from "./marks.ts";

/** In points. */
const MAX_DASH = { length: 14, gap: 6 };
const MIN_DASHES = 6;
/** The cosine of the angle by which the gap after a dash may turn away from it. */
const MIN_STRAIGHTNESS = 0.7;

const isDash = ({ form, fill, box }: Mark): boolean =>
  (form === "line" || form === "rule") && !fill && longSide(box) < MAX_DASH.length;

function follows(mark: Mark, last: Mark): boolean {
  if (!isDash(mark) || !isDash(last) || mark.stroke?.color !== last.stroke?.color) return false;
  const [from, end, start] = [last.points.at(-2), last.points.at(-1), mark.points[0]] as [Point, Point, Point];
  const gap = distance(end, start);
  const ahead = (end.x - from.x) * (start.x - end.x) + (end.y - from.y) * (start.y - end.y);
  return gap < MAX_DASH.gap && ahead >= MIN_STRAIGHTNESS * gap * distance(from, end);
}

/** Stata and printer drivers paint a dashed line dash by dash. Each such line becomes one mark. */
export function joinDashes(marks: readonly Mark[], slack: number): Mark[] {
  return splitWhere(marks, (mark, last) => !follows(mark, last)).flatMap((run) => {
    const [first] = run;
    if (!first?.stroke || run.length < MIN_DASHES) return run;
    const gaps = run.filter(
      ({ points }, i) => distance(points[0] as Point, run[i - 1]?.points.at(-1) ?? (points[0] as Point)) > slack,
    );
    if (gaps.length < run.length / 2) return run;
    const box = boxes.around(run);
    const all = run.flatMap(({ points }) => points);
    const isRule = Math.min(boxes.width(box), boxes.height(box)) < slack;
    const points = isRule ? [all[0] as Point, all.at(-1) as Point] : all;
    return { ...first, form: isRule ? "rule" : "line", box, points, stroke: { ...first.stroke, dashed: true } };
  });
}
