import type { Limits } from "./limits.ts";
import type { PageContent } from "./page/content.ts";
import type { View, ViewPixels } from "./page-access.ts";
import type { PageImages, Pixels } from "./pixels.ts";
import type { Resolution } from "./raster/budget.ts";
import type { SharedBytes } from "./source.ts";

export type EngineName = "pdfium" | "pdfjs";

export interface Metadata {
  title?: string;
  author?: string;
  subject?: string;
  keywords?: string;
  creator?: string;
  producer?: string;
  /** ISO 8601, like `modified`; without an offset where the PDF gives none. */
  created?: string;
  modified?: string;
}

export interface OutlineEntry {
  title: string;
  /** Missing if the entry leads nowhere in this document. */
  page?: number;
  children: OutlineEntry[];
}

export interface DocumentInfo {
  pageCount: number;
  metadata: Metadata;
  /** The name that a viewer shows for each page, such as `iv`. Empty if the PDF has none. */
  pageLabels: string[];
  encrypted: boolean;
}

export interface OpenRequest {
  name: string;
  bytes: SharedBytes;
  password: string | undefined;
  limits: Limits;
}

export interface DrawRequest extends Resolution {
  /** Draw nothing if a font is missing, since another engine will be asked. */
  onlyWithAllFonts: boolean;
}

export interface Drawing {
  /** Only lent: the engine may use their memory for its next request. */
  pixels?: Pixels & { dpi: number };
  /** Fonts that the page uses, the PDF does not carry, and the engine has no glyphs for. */
  missingFonts: string[];
}

/** An open document inside a worker thread. */
export interface EngineDocument {
  /** `rebuilt`: the file's index of objects was unusable, so they were found by scanning. */
  describe(): Promise<DocumentInfo & { rebuilt: boolean }>;
  readOutline(): Promise<OutlineEntry[]>;
  readPage(number: number, internalLinks: boolean): Promise<PageContent>;
  drawPage(number: number, request: DrawRequest): Promise<Drawing>;
  drawViews(number: number, views: readonly View[]): Promise<ViewPixels[]>;
  readImages(number: number): Promise<PageImages>;
  /** Only PDFium writes. */
  rewrite?(): Promise<Uint8Array>;
  /** Whether it holds so much of the pages behind it that it is better closed and opened again. */
  isBloated?(): boolean;
  close(): Promise<void>;
}
