import { PDFArray, PDFDict, type PDFObject } from "@cantoo/pdf-lib";
import type { Draft } from "../draft.ts";
import type { Page } from "../file/page-tree.ts";
import { fieldNodesOf, storedRootsOf } from "../forms/field-tree.ts";
import { withoutThumbnails } from "../metadata/xmp.ts";
import { dictAt, dictsAt, itemsAt, lineageOf, nameAt, rawAt, valueAt } from "../objects/access.ts";
import { checkDepth } from "../objects/bounds.ts";
import { readNameTree, readNumberTree } from "../objects/trees.ts";
import { pause } from "../pause.ts";
import { Destinations } from "./destinations.ts";
import { type Bookmark, readBookmarks } from "./outline.ts";
import { PageIndex } from "./page-index.ts";

/** What is known of a source before any of its pages are taken. Splitting makes many files from one survey. */
export interface Survey {
  draft: Draft;
  destinations: Destinations;
  bookmarks: Bookmark[];
  /** The outermost ones, as they are stored. */
  fields: PDFArray;
  /** The pages that each page, annotation, field and tag belongs to. It goes only where one of them goes. */
  owners: Map<PDFDict, Set<Page>>;
  /** What holds the whole document together, and is built anew. */
  scaffolding: Set<PDFDict | undefined>;
  /** From marked content to its tags. */
  parentTree: Map<number, PDFObject>;
  /** One more than its highest key. */
  tagKeyCount: number;
  /** The range of labels that each page is in, and the index of that range's first page. */
  labels: Map<Page, { range: PDFObject; start: number }>;
  attachments: Map<string, PDFObject>;
  /** Without thumbnails. */
  xmp(): Buffer | undefined;
  /** Named destinations. */
  names: PageIndex<[string, PDFObject]>;
  bookmarksIn(level: Bookmark[]): PageIndex<Bookmark>;
  /** For a list of annotations, fields or tags. */
  ownedIn(list: PDFArray): PageIndex<PDFObject>;
}

export async function survey(draft: Draft): Promise<Survey> {
  const { context, catalog, pages, signal } = draft;
  const owners = new Map<PDFDict, Set<Page>>();
  const own = (dict: PDFDict, by: Iterable<Page>): Set<Page> => {
    const set = owners.get(dict) ?? new Set();
    for (const page of by) set.add(page);
    owners.set(dict, set);
    return set;
  };
  // A field that is on no page belongs to none, and goes only with the whole document.
  for (const field of await fieldNodesOf(draft)) own(field, []);
  for (const page of pages) {
    await pause(signal);
    own(page.dict, [page]);
    for (const annotation of dictsAt(page.dict, "Annots"))
      for (const dict of nameAt(annotation, "Subtype") === "Widget" ? lineageOf(annotation) : [annotation])
        own(dict, [page]);
  }

  const ownTag = async (tag: PDFDict, inherited: Iterable<Page>, depth = 0): Promise<Set<Page>> => {
    await pause(signal);
    if (owners.has(tag)) return own(tag, []);
    checkDepth(tag, depth);
    const pagesOfTag = own(tag, []);
    const place = owners.get(dictAt(tag, "Obj") as PDFDict) ?? owners.get(dictAt(tag, "Pg") as PDFDict) ?? inherited;
    const kids = kidsOf(tag);
    if (kids.length === 0 || kids.some((kid) => !(kid instanceof PDFDict))) own(tag, place);
    for (const kid of kids) if (kid instanceof PDFDict) own(tag, await ownTag(kid, place, depth + 1));
    return pagesOfTag;
  };
  const tags = dictAt(catalog, "StructTreeRoot");
  for (const tag of kidsOf(tags)) if (tag instanceof PDFDict) await ownTag(tag, []);

  const branches = new Set(pages.map(({ dict }) => dictAt(dict, "Parent")));
  for (const branch of branches) branches.add(dictAt(branch, "Parent"));
  const parentTree = readNumberTree(dictAt(tags, "ParentTree"));
  const destinations = new Destinations(draft);
  const bookmarksIn: Survey["bookmarksIn"] = remembering(
    (level) =>
      new PageIndex(level, ({ dict, children }) =>
        [...bookmarksIn(children).pages()].concat(destinations.targetOf(dict)?.page ?? []),
      ),
  );
  const xmpIn = remembering(withoutThumbnails);
  return {
    draft,
    destinations,
    bookmarks: readBookmarks(dictAt(catalog, "Outlines")),
    fields: context.obj(await storedRootsOf(draft)),
    owners,
    scaffolding: new Set([catalog, tags, dictAt(catalog, "AcroForm"), dictAt(catalog, "Outlines"), ...branches]),
    parentTree,
    tagKeyCount: [...parentTree.keys()].reduce((most, key) => Math.max(most, key + 1), 0),
    labels: labelsOf(draft),
    attachments: readNameTree(dictAt(dictAt(catalog, "Names"), "EmbeddedFiles")),
    xmp: () => xmpIn(catalog),
    names: new PageIndex([...destinations.named], ([, value]) => [destinations.resolve(value)?.page ?? []].flat()),
    bookmarksIn,
    ownedIn: remembering(
      (list) => new PageIndex(list.asArray(), (item) => owners.get(context.lookup(item) as PDFDict)),
    ),
  };
}

function labelsOf({ catalog, pages }: Draft): Survey["labels"] {
  const ranges = [...readNumberTree(dictAt(catalog, "PageLabels"))].sort(([a], [b]) => a - b);
  const labels: Survey["labels"] = new Map();
  let current = -1;
  for (const page of pages) {
    while ((ranges[current + 1]?.[0] ?? Infinity) < page.number) current++;
    const found = ranges[current];
    if (found) labels.set(page, { start: found[0], range: found[1] });
  }
  return labels;
}

function remembering<K, V>(make: (key: K) => V): (key: K) => V {
  const made = new Map<K, V>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as V;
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
