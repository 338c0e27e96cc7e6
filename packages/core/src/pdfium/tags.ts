import type { Tag } from "../page/content.ts";
import type { Pdfium } from "./runtime.ts";

export interface PageTags {
  tags: Tag[];
  /** From a marked-content id to an index in `tags`. */
  tagOfContent: Map<number, number>;
}

export function readTags(pdfium: Pdfium, page: number): PageTags {
  const { api } = pdfium;
  const tags: Tag[] = [];
  const tagOfContent = new Map<number, number>();
  // PDFium builds a page's tree upwards from its content, to a depth of its own, so this ends.
  const visit = (element: number, parent: number | undefined): void => {
    const index = tags.length;
    const role = pdfium.string((buffer, size) => api.FPDF_StructElement_GetType(element, buffer, size));
    const alt = pdfium.string((buffer, size) => api.FPDF_StructElement_GetAltText(element, buffer, size));
    tags.push({ role, ...(parent === undefined ? {} : { parent }), ...(alt ? { alt } : {}) });
    for (let i = 0, count = api.FPDF_StructElement_CountChildren(element); i < count; i++) {
      const child = api.FPDF_StructElement_GetChildAtIndex(element, i);
      if (child) visit(child, index);
      const content = child ? -1 : api.FPDF_StructElement_GetChildMarkedContentID(element, i);
      if (content >= 0) tagOfContent.set(content, index);
    }
  };

  const tree = api.FPDF_StructTree_GetForPage(page);
  if (tree) {
    for (let i = 0, count = api.FPDF_StructTree_CountChildren(tree); i < count; i++) {
      const element = api.FPDF_StructTree_GetChildAtIndex(tree, i);
      if (element) visit(element, undefined);
    }
    api.FPDF_StructTree_Close(tree);
  }
  return { tags, tagOfContent };
}
