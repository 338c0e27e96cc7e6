import { PDFContext, PDFName, PDFNumber, type PDFRef } from "@cantoo/pdf-lib";
import type { Draft } from "../draft.ts";
import { dictAt, rawAt, setAt } from "../objects/access.ts";

/** A document without pages, which is locked and written like another. */
export function blankDraft(like: Pick<Draft, "name" | "version" | "packed" | "encryption" | "signal">): Draft {
  const { name, version, packed, encryption, signal } = like;
  const context = PDFContext.create();
  const catalog = context.obj({ Type: "Catalog", Pages: context.register(context.obj({ Type: "Pages" })) });
  const trailer = context.obj({ Root: context.register(catalog) });
  return { name, version, packed, encryption, signal, context, catalog, trailer, pages: [], warnings: [] };
}

/** Makes these objects the pages of a blank document. */
export function setPages(draft: Draft, refs: PDFRef[]): void {
  const { context, catalog } = draft;
  const tree = dictAt(catalog, "Pages") as Draft["catalog"];
  setAt(tree, "Kids", context.obj(refs));
  setAt(tree, "Count", PDFNumber.of(refs.length));
  draft.pages = refs.map((ref, i) => ({ number: i + 1, ref, dict: context.lookup(ref) as Draft["catalog"] }));
  for (const { dict } of draft.pages) {
    setAt(dict, "Type", PDFName.of("Page"));
    setAt(dict, "Parent", rawAt(catalog, "Pages"));
  }
}
