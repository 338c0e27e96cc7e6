export declare function checkBackup(backup: string, sha256: string): Promise<boolean>;

export declare function checkFreshness({ inputs, settings, output, folder }: Recipe): Promise<Freshness>;

export declare type CleanCheck = "path" | "directory" | "name" | "pictures" | "marker" | "location" | "contents";

export declare class CleanError extends Error {
    readonly name = "CleanError";
    readonly code: "clean_refused" | "clean_failed";
    readonly check: CleanCheck | undefined;
    constructor(message: string, check?: CleanCheck);
}

export declare function createWorkingFolder(pdf: string, purpose: string): Promise<WorkingFolder>;

export declare function findWorkingFolder(pdf: string, purpose: string): Promise<WorkingFolder | undefined>;

export declare interface Freshness {
    upToDate: boolean;
    record(files?: readonly string[]): Promise<void>;
}

export declare class PathError extends Error {
    readonly name = "PathError";
    readonly code = "path_not_allowed";
}

export declare interface Recipe {
    inputs: readonly string[];
    settings: unknown;
    output: string;
    folder?: boolean;
}

export declare function removeWorkingFolder(path: string, { pdf }?: {
    pdf?: string;
}): Promise<void>;

export declare function replaceKeepingOriginal(path: string, content: Uint8Array, options: SwapOptions): Promise<void>;

export declare function resolveInRoots(path: string, roots: readonly string[]): Promise<string>;

declare interface SwapOptions {
    backup: string;
    sha256: string;
}

export declare interface WorkingFolder {
    readonly path: string;
    write(name: string, content: string | Uint8Array, options?: WriteOptions): Promise<string>;
    read(name: string): Promise<string | undefined>;
}

export declare class WriteError extends Error {
    readonly name = "WriteError";
    readonly code: WriteErrorCode;
    constructor(code: WriteErrorCode, message: string, options?: ErrorOptions);
}

export declare type WriteErrorCode = "output_exists" | "output_unwritable" | "backup_exists";

export declare function writeFileSafely(path: string, content: string | Uint8Array, options?: WriteOptions): Promise<WriteOutcome>;

export declare function writeFilesTogether<T>(make: (write: (path: string, content: string | Uint8Array) => Promise<void>) => Promise<T>, options?: WriteOptions): Promise<{
    value: T;
    outcome: WriteOutcome;
}>;

export declare interface WriteOptions {
    overwrite?: boolean;
}

export declare type WriteOutcome = "created" | "replaced" | "unchanged";

export { }
