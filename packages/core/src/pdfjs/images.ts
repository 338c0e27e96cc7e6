import type { PDFPageProxy } from "pdfjs-dist";
import type { Limits } from "../limits.ts";
import type { PageImages, Pixels } from "../pixels.ts";
import { channelsNeeded, keepChannels } from "../raster/channels.ts";
import { collectImages, DAMAGED_IMAGE, type FoundImage } from "../raster/collect-images.ts";
import { ANNOTATIONS, readOperators } from "./objects.ts";

/** A picture as pdf.js decodes it. */
interface Decoded {
  width: number;
  height: number;
  kind?: number;
  data?: Uint8Array;
}

/** Values of pdf.js's `ImageKind`. Any other picture, and a stencil, has one bit a pixel. */
const KIND = { rgb: 2, rgba: 3 };
const BLACK = [0, 0, 0, 255];
const WHITE = [255, 255, 255, 255];
const CLEAR = [0, 0, 0, 0];

export async function readImages(
  page: PDFPageProxy,
  operators: Record<string, number>,
  limits: Limits,
): Promise<PageImages> {
  const { codes, args, objects } = await readOperators(page, operators, ANNOTATIONS.drawn, limits);
  const resolve = (value: unknown): Decoded | undefined =>
    (typeof value === "string" ? objects.get(value) : value) as Decoded | undefined;
  const found: FoundImage[] = [];
  const saved: number[][] = [];
  let fill = BLACK;
  for (const [i, code] of codes.entries()) {
    const first = args[i]?.[0];
    if (code === operators.save || code === operators.paintFormXObjectBegin) saved.push(fill);
    else if (code === operators.restore || code === operators.paintFormXObjectEnd) fill = saved.pop() ?? fill;
    else if (code === operators.setFillRGBColor) fill = [...Buffer.from(String(first).slice(1), "hex"), 255];
    else if (code === operators.paintImageXObject || code === operators.paintInlineImageXObject)
      found.push(toImage(resolve(first), [BLACK, WHITE]));
    else if (code === operators.paintImageMaskXObject) {
      const { data } = first as { data: unknown };
      found.push(toImage(resolve(typeof data === "string" ? data : first), [fill, CLEAR]));
    }
  }
  return collectImages(found);
}

function toImage(decoded: Decoded | undefined, palette: [number[], number[]]): FoundImage {
  if (!decoded?.data) return { warning: DAMAGED_IMAGE };
  const { width, height, kind, data: source } = decoded;
  const data = new Uint8Array(4 * width * height);
  if (kind === KIND.rgba) data.set(source.subarray(0, data.length));
  else if (kind === KIND.rgb) {
    data.fill(255);
    for (let i = 0; i < 3 * width * height; i++) data[i + Math.floor(i / 3)] = source[i] ?? 0;
  } else {
    const stride = Math.ceil(width / 8);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const bit = (source[y * stride + (x >> 3)] ?? 0) & (0x80 >> (x & 7));
        data.set(palette[bit ? 1 : 0], 4 * (y * width + x));
      }
    }
  }
  const rgba: Pixels = { width, height, channels: 4, data };
  return {
    image: { width, height, pixels: keepChannels(rgba, channelsNeeded(rgba)) },
    warning: { code: "images_decoded", message: "pdf.js hands out only pixels, so a JPEG is not kept byte for byte" },
  };
}
