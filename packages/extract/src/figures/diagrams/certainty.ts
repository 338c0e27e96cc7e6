// Whether a link's ends are beyond doubt.

import { type Box, boxes, type Point } from "@pdf/core";
import {
  around,
  closing,
  distanceToBox,
  distanceToPath,
  encloses,
  gapBetween,
  longSide,
  pointsAlong,
  shortSide,
} from "../../graphics/geometry.ts";
import { isAcross } from "./cells.ts";
import { endsOf, type Link } from "./links.ts";
import { hasText, isShape, type Node } from "./nodes.ts";
import type { Part } from "./parts.ts";

/** What else a line could be meant for. */
export interface Around {
  shapes: readonly Node[];
  texts: readonly Node[];
  /** Ink that is neither node nor link. */
  strays: readonly (Part & { path?: Point[] })[];
  /** Tables and other regions that were decided. */
  settled: readonly Box[];
}

/** An end this near a border touches it, and one that has nothing within the larger reach is meant to be free. */
const TOUCH_EMS = 0.3;
const FREE_EMS = 0.6;
const LEAST_PICTURE_EMS = 2;
/** A text must be this much nearer to an end than other texts and shapes are. An arrow at a caption may mean its shape. */
const LEAD_EMS = {
  head: { text: -0.15, shape: 0.6 },
  tail: { text: 0.3, shape: 0.15 },
  plain: { text: -0.15, shape: 0 },
};
/** A line that ends deep in a larger shape means a place there, not the shape. */
const LARGEST_CELL_EMS = 3;
const CROSSING_STEP_EMS = 0.5;

/** Marks the links whose ends could as well be something else, and notes the box that labels a link by lying on it. */
export function weighLinks(links: readonly Link[], { shapes, texts, strays, settled }: Around, em: number): Link[] {
  const [shapesAt, straysAt] = [boxes.index(shapes), boxes.index(strays)];
  const nodesAt = boxes.index([...shapes, ...texts]);
  const linked = new Set(links.flatMap(endsOf));
  const strayWithin = (point: Point, reach: number): boolean =>
    straysAt(around(point, reach)).some(
      ({ box, path }) => (path ? distanceToPath(point, path) : distanceToBox(point, box)) < reach,
    );

  const isClear = (point: Point, node: Node | undefined, link: Link): boolean => {
    if (node?.form === "picture") return longSide(node.box) > LEAST_PICTURE_EMS * em;
    if (!node) {
      const isAtRegion = settled.some((box) => distanceToBox(point, box) < FREE_EMS * em);
      const isAtName = nodesAt(around(point, FREE_EMS * em)).some(
        (other) => !isShape(other) && !other.prose && linked.has(other) && !endsOf(link).includes(other),
      );
      return link.block === true || (!isAtRegion && !isAtName && !strayWithin(point, FREE_EMS * em));
    }
    const gap = isShape(node) ? distanceToPath(point, closing(node.ring)) : distanceToBox(point, node.box);
    // A line that ends well inside a shape means what is drawn there, if anything is.
    if (isShape(node) && encloses(node.ring, point) && gap > TOUCH_EMS * em)
      return (gap < FREE_EMS * em || shortSide(node.box) < LARGEST_CELL_EMS * em) && !strayWithin(point, FREE_EMS * em);
    const isLevel = point.y > node.box.top && point.y < node.box.bottom;
    // From above or below, a broad arrow means a whole passage.
    if (link.block) return !node.prose || isLevel;
    const lead =
      LEAD_EMS[link.heads === 0 ? "plain" : link.heads === 2 || point === link.path.at(-1) ? "head" : "tail"];
    const isRival = (other: Node): boolean => {
      if (endsOf(link).includes(other)) return false;
      if (other.form === "text")
        return (
          node.form === "text" && !(node.prose && isLevel) && distanceToBox(point, other.box) < gap + lead.text * em
        );
      return distanceToPath(point, closing(other.ring)) < gap + (node.form === "text" ? lead.shape : -TOUCH_EMS) * em;
    };
    return !strayWithin(point, Math.max(gap, 1)) && !nodesAt(around(point, gap + em)).some(isRival);
  };

  // A measure runs between two short lines across it.
  const isDimension = (link: Link): boolean =>
    link.heads === 2 &&
    !endsOf(link).some(isShape) &&
    [link.path[0], link.path.at(-1)].some((end) =>
      straysAt(around(end as Point, TOUCH_EMS * em)).some(
        (line) => line.path?.length === 2 && shortSide(line.box) < TOUCH_EMS * em && isAcross(line) !== isAcross(link),
      ),
    );

  const weighed = links.map((link): Link => {
    if (link.lifeline || link.message) return link;
    const { path, from, to } = link;
    if (isDimension(link)) return { ...link, from: undefined, to: undefined };
    const ends = endsOf(link);
    const steps = pointsAlong(path, CROSSING_STEP_EMS * em);
    const covers = shapesAt(link.box).filter(
      (shape) =>
        shape.children.length === 0 &&
        !ends.some((end) => gapBetween(end.box, shape.box) < 0.1 * em && (end === shape || isShape(end))) &&
        steps.some((point) => encloses(shape.ring, point) && distanceToPath(point, closing(shape.ring)) > 0.1 * em),
    );
    const plates = covers.filter((shape) => hasText(shape) && !linked.has(shape) && shape.order > link.order);
    // A line that runs behind a node may be a chain through it.
    const isHidden = covers.some((shape) => !plates.includes(shape) && shape.fill && shape.order > link.order);
    // A line within one cell, such as an underscore, does not join the cells on either side.
    const isInCell =
      link.heads === 0 &&
      shapesAt(link.box).some(
        (shape) =>
          !ends.includes(shape) &&
          shape.children.length === 0 &&
          path.every((point) => distanceToBox(point, shape.box) < TOUCH_EMS * em),
      );
    const threadsMark = steps
      .slice(1, -1)
      .some((point) =>
        straysAt(around(point, 0)).some(
          (mark) => !mark.path && shortSide(mark.box) > TOUCH_EMS * em && longSide(mark.box) < em,
        ),
      );
    const doubtful =
      isHidden ||
      threadsMark ||
      isInCell ||
      !isClear(path[0] as Point, from, link) ||
      !isClear(path.at(-1) as Point, to, link);
    return { ...link, doubtful, plates: ends.length === 2 && !doubtful ? plates : [] };
  });
  // Where one of the arrows at a text is in doubt, it is not sure that the others mean that text.
  const unsure = new Set(
    weighed.flatMap((link) => (link.doubtful ? endsOf(link).filter((end) => end.form === "text" && !end.prose) : [])),
  );
  return weighed.map((link) =>
    endsOf(link).some((end) => unsure.has(end)) ? { ...link, doubtful: true, plates: [] } : link,
  );
}
