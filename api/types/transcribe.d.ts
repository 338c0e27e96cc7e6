import type { Box } from "./core.js";
import { LayoutOptions } from "./extract.js";
import type { ModelSettings } from "./providers.js";
import { OpenOptions } from "./core.js";
import { PdfSource } from "./core.js";
import { TranscriptBlock } from "./transcribe-format.js";
import type { TranscriptFault } from "./transcribe-format.js";
import type { Usage } from "./providers.js";
import { Warning } from "./core.js";
import { WriteOutcome } from "./workdir-guard.js";

export declare function addBatch(pdf: string | URL, text: string | Uint8Array, options?: AddOptions): Promise<Added>;

export declare interface Added {
    outcome: "added" | "unchanged" | "rejected";
    pages: number[];
    widened?: number[];
    pagesLeft: number;
    findings: Finding[];
}

export declare interface AddOptions extends BatchOptions {
    acceptFaults?: boolean;
    replace?: boolean;
}

export declare interface Batch {
    folder: string;
    pagesDone: number;
    pagesLeft: number;
    pages: BatchPage[];
    draft: string;
    draftFile?: string;
    continues: boolean;
    lastBlock?: string;
    warnings: Warning[];
}

export declare class BatchError extends Error {
    readonly name = "BatchError";
    readonly code: BatchErrorCode;
    constructor(code: BatchErrorCode, message: string);
}

export declare type BatchErrorCode = "no_batch" | "pdf_changed" | "batch_conflict" | "batch_unfinished" | "batch_unreadable";

declare type BatchOptions = OpenOptions & Pick<LayoutOptions, "onProgress">;

export declare interface BatchPage {
    page: number;
    lr?: string;
    hr?: string;
    draft: string;
}

export declare interface Checked {
    findings: Finding[];
    warnings: Warning[];
}

export declare interface CheckOptions extends OpenOptions, LayoutOptions {
    pdf?: PdfSource;
}

export declare function checkTranscript(transcript: string | Uint8Array, options?: CheckOptions): Promise<Checked>;

export declare interface Finding {
    rule: TranscriptFault["rule"] | "missing-text" | "invented-text" | "repeated-text";
    severity: "error" | "warning";
    line: number;
    message: string;
    pages?: number[];
    text?: string;
    column?: number;
    box?: Box;
}

export declare function finishBatches(pdf: string | URL, options?: FinishOptions): Promise<Finished>;

export declare interface Finished extends Saved {
    output: string;
    pages: number;
    blocks: number;
    findings: Finding[];
}

export declare interface FinishOptions extends BatchOptions, SaveOptions {
    output?: string;
}

export declare interface ModelPlan {
    model: string;
    pageCount: number;
    pages: number[];
    requests: number;
    estimate: Usage;
    warnings: Warning[];
}

export declare interface ModelPlanOptions extends TranscribeOptions {
    model: string;
    settings?: ModelSettings;
    modelPages?: "auto" | "all";
}

export declare interface ModelTranscribeOptions extends ModelPlanOptions {
    concurrency?: number;
    save?(blocks: TranscriptBlock[]): unknown;
}

export declare interface ModelTranscript extends Transcript {
    model: string;
    sent: number[];
    failed: number[];
    usage: Usage & {
        requests: number;
    };
}

export declare function nextBatch(pdf: string | URL, options?: TranscribeOptions): Promise<Batch>;

export declare function planModelTranscription(source: PdfSource, options: ModelPlanOptions): Promise<ModelPlan>;

export declare interface Review extends Checked {
    html: string;
}

export declare interface ReviewOptions extends OpenOptions, LayoutOptions {
    transcript?: string | Uint8Array;
    title?: string;
}

export declare function reviewTranscript(source: PdfSource, options?: ReviewOptions): Promise<Review>;

export declare interface Saved {
    outcome: WriteOutcome;
    notesKept: number;
    warnings: Warning[];
}

export declare interface SaveOptions {
    force?: boolean;
}

export declare function saveTranscript(path: string, blocks: readonly TranscriptBlock[], { force }?: SaveOptions): Promise<Saved>;

export declare function summarizeFindings(findings: readonly Finding[]): string;

export declare function transcribe(source: PdfSource, options?: TranscribeOptions): Promise<Transcript>;

export declare interface TranscribeOptions extends OpenOptions, Omit<LayoutOptions, "diagrams" | "pictures" | "painted"> {
    merge?: boolean;
    dropFurniture?: boolean;
    tables?: "grid" | "markdown";
}

export declare function transcribeWithModel(source: PdfSource, options: ModelTranscribeOptions): Promise<ModelTranscript>;

export declare interface Transcript {
    blocks: TranscriptBlock[];
    pageCount: number;
    findings: Finding[];
    warnings: Warning[];
}

export { }
