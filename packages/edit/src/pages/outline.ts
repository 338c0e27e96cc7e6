import { type PDFContext, type PDFDict, PDFNumber, type PDFRef } from "@cantoo/pdf-lib";
import { dictAt, numberAt, setAt } from "../objects/access.ts";
import { checkDepth } from "../objects/bounds.ts";

export interface Bookmark {
  dict: PDFDict;
  children: Bookmark[];
}

/** The entries by which bookmarks are chained. */
export const OUTLINE_LINKS = ["Parent", "Prev", "Next", "First", "Last"];

export function readBookmarks(parent: PDFDict | undefined, seen = new Set<PDFDict>(), depth = 0): Bookmark[] {
  const bookmarks: Bookmark[] = [];
  for (let dict = dictAt(parent, "First"); dict && !seen.has(dict); dict = dictAt(dict, "Next")) {
    checkDepth(dict, depth);
    seen.add(dict);
    bookmarks.push({ dict, children: readBookmarks(dict, seen, depth + 1) });
  }
  return bookmarks;
}

/** Chains new bookmarks into an outline. One whose `Count` is negative stays closed. */
export function writeOutline(context: PDFContext, bookmarks: Bookmark[]): PDFRef | undefined {
  const root = { dict: context.obj({ Type: "Outlines" }), children: bookmarks };
  const ref = context.register(root.dict);
  chain(root, ref);
  return bookmarks.length > 0 ? ref : undefined;
}

/** Gives the number of entries that show beneath the bookmark. */
function chain({ dict, children }: Bookmark, ref: PDFRef): number {
  const refs = children.map((child) => dict.context.register(child.dict));
  let shown = children.length;
  for (const [i, child] of children.entries()) {
    setAt(child.dict, "Parent", ref);
    setAt(child.dict, "Prev", refs[i - 1]);
    setAt(child.dict, "Next", refs[i + 1]);
    shown += chain(child, refs[i] as PDFRef);
  }
  const isClosed = (numberAt(dict, "Count") ?? 0) < 0;
  setAt(dict, "First", refs[0]);
  setAt(dict, "Last", refs.at(-1));
  setAt(dict, "Count", shown > 0 ? PDFNumber.of(isClosed ? -shown : shown) : undefined);
  return isClosed ? 0 : shown;
}
