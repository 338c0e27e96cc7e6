declare const area: (box: Box) => number;

declare function around(items: readonly {
    box: Box;
}[]): Box;

declare function aroundPoints(points: readonly Point[]): Box;

export declare interface Box {
    left: number;
    top: number;
    right: number;
    bottom: number;
}

export declare const boxes: {
    readonly area: typeof area;
    readonly around: typeof around;
    readonly aroundPoints: typeof aroundPoints;
    readonly center: typeof center;
    readonly contains: typeof contains;
    readonly grow: typeof grow;
    readonly height: typeof height;
    readonly index: typeof index;
    readonly intersection: typeof intersection;
    readonly neighbours: typeof neighbours;
    readonly overlapX: typeof overlapX;
    readonly overlapY: typeof overlapY;
    readonly shareInside: typeof shareInside;
    readonly touches: typeof touches;
    readonly width: typeof width;
};

declare const center: (box: Box) => Point;

export declare type Color = number;

declare function contains(box: Box, { x, y }: Point): boolean;

export declare function createWorkerPool(size?: number): WorkerPool;

export declare function describePages(pages: readonly number[]): string;

declare interface DocumentInfo {
    pageCount: number;
    metadata: Metadata;
    pageLabels: string[];
    encrypted: boolean;
}

export declare interface Drawn {
    box: Box;
    order: number;
    tag?: number;
    artifact?: boolean;
}

export declare interface EmbeddedImage {
    id: string;
    width: number;
    height: number;
    jpeg?: Uint8Array;
    pixels?: Pixels;
}

export declare type EngineName = "pdfium" | "pdfjs";

export declare interface Field {
    kind: "text" | "choice" | "checkbox" | "radio" | "button" | "signature" | "free-text";
    name: string;
    value: string;
    box: Box;
}

export declare function findPdfs(folder: string): AsyncGenerator<FoundPdf>;

export declare function formatPageRange(pages: readonly number[]): string;

export declare interface FoundPdf {
    path: string;
    relative: string;
    error?: PdfError;
}

declare function grow(box: Box, x: number, y?: number): Box;

declare const height: (box: Box) => number;

export declare type HiddenReason = "off-page" | "clipped" | "covered" | "background" | "unpainted";

declare function index<T extends {
    box: Box;
}>(items: readonly T[]): LookUp<T>;

declare function intersection(a: Box, b: Box): Box;

export declare function isPastLimit(failure: unknown): failure is {
    code: PdfErrorCode;
};

export declare function limitBehind(code: string): keyof Limits | "pageTimeoutMs" | undefined;

export declare function limitError(limits: Limits, key: keyof Limits, subject?: string): PdfError;

export declare interface Limits {
    megabytes: number;
    pages: number;
    megapixels: number;
    objects: number;
    depth: number;
    memory: number;
}

export declare interface Link {
    box: Box;
    url?: string;
    page?: number;
}

declare type LookUp<T> = (box: Box) => T[];

export declare interface Metadata {
    title?: string;
    author?: string;
    subject?: string;
    keywords?: string;
    creator?: string;
    producer?: string;
    created?: string;
    modified?: string;
}

declare function neighbours<T extends {
    box: Box;
}>(items: readonly T[]): LookUp<T>;

export declare interface OpenOptions {
    password?: string;
    engine?: EngineName;
    pageTimeoutMs?: number;
    limits?: Partial<Limits>;
    pool?: WorkerPool;
    name?: string;
    signal?: AbortSignal;
}

export declare function openPdf(source: PdfSource, options?: OpenOptions): Promise<PdfDocument>;

export declare interface OutlineEntry {
    title: string;
    page?: number;
    children: OutlineEntry[];
}

declare const overlapX: (a: Box, b: Box) => number;

declare const overlapY: (a: Box, b: Box) => number;

export declare interface PageAccess {
    read(): Promise<PageContent>;
    draw(views: readonly View[]): Promise<ViewPixels[]>;
}

export declare interface PageContent {
    number: number;
    width: number;
    height: number;
    runs: TextRun[];
    shapes: Shape[];
    pictures: Picture[];
    links: Link[];
    tags: Tag[];
    fields: Field[];
}

export declare interface PageImages {
    images: EmbeddedImage[];
    warnings: Warning[];
}

export declare interface PagePixels extends Pixels {
    dpi: number;
    warnings: Warning[];
}

export declare type PageResult<T> = {
    number: number;
} & ({
    ok: true;
    value: T;
} | {
    ok: false;
    error: PdfError;
});

