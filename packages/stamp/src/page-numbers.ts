import { describePages, type PdfSource, readPdfBytes, type Warning } from "@pdf/core";
import {
  type Artwork,
  type Color,
  EditError,
  type EditOptions,
  type EditResult,
  type FontOptions,
  type Overlay,
  openOverlay,
  rasterizePdf,
} from "@pdf/edit";
import { checkNumbered } from "./check.ts";
import { labelsFor } from "./labels.ts";
import { requireOption } from "./limits.ts";
import { POSITIONS, type Position, placeAt } from "./position.ts";

export interface NumberOptions extends EditOptions, FontOptions {
  /** `bottom-left` by default. */
  position?: Position;
  /** `{n}/{total}` by default. */
  format?: string;
  /** In points: 9 by default, and 15 for the margin. */
  size?: number;
  margin?: number;
  /** Grey by default. */
  color?: Color;
  /** The number of the first page that is stamped. By default each page shows its place in the file. */
  start?: number;
  /** A range such as `1,3,7-9`, or page numbers. By default all. */
  pages?: string | readonly number[];
  /** Replace the pages by pictures of them first: for a file that fails with `unrepairable_pdf`. */
  rasterize?: boolean;
}

export interface NumberResult extends EditResult {
  /** `unchanged`: it had exactly these numbers. `renumbered`: it had others, which these replace on their pages. */
  outcome: "numbered" | "renumbered" | "unchanged";
  labels: { page: number; text: string }[];
}

const KIND = "PageNumber";
const GREY: Color = [0.4, 0.4, 0.4];

/** Puts a number on each page, as text. No page ever gets two. The result is reopened and checked. */
export async function numberPages(source: PdfSource, options: NumberOptions = {}): Promise<NumberResult> {
  const name = options.name ?? (source instanceof Uint8Array ? "the PDF" : String(source));
  const original = await readPdfBytes(source, name, options.limits);
  return numberBytes(original, original !== source, { ...options, name });
}

/** Bytes that are `expendable` are freed before the check, which needs the room for its copy of the result. */
export async function numberBytes(
  original: Uint8Array,
  expendable: boolean,
  options: NumberOptions,
): Promise<NumberResult> {
  const { position = "bottom-left", format = "{n}/{total}", size = 9, margin = 15, color = GREY, font } = options;
  requireOption(POSITIONS.includes(position), `the position must be one of ${POSITIONS.join(", ")}`);
  requireOption(size > 0 && margin >= 0, "the size must be above 0, and the margin at least 0");
  const { overlay, warnings } = await open(original, options);
  const pages = overlay.selectPages(options.pages);
  const texts = labelsFor(pages, overlay.pageCount, format, options.start);
  const labels = pages.map((page, i) => ({ page, text: texts[i] as string }));
  const artworks = await overlay.texts(texts, { color, font });
  const outcome = isNumbered(overlay) ? "renumbered" : "numbered";

  const shrunk: number[] = [];
  let changed = false;
  for (const [i, { page, text }] of labels.entries()) {
    const artwork = artworks[i] as Artwork;
    const note = JSON.stringify({ version: 1, text, position, size, margin, color, width: artwork.width });
    if (overlay.notesOn(page, KIND).join() === note) continue;
    const place = placeAt(position, artwork, overlay.sizeOf(page), { size, margin });
    if (place.scale < size) shrunk.push(page);
    overlay.remove(page, KIND);
    await overlay.place(page, artwork, { ...place, kind: KIND, note });
    changed = true;
    options.onProgress?.({ done: i + 1, total: labels.length });
  }
  if (!changed) return { bytes: original, pageCount: overlay.pageCount, warnings: [], outcome: "unchanged", labels };

  const result = await overlay.save();
  if (expendable) free(original);
  await checkNumbered(result, labels, options);
  warnings.push(...result.warnings);
  if (shrunk.length > 0)
    warnings.push({
      code: "shrunk",
      message: `the number was made smaller to fit ${describePages(shrunk)}`,
      pages: shrunk,
    });
  return { ...result, warnings, outcome, labels };
}

/** At once, where Node can (from 22 on): the garbage collector would come too late. */
function free({ buffer }: Uint8Array): void {
  (buffer as { transfer?(length: number): unknown }).transfer?.(0);
}

function isNumbered(overlay: Overlay): boolean {
  return overlay.selectPages().some((page) => overlay.notesOn(page, KIND).length > 0);
}

async function open(bytes: Uint8Array, options: NumberOptions): Promise<{ overlay: Overlay; warnings: Warning[] }> {
  const overlay = await openOverlay(bytes, options).catch((error: unknown) => {
    if (options.rasterize && error instanceof EditError && error.code === "unrepairable_pdf") return undefined;
    throw error;
  });
  // In a picture, earlier numbers could no longer be told from the page.
  if (overlay && (!options.rasterize || isNumbered(overlay))) return { overlay, warnings: [] };
  const pictures = await rasterizePdf(bytes, options);
  return { overlay: await openOverlay(pictures.bytes, options), warnings: pictures.warnings };
}
