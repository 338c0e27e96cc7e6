import { area, intersection } from "../page/box.ts";
import type { Box, Drawn, Paint, Picture, Point, Shape, Subpath } from "../page/content.ts";
import { cropped } from "../page/crop.ts";
import { fingerprint } from "../page/fingerprint.ts";
import { type Matrix, multiply, scaleOf, transformBox, transformPoint, UNIT_SQUARE } from "../page/matrix.ts";
import { boxOfPath, clippedBox, isOrnament, outlineOf, PathBuilder, PLAIN_SEGMENTS } from "../page/path.ts";
import { fillPatternOf } from "./internals.ts";
import type { Mark } from "./marks.ts";
import type { Pdfium } from "./runtime.ts";

/** Where an object stands, given the form objects and clips around it. */
export interface Placement {
  /** From the space of the page or form that holds the object to the displayed page. */
  matrix: Matrix;
  clip: Box;
  drawn: Omit<Drawn, "box">;
  optional: boolean;
  /** The mark that says what its text stands for. */
  replacement?: Mark | undefined;
}

const SEGMENT = { line: 0, curve: 1, move: 2 };

export function readPaint(pdfium: Pdfium, object: number, part: "fill" | "stroke"): Paint {
  const { api, out } = pdfium;
  const get = part === "fill" ? api.FPDFPageObj_GetFillColor : api.FPDFPageObj_GetStrokeColor;
  if (!get(object, out, out + 4, out + 8, out + 12)) return { opacity: 1 };
  const color = (pdfium.int(0) << 16) | (pdfium.int(1) << 8) | pdfium.int(2);
  const opacity = pdfium.int(3) / 255;
  return { color, opacity };
}

function readSubpaths(pdfium: Pdfium, count: number, segmentAt: (i: number) => number, matrix: Matrix): Subpath[] {
  const {
    FPDFPathSegment_GetPoint: getPoint,
    FPDFPathSegment_GetType: getType,
    FPDFPathSegment_GetClose: getClose,
  } = pdfium.api;
  const { out } = pdfium;
  const path = new PathBuilder();
  let controls: Point[] = [];
  for (let i = 0; i < count; i++) {
    const segment = segmentAt(i);
    getPoint(segment, out, out + 4);
    const { view } = pdfium;
    const point = transformPoint(matrix, view.getFloat32(out, true), view.getFloat32(out + 4, true));
    const type = getType(segment);
    if (type === SEGMENT.move) path.moveTo(point);
    else if (type === SEGMENT.line) path.lineTo(point);
    else if (controls[0] && controls[1]) {
      path.curveTo(controls[0], controls[1], point);
      controls = [];
    } else controls.push(point);
    if (controls.length === 0 && getClose(segment)) path.close();
  }
  return path.subpaths;
}

/** The box around what the object's own clip lets through. */
export function readClip(pdfium: Pdfium, object: number, matrix: Matrix): Box | undefined {
  const { api } = pdfium;
  const clip = api.FPDFPageObj_GetClipPath(object);
  let box: Box | undefined;
  for (let path = 0, paths = clip ? api.FPDFClipPath_CountPaths(clip) : 0; path < paths; path++) {
    const count = api.FPDFClipPath_CountPathSegments(clip, path);
    const next = boxOfPath(readSubpaths(pdfium, count, (i) => api.FPDFClipPath_GetPathSegment(clip, path, i), matrix));
    box = box ? intersection(box, next) : next;
  }
  return box;
}

function readBounds(pdfium: Pdfium, object: number, { matrix, clip }: Placement): Box {
  const { api, out } = pdfium;
  api.FPDFPageObj_GetBounds(object, out, out + 12, out + 8, out + 4);
  return intersection(transformBox(matrix, pdfium.rect()), clip);
}

/** So many lengths tell any two styles of dashes apart, and fit in the room for out-parameters. */
const MAX_DASHES = 16;

function readDashes(pdfium: Pdfium, object: number, scale: number): number[] {
  const count = pdfium.api.FPDFPageObj_GetDashCount(object);
  if (count > MAX_DASHES || !pdfium.api.FPDFPageObj_GetDashArray(object, pdfium.out, count)) return [];
  return Array.from({ length: count }, (_, i) => scale * pdfium.float(i));
}

