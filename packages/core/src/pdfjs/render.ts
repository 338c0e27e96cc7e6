import { createCanvas } from "@napi-rs/canvas";
import type { PDFPageProxy } from "pdfjs-dist";
import type { Drawing, DrawRequest } from "../engine.ts";
import type { Limits } from "../limits.ts";
import * as boxes from "../page/box.ts";
import type { View, ViewPixels } from "../page-access.ts";
import { fitGrid } from "../raster/budget.ts";
import { keepChannels } from "../raster/channels.ts";
import { findMissingFonts } from "./missing-fonts.ts";
import { ANNOTATIONS, readOperators } from "./objects.ts";

export async function drawPage(
  page: PDFPageProxy,
  operators: Record<string, number>,
  request: DrawRequest,
  limits: Limits,
): Promise<Drawing> {
  const { width, height } = page.getViewport({ scale: 1 / page.userUnit });
  const box = { left: 0, top: 0, right: width, bottom: height };
  const { missingFonts, ...pixels } = await drawView(page, operators, { ...request, box }, limits, ANNOTATIONS.drawn);
  return { missingFonts, pixels };
}

const NO_ANNOTATIONS = 0;

export async function drawView(
  page: PDFPageProxy,
  operators: Record<string, number>,
  view: View,
  limits: Limits,
  annotationMode: number = NO_ANNOTATIONS,
): Promise<ViewPixels> {
  const { box } = view;
  const found = await readOperators(page, operators, ANNOTATIONS.drawn, limits);
  const viewport = page.getViewport({ scale: 1 / page.userUnit });
  const { width, height, dpi } = fitGrid(boxes.width(box), boxes.height(box), view);
  const [across, down] = [width / boxes.width(box), height / boxes.height(box)];
  const context = createCanvas(width, height).getContext("2d");
  await page.render({
    canvas: null,
    canvasContext: context,
    viewport,
    transform: [across, 0, 0, down, -box.left * across, -box.top * down],
    annotationMode,
    background: "#ffffff",
  }).promise;
  const { buffer, byteOffset, length } = context.getImageData(0, 0, width, height).data;
  const rgb = keepChannels({ width, height, channels: 4, data: new Uint8Array(buffer, byteOffset, length) }, 3);
  return { ...rgb, dpi, missingFonts: findMissingFonts(found, operators) };
}
