import { type Box, boxes, type Color, type Pixels } from "@pdf/core";

/** Blends a colour into a box of whole pixels of an RGB picture. What lies outside the picture is cut off. */
export function fillBox({ data, width, height, channels }: Pixels, box: Box, color: Color, opacity = 1): void {
  const { left, top, right, bottom } = boxes.intersection(box, { left: 0, top: 0, right: width, bottom: height });
  for (const [channel, shift] of [16, 8, 0].entries()) {
    const added = ((color >> shift) & 0xff) * opacity + 0.5;
    for (let y = top; y < bottom; y++) {
      for (let i = (y * width + left) * channels + channel; i < (y * width + right) * channels; i += channels)
        data[i] = (data[i] as number) * (1 - opacity) + added;
    }
  }
}

/** Draws a frame just inside a box: solid, or in dashes of a given length. */
export function frameBox(pixels: Pixels, box: Box, color: Color, thickness: number, dash?: number): void {
  // A box may reach far beyond the page, where there is no need for dashes.
  const seen = boxes.intersection(box, { left: 0, top: 0, right: pixels.width, bottom: pixels.height });
  const step = dash ?? Math.max(pixels.width, pixels.height);
  for (let left = seen.left; left < seen.right; left += 2 * step) {
    const right = Math.min(seen.right, left + step);
    for (const top of [box.top, box.bottom - thickness])
      fillBox(pixels, { left, top, right, bottom: top + thickness }, color);
  }
  for (let top = seen.top; top < seen.bottom; top += 2 * step) {
    const bottom = Math.min(seen.bottom, top + step);
    for (const left of [box.left, box.right - thickness])
      fillBox(pixels, { left, top, right: left + thickness, bottom }, color);
  }
}
