import type { PdfSource } from "@pdf/core";
import {
  type Artwork,
  type Color,
  type EditOptions,
  type EditResult,
  type FileSource,
  type FontOptions,
  type Overlay,
  openOverlay,
} from "@pdf/edit";
import { requireOption } from "./limits.ts";

/** Text of one or more lines, a picture, or a page of another PDF: by default its first. */
export type Watermark = { text: string } | { image: FileSource } | { pdf: PdfSource; page?: number };

export interface WatermarkOptions extends EditOptions, FontOptions {
  /** From 0 to 1. By default 0.3, and 1 for a page, which has the look that its author gave it. */
  opacity?: number;
  /** Degrees counterclockwise. By default 45 for text, and otherwise 0. */
  angle?: number;
  /** Beneath the page's content, where a scan or a slide's background hides it. */
  under?: boolean;
  /** The share of the page that it spans. By default 0.8 for text, 0.5 for a picture and 1 for a page. */
  scale?: number;
  /** For text: a font size instead of `scale`, and a color instead of grey. */
  size?: number;
  color?: Color;
  /** A range such as `1,3,7-9`, or page numbers. By default all. */
  pages?: string | readonly number[];
}

const DEFAULTS = {
  text: { opacity: 0.3, angle: 45, scale: 0.8 },
  image: { opacity: 0.3, angle: 0, scale: 0.5 },
  pdf: { opacity: 1, angle: 0, scale: 1 },
};
const GREY: Color = [0.5, 0.5, 0.5];

/** Puts a watermark in the middle of each page, fitted to that page. */
export async function addWatermark(
  source: PdfSource,
  watermark: Watermark,
  options: WatermarkOptions = {},
): Promise<EditResult & { marked: number[] }> {
  const usual = DEFAULTS["text" in watermark ? "text" : "image" in watermark ? "image" : "pdf"];
  const { opacity = usual.opacity, angle = usual.angle, scale: share = usual.scale, size, under } = options;
  requireOption(opacity > 0 && opacity <= 1, `the opacity must be above 0 and at most 1, not ${opacity}`);
  requireOption(
    share > 0 && (size ?? 1) > 0 && Number.isFinite(angle),
    "the scale and size must be above 0, and the angle a number",
  );
  if ("text" in watermark) requireOption(watermark.text.trim() !== "", "the watermark's text is empty");
  else requireOption(size === undefined, "only text has a font size: use the scale");

  const overlay = await openOverlay(source, options);
  const marked = overlay.selectPages(options.pages);
  const artwork = await load(overlay, watermark, options);
  const [cos, sin] = [Math.cos, Math.sin].map((of) => Math.abs(of((angle * Math.PI) / 180))) as [number, number];
  const [spanX, spanY] = [artwork.width * cos + artwork.height * sin, artwork.width * sin + artwork.height * cos];
  for (const [i, page] of marked.entries()) {
    const { width, height } = overlay.sizeOf(page);
    const scale = size ?? share * Math.min(width / spanX, height / spanY);
    await overlay.place(page, artwork, {
      x: width / 2,
      y: height / 2,
      scale,
      angle,
      opacity,
      under,
      kind: "Watermark",
    });
    options.onProgress?.({ done: i + 1, total: marked.length });
  }
  return { ...(await overlay.save()), marked };
}

async function load(
  overlay: Overlay,
  watermark: Watermark,
  { font, color = GREY }: WatermarkOptions,
): Promise<Artwork> {
  if ("image" in watermark) return overlay.picture(watermark.image);
  if ("pdf" in watermark) return overlay.pageOf(watermark.pdf, watermark.page ?? 1);
  const [artwork] = await overlay.texts([watermark.text], { font, color, bold: true, centered: true });
  return artwork as Artwork;
}
