import { Box } from "./core.js";
import { Metadata } from "./core.js";
import { OpenOptions } from "./core.js";
import { PdfSource } from "./core.js";
import type { TextRun } from "./core.js";
import { Warning } from "./core.js";

export declare function addTextLayer(source: PdfSource, pages: readonly {
    number: number;
    words: readonly LayerWord[];
}[], options?: EditOptions): Promise<EditResult>;

export declare interface Artwork {
    readonly width: number;
    readonly height: number;
}

export declare type Color = string | readonly [red: number, green: number, blue: number];

export declare interface CreateOptions extends FontOptions, PictureOptions, Pick<EditOptions, "name" | "signal"> {
    paper?: PaperSize;
}

export declare function createPdf(source: FileSource | {
    markdown: string;
}, options?: CreateOptions): Promise<EditResult>;

export declare function decryptPdf(source: PdfSource, options?: EditOptions): Promise<EditResult>;

export declare class EditError extends Error {
    readonly name = "EditError";
    readonly code: EditErrorCode;
    constructor(code: EditErrorCode, message: string, options?: ErrorOptions);
}

export declare type EditErrorCode = "signed_pdf" | "not_permitted" | "unsupported_encryption" | "unrepairable_pdf" | "invalid_option" | "invalid_font" | "missing_glyph" | "invalid_image" | "invalid_text" | "invalid_values" | "unknown_field" | "no_fields" | "no_bookmarks" | "already_numbered" | "check_failed";

export declare interface EditOptions extends Omit<OpenOptions, "engine"> {
    voidSignatures?: boolean;
    onProgress?(progress: {
        done: number;
        total: number;
    }): void;
}

export declare interface EditResult {
    bytes: Uint8Array;
    pageCount: number;
    warnings: Warning[];
}

export declare interface EncryptOptions extends EditOptions {
    userPassword?: string;
    ownerPassword?: string;
    allow?: readonly Permission[];
}

export declare function encryptPdf(source: PdfSource, options: EncryptOptions): Promise<EditResult>;

declare const ENTRIES: {
    title: string;
    author: string;
    subject: string;
    keywords: string;
    creator: string;
};

declare type FieldType = "text" | "checkbox" | "radio" | "choice" | "button" | "signature";

export declare type FieldValue = string | number | boolean | readonly string[] | null;

export declare type FileSource = string | URL | Uint8Array;

export declare function fillForm(source: PdfSource, options: FillOptions): Promise<EditResult & {
    filled: string[];
}>;

export declare interface FillOptions extends EditOptions, FontOptions {
    values?: Readonly<Record<string, FieldValue>>;
    place?: readonly PlacedText[];
    flatten?: boolean;
}

export declare interface FontOptions {
    font?: FileSource;
}

export declare interface FormField {
    name: string;
    label: string | null;
    type: FieldType;
    value: FieldValue;
    options?: string[];
    optionLabels?: string[];
    page: number | null;
    box: Box | null;
    maxLength?: number;
    comb?: true;
    multiline?: true;
    multiple?: true;
    editable?: true;
    required?: true;
    readOnly?: true;
}

declare interface LayerOptions {
    kind: string;
    note?: string;
    under?: boolean;
}

export declare interface LayerWord extends Pick<TextRun, "text" | "origin" | "angle" | "length" | "spaceAfter"> {
    style: {
        size: number;
    };
}

export declare function listFields(source: PdfSource, options?: Omit<EditOptions, "voidSignatures" | "onProgress">): Promise<{
    fields: FormField[];
    pageCount: number;
    warnings: Warning[];
}>;

export declare interface MergeInput extends Pick<EditOptions, "name" | "password"> {
    source: PdfSource;
    pages?: string | readonly number[];
}

export declare function mergePdfs(inputs: readonly MergeInput[], options?: Omit<EditOptions, "name">): Promise<EditResult>;

export declare type MetadataChanges = Partial<Record<MetadataKey, string>>;

declare type MetadataKey = keyof typeof ENTRIES;

export declare function openOverlay(source: PdfSource, options?: EditOptions): Promise<Overlay>;

export declare interface Overlay {
    readonly pageCount: number;
    selectPages(pages?: string | readonly number[]): number[];
    sizeOf(page: number): {
        width: number;
        height: number;
    };
    texts(texts: readonly string[], options?: TextOptions): Promise<Artwork[]>;
    picture(source: FileSource): Promise<Artwork>;
    pageOf(source: PdfSource, page: number): Promise<Artwork>;
    place(page: number, artwork: Artwork, placement: Placement): Promise<void>;
    notesOn(page: number, kind: string): string[];
    remove(page: number, kind: string): void;
    save(): Promise<EditResult>;
}

declare type PaperSize = "letter" | "a4";

export declare type Permission = "print" | "copy" | "modify" | "annotate" | "fill" | "assemble";

declare interface PictureOptions {
    folder?: string;
    checkPath?(path: string): unknown;
}

export declare interface PlacedText {
    text: string;
    page?: number;
    x: number;
    y: number;
    size?: number;
    width?: number;
    color?: Color;
}

export declare interface Placement extends LayerOptions {
    x: number;
    y: number;
    scale: number;
    angle?: number;
    opacity?: number;
}

export declare function rasterizePdf(source: PdfSource, options?: EditOptions): Promise<EditResult>;

export declare function readMetadata(source: PdfSource, options?: Omit<EditOptions, "voidSignatures" | "onProgress">): Promise<{
    metadata: Metadata;
    pageCount: number;
    warnings: Warning[];
}>;

export declare function readPlacedTexts(source: FileSource): Promise<PlacedText[]>;

export declare function readValues(source: FileSource): Promise<Record<string, FieldValue>>;

export declare interface RotateOptions extends EditOptions {
    by: number;
    pages?: string | readonly number[];
}

export declare function rotatePages(source: PdfSource, options: RotateOptions): Promise<EditResult & {
    rotated: number[];
}>;

export declare function setMetadata(source: PdfSource, changes: MetadataChanges, options?: EditOptions): Promise<EditResult>;

export declare interface SplitOptions extends EditOptions {
    every?: number;
    byBookmark?: boolean;
    pages?: string | readonly number[];
}

export declare interface SplitPart {
    bytes: Uint8Array;
    pages: number[];
    title?: string;
    suffix: string;
}

export declare function splitPdf(source: PdfSource, options?: SplitOptions): Promise<{
    parts: SplitPart[];
    pageCount: number;
    warnings: Warning[];
}>;

declare interface TextOptions extends FontOptions {
    color?: Color;
    bold?: boolean;
    centered?: boolean;
}

export { }
