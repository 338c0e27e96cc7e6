import { type Box, boxes } from "@pdf/core";
import { groupBy } from "../../collections/statistics.ts";
import {
  boxToPath,
  closing,
  distance,
  distanceToPath,
  gapBetween,
  lengthOf,
  misalignment,
  pointAlong,
  shortSide,
} from "../../graphics/geometry.ts";
import { textOf } from "../../text/lines/spans.ts";
import { endsOf, type Link } from "./links.ts";
import { isShape, type Node } from "./nodes.ts";

const BRACKETS = /^[()[\]{};]+$/;
const REACH_EMS = 1.3;
/** A text that stands this much nearer to a shape is the shape's caption. */
const CAPTION_LEAD_EMS = 0.3;
/** So is one that faces it this closely, unless a line is twice as near. */
const CAPTION_GAP_EMS = 1.2;
/** Texts that stand this close beside cells, and in one column, are their addresses. */
const FLUSH_EMS = 0.25;
const FACING_SHARE = 0.7;
/** So many texts along an arrow that joins nothing are its scale. */
const LEAST_TICKS = 3;
/** Labels mostly stand at the middle of their line. This much of the way from there counts against a line. */
const OFF_MIDDLE_WEIGHT = 0.25;
/** TikZ and Graphviz paint a label within so many steps after its line, which counts as this much nearer. */
const PAINTED_WITH = { steps: 4, ems: 0.6 };
/** A label that is nearer than this to a line with another label, or a second line, could belong to either. */
const LEAST_LEAD_EMS = 0.15;

interface Pair {
  text: Node;
  link: Link;
  cost: number;
}

function faces(a: Box, b: Box): boolean {
  return (
    boxes.overlapX(a, b) > FACING_SHARE * Math.min(boxes.width(a), boxes.width(b)) ||
    (boxes.overlapY(a, b) > FACING_SHARE * boxes.height(b) && boxes.height(a) < 2 * boxes.height(b))
  );
}

/** Gives each link the text that is plainly its own: nearer to it than to any shape or to another free link. */
export function labelsOf(
  links: readonly Link[],
  texts: readonly Node[],
  shapes: readonly Node[],
  em: number,
): { labels: Map<Link, Node>; isCertain: boolean } {
  const leaves = shapes.filter(({ children }) => children.length === 0);
  const beside = texts.filter((text) =>
    leaves.some(({ box }) => boxes.overlapX(box, text.box) < 0 && gapBetween(box, text.box) < FLUSH_EMS * em),
  );
  const isAddress = (text: Node): boolean =>
    beside.includes(text) &&
    beside.filter(({ box }) => misalignment(box, text.box) < FLUSH_EMS * em).length >= LEAST_TICKS;
  const pairs = texts
    .filter((text) => !isAddress(text) && !text.phrases.every((phrase) => BRACKETS.test(textOf(phrase))))
    .flatMap((text) => {
      const fromShapes = Math.min(
        ...leaves.map(({ box, ring, form }) =>
          form === "ellipse" && gapBetween(box, text.box) < em
            ? boxToPath(text.box, closing(ring))
            : Math.max(0, gapBetween(box, text.box)),
        ),
      );
      const isCaption = leaves.some(
        ({ box }) => gapBetween(box, text.box) < CAPTION_GAP_EMS * em && faces(box, text.box),
      );
      const order = text.phrases[0]?.words[0]?.layer ?? 0;
      const paintedLast = Math.max(...links.map((link) => (link.order < order ? link.order : -Infinity)));
      return links.flatMap((link): Pair[] => {
        const { path } = link;
        const gap = boxToPath(text.box, path);
        const isPaintedWith = link.order === paintedLast && order - link.order <= PAINTED_WITH.steps;
        const lead = CAPTION_LEAD_EMS + (isPaintedWith ? PAINTED_WITH.ems : 0);
        const mayBeCaption = isCaption && !(isPaintedWith && endsOf(link).every(isShape));
        if (gap > Math.min(REACH_EMS * em, mayBeCaption ? fromShapes / 2 : fromShapes + lead * em)) return [];
        if (lengthOf(path) < shortSide(text.box) || endsOf(link).some(({ prose }) => prose)) return [];
        const middle = boxes.center(text.box);
        const offMiddle = distance(middle, pointAlong(path, lengthOf(path) / 2));
        const cost = gap + distanceToPath(middle, path) + OFF_MIDDLE_WEIGHT * Math.min(offMiddle, 4 * em);
        return [{ text, link, cost: cost - (isPaintedWith ? PAINTED_WITH.ems * em : 0) }];
      });
    });
  const ofLink = groupBy(pairs, ({ link }) => link);
  const ofText = groupBy(
    pairs.sort((a, b) => a.cost - b.cost),
    ({ text }) => text,
  );
  const labels = new Map<Link, Node>();
  const taken = new Set<Node>();
  let isCertain = true;
  for (const { text, link, cost } of pairs) {
    if (labels.has(link) || taken.has(text)) continue;
    if (endsOf(link).length === 0 && (ofLink.get(link)?.length ?? 0) >= LEAST_TICKS) continue;
    const own = ofText.get(text) as [Pair];
    // A text that lost its nearest line does not go to one far off, and one between two free lines goes to neither.
    const isFar = cost > own[0].cost + em;
    const isTied = own.some(
      (other) =>
        other.link !== link &&
        !labels.has(other.link) &&
        other.cost < cost + LEAST_LEAD_EMS * em &&
        ofLink.get(other.link)?.length === 1,
    );
    taken.add(text);
    if (!isFar && !isTied) labels.set(link, text);
    if (isTied && endsOf(link).length === 2) isCertain = false;
  }
  return { labels, isCertain };
}
