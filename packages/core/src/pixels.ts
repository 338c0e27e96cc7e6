import type { Warning } from "./errors.ts";

/** Eight bits a channel, row after row from the top, without padding. */
export interface Pixels {
  width: number;
  height: number;
  /** Grey, grey and alpha, RGB, or RGB and alpha. Colours are not multiplied by alpha. */
  channels: 1 | 2 | 3 | 4;
  data: Uint8Array;
}

/** A page as a viewer shows it, in RGB on white. */
export interface PagePixels extends Pixels {
  /** Less than was asked for if the page went over the pixel budget. */
  dpi: number;
  warnings: Warning[];
}

/** A picture as the PDF stores it, whatever the page turns, stretches or crops. It has `jpeg`, `pixels` or both. */
export interface EmbeddedImage {
  /** The same for pictures with the same content. */
  id: string;
  width: number;
  height: number;
  /** The embedded file, byte for byte. */
  jpeg?: Uint8Array;
  /** Missing if the JPEG says it all. Beside a JPEG, they add the transparency that the PDF gives it. */
  pixels?: Pixels;
}

export interface PageImages {
  /** In painting order, each once. */
  images: EmbeddedImage[];
  warnings: Warning[];
}
