import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist";
import type { Limits } from "../limits.ts";
import { assemblePage } from "../page/assemble.ts";
import type { PageContent, Tag } from "../page/content.ts";
import type { Matrix } from "../page/matrix.ts";
import { readAnnotations } from "./annotations.ts";
import { ANNOTATIONS, readOperators } from "./objects.ts";
import { Painter } from "./painter.ts";

interface StructureNode {
  role?: string;
  alt?: string;
  /** On a leaf: ends in `_mc` and the marked-content id. */
  id?: string;
  children?: StructureNode[];
}

export async function readPage(
  document: PDFDocumentProxy,
  page: PDFPageProxy,
  operatorCodes: Record<string, number>,
  limits: Limits,
): Promise<PageContent> {
  const { width, height, transform } = page.getViewport({ scale: 1 / page.userUnit });
  const display = transform as unknown as Matrix;
  const { tags, tagOfContent } = flattenTags((await page.getStructTree())?.children ?? []);
  // Annotations are read as data, not drawn into the page.
  const { codes, args, objects } = await readOperators(page, operatorCodes, ANNOTATIONS.none, limits);
  const names = new Map(Object.entries(operatorCodes).map(([name, code]) => [code, name]));

  const painter = new Painter({
    display,
    bounds: { left: 0, top: 0, right: width, bottom: height },
    tagOfContent,
    objects,
    names,
  });
  for (const [i, code] of codes.entries()) painter.apply(code, args[i] ?? []);
  const { shapes, pictures, texts } = painter.finish();
  const annotations = await readAnnotations(document, page, display);
  return assemblePage({ number: page.pageNumber, width, height, shapes, pictures, tags, ...annotations }, texts);
}

function flattenTags(roots: StructureNode[]): { tags: Tag[]; tagOfContent: Map<number, number> } {
  const tags: Tag[] = [];
  const tagOfContent = new Map<number, number>();
  const visit = ({ role, alt, id, children = [] }: StructureNode, parent: number | undefined): void => {
    if (role === undefined) {
      const content = /_mc(\d+)$/.exec(id ?? "")?.[1];
      if (content && parent !== undefined) tagOfContent.set(Number(content), parent);
      return;
    }
    const index = tags.push({ role, ...(parent === undefined ? {} : { parent }), ...(alt ? { alt } : {}) }) - 1;
    for (const child of children) visit(child, index);
  };
  for (const root of roots) visit(root, undefined);
  return { tags, tagOfContent };
}
