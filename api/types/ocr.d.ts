import { Box } from "./core.js";
import { Pixels } from "./core.js";
import { TextRun } from "./core.js";

export declare function findLanguages(lang?: string, folder?: string): Language[];

export declare interface Language {
    code: string;
    file: string;
}

export declare class OcrError extends Error {
    readonly name = "OcrError";
    readonly code: "language_missing" | "language_damaged";
    constructor(code: OcrError["code"], message: string);
}

export declare interface Recognition {
    angle: number;
    width: number;
    height: number;
    runs: TextRun[];
    rules: Box[];
    figures: Box[];
    confidence: number;
}

export declare function recognize(pixels: Pixels, options: RecognizeOptions): Promise<Recognition | undefined>;

export declare interface RecognizeOptions {
    dpi: number;
    languages?: readonly Language[];
}

export { }
