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
export function withoutThumbnails(catalog: PDFDict): Buffer | undefined {
  // One that is never closed is matched too, and kept, lest the search for its end start again.
  const rest = xmpOf(catalog)
    ?.toString("latin1")
    .replace(/<(\w+:(?:Thumbnails|PageInfo))>.*?(<\/\1>|$)/gs, (whole, _tag, end: string) => (end ? "" : whole));
  return rest ? Buffer.from(rest, "latin1") : undefined;
}
