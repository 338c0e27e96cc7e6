// What is used of pdfmake. Its published declarations would add the browser's globals to the whole project.
declare module "pdfmake" {
  interface Look {
    font?: string;
    fontSize?: number;
    lineHeight?: number;
    color?: string;
    fillColor?: string;
    decoration?: "lineThrough";
    alignment?: "left" | "center" | "right";
    margin?: [left: number, top: number, right: number, bottom: number];
    marginTop?: number;
    marginBottom?: number;
    width?: number;
    pageBreak?: "before";
    link?: string;
    linkToDestination?: string;
  }

  export interface ContentText extends Look {
    text: string | ContentText[];
    preserveLeadingSpaces?: boolean;
    id?: string;
    outline?: boolean;
    outlineText?: string;
    outlineExpanded?: boolean;
    outlineParentId?: string;
  }

  type TableLayout = Record<string, string | boolean | ((index: number) => string | number)>;

  export type Content =
    | ContentText
    | (Look & { stack: Content[]; unbreakable?: boolean })
    | (Look & { columns: Content[] })
    | (Look & { image: string })
    | (Look & { canvas: Record<string, string | number>[] })
    | (Look & { table: { headerRows?: number; widths: number[]; body: Content[][] }; layout: TableLayout });

  export interface DocumentDefinition {
    version: string;
    pageSize: { width: number; height: number };
    pageMargins: number;
    info: { title?: string; author?: string };
    defaultStyle: Look;
    images: Record<string, string>;
    content: Content[];
  }

  /** A standard font's name or a path; for a file that holds several fonts, the path and a name. */
  export type FontDictionary = Record<string, { normal: string | [string, string] }>;

  const pdfmake: {
    virtualfs: { writeFileSync(path: string, content: Buffer): void };
    setFonts(fonts: FontDictionary): void;
    setUrlAccessPolicy(allows: (url: string) => boolean): void;
    setLocalAccessPolicy(allows: (path: string) => boolean): void;
    createPdf(definition: DocumentDefinition): { getBuffer(): Promise<Uint8Array> };
  };
  export default pdfmake;
}
