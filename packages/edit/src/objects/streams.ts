import { deflateSync } from "node:zlib";
import { type PDFContext, PDFName, type PDFObject, PDFRawStream } from "@cantoo/pdf-lib";
import { PdfError } from "@pdf/core";
import { asDict, dictAt, numberAt, valueAt, valuesAt } from "./access.ts";
import { applyFilters } from "./filters.ts";

/** Entries of a dictionary, in which a string stands for a name. */
export type Entries = NonNullable<Parameters<PDFContext["stream"]>[1]>;

/** Below this, compression costs more bytes than it saves. */
const WORTH_COMPRESSING_BYTES = 160;
const FIRST_PNG_PREDICTOR = 10;

export function makeStream(context: PDFContext, data: string | Uint8Array, entries: Entries = {}): PDFRawStream {
  const bytes = typeof data === "string" ? Buffer.from(data, "latin1") : data;
  return bytes.length < WORTH_COMPRESSING_BYTES
    ? context.stream(bytes, entries)
    : context.stream(deflateSync(bytes), { ...entries, Filter: "FlateDecode" });
}

export function filtersOf({ dict }: PDFRawStream): string[] {
  return [valueAt(dict, "Filter"), ...valuesAt(dict, "Filter")].flatMap((filter) =>
    filter instanceof PDFName ? [filter.decodeText()] : [],
  );
}

/** A stream's data, or nothing if it is no stream or cannot be decoded. Throws past the limit on memory. */
export function decodeStream(stream: PDFObject | undefined): Buffer | undefined {
  if (!(stream instanceof PDFRawStream)) return undefined;
  try {
    const parameters = dictAt(stream.dict, "DecodeParms") ?? asDict(valuesAt(stream.dict, "DecodeParms").at(-1));
    const data = applyFilters(stream, filtersOf(stream));
    const predictor = numberAt(parameters, "Predictor") ?? 1;
    if (predictor === 1) return data;
    const isByteWise = (numberAt(parameters, "Colors") ?? 1) * (numberAt(parameters, "BitsPerComponent") ?? 8) === 8;
    return predictor >= FIRST_PNG_PREDICTOR && isByteWise
      ? undoPrediction(data, numberAt(parameters, "Columns") ?? 1)
      : undefined;
  } catch (error) {
    if (error instanceof PdfError) throw error;
    return undefined;
  }
}

/** PNG's row filters, for one byte a pixel: cross-reference streams use them, and the library ignores them. */
function undoPrediction(data: Buffer, columns: number): Buffer {
  const rows = Math.floor(data.length / (columns + 1));
  const plain = Buffer.alloc(rows * columns);
  for (let row = 0; row < rows; row++) {
    const filter = data[row * (columns + 1)] ?? 0;
    for (let column = 0, at = row * columns; column < columns; column++, at++) {
      const left = column > 0 ? (plain[at - 1] ?? 0) : 0;
      const above = row > 0 ? (plain[at - columns] ?? 0) : 0;
      const corner = row > 0 && column > 0 ? (plain[at - columns - 1] ?? 0) : 0;
      plain[at] = (data[at + row + 1] ?? 0) + predict(filter, left, above, corner);
    }
  }
  return plain;
}

function predict(filter: number, left: number, above: number, corner: number): number {
  if (filter < 4) return [0, left, above, (left + above) >> 1][filter] ?? 0;
  const distance = (value: number): number => Math.abs(left + above - corner - value);
  return [above, corner].reduce((best, value) => (distance(value) < distance(best) ? value : best), left);
}
