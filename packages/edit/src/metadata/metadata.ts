import { type Metadata, openPdf, type PdfSource, readPdfBytes, type Warning } from "@pdf/core";
import { type EditOptions, type EditResult, nameOf, openDraft, readDraft, saveDraft } from "../draft.ts";
import { dictAt, ensureDictAt, setAt, textAt } from "../objects/access.ts";
import { textString } from "../objects/strings.ts";
import { xmpOf, xmpStream } from "./xmp.ts";

const ENTRIES = { title: "Title", author: "Author", subject: "Subject", keywords: "Keywords", creator: "Creator" };
export type MetadataKey = keyof typeof ENTRIES;
const KEYS = Object.keys(ENTRIES) as MetadataKey[];

/** Empty text removes an entry. One that is not named stays. */
export type MetadataChanges = Partial<Record<MetadataKey, string>>;

/** From the document's information, and from its XMP where that is silent, as it is in PDF 2.0. */
export async function readMetadata(
  source: PdfSource,
  options: Omit<EditOptions, "voidSignatures" | "onProgress"> = {},
): Promise<{ metadata: Metadata; pageCount: number; warnings: Warning[] }> {
  const named = { ...options, name: nameOf(source, options) };
  const bytes = await readPdfBytes(source, named.name, named.limits);
  const document = await openPdf(bytes, named);
  await document.close();
  const { Xmp } = await import("./xmp-properties.ts");
  // A file can be too damaged to edit, yet have information to show.
  const draft = await readDraft(bytes, named).catch(() => options.signal?.throwIfAborted());
  const xmp = Xmp.parse(draft ? xmpOf(draft.catalog) : undefined);
  const known = KEYS.map((key) => [key, document.metadata[key] ?? xmp?.get(key)]).filter(([, value]) => value);
  const metadata = { ...Object.fromEntries(known), ...document.metadata };
  return { metadata, pageCount: document.pageCount, warnings: [...document.warnings] };
}

/** Writes to both the document's information and its XMP, since viewers differ in which they show. */
export async function setMetadata(
  source: PdfSource,
  changes: MetadataChanges,
  options: EditOptions = {},
): Promise<EditResult> {
  const draft = await openDraft(source, "content", options);
  const { Xmp } = await import("./xmp-properties.ts");
  const info = ensureDictAt(draft.trailer, "Info");
  const existing = Xmp.parse(xmpOf(draft.catalog));
  if (!existing && dictAt(draft.catalog, "Metadata"))
    draft.warnings.push({ code: "xmp_replaced", message: "its XMP metadata could not be read, and was written anew" });
  const xmp = existing ?? Xmp.empty();
  for (const key of KEYS) {
    const value = changes[key];
    if (value !== undefined) setAt(info, ENTRIES[key], value === "" ? undefined : textString(value));
    if (value !== undefined || !existing) xmp.set(key, textAt(info, ENTRIES[key]) ?? "");
  }
  setAt(draft.catalog, "Metadata", draft.context.register(xmpStream(draft.context, xmp.toBytes())));
  return saveDraft(draft);
}
