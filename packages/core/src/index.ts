export {
  type OpenOptions,
  openPdf,
  type PageResult,
  type PageTask,
  type PdfDocument,
  type ReadOptions,
  type RenderOptions,
  selectPages,
} from "./document.ts";
export type { EngineName, Metadata, OutlineEntry } from "./engine.ts";
export { isPastLimit, PdfError, type PdfErrorCode, requireSomePage, type Warning } from "./errors.ts";
export { type FoundPdf, findPdfs } from "./find-pdfs.ts";
export { type Limits, limitBehind, limitError, resolveLimits } from "./limits.ts";
export { boxes } from "./page/boxes.ts";
export type { CloseUp, FontCharacter, GlyphPicture, PlacedGlyph } from "./page/close-up.ts";
export type * from "./page/content.ts";
export type { PageAccess, View, ViewPixels } from "./page-access.ts";
export { describePages, formatPageRange, parsePageRange } from "./page-range.ts";
export type { EmbeddedImage, PageImages, PagePixels, Pixels } from "./pixels.ts";
export { createWorkerPool, type WorkerPool } from "./pool/pool.ts";
export { type PdfSource, resolveSourcePath } from "./source.ts";
export { readPdfBytes } from "./whole-file.ts";
