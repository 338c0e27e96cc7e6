import { type Box, boxes, type Point } from "@pdf/core";
import { connected } from "../../collections/connected.ts";
import { boxToPath, cornersOf, distanceToBox, gapBetween, longSide } from "../../graphics/geometry.ts";
import type { Line } from "../../text/lines/line.ts";
import { textOf } from "../../text/lines/spans.ts";
import type { Aside } from "./asides.ts";
import { endsOf, type Link } from "./links.ts";
import { isShape, type Node } from "./nodes.ts";
import type { Part } from "./parts.ts";
import type { Scene } from "./scene.ts";

/** The things of a scene that belong together. */
export interface Figure
  extends Pick<Scene, "shapes" | "texts" | "pictures" | "links" | "marks" | "clutter" | "rules" | "asides"> {
  box: Box;
}

/** Shapes this near belong together, and so do groups of them that stand side by side within the larger gap. */
const NEAR_EMS = 1.2;
const ROW_GAP_EMS = 6.5;
/** Groups above one another belong together within this gap, if they have shapes of one kind. */
const COLUMN_GAP_EMS = 2.5;
const LEAST_CLAUSE_WORDS = 3;
const NESTED_SHARE = 0.25;
const LABEL_GAP_EMS = 1.2;
/** An arrow that touches nothing belongs with what lies this near. */
const LOOSE_REACH_EMS = 2.5;
/** Beside a diagram, this is the page's own text. */
const SENTENCE = /^.{32}|^\S+ \S+ \S+ .*[.:?!]$|。$/;
const SIDE_LABEL_GAP_EMS = 1.6;
/** A chart's legend and the titles of its axes stand further out than its ticks. */
const CHART_GAP_EMS = 1.6;

type Piece = Part | Node | Link | Aside | Scene["leftOver"][number];

export function divideIntoFigures(scene: Scene): Figure[] {
  const { em, shapes, marks, clutter, rules } = scene;
  const asides = scene.asides.filter(({ nodes }) => nodes.some(isShape));
  const links = scene.links.filter((link) => !isPointer(link));
  // A table that arrows lead to is a part of their figure, though its text is not.
  const regionsAt = ({ path }: Link): Piece[] =>
    scene.leftOver.filter(({ box }) => [path[0], path.at(-1)].some((end) => distanceToBox(end as Point, box) < em / 2));
  const membersOf = (piece: Piece): Piece[] => {
    if ("nodes" in piece) return [...piece.nodes, ...(piece.label ? [piece.label] : [])];
    return "path" in piece ? [...endsOf(piece), ...(piece.plates ?? []), ...regionsAt(piece)] : [];
  };
  const ends = new Set([...links, ...asides].flatMap(membersOf).filter((piece) => !("prose" in piece && piece.prose)));
  const solid = [...shapes, ...marks, ...clutter, ...links.filter((link) => endsOf(link).length < 2 || link.block)];
  const [solidAt, rulesAt] = [boxes.index(solid), boxes.index(rules)];
  const [isSolid, isLine] = [new Set<Piece>(solid), new Set<Piece>(rules)];
  const groups = connected<Piece>([...new Set([...solid, ...links, ...asides, ...ends, ...rules])], (piece) => {
    const { box } = piece;
    if (isLine.has(piece)) return [...solidAt(boxes.grow(box, 0.1 * em)), ...rulesAt(boxes.grow(box, 0.1 * em))];
    return [
      ...membersOf(piece),
      ...(isSolid.has(piece)
        ? solidAt(
            boxes.grow(
              box,
              ("heads" in piece && piece.heads > 0 && endsOf(piece).length === 0 ? LOOSE_REACH_EMS : NEAR_EMS) * em,
            ),
          )
        : []),
    ];
  })
    .map((pieces) => ({ pieces, box: boxOf(pieces, isLine) }))
    .filter(({ pieces, box }) => (pieces.some((piece) => !isLine.has(piece)) ? longSide(box) > em : false));

  const groupsAt = boxes.index(groups);
  const proseAt = boxes.index(scene.texts.filter(({ prose }) => prose));
  const kindsOf = (pieces: readonly Piece[]): string[] =>
    pieces.flatMap((piece) =>
      "ring" in piece && isShape(piece) ? `${piece.form} ${Math.round((2 * boxes.height(piece.box)) / em)}` : [],
    );
  const rows = connected(groups, ({ box, pieces }) =>
    groupsAt(boxes.grow(box, Math.max(ROW_GAP_EMS * em, boxes.height(box)), COLUMN_GAP_EMS * em)).filter((other) => {
      const shared = boxes.intersection(box, other.box);
      const level = boxes.height(shared) > 0.5 * Math.min(boxes.height(box), boxes.height(other.box));
      const kin = boxes.width(shared) > 0 && kindsOf(pieces).some((kind) => kindsOf(other.pieces).includes(kind));
      const overlap = boxes.area(shared) > 0;
      const isWithin = boxes.area(shared) > NESTED_SHARE * Math.min(boxes.area(box), boxes.area(other.box));
      return (level || kin || isWithin) && (overlap || proseAt(boxes.aroundPoints(cornersOf(shared))).length === 0);
    }),
  );
  return rows.map((row) => {
    const pieces = new Set(row.flatMap((group) => group.pieces));
    const own = <T extends Piece>(all: readonly T[]): T[] => all.filter((piece) => pieces.has(piece));
    const figure = { shapes: own(shapes), pictures: own(scene.pictures), links: own(links), marks: own(marks) };
    return {
      ...figure,
      texts: own(scene.texts),
      clutter: own(clutter),
      rules: own(rules),
      asides: own(asides),
      box: boxes.around(row),
    };
  });
}

