import { constants, inflateRawSync } from "node:zlib";
import { decodePDFRawStream, type PDFContext, PDFRawStream } from "@cantoo/pdf-lib";
import { type Limits, limitError, resolveLimits } from "@pdf/core";
import { asDict, dictAt, valuesAt } from "./access.ts";

export interface Bounds {
  name: string;
  limits: Limits;
}

/** Decoded data is held several times over: in pieces, whole, as text, and joined to other text. */
const BYTES_FOR_A_MEGABYTE = 1_000_000 / 8;
/** Page content rarely packs to less than a twentieth. */
const MOST_GROWTH = 100;
const PIECE_BYTES = 64 * 1024;
const ZLIB_HEADER_BYTES = 2;

/** What each document may still decode. Many small bombs do the harm of one large one, so they share an allowance. */
const allowances = new WeakMap<PDFContext, Bounds & { left: number }>();

export function limitDecoding(context: PDFContext, bounds: Bounds, fileSize: number): void {
  allowances.set(context, { ...bounds, left: bounds.limits.memory * BYTES_FOR_A_MEGABYTE + MOST_GROWTH * fileSize });
}

/** A stream's data after each of its filters in turn. Throws a `PdfError` before that takes too much memory. */
export function applyFilters({ dict, contents }: PDFRawStream, filters: readonly string[]): Buffer {
  const { context } = dict;
  const allowance = allowances.get(context) ?? { name: "the PDF", limits: resolveLimits(), left: Infinity };
  let data = Buffer.from(contents.buffer, contents.byteOffset, contents.length);
  for (const [i, Filter] of filters.entries()) {
    const most = Math.ceil(Math.min(allowance.left, allowance.limits.memory * BYTES_FOR_A_MEGABYTE));
    const DecodeParms = dictAt(dict, "DecodeParms") ?? asDict(valuesAt(dict, "DecodeParms")[i]);
    const decoded =
      (Filter === "FlateDecode" ? inflate(data, most) : undefined) ??
      decodeInPieces(PDFRawStream.of(context.obj({ Filter, DecodeParms }), data), most);
    if (decoded === "too large") throw limitError(allowance.limits, "memory", allowance.name);
    allowance.left -= decoded.length;
    data = decoded;
  }
  return data;
}

/** Without the header, zlib forgives a wrong checksum, as viewers do. Gives nothing for data that it finds broken. */
function inflate(data: Buffer, most: number): Buffer<ArrayBufferLike> | "too large" | undefined {
  try {
    const options = { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: most };
    return inflateRawSync(data.subarray(ZLIB_HEADER_BYTES), options);
  } catch (error) {
    return error instanceof RangeError ? "too large" : undefined;
  }
}

function decodeInPieces(stream: PDFRawStream, most: number): Buffer | "too large" {
  const decoder = decodePDFRawStream(stream);
  const pieces: Uint8Array[] = [];
  for (let size = 0; size <= most; ) {
    const piece = decoder.getBytes(PIECE_BYTES) as Uint8Array;
    if (piece.length === 0) return Buffer.concat(pieces);
    pieces.push(Uint8Array.from(piece));
    size += piece.length;
  }
  return "too large";
}
