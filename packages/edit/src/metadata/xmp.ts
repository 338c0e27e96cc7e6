import type { PDFContext, PDFDict, PDFRawStream } from "@cantoo/pdf-lib";
import { valueAt } from "../objects/access.ts";
import { decodeStream } from "../objects/streams.ts";

export function xmpOf(catalog: PDFDict): Buffer | undefined {
  return decodeStream(valueAt(catalog, "Metadata"));
}

/** Uncompressed, so that programs that know no PDF can find it. */
export function xmpStream(context: PDFContext, xmp: Uint8Array): PDFRawStream {
  return context.stream(xmp, { Type: "Metadata", Subtype: "XML" });
}

/** A document's XMP for a part of it: some producers put pictures of pages there. */
export function withoutThumbnails(catalog: PDFDict, context: PDFContext): PDFRawStream | undefined {
  const xmp = xmpOf(catalog)?.toString("latin1");
  const rest = xmp?.replace(/<(\w+:(?:Thumbnails|PageInfo))>.*?<\/\1>/gs, "");
  return rest ? xmpStream(context, Buffer.from(rest, "latin1")) : undefined;
}
