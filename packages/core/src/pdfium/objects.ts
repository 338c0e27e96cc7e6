import { NOT_SHOWN } from "../page/markup.ts";
import { IDENTITY, type Matrix, multiply } from "../page/matrix.ts";
import { OBJECT } from "./page.ts";
import type { Pdfium } from "./runtime.ts";

export interface FoundObject {
  object: number;
  /** From the space of the form that holds it to that of the page or annotation. */
  outer: Matrix;
  inAnnotation: boolean;
}

/** The objects of one type in a page, its forms and its annotations. Each is valid until the next is asked for. */
export function* objectsOfType(pdfium: Pdfium, page: number, type: number): Generator<FoundObject> {
  const { api } = pdfium;
  function* within(found: FoundObject): Generator<FoundObject> {
    const { object } = found;
    const own = api.FPDFPageObj_GetType(object);
    if (own === type) yield found;
    if (own !== OBJECT.form) return;
    api.FPDFPageObj_GetMatrix(object, pdfium.out);
    const outer = multiply(pdfium.matrix(), found.outer);
    for (let i = 0, count = api.FPDFFormObj_CountObjects(object); i < count; i++)
      yield* within({ ...found, object: api.FPDFFormObj_GetObject(object, i), outer });
  }

  for (let i = 0, count = api.FPDFPage_CountObjects(page); i < count; i++)
    yield* within({ object: api.FPDFPage_GetObject(page, i), outer: IDENTITY, inAnnotation: false });
  for (let i = 0, count = api.FPDFPage_GetAnnotCount(page); i < count; i++) {
    const annotation = api.FPDFPage_GetAnnot(page, i);
    if (!annotation) continue;
    try {
      if (api.FPDFAnnot_GetFlags(annotation) & NOT_SHOWN) continue;
      for (let k = 0, objects = api.FPDFAnnot_GetObjectCount(annotation); k < objects; k++)
        yield* within({ object: api.FPDFAnnot_GetObject(annotation, k), outer: IDENTITY, inAnnotation: true });
    } finally {
      api.FPDFPage_CloseAnnot(annotation);
    }
  }
}
