import { type PDFDict, PDFName, PDFRef } from "@cantoo/pdf-lib";
import type { Draft } from "../draft.ts";
import { frameOf, invert, type Matrix, operands, rectangleAt, transformRectangle } from "../drawing/frame.ts";
import { addLayer, addResource } from "../drawing/layers.ts";
import type { Page } from "../file/page-tree.ts";
import { asDict, dictAt, itemsAt, nameAt, numberAt, numbersAt, rawAt, setAt } from "../objects/access.ts";
import { appearanceOf } from "./appearances.ts";

/** The annotation flags Hidden and NoView. */
const UNSEEN = 2 | 32;

export function isShown(widget: PDFDict): boolean {
  return ((numberAt(widget, "F") ?? 0) & UNSEEN) === 0 && rectangleAt(widget, "Rect") !== undefined;
}

/** Makes what the fields show part of the pages, and removes the form. Other annotations stay. */
export async function flatten({ context, catalog, pages, signal }: Draft): Promise<void> {
  for (const page of pages) {
    const annotations = itemsAt(page.dict, "Annots");
    const widgets = annotations.filter((item) => nameAt(asDict(context.lookup(item)), "Subtype") === "Widget");
    if (widgets.length === 0) continue;
    const drawings = widgets.map((item) => draw(page, context.lookup(item) as PDFDict, dictAt(catalog, "AcroForm")));
    await addLayer(
      page,
      `${operands(...invert(frameOf(page.dict).matrix))} cm\n${drawings.join("")}`,
      { kind: "Fields" },
      signal,
    );
    const drawn = new Set(widgets);
    setAt(page.dict, "Annots", context.obj(annotations.filter((item) => !drawn.has(item))));
    // Tags refer to them too, and would keep them in the file.
    for (const item of widgets) if (item instanceof PDFRef) context.delete(item);
  }
  for (const key of ["AcroForm", "Perms"]) setAt(catalog, key, undefined);
}

/** ISO 32000-2, 12.5.5: the appearance's box, once transformed, is fitted to the widget's. */
function draw(page: Page, widget: PDFDict, form: PDFDict | undefined): string {
  const ref = appearanceOf(widget);
  const drawing = asDict(widget.context.lookup(ref));
  const [bounds, target] = [rectangleAt(drawing, "BBox"), rectangleAt(widget, "Rect")];
  if (!(ref instanceof PDFRef && drawing && bounds && target && isShown(widget))) return "";
  setAt(drawing, "Subtype", PDFName.of("Form"));
  setAt(drawing, "Resources", rawAt(drawing, "Resources") ?? rawAt(form, "DR"));
  setAt(drawing, "OC", rawAt(widget, "OC") ?? rawAt(drawing, "OC"));
  const matrix = numbersAt(drawing, "Matrix");
  const [left, bottom, right, top] = matrix.length === 6 ? transformRectangle(bounds, matrix as Matrix) : bounds;
  if (left === right || bottom === top) return "";
  const [across, up] = [(target[2] - target[0]) / (right - left), (target[3] - target[1]) / (top - bottom)];
  const fit = operands(across, 0, 0, up, target[0] - left * across, target[1] - bottom * up);
  return `q ${fit} cm ${addResource(page, "XObject", ref)} Do Q\n`;
}
