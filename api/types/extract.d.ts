import { Box } from "./core.js";
import type { Color } from "./core.js";
import { PageContent } from "./core.js";
import { PdfDocument } from "./core.js";
import type { Point } from "./core.js";
import { TextRun } from "./core.js";
import { Warning } from "./core.js";

export declare function arrangeText(document: PdfDocument, options?: Omit<LayoutOptions, "diagrams" | "pictures" | "painted">): Promise<{
    pages: {
        number: number;
        text: string;
    }[];
    warnings: Warning[];
}>;

export declare type Block = TextBlock | Code | Formula | Table | PictureBlock | Diagram;

declare interface BlockBase {
    box: Box;
    lines: TextLine[];
    furniture?: boolean;
    turned?: boolean;
}

export declare interface BlockRecord {
    type: Block["kind"];
    page: number;
    box: Box;
    parts?: Box[];
    text: string;
    markdown: string;
    furniture?: boolean;
    garbled?: boolean;
    level?: number;
    depth?: number;
    label?: string;
    language?: string;
    cells?: {
        row: number;
        column: number;
        rowSpan: number;
        columnSpan: number;
        text: string;
        box: Box;
    }[];
}

export declare function blocksToMarkdown(blocks: readonly Block[], options?: MarkdownOptions): string;

declare interface Candidate {
    width: number;
    height: number;
    need?: OcrNeed | undefined;
    ground?: string | undefined;
    hasText: boolean;
}

export declare interface Cell {
    row: number;
    column: number;
    rowSpan: number;
    columnSpan: number;
    spans: Span[];
    box: Box;
}

export declare interface Code extends BlockBase {
    kind: "code";
    typography: Typography;
    language?: string;
    underItem?: number;
}

export declare interface Diagram extends BlockBase, DiagramGraph {
    kind: "diagram";
}

declare interface DiagramGraph {
    nodes: DiagramNode[];
    links: DiagramLink[];
    complete: boolean;
    colors: Color[];
    fontSize: number;
}

export declare interface DiagramLink {
    from?: number | undefined;
    to?: number | undefined;
    heads: 0 | 1 | 2;
    path: Point[];
    label?: number | undefined;
    color?: Color | undefined;
    dashed: boolean;
    diamond?: boolean | undefined;
    lifeline?: boolean | undefined;
}

export declare interface DiagramNode {
    form: "box" | "rounded" | "ellipse" | "diamond" | "other" | "picture" | "text";
    box: Box;
    lines: string[];
    fill?: Color | undefined;
    outline?: Color | undefined;
    parent?: number | undefined;
    marks?: number[] | undefined;
    quoted?: boolean | undefined;
}

export declare interface DocumentLayout {
    kind: "slides" | "document";
    pages: PageLayout[];
    warnings: Warning[];
}

export declare interface DocumentMarkdownOptions {
    pageMarkers?: boolean;
    keepFurniture?: boolean;
}

export declare interface DocumentTable {
    pages: number[];
    table: Table;
    parts: Table[];
}

export declare function findTables(pages: readonly PageLayout[]): DocumentTable[];

export declare interface Formula extends BlockBase {
    kind: "formula";
}

export declare interface Heading extends TextBlockBase {
    kind: "heading";
    level: number;
}

export declare function layOutDocument(document: PdfDocument, options?: LayoutOptions): Promise<DocumentLayout>;

export declare interface LayoutOptions extends OcrOptions {
    pages?: string | readonly number[];
    diagrams?: boolean;
    pictures?: boolean;
    painted?: boolean;
    onProgress?: (progress: {
        done: number;
        total: number;
    }) => void;
}

export declare interface ListItem extends TextBlockBase {
    kind: "list-item";
    label?: string;
    depth: number;
}

export declare interface MarkdownOptions {
    topHeadingLevel?: number;
    links?: boolean;
    flushCode?: boolean;
    table?: (table: Table) => string;
    picture?: (picture: PictureBlock) => string;
    diagram?: (diagram: Diagram) => string;
}

export declare function needsOcr(page: PageContent): OcrNeed | undefined;

export declare type OcrNeed = "scan" | "picture" | "curves" | "broken-font";

export declare interface OcrOptions {
    ocr?: "auto" | "off" | "force";
    lang?: string;
    langData?: string;
}

export declare interface PageLayout {
    number: number;
    width: number;
    height: number;
    blocks: Block[];
    shapes: Box[];
    painted?: Painted;
    garbled?: boolean;
    unreadable?: boolean;
    ocr?: {
        confidence: number;
    };
}

export declare function pagesNeedingOcr<T extends Candidate>(pages: readonly T[]): T[];

declare interface Painted {
    lines: (TextLine & {
        icon?: boolean;
    })[];
    outlines: boolean;
    overScan: boolean;
}

export declare interface Paragraph extends TextBlockBase {
    kind: "paragraph";
    underItem?: number;
}

export declare interface PictureBlock extends BlockBase {
    kind: "picture";
    id: string;
    alt?: string;
    caption?: string;
    colors?: {
        color: Color;
        share: number;
    }[];
    text?: string[];
}

export declare interface RecognizedPage {
    number: number;
    confidence: number;
    words: TextRun[];
}

export declare function recognizeWords(document: PdfDocument, options?: Pick<LayoutOptions, "pages" | "lang" | "langData" | "onProgress">): Promise<{
    pages: RecognizedPage[];
    warnings: Warning[];
}>;

export declare interface Span {
    text: string;
    bold?: boolean;
    italic?: boolean;
    code?: boolean;
    struck?: boolean;
    script?: "sub" | "super";
    url?: string;
}

export declare function spansToText(spans: readonly Span[]): string;

export declare interface Table extends BlockBase {
    kind: "table";
    rowCount: number;
    columnCount: number;
    cells: Cell[];
}

export declare interface TableRecord {
    parts: {
        page: number;
        box: Box;
    }[];
    rows: (string | number | null)[][];
    spans: {
        row: number;
        column: number;
        rowSpan: number;
        columnSpan: number;
    }[];
}

export declare function tablesToXlsx(tables: readonly DocumentTable[], { combine }?: {
    combine?: boolean;
}): Promise<Uint8Array>;

export declare function tableToCsv(table: Table): string;

export declare type TextBlock = Paragraph | Heading | ListItem;

declare interface TextBlockBase extends BlockBase {
    spans: Span[];
    typography: Typography;
    role?: string;
}

export declare interface TextLine {
    text: string;
    box: Box;
}

export declare function textWidth(text: string): number;

export declare function toMarkdown(pages: readonly PageLayout[], { pageMarkers, keepFurniture }?: DocumentMarkdownOptions): string;

export declare function toRecords(pages: readonly PageLayout[], { keepFurniture }?: {
    keepFurniture?: boolean;
}): BlockRecord[];

export declare function toTableRecord({ pages, table, parts }: DocumentTable): TableRecord;

export declare function toText(pages: readonly PageLayout[]): string;

export declare interface Typography {
    size: number;
    bold: boolean;
    italic: boolean;
    font: string;
    color: Color;
}

export { }
