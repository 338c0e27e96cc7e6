// Bars, brackets and radicals that are drawn as paths.

import { type Box, boxes, type CloseUp, type Picture, type Point, type Shape } from "@pdf/core";
import { connected } from "../collections/connected.ts";
import { groupBy } from "../collections/statistics.ts";
import { intoFrame } from "../graphics/frames.ts";
import { cornersOf } from "../graphics/geometry.ts";
import { UNKNOWN } from "../text/symbols/identify.ts";
import type { Item } from "./item.ts";
import { delimiterOf, levelMarkOf } from "./outlines.ts";

/** The stand-in for a level rule: a fraction's bar, a vinculum or an overline. */
export const RULE = "─";

/** A page with more is a drawing, and too slow to search. */
export const MAX_SHAPES = 3000;
const MAX_RULE_EMS = 0.13;
const MIN_RULE_LENGTH_EMS = 0.2;
const MIN_HEIGHT_EMS = 0.5;
const MAX_DELIMITER_WIDTH_EMS = 1.1;
const MIN_DELIMITER_ASPECT = 1.9;
const MAX_DOUBLE_BAR_EMS = 0.3;
const MAX_BRACE_HEIGHT_EMS = 0.7;
const MAX_PLAIN_HEIGHT_EMS = 1.12;
/** A delimiter takes this much room on each side of its ink. */
const BEARING_EMS = 0.06;
/** A path of more parts is no formula's. */
const MAX_SUBPATHS = 40;
const MIN_HOOK_DEPTH_SHARE = 0.36;

/** In points. */
const MAX_PICTURED_RULE = 1.2;
const MIN_STROKED_BRACE_ASPECT = 2;
const MAX_STROKED_BRACE_EMS = 2.5;
const TOUCH_EMS = 0.03;

/** One outline of a shape. */
interface Stroke {
  points: Point[];
  box: Box;
  shape: Shape;
  near: Item;
}

/** The symbols among some shapes. `sizeAt` gives the size of the text near a box, if there is any. */
export function readDrawn(
  shapes: readonly Shape[],
  closeUp: CloseUp,
  angle: number,
  sizeAt: (box: Box) => Item | undefined,
): Item[] {
  const strokes = shapes.flatMap((shape): Stroke[] => {
    const near = sizeAt(shape.box);
    if (!near || shape.stroke?.dashed) return [];
    const paths =
      shape.subpaths.length > 0 || !near.isMath
        ? shape.subpaths.map(({ points }) => points)
        : closeUp.outlineOf(shape).map(({ points }) => points.map((point) => intoFrame(point, angle)));
    if (paths.length > MAX_SUBPATHS) return [];
    const thickness = (shape.stroke?.width ?? 0) / 2;
    return paths.flatMap((points) => {
      const whole = boxes.aroundPoints(points);
      const box = boxes.intersection(boxes.grow(whole, boxes.width(whole) === 0 ? thickness : 0, thickness), shape.box);
      return boxes.width(box) < 0 || boxes.height(box) < 0 ? [] : { points, box, shape, near };
    });
  });
  const strokesAt = boxes.neighbours(strokes);
  const found = connected(strokes, (stroke) =>
    strokesAt(boxes.grow(stroke.box, TOUCH_EMS * stroke.near.size)).filter((other) => arePieces(stroke, other)),
  ).flatMap((group) => {
    const { near, shape } = group.reduce((a, b) => (b.near.size > a.near.size ? b : a));
    const own = [...new Set(group.map((stroke) => stroke.shape))];
    return symbolsOf(
      group.map(({ points }) => points),
      boxes.around(group),
      near,
      shape,
    ).map(([text, ink]) => itemOf(text, ink, near.size, own));
  });
  return withDoubleBars(found);
}

/** A tall delimiter is drawn in pieces over each other, and a long brace in pieces side by side. */
function arePieces(a: Stroke, b: Stroke): boolean {
  const { size } = a.near;
  const isUpright = ({ box }: Stroke): boolean =>
    boxes.width(box) < MAX_DELIMITER_WIDTH_EMS * size && boxes.height(box) > MAX_RULE_EMS * size;
  const isLevel = ({ box }: Stroke): boolean =>
    boxes.height(box) < MAX_BRACE_HEIGHT_EMS * size && boxes.width(box) > boxes.height(box) / 2;
  if (!a.shape.fill || !b.shape.fill) return false;
  const [across, down] = [boxes.overlapX(a.box, b.box), boxes.overlapY(a.box, b.box)];
  return (isUpright(a) && isUpright(b) && across > 0) || (isLevel(a) && isLevel(b) && down > 0);
}

