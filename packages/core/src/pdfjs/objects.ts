import type { PDFPageProxy } from "pdfjs-dist";
import type { Limits } from "../limits.ts";
import { checkOperators } from "./limits.ts";

/** A page's operators, with the fonts and pictures that they name. */
export interface Operators {
  codes: number[];
  args: unknown[][];
  objects: Map<string, unknown>;
}

export async function readOperators(
  page: PDFPageProxy,
  operatorCodes: Record<string, number>,
  annotationMode: number,
  limits: Limits,
): Promise<Operators> {
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode });
  const args: unknown[][] = argsArray.map((each) => each ?? []);
  checkOperators({ codes: fnArray, args }, operatorCodes, limits);
  // The list names its fonts and pictures before they have arrived.
  const objects = new Map<string, unknown>();
  const needed = new Set<string>(argsArray.filter((_, i) => fnArray[i] === operatorCodes.dependency).flat());
  for (const id of needed) {
    objects.set(
      id,
      await new Promise((resolve) => (id.startsWith("g_") ? page.commonObjs : page.objs).get(id, resolve)),
    );
  }
  return { codes: fnArray, args, objects };
}

/** Values of pdf.js's `AnnotationMode`. */
export const ANNOTATIONS = { none: 0, drawn: 1 };
