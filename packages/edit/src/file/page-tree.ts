import { PDFDict, PDFName, PDFNumber, type PDFObject, PDFRef } from "@cantoo/pdf-lib";
import { limitError } from "@pdf/core";
import { itemsAt, nameAt, rawAt, setAt, valueAt } from "../objects/access.ts";
import { boundsOf } from "../objects/bounds.ts";
import { pause } from "../pause.ts";

export interface Page {
  /** From 1. */
  number: number;
  ref: PDFRef;
  /** Holds what the page used to inherit, too. */
  dict: PDFDict;
}

const INHERITED = ["Resources", "MediaBox", "CropBox", "Rotate"];

/** The pages in order, each an object of its own with all its attributes. Throws if one is missing. */
export async function readPageTree(catalog: PDFDict, signal?: AbortSignal): Promise<Page[]> {
  const { context } = catalog;
  const { limits, name } = boundsOf(context);
  const pages: Page[] = [];
  const seen = new Set<PDFDict>();

  const visit = async (item: PDFObject | undefined, parent?: Omit<Page, "number">): Promise<PDFRef> => {
    await pause(signal);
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
      if (pages.length >= limits.pages) throw limitError(limits, "pages", name);
      pages.push({ number: pages.length + 1, ref, dict });
      return ref;
    }
    // Shared by reference, lest each page be written with a copy.
    const resources = rawAt(dict, "Resources");
    if (resources instanceof PDFDict) setAt(dict, "Resources", context.register(resources));
    const before = pages.length;
    const kids: PDFRef[] = [];
    for (const kid of itemsAt(dict, "Kids")) kids.push(await visit(kid, { ref, dict }));
    setAt(dict, "Kids", context.obj(kids));
    setAt(dict, "Count", PDFNumber.of(pages.length - before));
    for (const key of INHERITED) setAt(dict, key, undefined);
    return ref;
  };

  setAt(catalog, "Pages", await visit(rawAt(catalog, "Pages")));
  if (pages.length === 0) throw new Error("it has no pages");
  return pages;
}
