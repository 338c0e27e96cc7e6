// Bars, brackets and radicals that are drawn as paths.
import { type Box, boxes, type CloseUp, type Point, type Shape, type Subpath } from "@pdf/core";
import { groupBy } from "../collections/statistics.ts";
import { intoFrame } from "../graphics/frames.ts";
import { UNKNOWN } from "../text/symbols/identify.ts";
import type { Item } from "./item.ts";

/** The stand-in for a level rule: a fraction's bar, a vinculum or an overline. */
export const RULE = "─";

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
/** As shares of a delimiter's width: where its ink counts as at a side, and as reaching across. */
const SHARE = { side: 0.25, across: 0.75, round: 0.36, straight: 0.1 };

/** The symbols among some shapes. `sizeAt` gives the size of the text near a box, if there is any. */
export function readDrawn(
  shapes: readonly Shape[],
  closeUp: CloseUp,
  angle: number,
  sizeAt: (box: Box) => Item | undefined,
): Item[] {
  return shapes.flatMap((shape) => {
    const near = sizeAt(shape.box);
    if (!near || shape.stroke?.dashed) return [];
    const paths: Subpath[] =
      shape.subpaths.length > 0 || !near.isMath
        ? shape.subpaths
        : closeUp
            .outlineOf(shape)
            .map((path) => ({ ...path, points: path.points.map((point) => intoFrame(point, angle)) }));
    if (paths.length > MAX_SUBPATHS) return [];
    const thickness = (shape.stroke?.width ?? 0) / 2;
    const found = paths.flatMap(({ points }) => {
      const whole = boxes.aroundPoints(points);
      const box = boxes.intersection(boxes.grow(whole, boxes.width(whole) === 0 ? thickness : 0, thickness), shape.box);
      return boxes.width(box) < 0
        ? []
        : symbolsOf(points, box, near, shape).map(([text, ink]) => itemOf(text, ink, near.size, shape));
    });
    return withDoubleBars(found);
  });
}

function symbolsOf(points: readonly Point[], box: Box, { size, isMath }: Item, { fill }: Shape): [string, Box][] {
  const [width, height] = [boxes.width(box) / size, boxes.height(box) / size];
  if (height < MAX_RULE_EMS) return width > MIN_RULE_LENGTH_EMS ? [[RULE, box]] : [];
  if (!isMath) return [];
  if (height > MIN_HEIGHT_EMS && width < MAX_RULE_EMS) return [["|", box]];
  const radical = height > MIN_HEIGHT_EMS ? radicalOf(points, box, size) : undefined;
  if (radical) return radical;
  if (!fill) return [];
  if (height > MIN_HEIGHT_EMS && width < MAX_DELIMITER_WIDTH_EMS && height > MIN_DELIMITER_ASPECT * width)
    return [[delimiterOf(points, box) ?? UNKNOWN, box]];
  if (height > MAX_BRACE_HEIGHT_EMS || width < height) return [];
  const turned = points.map(({ x, y }) => ({ x: y, y: x }));
  const level = delimiterOf(turned, { left: box.top, right: box.bottom, top: box.left, bottom: box.right });
  const text = { "{": "⏞", "}": "⏟", "⟨": "ˆ", "⟩": "ˇ" }[level ?? ""];
  return text ? [[text, box]] : [];
}

/** Where an outline's ink begins and ends at a height, both as shares of its box. */
function extentAt(points: readonly Point[], box: Box, share: number): { from: number; to: number } {
  const y = box.top + share * boxes.height(box);
  const crossings = points.flatMap((to, i) => {
    const from = points.at(i - 1) as Point;
    return from.y > y === to.y > y
      ? []
      : (from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x) - box.left) / boxes.width(box);
  });
  return { from: Math.min(...crossings), to: Math.max(...crossings) };
}

function delimiterOf(points: readonly Point[], box: Box): string | undefined {
  const middle = extentAt(points, box, 0.5);
  const opens = middle.from + middle.to < 1;
  /** From the side that its back is on. */
  const at = (share: number): { from: number; to: number } => {
    const { from, to } = extentAt(points, box, share);
    return opens ? { from, to } : { from: 1 - to, to: 1 - from };
  };
  const pick = (pair: string): string => pair.charAt(opens ? 0 : 1);
  const [top, bottom, upper, quarter, inner, lower] = [0.005, 0.995, 0.17, 0.25, 0.36, 0.75].map(at) as Extents;
  if (!(at(0.5).from < SHARE.side) || at(0.5).to > SHARE.across || Math.abs(quarter.from - lower.from) > SHARE.side)
    return undefined;
  const [hasTop, hasBottom] = [top.to > SHARE.across, bottom.to > SHARE.across];
  if (top.from < SHARE.straight && bottom.from < SHARE.straight)
    return hasTop ? pick(hasBottom ? "[]" : "⌈⌉") : hasBottom ? pick("⌊⌋") : undefined;
  if (!hasTop || !hasBottom) return undefined;
  if (inner.from > SHARE.side && upper.from - inner.from < SHARE.straight) return pick("{}");
  return pick(quarter.from > SHARE.round ? "⟨⟩" : "()");
}

type Extent = ReturnType<typeof extentAt>;
type Extents = [Extent, Extent, Extent, Extent, Extent, Extent];

/** A stroke that starts halfway up, dips to the foot, and rises to the top, where the vinculum may go on from it. */
function radicalOf(points: readonly Point[], box: Box, size: number): [string, Box][] | undefined {
  const shareOf = ({ y }: Point): number => (y - box.top) / boxes.height(box);
  const start = points.reduce((a, b) => (b.x < a.x ? b : a));
  const foot = points.reduce((a, b) => (b.y > a.y ? b : a));
  const isOnTop = ({ y }: Point): boolean => y < box.top + MAX_RULE_EMS * size;
  const corner = Math.min(...points.filter(isOnTop).map(({ x }) => x));
  const isRadical =
    shareOf(start) > SHARE.round &&
    start.y < foot.y - MAX_RULE_EMS * size &&
    foot.x > start.x + MAX_RULE_EMS * size &&
    corner > foot.x - MAX_RULE_EMS * size &&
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
  for (const bar of (bars.get(true) ?? []).sort((a, b) => a.ink.left - b.ink.left)) {
    const last = kept.at(-1);
    const shape = bar.sources[0]?.shape as Shape;
    if (last && bar.ink.right - last.ink.left < MAX_DOUBLE_BAR_EMS * bar.size)
      kept.splice(-1, 1, itemOf("‖", { ...last.ink, right: bar.ink.right }, bar.size, shape));
    else kept.push(bar);
  }
  return [...(bars.get(false) ?? []), ...kept];
}

function itemOf(text: string, ink: Box, size: number, shape: Shape): Item {
  const box = text === RULE ? ink : boxes.grow(ink, BEARING_EMS * size, 0);
  const term = { kind: "atom", text, tall: boxes.height(ink) > MAX_PLAIN_HEIGHT_EMS * size } as const;
  const axis = boxes.center(ink).y;
  const own = text === RULE ? size : Math.min(size, boxes.height(ink) / 0.9);
  return {
    term,
    box,
    ink,
    axis,
    size: own,
    centred: true,
    isMath: true,
    italic: false,
    sources: [{ text, box, shape }],
  };
}
