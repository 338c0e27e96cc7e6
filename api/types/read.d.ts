import { LayoutOptions } from "./extract.js";
import { PdfDocument } from "./core.js";
import { Warning } from "./core.js";
import { WriteOutcome } from "./workdir-guard.js";

export declare interface ChunkEntry {
    file: string;
    pages: string;
    characters: number;
    estimatedTokens: number;
    firstLine: string;
    headings: string[];
    moreHeadings?: number;
}

export declare interface ChunkIndex {
    version: 1;
    source: string;
    pageCount: number;
    chunks: ChunkEntry[];
}

export declare interface Chunking {
    index: ChunkIndex;
    indexPath: string;
    outcome: WriteOutcome;
    warnings: Warning[];
}

export declare interface ChunkOptions extends LayoutOptions {
    chunkSize?: number;
    maxTokens?: number;
    overwrite?: boolean;
}

export declare function chunkPdf(document: PdfDocument, folder: string, options?: ChunkOptions): Promise<Chunking>;

export declare interface Continuation {
    pages?: string;
    section?: string;
    from: string;
    maxTokens?: number;
}

declare type DocumentKind = "text-dense" | "slides" | "scanned" | "mixed";

export declare function estimateTokens(text: string): number;

export declare interface Hit {
    page: number;
    section?: string;
    text: string;
}

export declare interface Probe {
    pageCount: number;
    title?: string;
    kind: DocumentKind;
    sampledPages?: number;
    ocrPages?: string;
    charactersPerPage: number;
    estimatedTokens: {
        text: number;
        images: number;
    };
    encrypted: boolean;
    hasForm: boolean;
    outline: string[];
    outlineEntries: number;
    strategy: Strategy;
    warnings: Warning[];
}

export declare interface ProbeOptions extends Pick<LayoutOptions, "pages" | "onProgress"> {
    wholeOutline?: boolean;
}

export declare function probePdf(document: PdfDocument, options?: ProbeOptions): Promise<Probe>;

export declare class ReadError extends Error {
    readonly name = "ReadError";
    readonly code: ReadErrorCode;
    constructor(code: ReadErrorCode, message: string);
}

export declare type ReadErrorCode = "section_not_found" | "invalid_position" | "invalid_budget" | "empty_query";

export declare interface Reading {
    text: string;
    pages: string;
    estimatedTokens: number;
    leftOut?: string;
    next?: Continuation;
    warnings: Warning[];
}

export declare function readPdf(document: PdfDocument, options?: ReadPdfOptions): Promise<Reading>;

export declare interface ReadPdfOptions extends LayoutOptions {
    section?: string;
    from?: string;
    maxTokens?: number;
    describeNext?: (next: Continuation) => string;
}

export declare interface Search {
    hits: Hit[];
    total: number;
    next?: {
        offset: number;
    };
    warnings: Warning[];
}

export declare interface SearchOptions extends LayoutOptions {
    limit?: number;
    offset?: number;
}

export declare function searchPdf(document: PdfDocument, query: string, options?: SearchOptions): Promise<Search>;

export declare interface Step {
    action: "read" | "chunk" | "render";
    pages?: string;
    maxTokens?: number;
}

declare interface Strategy {
    name: "ocr" | "read-directly" | "read-full-text" | "outline-first" | "chunks";
    advice: string;
    next: Step;
    alternative?: Step;
}

export { }