/** `patterns` numbers those of the page, by their addresses. */
export function readShape(
  pdfium: Pdfium,
  object: number,
  placement: Placement,
  patterns: Map<number, number>,
): Shape | undefined {
  const { api, out } = pdfium;
  api.FPDFPath_GetDrawMode(object, out, out + 4);
  const filled = pdfium.int(0);
  const stroked = pdfium.int(1);
  const fill = filled ? readPaint(pdfium, object, "fill") : undefined;
  const line = stroked ? readPaint(pdfium, object, "stroke") : undefined;
  if (!fill?.opacity && !line?.opacity) return undefined;
  if (fill?.opacity === 1 && (line?.opacity ?? 1) === 1 && api.FPDFPageObj_HasTransparency(object)) fill.blended = true;
  const pattern = fill && fillPatternOf(pdfium, object);
  if (fill && pattern) {
    fill.pattern = patterns.get(pattern) ?? patterns.size;
    patterns.set(pattern, fill.pattern);
  }

  api.FPDFPageObj_GetMatrix(object, out);
  const matrix = multiply(pdfium.matrix(), placement.matrix);
  const width = line && api.FPDFPageObj_GetStrokeWidth(object, out) ? pdfium.float(0) * scaleOf(matrix) : 0;
  const stroke: Shape["stroke"] = line && {
    color: line.color,
    opacity: line.opacity,
    width,
    dashed: api.FPDFPageObj_GetDashCount(object) > 0,
  };
  if (stroke?.dashed) stroke.dashes = readDashes(pdfium, object, scaleOf(matrix));
  const count = api.FPDFPath_CountSegments(object);
  const bounds = count > PLAIN_SEGMENTS ? readBounds(pdfium, object, placement) : undefined;
  const ornament = bounds && isOrnament(bounds);
  const subpaths = ornament ? [] : readSubpaths(pdfium, count, (i) => api.FPDFPath_GetPathSegment(object, i), matrix);
  const box = ornament ? bounds : clippedBox(subpaths, width, placement.clip);
  const { order, tag, artifact } = placement.drawn;
  return box.left <= box.right && box.top <= box.bottom
    ? { order, tag, artifact, box, subpaths, fill, stroke }
    : undefined;
}

export function readOutline(pdfium: Pdfium, object: number, placement: Placement): Subpath[] {
  const { api, out } = pdfium;
  api.FPDFPageObj_GetMatrix(object, out);
  const matrix = multiply(pdfium.matrix(), placement.matrix);
  return readSubpaths(
    pdfium,
    api.FPDFPath_CountSegments(object),
    (i) => api.FPDFPath_GetPathSegment(object, i),
    matrix,
  );
}

export function readShading(pdfium: Pdfium, object: number, placement: Placement): Shape | undefined {
  const box = readBounds(pdfium, object, placement);
  return area(box) > 0 ? { ...placement.drawn, box, subpaths: outlineOf(box), fill: { opacity: 1 } } : undefined;
}

export function readPicture(pdfium: Pdfium, object: number, placement: Placement): Picture | undefined {
  const { api, out } = pdfium;
  api.FPDFPageObj_GetMatrix(object, out);
  const shown = cropped(transformBox(multiply(pdfium.matrix(), placement.matrix), UNIT_SQUARE), placement.clip);
  if (area(shown.box) === 0) return undefined;
  api.FPDFImageObj_GetImagePixelSize(object, out, out + 4);
  const [pixelWidth, pixelHeight] = [pdfium.int(0), pdfium.int(1)];
  const size = api.FPDFImageObj_GetImageDataRaw(object, 0, 0);
  const id = pdfium.withMemory(size + 1, (pointer) => {
    api.FPDFImageObj_GetImageDataRaw(object, pointer, size);
    return fingerprint(pdfium.bytes.subarray(pointer, pointer + size), pixelWidth, pixelHeight);
  });
  return { ...placement.drawn, ...shown, id, pixelWidth, pixelHeight };
}
