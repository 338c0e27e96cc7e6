import { type Box, boxes } from "@pdf/core";
import { gapBetween } from "../../graphics/geometry.ts";
import type { Label } from "./labels.ts";
import { isInvisible, type Mark, SLACK } from "./marks.ts";
import { parseMultiplier } from "./numbers.ts";
import { except } from "./reading.ts";
import { findScales, MAX_TICK_GAP_EMS, type Scale } from "./scales.ts";
import type { Edge, Scene } from "./scene.ts";

export interface Axis {
  scale: Scale;
  multiplier?: Label;
}

/** The area in which a chart draws its data, with the axis or the two axes that its heights are read against. */
export interface Plot {
  scene: Scene;
  /** As far as its axes, its frame or its grid go. */
  area: Box;
  /** Where its data may lie. Without a frame, that is a little more. */
  reach: Box;
  axes: [Axis] | [Axis, Axis];
  /** The size of its text. */
  em: number;
  /** The ticks of the plots beside it. */
  foreign: Label[];
}

/** From the labels of a scale to the start of its plot. */
const MAX_INSET_EMS = 4;
const MIN_PLOT_EMS = 4;
/** An axis goes on beyond its last label by less than this many steps. */
const MAX_OVERHANG_STEPS = 1.3;
/** Where nothing frames a plot, its marks follow one another within this gap. Beside an axis, within the smaller one. */
const MAX_MARK_GAP_EMS = { unframed: 12, framed: 2.5 };
const MAX_PANEL_GAP_EMS = 6;
const MAX_MULTIPLIER_GAP_EMS = 3;

export function findPlots(scene: Scene): Plot[] {
  const found = findScales(scene).map((scale) => ({
    scale,
    column: boxes.around(scale.labels),
    side: sideOf(scale, scene),
  }));
  const columns = found.map(({ column }) => column);
  const scales = found
    .map((each) => ({ ...each, extent: areaBeside(each.scale, each.column, each.side, scene, columns) }))
    .sort((a, b) => b.side - a.side);
  const withoutTicks = {
    ...scene,
    labels: except(
      scene.labels,
      found.flatMap(({ scale }) => scale.labels),
    ),
  };
  const paired = new Set<Scale>();
  return scales.flatMap(({ scale, side, extent }): Plot[] => {
    if (!extent || paired.has(scale)) return [];
    const { area } = extent;
    const em = (scale.labels[0] as Label).size;
    const others = scales.filter((other) => other.scale !== scale);
    const facing = others.find(({ column, ...other }) => {
      const gap = side > 0 ? column.left - area.right : area.left - column.right;
      const isLevel = boxes.overlapY(column, area) > boxes.height(column) / 2;
      return isLevel && gap > -em && gap < MAX_INSET_EMS * em && (other.side !== side || !other.extent);
    });
    const foreign = others.flatMap((other) =>
      other.extent && other.side === side && !boxes.touches(other.extent.area, area) ? other.scale.labels : [],
    );
    const first = withMultiplier(scale, extent, withoutTicks);
    const plot: Plot = { scene, ...extent, axes: [first], em, foreign };
    if (!facing) return [plot, ...(side > 0 ? panelsAfter(plot, scale, columns) : [])];
    paired.add(facing.scale);
    return [{ ...plot, axes: [first, withMultiplier(facing.scale, extent, withoutTicks)] }];
  });
}

