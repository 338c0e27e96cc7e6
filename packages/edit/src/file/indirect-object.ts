import { type PDFContext, PDFDict, PDFNumber, type PDFObject, PDFRawStream, PDFRef } from "@cantoo/pdf-lib";
import { rawAt, setAt } from "../objects/access.ts";
import { countParsed } from "../objects/bounds.ts";
import { ObjectReader } from "./object-reader.ts";

const [RETURN, LINE_FEED] = Buffer.from("\r\n");

/** The numbered object at `offset`. `resolve` is asked for a stream's length where that is an object of its own. */
export function readIndirectObject(
  bytes: Buffer,
  context: PDFContext,
  offset: number,
  resolve: (ref: PDFRef) => PDFObject | undefined,
): { ref: PDFRef; object: PDFObject } {
  const reader = new ObjectReader(bytes, context, offset);
  const ref = PDFRef.of(reader.integer(), reader.integer());
  if (!reader.take("obj")) throw reader.malformed("obj");
  const object = reader.object();
  const isStream = object instanceof PDFDict && reader.take("stream");
  countParsed(context, reader.position - offset);
  if (!isStream) return { ref, object };

  if (bytes[reader.position] === RETURN) reader.position++;
  if (bytes[reader.position] === LINE_FEED) reader.position++;
  const stated = rawAt(object, "Length");
  const length = stated instanceof PDFRef ? resolve(stated) : stated;
  if (!(length instanceof PDFNumber)) throw reader.malformed("a stream with a length");
  const contents = bytes.subarray(reader.position, reader.position + length.asNumber());
  reader.position += contents.length;
  if (!reader.take("endstream")) throw reader.malformed("endstream");
  countParsed(context, contents.length);
  setAt(object, "Length", undefined);
  return { ref, object: PDFRawStream.of(object, contents) };
}
