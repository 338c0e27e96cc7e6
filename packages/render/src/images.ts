import { createHash } from "node:crypto";
import type { PdfDocument, Pixels, Warning } from "@pdf/core";
import { forEachPage, type PageOptions } from "./each-page.ts";
import { encode } from "./encode.ts";

export interface ImageFile {
  /** Such as `page-3-2.png`: the first page that shows the picture, and its place among that page's pictures. */
  name: string;
  data: Uint8Array;
}

export interface ExtractedImage {
  name: string;
  format: "jpeg" | "png";
  width: number;
  height: number;
  /** Every page that shows it. */
  pages: number[];
  /** On the PNG that adds transparency to a JPEG: that JPEG's name. */
  original?: string;
}

/**
 * Hands each distinct embedded picture to `save`, and lists them. A JPEG comes byte for byte. It cannot hold
 * transparency, so one that has a mask also comes as a PNG.
 */
export async function extractImages(
  document: PdfDocument,
  save: (file: ImageFile) => unknown,
  options: PageOptions = {},
): Promise<{ images: ExtractedImage[]; warnings: Warning[] }> {
  const known = new Map<string, ExtractedImage>();
  const warnings = await forEachPage(document, document.readImages(options), options, async ({ images }, page) => {
    // Pages overlap in time, so every file is claimed before the first one is awaited.
    const fresh: { name: string; content: Uint8Array | Pixels }[] = [];
    const claim = (id: string, facts: Omit<ExtractedImage, "pages">, content: Uint8Array | Pixels): string => {
      const entry = known.get(id) ?? { ...facts, pages: [] };
      if (!known.has(id)) fresh.push({ name: entry.name, content });
      known.set(id, entry);
      if (entry.pages.at(-1) !== page) entry.pages.push(page);
      return entry.name;
    };
    for (const [i, { id, width, height, jpeg, pixels }] of images.entries()) {
      const stem = `page-${page}-${i + 1}`;
      // One JPEG may stand behind several masks, so it goes by its own bytes.
      const original = jpeg && claim(digestOf(jpeg), { name: `${stem}.jpg`, format: "jpeg", width, height }, jpeg);
      if (!pixels) continue;
      const size = { width: pixels.width, height: pixels.height };
      claim(id, { name: `${stem}.png`, format: "png", ...size, ...(original ? { original } : {}) }, pixels);
    }
    for (const { name, content } of fresh)
      await save({ name, data: content instanceof Uint8Array ? content : await encode(content, "png") });
  });
  return { images: [...known.values()], warnings };
}

function digestOf(data: Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}