/** The next panels of a row share its scale, if they have no numbers and their ticks or grid lines are at the same heights. */
function panelsAfter(plot: Plot, scale: Scale, columns: readonly Box[]): Plot[] {
  const { scene, area, em, axes } = plot;
  const gap = { ...area, left: area.right + SLACK, right: area.right + MAX_PANEL_GAP_EMS * em };
  const starts = scale.places.map((y) =>
    Math.min(
      ...scene
        .levelAt({ ...gap, top: y - SLACK / 2, bottom: y + SLACK / 2 })
        .flatMap(({ box }) => (box.left > gap.left ? box.left : [])),
    ),
  );
  const start = Math.max(...starts);
  const hasNumbers = scene.labels.some(
    ({ quantity, middle }) => quantity && boxes.contains({ ...gap, right: start }, middle),
  );
  if (!(start - Math.min(...starts) < em) || hasNumbers) return [];
  const column = { ...boxes.around(scale.labels), left: start - 2 * SLACK, right: start - SLACK };
  const extent = areaBeside(scale, column, 1, scene, columns);
  if (
    !extent ||
    Math.abs(extent.area.top - area.top) + Math.abs(extent.area.bottom - area.bottom) > SLACK ||
    extent.area.left < gap.left
  )
    return [];
  const panel: Plot = { ...plot, ...extent, axes: [{ scale: { ...axes[0].scale, labels: [] } }] };
  return [panel, ...panelsAfter(panel, scale, columns)];
}

/** 1 if the plot lies to the right of the scale, which its nearest tick, axis or grid line tells, and else -1. */
function sideOf({ labels }: Scale, scene: Scene): 1 | -1 {
  const column = boxes.around(labels);
  const around = boxes.grow(column, MAX_INSET_EMS * (labels[0] as Label).size, 0);
  const isAxis = ({ box }: Edge): boolean => boxes.overlapY(box, column) > boxes.height(column) / 2;
  const edges = [...scene.levelAt(around), ...scene.uprightAt(around).filter(isAxis)].filter(
    ({ box, mark }) =>
      boxes.overlapX(box, column) < Math.min(boxes.width(column), boxes.width(box) + SLACK) / 2 &&
      boxes.shareInside(column, mark.box) < 0.5,
  );
  const nearest = edges.sort((a, b) => boxes.overlapX(b.box, column) - boxes.overlapX(a.box, column))[0];
  if (!nearest) return scene.turned ? -1 : 1;
  return boxes.center(nearest.box).x > boxes.center(column).x ? 1 : -1;
}

