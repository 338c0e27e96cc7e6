declare type Api = "anthropic-messages" | "google-generative-ai" | "openai-responses" | "openai-completions";

export declare interface Attempt {
    provider: string;
    model: string;
    code: string;
    error: string;
}

export declare function describeModel(reference: string, settings?: ModelSettings): ModelFacts;

export declare interface Limits {
    requestBytes: number;
    pdfBytes: number;
    pdfPages: number;
    images: number;
    imageBytes: number;
    imageSide: number;
    outputTokens: number;
}

export declare interface Model extends ModelFacts {
    complete(request: ModelRequest): Promise<Reply>;
}

export declare interface ModelChain {
    models: [Model, ...Model[]];
    warnings: {
        code: string;
        message: string;
    }[];
}

declare type ModelChoice = string | {
    primary?: string;
    fallbacks?: readonly string[];
};

export declare class ModelError extends Error {
    readonly name = "ModelError";
    readonly code: ModelErrorCode;
    readonly usage: Usage | undefined;
    readonly attempts: Attempt[] | undefined;
    constructor(code: ModelErrorCode, message: string, details?: {
        usage?: Usage;
        attempts?: Attempt[];
    });
}

export declare type ModelErrorCode = "invalid_config" | "invalid_model" | "no_credentials" | "auth_failed" | "model_not_found" | "rate_limited" | "provider_unavailable" | "model_timeout" | "request_too_large" | "images_unsupported" | "request_rejected" | "reply_refused" | "reply_empty" | "reply_cut_off" | "all_models_failed";

export declare interface ModelFacts {
    id: string;
    accepts: {
        image: boolean;
        pdf: boolean;
    };
    limits: Limits;
    estimateImageTokens(width: number, height: number): number;
}

export declare interface ModelRequest {
    system?: string;
    parts: readonly Part[];
    maxOutputTokens?: number;
    signal?: AbortSignal;
}

export declare interface ModelSettings {
    model?: string;
    pdfModel?: ModelChoice;
    imageModel?: ModelChoice;
    sessionModel?: string;
    defaultModel?: ModelChoice;
    providers?: Record<string, ProviderSettings>;
    resolveApiKey?(provider: string): string | undefined | Promise<string | undefined>;
    env?: Record<string, string | undefined>;
    timeoutMs?: number;
    maxRetries?: number;
    onRetry?(retry: {
        model: string;
        delayMs: number;
        reason: string;
    }): void;
}

export declare type Part = {
    type: "text";
    text: string;
} | {
    type: "image";
    data: Uint8Array;
    mediaType: "image/png" | "image/jpeg" | "image/webp";
} | {
    type: "pdf";
    data: Uint8Array;
    name?: string;
};

export declare interface ProviderSettings {
    api?: Api | (string & {});
    baseUrl?: string;
    apiKey?: string;
    headers?: Record<string, string>;
    models?: readonly {
        id: string;
        input?: readonly string[];
        maxTokens?: number;
    }[];
    limits?: Partial<Limits>;
    complete?(model: string, request: ModelRequest): Promise<RawReply>;
}

export declare interface RawReply {
    text: string;
    ending?: "complete" | "cut-off" | "refused";
    reason?: string;
    usage?: Usage;
}

export declare function readSettings(config: string | object): Promise<Settings>;

export declare interface Reply {
    text: string;
    usage: Usage;
}

export declare function resolveModels(settings?: ModelSettings): Promise<ModelChain>;

export declare interface Settings extends ModelSettings {
    pdfMaxBytesMb?: number;
    pdfMaxPages?: number;
}

export declare function tryModels<T>(models: readonly Model[], use: (model: Model) => Promise<T>): Promise<{
    value: T;
    model: Model;
    attempts: Attempt[];
}>;

export declare interface Usage {
    inputTokens: number;
    outputTokens: number;
}

export { }
