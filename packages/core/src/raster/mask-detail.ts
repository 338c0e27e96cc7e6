import type { Pixels } from "../pixels.ts";

/** Less than this, of 255, is rounding, or too faint to miss. */
const VISIBLE_STEP = 48;

/**
 * Whether a picture's mask has more pixels than its colours, given the picture at its own size and enlarged by a whole
 * factor. Enlarging only blends neighbours, so an alpha outside their range is detail that the mask itself has.
 */
export function hasFinerMask(own: Pixels, enlarged: Pixels): boolean {
  const factor = enlarged.width / own.width;
  const alphaAt = ({ data, width, channels }: Pixels, x: number, y: number): number =>
    data[(y * width + x + 1) * channels - 1] as number;
  for (let y = 0; y < own.height; y++) {
    for (let x = 0; x < own.width; x++) {
      let least = 255;
      let most = 0;
      for (let row = Math.max(0, y - 1); row <= Math.min(own.height - 1, y + 1); row++) {
        for (let column = Math.max(0, x - 1); column <= Math.min(own.width - 1, x + 1); column++) {
          const alpha = alphaAt(own, column, row);
          least = Math.min(least, alpha);
          most = Math.max(most, alpha);
        }
      }
      for (let row = y * factor; row < (y + 1) * factor; row++) {
        for (let column = x * factor; column < (x + 1) * factor; column++) {
          const alpha = alphaAt(enlarged, column, row);
          if (alpha < least - VISIBLE_STEP || alpha > most + VISIBLE_STEP) return true;
        }
      }
    }
  }
  return false;
}
