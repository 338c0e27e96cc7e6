// Whether a step of a build shows something in a figure that a later step does not.
import { type Box, boxes, type PageContent, type Point } from "@pdf/core";
import type { Framed } from "./frame.ts";
import { pixelsOf, type Raster } from "./raster.ts";

/** One thing that the page draws. */
interface Mark {
  kind: "text" | "shape" | "picture";
  /** The same for two that look the same, wherever they stand. */
  look: string;
  box: Box;
}

/** A figure on one step. */
export interface State {
  figure: Framed;
  marks: Mark[];
  marksAt(box: Box): Mark[];
  /** The whole page, small. */
  thumbnail: Raster;
}

/** In points. */
const SAME_PLACE = 1;
/** Of 255. */
const SAME_COLOR = 20;
/** Arrows and rings that are added hide less of a figure's ink than this share. More is a cover. */
const MOST_HIDDEN_SHARE = 0.1;
/** Fewer pixels are the blurred edges of what was added. */
const LEAST_LOST_PIXELS = 12;
/** A figure's largest mark may have twins, each of which may be where it moved to. */
const MOST_MOVES = 8;

export function stateOf(figure: Framed, { runs, shapes, pictures }: PageContent, thumbnail: Raster): State {
  const reach = boxes.grow(figure.box, 2 * SAME_PLACE);
  const marks = [
    ...runs.flatMap(({ text, box, hidden }): Mark[] => (hidden ? [] : [{ kind: "text", look: text, box }])),
    ...runs.flatMap(({ style, box, hidden }): Mark[] =>
      hidden ? [] : [{ kind: "shape", look: `${style.color}`, box }],
    ),
    ...shapes.map(({ fill, stroke, box }): Mark => ({ kind: "shape", look: JSON.stringify([fill, stroke]), box })),
    ...pictures.map(({ id, box }): Mark => ({ kind: "picture", look: id, box })),
  ].filter(({ box }) => boxes.shareInside(boxes.grow(box, SAME_PLACE), reach) > 0.9);
  return { figure, marks, marksAt: boxes.index(marks), thumbnail };
}

/** Whether the later state shows all that the earlier one does, though it may show more or stand elsewhere. */
export function supersedes(later: State, earlier: State): boolean {
  if (later.figure.kind !== earlier.figure.kind) return false;
  const goneAfter = (move: Point): Mark[] => earlier.marks.filter((mark) => !isShown(mark, move, later));
  const gone = goneAfter({ x: 0, y: 0 });
  if (gone.length > 0 && movesOf(earlier, later).some((move) => goneAfter(move).length === 0)) return true;
  if (gone.some(({ kind }) => kind === "text")) return false;
  if (gone.length === earlier.marks.length && !boxes.touches(earlier.figure.box, later.figure.box)) return false;
  // Only pixels tell a cover that is lifted from a shape that goes, and know what a new shape hides.
  const { ink, lost } = compareInk(earlier, later);
  return lost < (gone.length === 0 ? MOST_HIDDEN_SHARE * ink : LEAST_LOST_PIXELS);
}

function isShown({ look, box }: Mark, { x, y }: Point, state: State): boolean {
  const moved = { left: box.left + x, top: box.top + y, right: box.right + x, bottom: box.bottom + y };
  const sides = ["left", "top", "right", "bottom"] as const;
  return state
    .marksAt(boxes.grow({ ...moved, right: moved.left, bottom: moved.top }, SAME_PLACE))
    .some(
      (other) => other.look === look && sides.every((side) => Math.abs(other.box[side] - moved[side]) < SAME_PLACE),
    );
}

/** Beamer centres each step anew, so a figure may move as text is added. */
function movesOf(earlier: State, later: State): Point[] {
  const extent = ({ box }: Mark): number => boxes.width(box) + boxes.height(box);
  const largest = earlier.marks.reduce((a, b) => (extent(b) > extent(a) ? b : a));
  return later.marks
    .filter((mark) => mark.look === largest.look && Math.abs(extent(mark) - extent(largest)) < SAME_PLACE)
    .slice(0, MOST_MOVES)
    .map(({ box }) => ({ x: box.left - largest.box.left, y: box.top - largest.box.top }));
}

/** Counts the pixels of the earlier figure that differ from its ground, and those of them that the later one lacks. */
function compareInk(earlier: State, later: State): { ink: number; lost: number } {
  const [before, after] = [earlier.thumbnail, later.thumbnail];
  if (before.width !== after.width || Math.abs(before.height - after.height) > 1) return { ink: 1, lost: Infinity };
  const [area, frame] = [pixelsOf(earlier.figure.box, before), pixelsOf(earlier.figure.frame, before)];
  const shown = pixelsOf(later.figure.frame, after);
  const colorAt = ({ data, width, channels }: Raster, x: number, y: number): Uint8Array =>
    data.subarray(channels * (y * width + x), channels * (y * width + x + 1));
  const ground = colorAt(before, frame.left, frame.top);
  const counts = { ink: 0, lost: 0 };
  for (let y = area.top; y < area.bottom; y++)
    for (let x = area.left; x < area.right; x++) {
      const color = colorAt(before, x, y);
      if (isTintOf(color, ground, ground)) continue;
      counts.ink++;
      const isKept = boxes.contains(shown, { x: x + 0.5, y: y + 0.5 }) && isTintOf(color, colorAt(after, x, y), ground);
      if (!isKept) counts.lost++;
    }
  return counts;
}

/** Whether a colour is the full one, or that faded towards the ground, as a slide shows what is still to come. */
function isTintOf(color: Uint8Array, full: Uint8Array, ground: Uint8Array): boolean {
  let [along, length] = [0, 0];
  for (let c = 0; c < color.length; c++) {
    const span = (full[c] as number) - (ground[c] as number);
    along += ((color[c] as number) - (ground[c] as number)) * span;
    length += span * span;
  }
  const strength = length === 0 ? 0 : Math.min(1, Math.max(0, along / length));
  return color.every((value, c) => {
    const base = ground[c] as number;
    return Math.abs(value - base - strength * ((full[c] as number) - base)) <= SAME_COLOR;
  });
}
