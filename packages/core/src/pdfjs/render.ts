import { createCanvas } from "@napi-rs/canvas";
import type { PDFPageProxy } from "pdfjs-dist";
import type { Drawing, DrawRequest } from "../engine.ts";
import { fitGrid } from "../raster/budget.ts";
import { keepChannels } from "../raster/channels.ts";
import { findMissingFonts } from "./missing-fonts.ts";
import { ANNOTATIONS, readOperators } from "./objects.ts";

export async function drawPage(
  page: PDFPageProxy,
  operators: Record<string, number>,
  request: DrawRequest,
): Promise<Drawing> {
  const viewport = page.getViewport({ scale: 1 / page.userUnit });
  const { width, height, dpi } = fitGrid(viewport.width, viewport.height, request);
  const context = createCanvas(width, height).getContext("2d");
  await page.render({
    canvas: null,
    canvasContext: context,
    viewport,
    transform: [width / viewport.width, 0, 0, height / viewport.height, 0, 0],
    annotationMode: ANNOTATIONS.drawn,
    background: "#ffffff",
  }).promise;
  const { buffer, byteOffset, length } = context.getImageData(0, 0, width, height).data;
  const rgb = keepChannels({ width, height, channels: 4, data: new Uint8Array(buffer, byteOffset, length) }, 3);
  const missingFonts = findMissingFonts(await readOperators(page, operators, ANNOTATIONS.drawn), operators);
  return { missingFonts, pixels: { ...rgb, dpi } };
}
