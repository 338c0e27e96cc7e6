import type { Limits } from "@pdf/providers";
import type { OpenPdf } from "./question.ts";

/** Base64 takes four bytes for three, and the prompt and extracted text need some room too. */
const FILE_SHARE = 0.72;

/** Why each file that cannot go as it is cannot, and how many bytes the others leave for images. */
export function planNative(
  files: readonly OpenPdf[],
  limits: Limits,
): { obstacles: Map<OpenPdf, string>; room: number } {
  const obstacles = new Map<OpenPdf, string>();
  let [room, pages] = [roomForFiles(limits), limits.pdfPages];
  for (const file of files) {
    const { document, data } = file;
    if (document.encrypted) obstacles.set(file, "it is encrypted");
    else if (data.length > Math.min(room, limits.pdfBytes))
      obstacles.set(file, "it is over the provider's limit on size");
    else if (document.pageCount > pages)
      obstacles.set(file, `it is over the provider's limit of ${limits.pdfPages} pages in a request`);
    else [room, pages] = [room - data.length, pages - document.pageCount];
  }
  return { obstacles, room };
}

export function roomForFiles({ requestBytes }: Limits): number {
  return FILE_SHARE * requestBytes;
}
