import type { PDFDict, PDFObject } from "@cantoo/pdf-lib";
import type { Draft } from "../draft.ts";
import { asDict, dictAt, dictsAt, itemsAt, lineageOf, nameAt, rawAt } from "../objects/access.ts";
import { pause } from "../pause.ts";

/**
 * The outermost fields as they are stored: those that the form lists, and then those that only a page does. LaTeX lists
 * just the first of a group of radio buttons, and some programs drop the form when they copy pages.
 */
export async function storedRootsOf({ context, catalog, pages, signal }: Draft): Promise<PDFObject[]> {
  const roots = itemsAt(dictAt(catalog, "AcroForm"), "Fields");
  const known = new Set(await withDescendants(dictsAt(dictAt(catalog, "AcroForm"), "Fields"), signal));
  for (const item of pages.flatMap(({ dict }) => itemsAt(dict, "Annots"))) {
    await pause(signal);
    const widget = asDict(context.lookup(item));
    const lineage = widget && nameAt(widget, "Subtype") === "Widget" ? lineageOf(widget) : [];
    if (lineage.length === 0 || lineage.some((node) => known.has(node))) continue;
    roots.push(rawAt(lineage.at(-2), "Parent") ?? item);
    known.add(lineage.at(-1) as PDFDict);
  }
  return roots;
}

/** Every field and widget of a document. */
export async function fieldNodesOf(draft: Draft): Promise<PDFDict[]> {
  const roots = (await storedRootsOf(draft)).flatMap((root) => asDict(draft.context.lookup(root)) ?? []);
  return withDescendants(roots, draft.signal);
}

/** The fields and all beneath them, each once. Only a field that passes `enters` is looked into. */
export async function withDescendants(
  fields: PDFDict[],
  signal: AbortSignal | undefined,
  enters: (field: PDFDict) => boolean = () => true,
): Promise<PDFDict[]> {
  const all = new Set(fields);
  for (const field of all) {
    await pause(signal);
    if (enters(field)) for (const kid of dictsAt(field, "Kids")) all.add(kid);
  }
  return [...all];
}
