import { Color } from "./edit.js";
import { EditOptions } from "./edit.js";
import { EditResult } from "./edit.js";
import { FileSource } from "./edit.js";
import { FontOptions } from "./edit.js";
import { PdfSource } from "./core.js";
import { Warning } from "./core.js";

export declare function addWatermark(source: PdfSource, watermark: Watermark, options?: WatermarkOptions): Promise<EditResult & {
    marked: number[];
}>;

export declare interface InPlaceOptions extends NumberOptions {
    renumber?: boolean;
    dryRun?: boolean;
}

export declare interface InPlaceResult {
    outcome: NumberResult["outcome"] | "is_backup";
    backup?: string;
    pageCount?: number;
    labels: NumberResult["labels"];
    warnings: Warning[];
}

export declare function numberFileInPlace(file: string | URL, options?: InPlaceOptions): Promise<InPlaceResult>;

export declare interface NumberOptions extends EditOptions, FontOptions {
    position?: Position;
    format?: string;
    size?: number;
    margin?: number;
    color?: Color;
    start?: number;
    pages?: string | readonly number[];
    rasterize?: boolean;
}

export declare function numberPages(source: PdfSource, options?: NumberOptions): Promise<NumberResult>;

export declare interface NumberResult extends EditResult {
    outcome: "numbered" | "renumbered" | "unchanged";
    labels: {
        page: number;
        text: string;
    }[];
}

export declare type Position = (typeof POSITIONS)[number];

declare const POSITIONS: readonly ["bottom-left", "bottom-center", "bottom-right", "top-left", "top-center", "top-right"];

export declare type Watermark = {
    text: string;
} | {
    image: FileSource;
} | {
    pdf: PdfSource;
    page?: number;
};

export declare interface WatermarkOptions extends EditOptions, FontOptions {
    opacity?: number;
    angle?: number;
    under?: boolean;
    scale?: number;
    size?: number;
    color?: Color;
    pages?: string | readonly number[];
}

export { }
