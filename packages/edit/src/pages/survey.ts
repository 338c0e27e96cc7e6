import { PDFArray, PDFDict, type PDFObject } from "@cantoo/pdf-lib";
import type { Draft } from "../draft.ts";
import type { Page } from "../file/page-tree.ts";
import { fieldNodesOf, storedRootsOf } from "../forms/field-tree.ts";
import { dictAt, dictsAt, itemsAt, lineageOf, nameAt, rawAt, valueAt } from "../objects/access.ts";
import { checkDepth } from "../objects/bounds.ts";
import { readNumberTree } from "../objects/trees.ts";
import { Destinations } from "./destinations.ts";
import { type Bookmark, readBookmarks } from "./outline.ts";

/** What is known of a source before any of its pages are taken. Splitting makes many files from one survey. */
export interface Survey {
  draft: Draft;
  destinations: Destinations;
  bookmarks: Bookmark[];
  /** The outermost ones, as they are stored. */
  fields: PDFObject[];
  /** The pages that each page, annotation, field and tag belongs to. It goes only where one of them goes. */
  owners: Map<PDFDict, Set<Page>>;
  /** What holds the whole document together, and is built anew. */
  scaffolding: Set<PDFDict | undefined>;
  /** From marked content to its tags. */
  parentTree: Map<number, PDFObject>;
}

export function survey(draft: Draft): Survey {
  const { catalog, pages } = draft;
  const owners = new Map<PDFDict, Set<Page>>();
  const own = (dict: PDFDict, by: Iterable<Page>): Set<Page> => {
    const set = owners.get(dict) ?? new Set();
    for (const page of by) set.add(page);
    owners.set(dict, set);
    return set;
  };
  // A field that is on no page belongs to none, and goes only with the whole document.
  for (const field of fieldNodesOf(draft)) own(field, []);
  for (const page of pages) {
    own(page.dict, [page]);
    for (const annotation of dictsAt(page.dict, "Annots"))
      for (const dict of nameAt(annotation, "Subtype") === "Widget" ? lineageOf(annotation) : [annotation])
        own(dict, [page]);
  }

  const ownTag = (tag: PDFDict, inherited: Iterable<Page>, depth = 0): Set<Page> => {
    if (owners.has(tag)) return own(tag, []);
    checkDepth(tag, depth);
    const pagesOfTag = own(tag, []);
    const place = owners.get(dictAt(tag, "Obj") as PDFDict) ?? owners.get(dictAt(tag, "Pg") as PDFDict) ?? inherited;
    const kids = kidsOf(tag);
    if (kids.length === 0 || kids.some((kid) => !(kid instanceof PDFDict))) own(tag, place);
    for (const kid of kids) if (kid instanceof PDFDict) own(tag, ownTag(kid, place, depth + 1));
    return pagesOfTag;
  };
  const tags = dictAt(catalog, "StructTreeRoot");
  for (const tag of kidsOf(tags)) if (tag instanceof PDFDict) ownTag(tag, []);

  const branches = pages.flatMap(({ dict }) => lineageOf(dict).slice(1));
  return {
    draft,
    destinations: new Destinations(draft),
    bookmarks: readBookmarks(dictAt(catalog, "Outlines")),
    fields: storedRootsOf(draft),
    owners,
    scaffolding: new Set([catalog, tags, dictAt(catalog, "AcroForm"), dictAt(catalog, "Outlines"), ...branches]),
    parentTree: readNumberTree(dictAt(tags, "ParentTree")),
  };
}

/** A tag has one kid or a list of them. They are given as they are stored. */
export function storedKidsOf(tag: PDFDict | undefined): PDFObject[] {
  const single = valueAt(tag, "K");
  return single && !(single instanceof PDFArray) ? [rawAt(tag, "K") as PDFObject] : itemsAt(tag, "K");
}

function kidsOf(tag: PDFDict | undefined): (PDFObject | undefined)[] {
  return storedKidsOf(tag).map((kid) => tag?.context.lookup(kid));
}
