import { constants, inflateRawSync } from "node:zlib";
import { decodePDFRawStream, PDFRawStream } from "@cantoo/pdf-lib";
import { limitError } from "@pdf/core";
import { asDict, dictAt, valuesAt } from "./access.ts";
import { boundsOf } from "./bounds.ts";

/** Decoded data is held several times over: in pieces, whole, as text, and joined to other text. */
const BYTES_FOR_A_MEGABYTE = 1_000_000 / 8;
/** Page content rarely packs to less than a twentieth. */
const MOST_GROWTH = 100;
const PIECE_BYTES = 64 * 1024;
const ZLIB_HEADER_BYTES = 2;

/** A stream's data after each of its filters in turn. Throws a `PdfError` before that takes too much memory. */
export function applyFilters({ dict, contents }: PDFRawStream, filters: readonly string[]): Buffer {
  const { context } = dict;
  const bounds = boundsOf(context);
  const forOne = bounds.limits.memory * BYTES_FOR_A_MEGABYTE;
  // Many small bombs do the harm of one large one, so all streams share an allowance too.
  const forAll = forOne + MOST_GROWTH * bounds.fileSize;
  let data = Buffer.from(contents.buffer, contents.byteOffset, contents.length);
  for (const [i, Filter] of filters.entries()) {
    const most = Math.max(1, Math.ceil(Math.min(forOne, forAll - bounds.decoded)));
    const DecodeParms = dictAt(dict, "DecodeParms") ?? asDict(valuesAt(dict, "DecodeParms")[i]);
    const decoded =
      (Filter === "FlateDecode" ? inflate(data, most) : undefined) ??
      decodeInPieces(PDFRawStream.of(context.obj({ Filter, DecodeParms }), data), most);
    if (decoded === "too large") throw limitError(bounds.limits, "memory", bounds.name);
    bounds.decoded += decoded.length;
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
