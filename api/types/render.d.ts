import { Box } from "./core.js";
import { Color } from "./core.js";
import { OpenOptions } from "./core.js";
import { PdfDocument } from "./core.js";
import type { RenderOptions } from "./core.js";
import { Warning } from "./core.js";
import { WorkingFolder } from "./workdir-guard.js";

export declare interface ExtractedImage {
    name: string;
    format: "jpeg" | "png";
    width: number;
    height: number;
    pages: number[];
    original?: string;
}

export declare function extractImages(document: PdfDocument, save: (file: ImageFile) => unknown, options?: PageOptions): Promise<{
    images: ExtractedImage[];
    warnings: Warning[];
}>;

export declare interface ImageFile {
    name: string;
    data: Uint8Array;
}

export declare type ImageFormat = "png" | "jpeg" | "webp";

export declare interface OverlayBox {
    box: Box;
    label: string;
    color: Color;
    dashed?: boolean;
    cells?: readonly Box[];
}

export declare interface PageFile {
    page: number;
    width: number;
    height: number;
    dpi: number;
    data: Uint8Array;
}

declare interface PageOptions {
    pages?: string | readonly number[];
    onProgress?: (progress: {
        done: number;
        total: number;
    }) => void;
}

export declare interface PagePictures {
    page: number;
    lr: string;
    hr: string;
}

export declare interface RenderedFolder {
    folder: string;
    pages: PagePictures[];
    warnings: Warning[];
}

export declare function renderIntoFolder(document: PdfDocument, folder: WorkingFolder, { pages, onProgress }?: PageOptions): Promise<RenderedFolder>;

export declare function renderPages(document: PdfDocument, save: (file: PageFile) => unknown, options?: RenderPagesOptions): Promise<{
    warnings: Warning[];
}>;

export declare interface RenderPagesOptions extends Omit<RenderOptions, "encoder">, PageOptions {
    format?: ImageFormat;
    overlays?: ReadonlyMap<number, readonly OverlayBox[]>;
}

export declare function renderWorkingFolder(pdf: string | URL, options?: OpenOptions & PageOptions): Promise<RenderedFolder>;

export { }