export declare interface PageTask<T> {
    module: URL;
    settings?: unknown;
    result?: T;
}

export declare interface Paint {
    color?: Color;
    opacity: number;
}

export declare function parsePageRange(range: string, pageCount: number): number[];

export declare interface PdfDocument extends Readonly<DocumentInfo> {
    readonly name: string;
    readonly engine: EngineName;
    readonly warnings: readonly Warning[];
    selectPages(pages?: string | readonly number[]): number[];
    readOutline(): Promise<OutlineEntry[]>;
    readPage(number: number): Promise<PageContent>;
    readPages<T = PageContent>(options?: ReadOptions<T>): AsyncIterable<PageResult<T>>;
    renderPages(options?: RenderOptions): AsyncIterable<PageResult<PagePixels>>;
    readImages(options?: Pick<ReadOptions<unknown>, "pages">): AsyncIterable<PageResult<PageImages>>;
    rewrite(): Promise<Uint8Array>;
    inspectPages<T>(task: PageTask<T>, requests: readonly {
        number: number;
        settings: unknown;
    }[], options?: {
        slow?: boolean;
    }): AsyncIterable<PageResult<T>>;
    close(): Promise<void>;
}

export declare class PdfError extends Error {
    readonly name = "PdfError";
    readonly code: PdfErrorCode;
    constructor(code: PdfErrorCode, message: string, options?: ErrorOptions);
}

export declare type PdfErrorCode = "file_not_found" | "file_unreadable" | "unsupported_source" | "empty_file" | "not_a_pdf" | "truncated_pdf" | "damaged_pdf" | "password_required" | "wrong_password" | "invalid_page_range" | "damaged_page" | "timeout" | "file_too_large" | "too_many_pages" | "picture_too_large" | "too_many_objects" | "nested_too_deep" | "out_of_memory" | "engine_limit" | "engine_unavailable" | "document_closed";

export declare type PdfSource = string | URL | Uint8Array;

export declare interface Picture extends Drawn {
    id: string;
    pixelWidth: number;
    pixelHeight: number;
}

export declare interface Pixels {
    width: number;
    height: number;
    channels: 1 | 2 | 3 | 4;
    data: Uint8Array;
}

export declare interface Point {
    x: number;
    y: number;
}

export declare interface ReadOptions<T> {
    pages?: string | readonly number[];
    task?: PageTask<T>;
    internalLinks?: boolean;
}

export declare function readPdfBytes(source: PdfSource, name: string, limits?: Partial<Limits>): Promise<Uint8Array>;

export declare interface RenderOptions extends Pick<ReadOptions<unknown>, "pages"> {
    dpi?: number;
    maxPixels?: number;
    encoder?: (page: number) => PageTask<Uint8Array>;
}

export declare function requireSomePage(name: string, failures: readonly Warning[], pageCount: number): void;

declare interface Resolution {
    dpi: number;
    maxPixels: number;
}

export declare function resolveLimits(given?: Partial<Limits>): Limits;

export declare function resolveSourcePath(source: string | URL): string;

export declare function selectPages(pages: string | readonly number[] | undefined, pageCount: number, name: string): number[];

export declare interface Shape extends Drawn {
    subpaths: Subpath[];
    fill?: Paint;
    stroke?: Paint & {
        width: number;
        dashed: boolean;
    };
}

declare function shareInside(box: Box, outer: Box): number;

export declare interface Subpath {
    points: Point[];
    closed: boolean;
    curved: boolean;
}

export declare interface Tag {
    role: string;
    parent?: number;
    alt?: string;
}

export declare interface TextRun extends Drawn {
    text: string;
    style: TextStyle;
    direction: "ltr" | "rtl" | "ttb";
    origin: Point;
    angle: number;
    length: number;
    spaceAfter: boolean;
    unmapped?: boolean;
    hidden?: HiddenReason;
}

export declare interface TextStyle {
    font: string;
    size: number;
    weight: number;
    italic: boolean;
    monospace: boolean;
    color: Color;
}

declare const touches: (a: Box, b: Box) => boolean;

export declare interface View extends Resolution {
    box: Box;
    withoutText?: boolean;
    rough?: boolean;
}

export declare interface ViewPixels extends Pixels {
    dpi: number;
    missingFonts: string[];
}

export declare interface Warning {
    code: string;
    message: string;
    pages?: number[];
}

declare const width: (box: Box) => number;

export declare interface WorkerPool {
    readonly size: number;
    close(): Promise<void>;
}

export { }
