import { boxes, type Point } from "@pdf/core";
import { around } from "../../graphics/geometry.ts";
import type { Link } from "./links.ts";
import { hasText, isShape, type Node, plainNode, smallest } from "./nodes.ts";
import type { Stroke } from "./parts.ts";

const SHORTEST_LIFELINE_EMS = 3;
/** A lifeline starts this near its name. */
const NAME_GAP_EMS = 0.8;
/** A message stops this short of a lifeline, at the side of an activation bar. */
const BAR_EMS = 1.2;
const UPRIGHT_EMS = 0.1;
const LEAST_MESSAGES = 2;

export interface Sequence {
  /** Lifelines, and messages from the name of one to the name of another. */
  links: Link[];
  /** The lines that they are made of, and the shapes that lie over lifelines: activation bars, notes and frames. */
  used: Set<Stroke | Node>;
  /** The text of those shapes. */
  texts: Node[];
}

/** The parts of a sequence diagram: upright lines that hang from names, and arrows between those lines. */
export function findSequence(strokes: readonly Stroke[], nodes: readonly Node[], em: number): Sequence {
  const nothing: Sequence = { links: [], used: new Set(), texts: [] };
  const arrows = strokes.filter(({ heads }) => heads > 0);
  if (arrows.length < LEAST_MESSAGES) return nothing;
  const namesAt = boxes.index(nodes.filter((node) => hasText(node) && node.children.length === 0 && !node.prose));
  const lifelines = strokes.flatMap((stroke) => {
    const { box, heads } = stroke;
    if (boxes.width(box) > UPRIGHT_EMS * em || boxes.height(box) < SHORTEST_LIFELINE_EMS * em) return [];
    const path = [box.top, box.bottom].map((y) => ({ x: boxes.center(box).x, y }));
    const [from, to] = path.map((end) =>
      smallest(namesAt(around(end, NAME_GAP_EMS * em)).filter(({ box }) => Math.abs(boxes.center(box).x - end.x) < em)),
    );
    // Its arrowhead, if it has one, only shows which way time runs.
    if (!from || (heads > 0 && to && isShape(to))) return [];
    return {
      stroke,
      link: { ...stroke, path, heads: 0 as const, from, to: to === from ? undefined : to, lifeline: true },
    };
  });
  const lifelinesAt = boxes.index(lifelines.map(({ link }) => link));
  const liesOver = (node: Node): boolean =>
    isShape(node) &&
    lifelinesAt(node.box).some(({ box }) => box.top < node.box.top && box.bottom > node.box.bottom - 1);
  const lifelineAt = (point: Point): Link | undefined =>
    namesAt(around(point, 1)).some((node) => isShape(node) && !liesOver(node))
      ? undefined
      : lifelinesAt(boxes.grow(around(point, 1), BAR_EMS * em, 0)).find(({ from }) => point.y > from.box.bottom);
  const messages = arrows.flatMap((stroke) => {
    if (boxes.width(stroke.box) <= UPRIGHT_EMS * em) return [];
    const [start, end] = [stroke.path[0] as Point, stroke.path.at(-1) as Point].map(lifelineAt);
    return start && end ? { stroke, link: { ...stroke, from: start.from, to: end.from, message: true } } : [];
  });
  if (messages.length < LEAST_MESSAGES || messages.every(({ link }) => link.from === link.to)) return nothing;
  const overlays = nodes.filter(liesOver);
  // The text of a frame that holds other shapes is free already.
  const freed = overlays.flatMap(({ children, phrases }) => (children.length === 0 ? phrases : []));
  const all = [...lifelines, ...messages];
  return {
    links: all.map(({ link }) => link),
    used: new Set([...all.map(({ stroke }) => stroke), ...overlays]),
    texts: freed.map((phrase) => plainNode("text", phrase.box, [phrase])),
  };
}