function symbolsOf(outlines: readonly Point[][], box: Box, { size, isMath }: Item, { fill }: Shape): [string, Box][] {
  const [width, height] = [boxes.width(box) / size, boxes.height(box) / size];
  if (height < MAX_RULE_EMS) return width > MIN_RULE_LENGTH_EMS ? [[RULE, box]] : [];
  if (!isMath) return [];
  if (height > MIN_HEIGHT_EMS && width < MAX_RULE_EMS) return fill ? [["|", box]] : [];
  const points = outlines.flat();
  const radical = height > MIN_HEIGHT_EMS ? radicalOf(points, box, size) : undefined;
  if (radical) return radical;
  const isNarrow = height > MIN_HEIGHT_EMS && width < MAX_DELIMITER_WIDTH_EMS && height > MIN_DELIMITER_ASPECT * width;
  const [from, to, more] = points;
  if (!fill && width > MIN_STROKED_BRACE_ASPECT * height && height < MAX_STROKED_BRACE_EMS) {
    // A line that an author draws is open, so it is followed there and back.
    const brace =
      levelMarkOf(
        outlines.map((line) => [...line, ...line.toReversed()]),
        boxes.aroundPoints(points),
      ) ?? "";
    return /[⏞⏟]/.test(brace) ? [[brace, box]] : [];
  }
  if (!fill) return isNarrow && from && to && !more && (to.x - from.x) * (to.y - from.y) < 0 ? [["/", box]] : [];
  if (isNarrow) return [[delimiterOf(outlines, box) ?? UNKNOWN, box]];
  const text = height < MAX_BRACE_HEIGHT_EMS && width > height ? levelMarkOf(outlines, box) : undefined;
  return text ? [[text, box]] : [];
}

/** A stroke that starts halfway up, dips to the foot, and rises to the top, where the vinculum may go on from it. */
function radicalOf(points: readonly Point[], box: Box, size: number): [string, Box][] | undefined {
  const shareOf = ({ y }: Point): number => (y - box.top) / boxes.height(box);
  const start = points.reduce((a, b) => (b.x < a.x ? b : a));
  const foot = points.reduce((a, b) => (b.y > a.y ? b : a));
  const isOnTop = ({ y }: Point): boolean => y < box.top + MAX_RULE_EMS * size;
  const corner = Math.min(...points.filter(isOnTop).map(({ x }) => x));
  const isRadical =
    shareOf(start) > MIN_HOOK_DEPTH_SHARE &&
    start.y < foot.y - MAX_RULE_EMS * size &&
    foot.x > start.x + MAX_RULE_EMS * size &&
    (corner > foot.x + MAX_RULE_EMS * size || box.right > corner + 2 * MIN_RULE_LENGTH_EMS * size) &&
    corner - box.left < 2 * size &&
    points.every((point) => point.x < corner + MAX_RULE_EMS * size || isOnTop(point));
  if (!isRadical) return undefined;
  const sign: [string, Box] = ["√", { ...box, right: Math.min(box.right, corner + BEARING_EMS * size) }];
  const vinculum = { ...box, left: corner, bottom: box.top + (MAX_RULE_EMS * size) / 2 };
  return boxes.width(vinculum) > MIN_RULE_LENGTH_EMS * size ? [sign, [RULE, vinculum]] : [sign];
}

function withDoubleBars(items: Item[]): Item[] {
  const bars = groupBy(items, ({ term }) => term.kind === "atom" && term.text === "|");
  const kept: Item[] = [];
  for (const bar of (bars.get(true) ?? []).sort((a, b) => Math.round(a.axis - b.axis) || a.ink.left - b.ink.left)) {
    const last = kept.at(-1);

    if (
      last &&
      bar.ink.right - last.ink.left < MAX_DOUBLE_BAR_EMS * bar.size &&
      last.sources[0]?.shape === bar.sources[0]?.shape &&
      Math.abs(last.axis - bar.axis) < TOUCH_EMS * bar.size
    )
      kept.splice(
        -1,
        1,
        itemOf(
          "‖",
          { ...last.ink, right: bar.ink.right },
          bar.size,
          bar.sources.flatMap(({ shape }) => shape ?? []),
        ),
      );
    else kept.push(bar);
  }
  return [...(bars.get(false) ?? []), ...kept];
}

function itemOf(text: string, ink: Box, size: number, shapes: readonly Shape[]): Item {
  const box = text === RULE ? ink : boxes.grow(ink, BEARING_EMS * size, 0);
  const term = { kind: "atom", text, tall: boxes.height(ink) > MAX_PLAIN_HEIGHT_EMS * size } as const;
  const axis = boxes.center(ink).y;
  const own = boxes.width(ink) > boxes.height(ink) ? size : Math.min(size, boxes.height(ink) / 0.9);
  return {
    term,
    box,
    ink,
    axis,
    size: own,
    centred: true,
    isMath: true,
    italic: false,
    sources: shapes.map((shape) => ({ text, box, shape })),
  };
}

/** Some producers paint a rule as a picture of one colour. */
export function rulesAmong(pictures: readonly Picture[]): Shape[] {
  return pictures
    .filter(({ box }) => boxes.height(box) < MAX_PICTURED_RULE)
    .map(({ box, order }) => ({
      box,
      order,
      fill: { opacity: 1 },
      subpaths: [{ points: cornersOf(box), closed: true, curved: false }],
    }));
}
