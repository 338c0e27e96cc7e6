import { type Box, boxes } from "@pdf/core";
import { gapBetween } from "../../graphics/geometry.ts";
import { sameSize } from "../../text/lines/line.ts";
import { hasLetters, intoParagraphs, isProse, type Label } from "./labels.ts";
import type { Plot } from "./plots.ts";
import { boxOnPage } from "./reading.ts";
import { onPage } from "./scene.ts";

/** From an axis's labels to its title, and from a plot to its own. */
const MAX_GAP_EMS = { side: 6, under: 4.5, over: 5 };
/** A title is centred on its plot, to within this share of the plot's size. */
const MAX_SHIFT_SHARE = 0.16;
/** Larger text is a heading of the page. */
const MAX_TITLE_SCALE = 1.9;
const MAX_TITLE_LINES = 3;
/** A unit over its axis, such as `%` or `Millions of tonnes`. */
const MAX_UNIT_LENGTH = 32;
const MAX_UNIT_GAP_EMS = 1.6;

const SUBCAPTION = /^\([a-z]\) /;

type Side = "left" | "right" | "top" | "bottom";

/** A chart as the page shows it, while its titles are looked for. */
interface Surroundings {
  area: Box;
  em: number;
  /** The labels that it has not used so far. */
  free: readonly Label[];
}

/** The text that stands beyond `inner` on one side, and is centred on the plot. */
export function titleBeside(side: Side, inner: Box, { area, em, free }: Surroundings): Label | undefined {
  const isLevel = side === "top" || side === "bottom";
  const gapOf = ({ box }: Label): number =>
    ({
      left: inner.left - box.right,
      right: box.left - inner.right,
      top: inner.top - box.bottom,
      bottom: box.top - inner.bottom,
    })[side];
  const facing = free.filter(
    (label) => gapOf(label) > -em / 2 && (isLevel ? boxes.overlapX : boxes.overlapY)(label.box, area) > 0,
  );
  const most = em * MAX_GAP_EMS[isLevel ? (side === "top" ? "over" : "under") : "side"];
  const near = intoParagraphs(facing, true)
    .filter((label) => gapOf(label) < most)
    .sort((a, b) => gapOf(a) - gapOf(b));
  const [along, length] = isLevel ? (["x", boxes.width] as const) : (["y", boxes.height] as const);
  const isCentred = ({ box }: Label): boolean =>
    [area, inner].some(
      (own) => Math.abs(boxes.center(box)[along] - boxes.center(own)[along]) < MAX_SHIFT_SHARE * length(area),
    );
  const standsAlone = (label: Label): boolean =>
    !isLevel ||
    !near.some(
      (other) =>
        other !== label &&
        hasLetters(other) &&
        boxes.overlapY(other.box, label.box) > label.size / 2 &&
        sameSize(other.size, label.size),
    );
  const title = near.find(
    (label) =>
      isProse(label) ||
      ((hasLetters(label) || !/\d/.test(label.text)) &&
        isCentred(label) &&
        (label.angle === 0) === isLevel &&
        standsAlone(label)),
  );
  if (
    !title ||
    isProse(title) ||
    (side !== "top" && SUBCAPTION.test(title.text)) ||
    title.parts.length > MAX_TITLE_LINES ||
    title.size > MAX_TITLE_SCALE * em
  )
    return undefined;
  return length(title.box) < Math.max(1.5 * length(area), length(inner)) ? title : undefined;
}

/** Some styles have the unit of an axis upright over its numbers. */
function unitOver(column: Box, { em, free }: Surroundings): Label | undefined {
  return intoParagraphs(
    free.filter(({ box }) => box.bottom < column.top + em / 4 && boxes.overlapX(box, column) > 0),
  ).find(
    (label) =>
      label.angle === 0 &&
      !label.quantity &&
      !isProse(label) &&
      label.size < 1.2 * em &&
      label.text.length <= MAX_UNIT_LENGTH &&
      gapBetween(label.box, column) < MAX_UNIT_GAP_EMS * em,
  );
}

/** The titles of a plot's axes. `row` are the labels along its base, and `labels` those that are still free. */
export function titlesOf({ scene, axes, em }: Plot, inScene: Box, row: readonly Label[], labels: readonly Label[]) {
  const area = onPage(inScene, scene);
  const around: Surroundings = { area, em, free: labels.flatMap(({ parts }) => parts) };
  const beside = (own: readonly Label[], usual: Side): Label | undefined => {
    const box = boxOnPage(own);
    const { x, y } = boxes.center(box);
    const isLevel = usual === "bottom";
    const isOpposite = own.length > 0 && (isLevel ? y < area.top : x > area.right);
    const side = isOpposite ? (isLevel ? "top" : "right") : usual;
    // Over an axis along the top, a centred text may as well be the title of the chart.
    const title = side === "top" ? undefined : titleBeside(side, boxes.around([{ box }, { box: area }]), around);
    return title ?? (isLevel || scene.turned || own.length === 0 ? undefined : unitOver(box, around));
  };
  const [ofValues, ofBase] = scene.turned ? (["bottom", "left"] as const) : (["left", "bottom"] as const);
  const ofAxes = axes.map(({ scale }) => beside(scale.labels, ofValues));
  const base = beside(row, ofBase);
  return { ofAxes, base, all: [...ofAxes, base].filter((title) => title !== undefined) };
}
