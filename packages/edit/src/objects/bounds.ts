import type { PDFContext, PDFDict } from "@cantoo/pdf-lib";
import { type Limits, limitError, resolveLimits } from "@pdf/core";

export interface Bounds {
  name: string;
  limits: Limits;
  /** Of the file that the objects were read from. */
  fileSize: number;
  /** How many bytes its streams have given so far. */
  decoded: number;
  /** How many bytes were read as objects, of the file and of its streams. */
  parsed: number;
}

/** Once in a search, once for the cross-references, once as an object, and once to spare. */
const MOST_READINGS = 4;

const bounds = new WeakMap<PDFContext, Bounds>();

/** Holds all later work on a document's objects to its limits. */
export function setBounds(context: PDFContext, own: Omit<Bounds, "decoded" | "parsed">): void {
  bounds.set(context, { ...own, decoded: 0, parsed: 0 });
}

export function boundsOf(context: PDFContext): Bounds {
  return bounds.get(context) ?? { name: "the PDF", limits: resolveLimits(), fileSize: 0, decoded: 0, parsed: 0 };
}

/** Objects that lie inside one another would take quadratic time to read. Throws if they must be such. */
export function countParsed(context: PDFContext, bytes: number): void {
  const own = boundsOf(context);
  own.parsed += bytes;
  if (own.parsed > MOST_READINGS * (own.fileSize + own.decoded)) throw new Error("its objects overlap");
}

/** Refuses an object that lies within `depth` others, if that is too many. */
export function checkDepth({ context }: Pick<PDFDict, "context">, depth: number): void {
  const { limits, name } = boundsOf(context);
  if (depth >= limits.depth) throw limitError(limits, "depth", name);
}

/** Refuses an object, or a stream of them, that holds too many others: each is read and written without a pause. */
export function checkCount(context: PDFContext, count: number): void {
  const { limits, name } = boundsOf(context);
  if (count > limits.objects) throw limitError(limits, "objects", `an array, dictionary or object stream in ${name}`);
}
