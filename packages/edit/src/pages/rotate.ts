import { PDFNumber } from "@cantoo/pdf-lib";
import type { PdfSource } from "@pdf/core";
import { type EditOptions, type EditResult, openDraft, pagesOf, saveDraft } from "../draft.ts";
import { rotationOf } from "../drawing/frame.ts";
import { EditError } from "../errors.ts";
import { setAt } from "../objects/access.ts";

export interface RotateOptions extends EditOptions {
  /** Degrees clockwise, added to each page's present rotation: a multiple of 90. */
  by: number;
  /** A range such as `1,3,7-9`, or page numbers. By default all. */
  pages?: string | readonly number[];
}

export async function rotatePages(
  source: PdfSource,
  options: RotateOptions,
): Promise<EditResult & { rotated: number[] }> {
  if (options.by % 90 !== 0)
    throw new EditError("invalid_option", `a page cannot be turned by ${options.by} degrees: use 90, 180 or 270`);
  const draft = await openDraft(source, "pages", options);
  const pages = pagesOf(draft, options.pages);
  for (const { dict } of pages)
    setAt(dict, "Rotate", PDFNumber.of((rotationOf(dict) + (options.by % 360) + 360) % 360));
  return { ...(await saveDraft(draft)), rotated: pages.map(({ number }) => number) };
}
