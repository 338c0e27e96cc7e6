import { JpegEmbedder, type PDFContext, type PDFRef, PngEmbedder } from "@cantoo/pdf-lib";
import { EditError } from "../errors.ts";

/** A picture in one of the two formats that PDF libraries take, upright. */
export interface Picture {
  format: "jpeg" | "png";
  bytes: Buffer;
  /** In points, at the picture's own resolution. */
  width: number;
  height: number;
}

/** What browsers assume. Files that state no resolution are reported as having 72. */
const SCREEN_DPI = 96;
const UNSTATED_DPI = 72;
/** Drawings are turned into pixels, and should stay sharp in print. */
const DRAWING_DPI = 288;

/** Reads PNG, JPEG, WebP, GIF, TIFF, AVIF and SVG. An ordinary JPEG is not compressed again. */
export async function readPicture(bytes: Uint8Array, name: string): Promise<Picture> {
  const { default: sharp } = await import("sharp");
  try {
    const { format, space, orientation = 1, density = UNSTATED_DPI, autoOrient } = await sharp(bytes).metadata();
    const scale = 72 / (density > UNSTATED_DPI ? density : SCREEN_DPI);
    const size = { width: autoOrient.width * scale, height: autoOrient.height * scale };
    const upright = sharp(bytes, { density: format === "svg" ? DRAWING_DPI : undefined }).autoOrient();
    if (format !== "jpeg") return { format: "png", bytes: await upright.png().toBuffer(), ...size };
    // Encoded in either case, since only that shows whether the file is whole.
    const encoded = await upright.jpeg({ quality: 92 }).toBuffer();
    return { format, bytes: orientation === 1 && space !== "cmyk" ? Buffer.from(bytes) : encoded, ...size };
  } catch (cause) {
    throw new EditError("invalid_image", `${name} is damaged or is not a picture: use a PNG or JPEG file`, { cause });
  }
}

export async function embedPicture(
  context: PDFContext,
  { format, bytes }: Pick<Picture, "format" | "bytes">,
): Promise<PDFRef> {
  // The library reads a view's whole buffer, and Node cuts small buffers from a shared one.
  const embedder = await (format === "jpeg" ? JpegEmbedder : PngEmbedder).for(new Uint8Array(bytes));
  return embedder.embedIntoContext(context);
}
