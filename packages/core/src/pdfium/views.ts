import { height, shareInside, width } from "../page/box.ts";
import { displayMatrix, multiply, transformBox, UNIT_SQUARE } from "../page/matrix.ts";
import type { View, ViewPixels } from "../page-access.ts";
import { fitGrid } from "../raster/budget.ts";
import { findMissingFonts } from "./missing-fonts.ts";
import { objectsOfType } from "./objects.ts";
import { OBJECT, type PageHandles } from "./page.ts";
import { drawOnWhite, FLAG } from "./render.ts";
import type { Pdfium } from "./runtime.ts";

/** In pixels. PDFium rounds a picture's edges outwards, and a picture drawn one pixel too large is blurred. */
const INSET = 0.02;
/** Few pictures are cropped to less than this share. One that shows so little is a background, and slow to decode. */
const LEAST_ROUGH_SHARE = 0.04;

export function drawViews(pdfium: Pdfium, { page, canvas }: PageHandles, views: readonly View[]): ViewPixels[] {
  const { api, out } = pdfium;
  api.FPDF_GetPageBoundingBox(page, out);
  const display = displayMatrix(pdfium.rect(), api.FPDFPage_GetRotation(page));
  return views.map((view) => {
    const { box, withoutText, rough } = view;
    for (const { object, inAnnotation } of objectsOfType(pdfium, page, OBJECT.text))
      if (!inAnnotation) api.FPDFPageObj_SetIsActive(object, Number(!withoutText));
    const pictures = [...objectsOfType(pdfium, page, OBJECT.image)].flatMap(({ object, outer, inAnnotation }) => {
      if (inAnnotation) return [];
      api.FPDFPageObj_GetMatrix(object, out);
      const own = transformBox(multiply(multiply(pdfium.matrix(), outer), display), UNIT_SQUARE);
      return { object, own, fits: shareInside(own, box) > LEAST_ROUGH_SHARE };
    });
    // If none fits the view, it shows a small crop of a large one.
    const isCrop = !pictures.some(({ fits }) => fits);
    for (const { object, own, fits } of pictures)
      api.FPDFPageObj_SetIsActive(object, Number(!rough || fits || (isCrop && shareInside(box, own) > 0)));
    const grid = fitGrid(width(box), height(box), view);
    const [across, down] = [(grid.width - 2 * INSET) / width(box), (grid.height - 2 * INSET) / height(box)];
    const data = drawOnWhite(pdfium, canvas, grid, (bitmap) => {
      const matrix = [across, 0, 0, down, INSET - box.left * across, INSET - box.top * down];
      for (const [i, value] of [...matrix, 0, 0, grid.width, grid.height].entries())
        pdfium.view.setFloat32(out + 4 * i, value, true);
      api.FPDF_RenderPageBitmapWithMatrix(
        bitmap,
        page,
        out,
        out + 4 * matrix.length,
        FLAG.rgbOrder | (rough ? FLAG.noSmoothing : 0),
      );
    }).slice();
    return { ...grid, channels: 3, data, missingFonts: withoutText ? [] : findMissingFonts(pdfium, page) };
  });
}
