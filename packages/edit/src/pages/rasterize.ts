import type { PDFContext, PDFRef } from "@cantoo/pdf-lib";
import { openPdf, type PdfDocument, type PdfSource, readPdfBytes } from "@pdf/core";
import type { PageFile } from "@pdf/render";
import { type Draft, type EditOptions, type EditResult, nameOf, openDraft, saveDraft } from "../draft.ts";
import { operands } from "../drawing/frame.ts";
import { embedPicture } from "../drawing/picture.ts";
import { EditError } from "../errors.ts";
import { blankDraft, setPages } from "../file/blank.ts";
import { makeStream } from "../objects/streams.ts";
import { refuseSigned } from "../security/signatures.ts";

/** Small print stays legible, and whole points come out as whole pixels. */
const DPI = 216;
const LETTER = [0, 0, 612, 792];

/** A PDF of pictures of the pages: the last resort for a file that can be shown but not changed. */
export async function rasterizePdf(source: PdfSource, options: EditOptions = {}): Promise<EditResult> {
  const name = nameOf(source, options);
  const bytes = await readPdfBytes(source, name, options.limits);
  const document = await openPdf(bytes, { ...options, name });
  try {
    const { encryption, warnings } = await protectionOf(bytes, document, { ...options, name });
    const draft = blankDraft({ name, version: "1.7", packed: false, encryption, signal: options.signal });
    const { context } = draft;
    const drawn = new Map<number, PDFRef>();
    const { renderPages } = await import("@pdf/render");
    const rendering = await renderPages(document, async (file) => drawn.set(file.page, await pageOf(context, file)), {
      ...options,
      dpi: DPI,
      format: "jpeg",
    });
    // A page that cannot be drawn has its warning, and keeps its place.
    const blank = (): PDFRef => context.register(context.obj({ MediaBox: LETTER, Resources: {} }));
    setPages(
      draft,
      document.selectPages().map((number) => drawn.get(number) ?? blank()),
    );
    const message = "the pages are now pictures, without text, links, bookmarks, fields or attachments";
    draft.warnings.push(...warnings, ...rendering.warnings, { code: "rasterized", message });
    return await saveDraft(draft);
  } finally {
    await document.close();
  }
}

/** Pictures are no way around a password, a permission or a signature. */
async function protectionOf(
  bytes: Uint8Array,
  { encrypted, name }: PdfDocument,
  options: EditOptions,
): Promise<Pick<Draft, "encryption" | "warnings">> {
  try {
    return await openDraft(bytes, "content", options);
  } catch (error) {
    if (!(error instanceof EditError && error.code === "unrepairable_pdf")) throw error;
    if (encrypted)
      throw new EditError("unsupported_encryption", `${name} is too damaged for its encryption to be kept`);
    const isSigned = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes("/ByteRange");
    return { encryption: undefined, warnings: isSigned ? refuseSigned(name, options.voidSignatures) : [] };
  }
}

async function pageOf(context: PDFContext, { width, height, dpi, data }: PageFile): Promise<PDFRef> {
  const [right, top] = [(72 * width) / dpi, (72 * height) / dpi];
  const picture = await embedPicture(context, { format: "jpeg", bytes: Buffer.from(data) });
  const contents = context.register(makeStream(context, `${operands(right, 0, 0, top, 0, 0)} cm /Page Do`));
  return context.register(
    context.obj({ MediaBox: [0, 0, right, top], Resources: { XObject: { Page: picture } }, Contents: contents }),
  );
}
