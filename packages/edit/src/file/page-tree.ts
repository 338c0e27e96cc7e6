import { PDFDict, PDFName, PDFNumber, type PDFObject, PDFRef } from "@cantoo/pdf-lib";
import { itemsAt, nameAt, rawAt, setAt, valueAt } from "../objects/access.ts";

export interface Page {
  /** From 1. */
  number: number;
  ref: PDFRef;
  /** Holds what the page used to inherit, too. */
  dict: PDFDict;
}

const INHERITED = ["Resources", "MediaBox", "CropBox", "Rotate"];

/** The pages in order, each an object of its own with all its attributes. Throws if one is missing. */
export function readPageTree(catalog: PDFDict): Page[] {
  const { context } = catalog;
  const pages: Page[] = [];
  const seen = new Set<PDFDict>();

  const visit = (item: PDFObject | undefined, parent?: Omit<Page, "number">): PDFRef => {
    const found = context.lookup(item);
    if (!(found instanceof PDFDict)) throw new Error(`page ${pages.length + 1} is missing`);
    const isBranch = nameAt(found, "Type") !== "Page" && valueAt(found, "Kids") !== undefined;
    if (isBranch && seen.has(found)) throw new Error("its list of pages runs in a circle");
    // A page that is listed twice must be able to take two different marks.
    const dict = seen.has(found) ? found.clone() : found;
    const ref = item instanceof PDFRef && dict === found ? item : context.register(dict);
    seen.add(dict);
    setAt(dict, "Parent", parent?.ref);
    setAt(dict, "Type", PDFName.of(isBranch ? "Pages" : "Page"));
    for (const key of INHERITED) if (!valueAt(dict, key)) setAt(dict, key, rawAt(parent?.dict, key));
    if (!isBranch) {
      pages.push({ number: pages.length + 1, ref, dict });
      return ref;
    }
    // Shared by reference, lest each page be written with a copy.
    const resources = rawAt(dict, "Resources");
    if (resources instanceof PDFDict) setAt(dict, "Resources", context.register(resources));
    const before = pages.length;
    setAt(dict, "Kids", context.obj(itemsAt(dict, "Kids").map((kid) => visit(kid, { ref, dict }))));
    setAt(dict, "Count", PDFNumber.of(pages.length - before));
    for (const key of INHERITED) setAt(dict, key, undefined);
    return ref;
  };

  setAt(catalog, "Pages", visit(rawAt(catalog, "Pages")));
  if (pages.length === 0) throw new Error("it has no pages");
  return pages;
}
