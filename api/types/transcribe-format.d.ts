export declare function carryNotes(previous: string | Uint8Array, blocks: readonly TranscriptBlock[]): {
    blocks: TranscriptBlock[];
    complete: boolean;
};

export declare interface DecodedText {
    text: string;
    encoding: Encoding;
    badLines: number[];
}

export declare function decodeText(input: string | Uint8Array): DecodedText;

declare type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export declare function escapeText(text: string, options?: {
    lineStart?: boolean;
}): string;

declare interface ExpectedPages {
    pageCount?: number;
    pages?: readonly number[];
}

export declare function fenceCode(code: string, language?: string): string;

export declare function locateBlocks(input: string | Uint8Array): LocatedBlock[];

export declare interface LocatedBlock extends PageRange {
    line: number;
    lastLine: number;
    lines: LocatedLine[];
}

export declare interface LocatedLine {
    line: number;
    text: string;
    kind: "title" | "markdown" | "fence" | "code" | "drawing" | "image" | "description";
    language?: string;
}

declare type PageRange = Pick<TranscriptBlock, "firstPage" | "lastPage">;

export declare function parseTranscript(input: string | Uint8Array): TranscriptBlock[];

export declare function printTranscript(blocks: readonly TranscriptBlock[]): string;

declare const SEVERITY: {
    readonly encoding: "error";
    readonly "header-shape": "error";
    readonly "page-order": "error";
    readonly "page-overlap": "error";
    readonly "missing-section": "error";
    readonly "title-one-line": "error";
    readonly "end-rule": "error";
    readonly "stray-text": "error";
    readonly "no-blocks": "error";
    readonly "page-gap": "error";
    readonly "page-unexpected": "error";
    readonly "heading-level": "error";
    readonly "unescaped-structure": "error";
    readonly "unclosed-fence": "error";
    readonly "description-placement": "error";
    readonly "description-missing": "warning";
    readonly "note-filled": "warning";
};

export declare interface TranscriptBlock {
    firstPage: number;
    lastPage: number;
    title: string | null;
    content: string;
    note: string;
}

export declare class TranscriptError extends Error {
    readonly name = "TranscriptError";
    readonly code = "invalid_transcript";
    readonly faults: readonly TranscriptFault[];
    constructor(faults: readonly TranscriptFault[]);
}

export declare interface TranscriptFault {
    line: number;
    rule: keyof typeof SEVERITY;
    severity: "error" | "warning";
    message: string;
}

export declare function validateTranscript(input: string | Uint8Array, options?: ExpectedPages): TranscriptFault[];

export declare function widenBlock(block: TranscriptBlock, continuation: {
    lastPage: number;
    content?: string;
    note?: string;
}): TranscriptBlock;

export { }
