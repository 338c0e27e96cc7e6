import { isPastLimit, type OpenOptions, openPdf, PdfError } from "@pdf/core";
import { EditError, type EditResult } from "@pdf/edit";

/**
 * Reopens a numbered file with PDFium, which shares no code with the writer. It must open without repair, have all its
 * pages, and show the number on the first, middle and last that got one: reading all would take longer than the rest.
 */
export async function checkNumbered(
  { bytes, pageCount }: EditResult,
  labels: readonly { page: number; text: string }[],
  options: OpenOptions,
): Promise<void> {
  try {
    const document = await openPdf(bytes, { ...options, engine: "pdfium" });
    try {
      if (document.warnings.length > 0) throw new Error("it needs repair");
      if (document.pageCount !== pageCount) throw new Error(`it has ${document.pageCount} pages of ${pageCount}`);
      const samples = labels.filter((_, i) => [0, labels.length >> 1, labels.length - 1].includes(i));
      for (const { page, text } of samples) {
        const { runs } = await document.readPage(page);
        const shown = runs.flatMap((run) => (run.artifact && run.hidden !== "off-page" ? run.text : [])).join("");
        const numbers = text.match(/\d+/g) ?? [];
        if (!numbers.every((number) => shown.includes(number))) throw new Error(`page ${page} lacks its number`);
      }
    } finally {
      await document.close();
    }
  } catch (cause) {
    options.signal?.throwIfAborted();
    const reason = (cause as Error).message;
    const message = `${options.name} is unchanged, since its numbered copy failed the check (${reason}): export it again`;
    if (isPastLimit(cause) && cause.code !== "engine_limit")
      throw new PdfError(
        cause.code,
        `${options.name} is unchanged, since its numbered copy cannot be checked: ${reason}`,
      );
    throw new EditError("check_failed", message, { cause });
  }
}
