// Tells delimiters and level marks by their outlines, whatever their size and font.
import { type Box, boxes, type GlyphPicture, type Point } from "@pdf/core";

/** As shares of a delimiter's width: where its ink counts as at a side, and as reaching across. */
const SHARE = { side: 0.3, across: 0.72, round: 0.38, straight: 0.1 };
/** The heights at which an outline is looked at, as shares of its own. */
const HEIGHTS = { top: 0.0015, upper: 0.17, quarter: 0.25, inner: 0.36, middle: 0.5, lower: 0.75, bottom: 0.9985 };

interface Extent {
  from: number;
  to: number;
}

/** Where the ink begins and ends at a height, both as shares of the box. */
function extentAt(outlines: readonly Point[][], box: Box, share: number): Extent {
  const y = box.top + share * boxes.height(box);
  const crossings = outlines.flatMap((points) =>
    points.flatMap((to, i) => {
      const from = points.at(i - 1) as Point;
      return from.y > y === to.y > y
        ? []
        : (from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x) - box.left) / boxes.width(box);
    }),
  );
  return { from: Math.min(...crossings), to: Math.max(...crossings) };
}

export function delimiterOf(outlines: readonly Point[][], box: Box): string | undefined {
  const centre = extentAt(outlines, box, HEIGHTS.middle);
  const opens = centre.from + centre.to < 1;
  /** From the side that its back is on. */
  const at = (height: keyof typeof HEIGHTS): Extent => {
    const { from, to } = extentAt(outlines, box, HEIGHTS[height]);
    return opens ? { from, to } : { from: 1 - to, to: 1 - from };
  };
  const pick = (pair: string): string => pair.charAt(opens ? 0 : 1);
  const [top, bottom, middle, quarter] = [at("top"), at("bottom"), at("middle"), at("quarter")];
  if (!(middle.from < SHARE.side) || middle.to > SHARE.across || Math.abs(quarter.from - at("lower").from) > SHARE.side)
    return undefined;
  const [hasTop, hasBottom] = [top.to > SHARE.across, bottom.to > SHARE.across];
  if (top.from < SHARE.straight && bottom.from < SHARE.straight)
    return hasTop ? pick(hasBottom ? "[]" : "⌈⌉") : hasBottom ? pick("⌊⌋") : undefined;
  if (!hasTop || !hasBottom) return undefined;
  if (at("inner").from > SHARE.side && at("upper").from - at("inner").from < SHARE.straight) return pick("{}");
  return pick(quarter.from > SHARE.round ? "⟨⟩" : "()");
}

/** A brace, a wide accent or an arrow, which are delimiters on their side. */
export function levelMarkOf(outlines: readonly Point[][], box: Box): string | undefined {
  // A glyph may have no ink that can be drawn.
  if (outlines.every(({ length }) => length === 0)) return undefined;
  const turned = outlines.map((points) => points.map(({ x, y }) => ({ x: y, y: x })));
  const upright = { left: box.top, right: box.bottom, top: box.left, bottom: box.right };
  const mark = { "{": "⏞", "}": "⏟", "⟨": "ˆ", "⟩": "ˇ", "(": "ˆ" }[delimiterOf(turned, upright) ?? ""];
  if (mark) return mark;
  const middleAt = (share: number): number => {
    const { from, to } = extentAt(turned, upright, share);
    return (from + to) / 2;
  };
  const [first, second] = [middleAt(HEIGHTS.quarter), middleAt(HEIGHTS.lower)];
  if (first < SHARE.round && second > 1 - SHARE.round) return "˜";
  const { from, to } = extentAt(turned, upright, HEIGHTS.quarter);
  const tip = outlines.flat().reduce((a, b) => (b.y < a.y ? b : a));
  const hasShaft = to - from < SHARE.side && Math.abs(first - 0.5) < SHARE.straight;
  return hasShaft && tip.x > boxes.center(box).x ? "\u20d7" : undefined;
}

/** Of 255. */
const MIN_COVERAGE = 100;

/** The outline around a glyph's ink as it is seen from both sides, or from above and below. */
export function silhouetteOf(
  { width, height, coverage }: GlyphPicture,
  ink: Box,
  seen: "sideways" | "upright",
): Point[] {
  const isSideways = seen === "sideways";
  const [lines, length] = isSideways ? [height, width] : [width, height];
  const pointAt = (line: number, along: number): Point => {
    const [x, y] = isSideways ? [along, line] : [line, along];
    return { x: ink.left + (x / width) * boxes.width(ink), y: ink.top + (y / height) * boxes.height(ink) };
  };
  const [near, far]: [Point[], Point[]] = [[], []];
  for (let line = 0; line < lines; line++) {
    const inked = Array.from(
      { length },
      (_, i) => (coverage[isSideways ? line * width + i : i * width + line] as number) > MIN_COVERAGE,
    );
    if (!inked.includes(true)) continue;
    for (const side of [near.length === 0 ? 0 : line, line + 1]) {
      near.push(pointAt(side, inked.indexOf(true)));
      far.push(pointAt(side, inked.lastIndexOf(true) + 1));
    }
  }
  const [one, other] = [near.at(-1), far.at(-1)];
  const end = isSideways ? { y: ink.bottom } : { x: ink.right };
  return one && other ? [...near, { ...one, ...end }, { ...other, ...end }, ...far.reverse()] : [];
}
