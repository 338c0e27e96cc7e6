import type { Box } from "@pdf/core";

/** Running heads, footers, page numbers and navigation bars keep within this share of the page's height. */
const MARGIN_SHARE = 0.11;
/** A deep header or a sidebar reaches this far into the page. Content may too, so the place alone proves nothing. */
export const MAX_FURNITURE_SHARE = 0.2;

/** The margin that a box lies in, if any. */
export function marginOf(box: Box, { height }: { height: number }, share = MARGIN_SHARE): "top" | "bottom" | undefined {
  if (box.bottom < share * height) return "top";
  return box.top > (1 - share) * height ? "bottom" : undefined;
}
