import { type Limits, limitError, MILLION } from "../limits.ts";
import type { Operators } from "./objects.ts";

/** Refuses a page that is past a limit. pdf.js tells only once it has parsed the page, within the limit on memory. */
export function checkOperators(
  { codes, args }: Omit<Operators, "objects">,
  known: Record<string, number>,
  limits: Limits,
): void {
  const { showText, constructPath, shadingFill, paintImageXObject, paintImageMaskXObject } = known;
  const painting = new Set([showText, constructPath, shadingFill, paintImageXObject, paintImageMaskXObject]);
  let [objects, depth] = [0, 0];
  for (const [i, code] of codes.entries()) {
    if (painting.has(code) && ++objects > limits.objects) throw limitError(limits, "objects");
    if (code === known.paintFormXObjectBegin && ++depth > limits.depth) throw limitError(limits, "depth");
    if (code === known.paintFormXObjectEnd) depth--;
    if (code === paintImageXObject && Number(args[i]?.[1]) * Number(args[i]?.[2]) > limits.megapixels * MILLION)
      throw limitError(limits, "megapixels");
  }
}
