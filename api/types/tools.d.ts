import type { AnalyzeOptions } from "./analyze.js";
import type { Limits } from "./core.js";
import type { Settings } from "./providers.js";
import type { Warning } from "./core.js";

declare interface Call {
    tool: string;
    input: Record<string, unknown>;
}

export declare function canAnalyze({ settings }?: ToolContext): Promise<boolean>;

declare type Content = {
    type: "text";
    text: string;
} | {
    type: "image";
    data: string;
    mimeType: string;
};

export declare interface Tool {
    name: string;
    title: string;
    description: string;
    parameters: {
        type: "object";
        properties: Record<string, object>;
        required?: string[];
    };
    readOnly: boolean;
    usesNetwork: boolean;
    returnsImages: boolean;
    run(input: unknown, context?: ToolContext): Promise<ToolResult>;
}

export declare interface ToolContext extends Pick<AnalyzeOptions, "resolveInbound" | "langData" | "limits" | "pageTimeoutMs" | "signal"> {
    workspaceDir?: string;
    allowedRoots?: readonly string[];
    sandboxed?: boolean;
    settings?: Settings;
    howToRaise?(limit: keyof Limits | "pageTimeoutMs"): string;
    onProgress?(progress: {
        done: number;
        total: number;
    }): void;
}

export declare interface ToolResult {
    content: Content[];
    details: {
        error?: string;
        next?: Call;
        warnings?: Warning[];
        omitted?: string[];
        [fact: string]: unknown;
    };
}

export declare const tools: readonly Tool[];

export { }