function areaBeside(
  { labels, places }: Scale,
  column: Box,
  side: 1 | -1,
  scene: Scene,
  columns: readonly Box[],
): Pick<Plot, "area" | "reach"> | undefined {
  const em = (labels[0] as Label).size;
  const [low, high] = [places[0] as number, places.at(-1) as number];
  const step = (low - high) / (places.length - 1);
  const [top, bottom] = [high - MAX_OVERHANG_STEPS * step, low + MAX_OVERHANG_STEPS * step];
  const start = side > 0 ? column.right : column.left;
  /** How far from the labels a box starts and ends. */
  const near = (box: Box): number => side * ((side > 0 ? box.left : box.right) - start);
  const far = (box: Box): number => side * ((side > 0 ? box.right : box.left) - start);
  const strip = { ...boxes.grow(column, MAX_INSET_EMS * em), top, bottom };
  const isOutside = ({ mark }: Edge): boolean => mark.form === "rectangle" && boxes.shareInside(column, mark.box) > 0.5;

  const isBar = ({ mark: { form, box } }: Edge): boolean =>
    form === "rectangle" && (boxes.height(box) < low - high - SLACK || boxes.width(box) < boxes.height(box) / 2);

  const spines = scene
    .uprightAt(strip)
    .filter((edge) => !isOutside(edge) && near(edge.box) > -em / 2 && near(edge.box) < MAX_TICK_GAP_EMS * em)
    .filter(({ box }) => box.top < high + SLACK + em / 4 && box.bottom > low - SLACK - em / 4);
  const spine = spines.sort(
    (a, b) => Number(isInvisible(a.mark)) - Number(isInvisible(b.mark)) || near(a.box) - near(b.box),
  )[0]?.box;
  const meetsSpine = (box: Box): boolean => spine !== undefined && gapBetween(box, spine) < SLACK;
  const isAtTick = (box: Box): boolean => places.some((place) => Math.abs(place - box.top) < SLACK);
  const long = scene
    .levelAt(strip)
    .filter(
      (edge) =>
        boxes.width(edge.box) > MIN_PLOT_EMS * em &&
        far(edge.box) > MIN_PLOT_EMS * em &&
        !isOutside(edge) &&
        !isBar(edge),
    )
    .map(({ box }) => box)
    .filter((box) => near(box) > -em / 2 || isAtTick(box) || meetsSpine(box));
  const sure = long.filter((box) => isAtTick(box) || meetsSpine(box));
  const rules = sure.length > 0 ? sure : long.filter((box) => box.top > low);

  const own = { top: Math.min(high, spine?.top ?? high), bottom: Math.max(low, spine?.bottom ?? low) };
  let end = Math.max(0, ...rules.map(far));
  const isFramed = rules.filter((box) => far(box) > end - SLACK).length > 1;
  const isClosed = { top: own.top < high - SLACK, bottom: own.bottom > low + SLACK };
  const closes = (y: number): boolean => spine !== undefined && rules.some((box) => Math.abs(box.top - y) < SLACK);
  const span = {
    top: isClosed.top || closes(own.top) ? own.top : high - step,
    bottom: isClosed.bottom || closes(own.bottom) ? own.bottom : low + step,
  };
  if (!isFramed) {
    const others = columns.filter((box) => near(box) > em && boxes.overlapY(box, column) > 0);
    const limit = Math.min(...others.map(near));
    const marks = scene.marks.filter(
      (mark) =>
        !isInvisible(mark) &&
        near(mark.box) > 0 &&
        far(mark.box) < limit &&
        mark.box.top > top &&
        mark.box.bottom < bottom &&
        mark.box.bottom > high &&
        mark.box.top < low,
    );
    const gap = em * MAX_MARK_GAP_EMS[end > 0 ? "framed" : "unframed"];
    for (const { box } of marks.sort((a, b) => near(a.box) - near(b.box)))
      if (near(box) < end + gap) end = Math.max(end, far(box));
  }
  if (end < MIN_PLOT_EMS * em) return undefined;
  const from = Math.min(spine ? near(spine) : Infinity, ...rules.map(near), spine || isFramed ? Infinity : 0);
  const [one, other] = [start + side * from, start + side * end];
  const across = { left: Math.min(one, other), right: Math.max(one, other) };
  return { area: { ...across, ...own }, reach: { ...across, ...span } };
}

/** It stands at the high end of its axis. */
export function withMultiplier(
  scale: Scale,
  { area, reach }: Pick<Plot, "area" | "reach">,
  scene: Scene,
  corner?: Box,
): Axis {
  const last = scale.labels.at(-1) as Label;
  const end = corner ?? { ...last.box, top: Math.min(reach.top, last.box.top) };
  const multiplier = scene.labels.find(
    (label) =>
      !scale.labels.includes(label) &&
      gapBetween(label.box, end) < MAX_MULTIPLIER_GAP_EMS * last.size &&
      (corner || scene.turned || label.middle.y < area.top) &&
      !boxes.contains(area, label.middle) &&
      parseMultiplier(label.text),
  );
  const { factor, offset } = (multiplier && parseMultiplier(multiplier.text)) ?? {};
  if (!multiplier || factor === undefined || offset === undefined || scale.logarithmic) return { scale };
  const valueAt = (place: number): number => scale.valueAt(place) * factor + offset;
  return { scale: { ...scale, range: scale.range * factor, valueAt }, multiplier };
}

/** The marks that lie in a plot, apart from what frames it or lies behind all of it. */
export function marksIn({ scene, area, reach, em }: Plot): Mark[] {
  const outer = boxes.grow(reach, em);
  return scene
    .marksAt(boxes.grow(reach, SLACK))
    .filter(({ box }) => box.left > outer.left && box.right < outer.right && box.bottom < outer.bottom + em)
    .filter((mark) => !isInvisible(mark) && !(mark.form === "rectangle" && boxes.shareInside(area, mark.box) > 0.9));
}
