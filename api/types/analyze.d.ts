import type { Attempt } from "./providers.js";
import type { OcrOptions } from "./extract.js";
import type { OpenOptions } from "./core.js";
import type { Settings } from "./providers.js";
import type { Usage } from "./providers.js";
import type { Warning } from "./core.js";

declare interface AccessOptions {
    workspaceDir?: string;
    allowedRoots?: readonly string[];
    sandboxed?: boolean;
    resolveInbound?(id: string): string | Uint8Array | undefined | Promise<string | Uint8Array | undefined>;
    allowPrivateHosts?: boolean | readonly string[];
    resolveHost?(hostname: string): Promise<readonly string[]>;
    downloadTimeoutMs?: number;
    signal?: AbortSignal;
}

export declare class AnalyzeError extends Error {
    readonly name = "AnalyzeError";
    readonly code: AnalyzeErrorCode;
    constructor(code: AnalyzeErrorCode, message: string);
}

export declare type AnalyzeErrorCode = "pdf_required" | "invalid_input" | "pages_not_supported" | "pdf_too_large" | "url_not_allowed" | "address_not_public" | "download_failed";

export declare interface AnalyzeInput {
    pdf?: PdfReference;
    pdfs?: readonly PdfReference[];
    prompt?: string;
    pages?: string;
    model?: string;
    maxBytesMb?: number;
    password?: string;
    mode?: "auto" | "extract";
    select?: "first" | "relevant";
}

export declare interface AnalyzeOptions extends Settings, AccessOptions, OcrOptions, Pick<OpenOptions, "engine" | "pageTimeoutMs" | "limits" | "pool"> {
    onProgress?: (progress: {
        done: number;
        total: number;
    }) => void;
}

export declare function analyzePdfs(input: AnalyzeInput, options?: AnalyzeOptions): Promise<AnalyzeResult>;

export declare interface AnalyzeResult {
    content: [{
        type: "text";
        text: string;
    }];
    details: AnswerDetails | RefusalDetails;
}

declare interface AnswerDetails extends Partial<PdfDetails> {
    error?: undefined;
    model: string;
    native: boolean;
    attempts: Attempt[];
    pdfs?: PdfDetails[];
    usage: Usage;
    warnings: Warning[];
}

declare interface PdfDetails {
    pdf: string;
    rewrittenFrom?: string;
    pages?: string;
    pagesLeftOut?: string;
    imagePages?: string;
}

declare type PdfReference = string | {
    name: string;
    data: Uint8Array;
};

declare type RefusalDetails = {
    error: "too_many_pdfs";
    count: number;
    max: number;
} | {
    error: "unsupported_pdf_reference";
    pdf: string;
};

export { }