/** An arrow from a line of prose or code to other text. It is part of no figure. */
export function isPointer(link: Link): boolean {
  const ends = endsOf(link);
  return ends.some(({ prose }) => prose) && ends.every(({ form }) => form === "text");
}

/** An arrow from the page's prose, or a rule across the page, does not make a figure larger. */
function boxOf(pieces: readonly Piece[], rules: ReadonlySet<Piece>): Box {
  const own = pieces.filter(
    (piece) => !rules.has(piece) && !("path" in piece && endsOf(piece).some(({ prose }) => prose)),
  );
  return boxes.around(own.length > 0 ? own : pieces);
}

/** The labels that stand in or by a diagram. */
export function labelsOfDiagram({ box, shapes, links, pictures }: Figure, free: readonly Node[]): Node[] {
  const hull = boxes.around([...shapes, ...links.filter((link) => !endsOf(link).some(({ prose }) => prose))]);
  const nodes = [...shapes, ...pictures];
  const near = free.filter((text) => {
    const { size } = text.phrases[0] as Line;
    if (gapBetween(text.box, box) > LOOSE_REACH_EMS * size) return false;
    if (boxes.shareInside(text.box, hull) > 0.5) return true;
    if (text.phrases.some((phrase) => SENTENCE.test(textOf(phrase)))) return false;
    const reach = boxes.grow(text.box, SIDE_LABEL_GAP_EMS * size, LABEL_GAP_EMS * size);
    const isAtLooseEnd = ({ from, to, path }: Link): boolean =>
      !from &&
      !to &&
      [path[0], path.at(-1)].some((end) => distanceToBox(end as Point, text.box) < LOOSE_REACH_EMS * size);
    return (
      nodes.some((node) => boxes.touches(reach, node.box)) ||
      links.some(
        (link) => boxToPath(text.box, link.path) < LABEL_GAP_EMS * size || (nodes.length === 0 && isAtLooseEnd(link)),
      )
    );
  });
  // A row of labels may go on, such as a cell's address and then its name.
  const isNear = (text: Node, label: Node): boolean =>
    gapBetween(text.box, label.box) < LOOSE_REACH_EMS * (text.phrases[0] as Line).size;
  // The name of a row stands in one column with that of the next, however far from its own row.
  const namesRow = (text: Node): boolean =>
    near.some((label) => boxes.overlapX(text.box, label.box) > 0 && isNear(text, label));
  const continues = (text: Node, label: Node): boolean =>
    boxes.overlapY(text.box, label.box) > 0 &&
    (isNear(text, label) || namesRow(text)) &&
    !text.phrases.some((phrase) => SENTENCE.test(textOf(phrase)));
  return free.filter((text) => near.includes(text) || near.some((label) => continues(text, label)));
}

/** The text in and around a chart or an illustration. */
export function labelsOfDrawing(figure: Figure, free: readonly Node[], em: number): Node[] {
  let box = boxes.around([figure, ...figure.rules.filter((rule) => longSide(rule.box) < 2 * longSide(figure.box))]);
  let found: Node[] = [];
  for (let ring = 0; ring < 2; ring++) {
    const reach = boxes.grow(box, CHART_GAP_EMS * em, CHART_GAP_EMS * em * 0.6);
    found = free.filter(
      (text) => boxes.touches(reach, text.box) && boxes.shareInside(text.box, boxes.grow(reach, 3 * em)) > 0.9,
    );
    box = boxes.around([{ box }, ...found]);
  }
  return found;
}

/** A picture of a formula cuts its sentence in two, and one part may be as short as a label. */
export function goesOnAsProse({ phrases: [line] }: Node, texts: readonly Node[]): boolean {
  if (!line || line.words.length < LEAST_CLAUSE_WORDS) return false;
  return texts.some(
    ({ prose, phrases: [other] }) => prose && other?.size === line.size && Math.abs(other.baseline - line.baseline) < 1,
  );
}
