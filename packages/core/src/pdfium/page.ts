import { type Limits, limitError } from "../limits.ts";
import { assemblePage } from "../page/assemble.ts";
import { height, intersection, width } from "../page/box.ts";
import type { PageContent, Picture, Shape } from "../page/content.ts";
import { displayMatrix, multiply } from "../page/matrix.ts";
import { readAnnotations } from "./annotations.ts";
import type { Canvas } from "./canvas.ts";
import type { Fonts } from "./fonts.ts";
import { type Placement, readClip, readOutline, readPicture, readShading, readShape } from "./graphics.ts";
import { checkFormDepth } from "./limits.ts";
import { createMarkReader, type Mark } from "./marks.ts";
import { findUnseenRuns } from "./pixel-probe.ts";
import type { Pdfium } from "./runtime.ts";
import { readTags } from "./tags.ts";
import { readTextObjects } from "./text.ts";

export interface PageHandles {
  document: number;
  /** 0 if the document has no form. */
  form: number;
  page: number;
  fonts: Fonts;
  canvas: Canvas;
  limits: Limits;
}

export const OBJECT = { text: 1, path: 2, image: 3, shading: 4, form: 5 };

export function readPage(pdfium: Pdfium, handles: PageHandles, number: number, internalLinks: boolean): PageContent {
  const { api, out } = pdfium;
  const { page, limits } = handles;
  api.FPDF_GetPageBoundingBox(page, out);
  const crop = pdfium.rect();
  const turns = api.FPDFPage_GetRotation(page);
  const display = displayMatrix(crop, turns);
  const size = turns % 2 ? { width: height(crop), height: width(crop) } : { width: width(crop), height: height(crop) };
  const { tags, tagOfContent } = readTags(pdfium, page);

  const texts = new Map<number, Placement>();
  const shapes: Shape[] = [];
  const ornaments = new Map<number, { object: number; placement: Placement }>();
  const pictures: Picture[] = [];
  const patterns = new Map<number, number>();
  const marksOf = createMarkReader(pdfium);
  let order = 0;
  const visit = (object: number, outer: Placement, depth: number): void => {
    if (order >= limits.objects) throw limitError(limits, "objects");
    const ownClip = readClip(pdfium, object, outer.matrix);
    const clip = ownClip ? intersection(outer.clip, ownClip) : outer.clip;
    const drawn = { order: order++, tag: outer.drawn.tag, artifact: outer.drawn.artifact };
    const placement: Placement = {
      matrix: outer.matrix,
      clip,
      drawn,
      optional: outer.optional,
      replacement: undefined,
    };
    if (api.FPDFPageObj_CountMarks(object) > 0) {
      applyMarks(placement, marksOf(object), tagOfContent.get(api.FPDFPageObj_GetMarkedContentID(object)));
    }
    const type = api.FPDFPageObj_GetType(object);
    if (type === OBJECT.text) {
      texts.set(object, placement);
    } else if (type === OBJECT.form) {
      checkFormDepth(depth, limits);
      api.FPDFPageObj_GetMatrix(object, out);
      const inner = { ...placement, matrix: multiply(pdfium.matrix(), outer.matrix) };
      const count = api.FPDFFormObj_CountObjects(object);
      for (let i = 0; i < count; i++) visit(api.FPDFFormObj_GetObject(object, i), inner, depth + 1);
    } else if (width(clip) <= 0 || height(clip) <= 0) {
      return;
    } else if (type === OBJECT.image) {
      const picture = readPicture(pdfium, object, placement);
      if (picture) pictures.push(picture);
    } else {
      const shape =
        type === OBJECT.path ? readShape(pdfium, object, placement, patterns) : readShading(pdfium, object, placement);
      if (shape) shapes.push(shape);
      if (shape?.subpaths.length === 0) ornaments.set(shape.order, { object, placement });
    }
  };
  const whole = {
    matrix: display,
    clip: { left: 0, top: 0, right: size.width, bottom: size.height },
    drawn: { order },
    optional: false,
  };
  for (let i = 0, count = api.FPDFPage_CountObjects(page); i < count; i++)
    visit(api.FPDFPage_GetObject(page, i), whole, 0);

  return assemblePage(
    { number, ...size, shapes, pictures, tags, ...readAnnotations(pdfium, handles, display, internalLinks) },
    readTextObjects(pdfium, handles.fonts, texts),
    (suspects) => findUnseenRuns(pdfium, page, texts, suspects, size),
    (shape) => {
      const ornament = ornaments.get(shape.order);
      return ornament ? readOutline(pdfium, ornament.object, ornament.placement) : [];
    },
  );
}

function applyMarks(placement: Placement, marks: readonly Mark[], tag: number | undefined): void {
  for (const mark of marks) {
    if (mark.name === "Artifact" && tag === undefined) placement.drawn.artifact = true;
    if (mark.name === "OC") placement.optional = true;
    if (mark.actualText !== undefined) placement.replacement = mark;
  }
  if (tag !== undefined) placement.drawn.tag = tag;
}
