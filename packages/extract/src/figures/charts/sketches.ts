import { type Box, boxes } from "@pdf/core";
import { gapBetween, longSide } from "../../graphics/geometry.ts";
import { isSlanted } from "../../graphics/rules.ts";
import type { Chart } from "../../model/chart.ts";
import type { Bars } from "./bars.ts";
import { hasLetters, type Label, MAX_LABEL_LENGTH } from "./labels.ts";
import { isMarker } from "./lines.ts";
import { isInvisible, type Mark, SLACK } from "./marks.ts";
import type { Reading } from "./reading.ts";
import { MIN_TICKS } from "./scales.ts";
import { type Edge, onPage, type Scene } from "./scene.ts";

const MIN_AXIS_EMS = 5;
const MAX_TICK_EMS = 1;
const MIN_BARS = 4;
const MIN_DOTS = 12;
/** A curve runs across so much of its plot. */
const MIN_CURVE_SHARE = 0.4;
/** Labels, whether text or outlines, stand within this gap of the axes or of one another. */
const MAX_LABEL_GAP_EMS = 1.2;
const NO_SCALE = "no scale was found on its axes";

/** Bars that stand on an axis and hold no words are a chart, even if nothing says what they measure. */
export function sketchOfBars({ marks, base }: Bars, scene: Scene, em: number): Reading | undefined {
  const area = boxes.around(marks);
  const axis = scene
    .levelAt({ ...area, top: base - SLACK, bottom: base + SLACK })
    .find(
      ({ box, mark }) =>
        mark.stroke &&
        box.left < area.left - SLACK &&
        box.right > area.right + SLACK &&
        boxes.width(box) < 2 * boxes.width(area),
    );
  const isWorded = ({ box }: Mark): boolean =>
    scene.labels.some((label) => hasLetters(label) && boxes.contains(box, label.middle));
  const standing = marks.filter(({ box }) => Math.abs(box.bottom - base) <= SLACK);
  if (!axis || standing.length < MIN_BARS || marks.filter(isWorded).length > marks.length / 4) return undefined;
  const spine = scene
    .uprightAt(boxes.grow(axis.box, SLACK))
    .filter(({ box }) => box.top < area.top && boxes.height(box) < 2 * boxes.height(area));
  return sketch("bar", boxes.around([{ box: area }, axis, ...spine]), scene, em);
}

/** Curves or dots between two axes that have ticks or arrowheads. */
export function sketchesOfAxes(scene: Scene, em: number): Reading[] {
  const everywhere = boxes.around(scene.marks);
  const isLong = ({ box, mark }: Edge): boolean => mark.stroke !== undefined && longSide(box) > MIN_AXIS_EMS * em;
  return scene
    .levelAt(everywhere)
    .filter(isLong)
    .flatMap((level) => {
      const corner = boxes.grow({ ...level.box, right: level.box.left + boxes.width(level.box) / 8 }, em);
      const upright = scene
        .uprightAt(corner)
        .find((edge) => isLong(edge) && edge.box.bottom < level.box.top + em + boxes.height(edge.box) / 8);
      if (!upright) return [];
      const area = boxes.around([level, upright]);
      const inside = scene
        .marksAt(area)
        .filter((mark) => !isInvisible(mark) && boxes.shareInside(mark.box, boxes.grow(area, em)) > 0.9);
      const hasCurve = inside.some(
        ({ form, box, points }) =>
          form === "line" &&
          boxes.width(box) > MIN_CURVE_SHARE * boxes.width(area) &&
          (isSlanted(points) || points.length > MIN_DOTS),
      );
      const hasDots =
        inside.filter((mark) => isMarker(mark, em / 2) && boxes.touches(mark.box, boxes.grow(area, -em))).length >=
        MIN_DOTS;
      if (!hasCurve && !hasDots) return [];
      const tips = [
        { ...level.box, left: level.box.right },
        { ...upright.box, bottom: upright.box.top },
      ];
      const isHead = ({ form, box }: Mark): boolean =>
        (form === "polygon" || form === "line") && longSide(box) < 2 * em;
      const hasHeads = tips.every((tip) => scene.marksAt(boxes.grow(tip, em / 4)).some(isHead));
      const ticksOn = (axis: Edge, edgesAt: (box: Box) => Edge[]): number =>
        edgesAt(boxes.grow(axis.box, SLACK)).filter(
          ({ box, mark }) => mark.form === "rule" && longSide(box) < MAX_TICK_EMS * em,
        ).length;
      const hasTicks = ticksOn(level, scene.uprightAt) >= MIN_TICKS && ticksOn(upright, scene.levelAt) >= 2;
      const holdsWords = ({ form, box }: Mark): boolean =>
        form !== "line" &&
        boxes.area(box) < boxes.area(area) / 4 &&
        scene.labels.some((label) => boxes.shareInside(label.box, box) > 0.9);
      return (hasHeads || hasTicks) && inside.filter(holdsWords).length < MIN_TICKS
        ? sketch("other", area, scene, em)
        : [];
    });
}

function sketch(kind: Chart["kind"], area: Box, scene: Scene, em: number): Reading {
  const isLetter = ({ form, box }: Mark): boolean => form !== "line" && longSide(box) < 1.5 * em;
  const isShort = ({ text, size }: Label): boolean => text.length <= MAX_LABEL_LENGTH && size < 1.5 * em;
  const candidates = [...scene.marks.filter(isLetter), ...scene.labels.filter(isShort)];
  const within = (box: Box): { box: Box }[] =>
    candidates.filter((each) => gapBetween(each.box, box) < MAX_LABEL_GAP_EMS * em);
  // The first round finds the labels of the ticks, and the second the titles beyond them.
  const first = within(area);
  const second = within(boxes.around([{ box: area }, ...first])).filter((each) => !("text" in each));
  return {
    chart: { kind, ...(scene.turned ? { horizontal: true } : {}), categories: [], series: [], unread: NO_SCALE },
    area: onPage(area, scene),
    told: [],
    parts: [...first, ...second].map(({ box }) => ({ box: onPage(box, scene) })),
    em,
    evidence: "axes without a scale",
  };
}
