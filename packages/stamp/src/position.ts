import type { Artwork, Placement } from "@pdf/edit";

export const POSITIONS = [
  "bottom-left",
  "bottom-center",
  "bottom-right",
  "top-left",
  "top-center",
  "top-right",
] as const;
export type Position = (typeof POSITIONS)[number];

/** Digits reach a little below their baseline, and letters by this many ems. */
const DESCENT_EMS = 0.25;

/**
 * Puts text at `margin` from the page's edges: its baseline at the bottom, its capitals at the top. On a page that is
 * too small for that the margin gives way first, and then the size.
 */
export function placeAt(
  position: Position,
  text: Artwork,
  page: { width: number; height: number },
  { size, margin }: { size: number; margin: number },
): Pick<Placement, "x" | "y" | "scale"> {
  const padding = 2 * DESCENT_EMS;
  const scale = Math.min(size, page.width / (text.width + padding), page.height / (text.height + padding));
  const inset = (room: number, extent: number): number => Math.min(margin + (extent * scale) / 2, room / 2);
  const [x, y] = [inset(page.width, text.width), inset(page.height, text.height)];
  return {
    x: position.endsWith("left") ? x : position.endsWith("right") ? page.width - x : page.width / 2,
    y: position.startsWith("top") ? y : page.height - y,
    scale,
  };
}
