import { PDFArray, PDFDict, PDFName, PDFNumber, type PDFObject } from "@cantoo/pdf-lib";
import type { Draft } from "../draft.ts";
import type { Page } from "../file/page-tree.ts";
import { dictAt, nameAt, rawAt, valueAt } from "../objects/access.ts";
import { bytesOf, isString } from "../objects/strings.ts";
import { readNameTree } from "../objects/trees.ts";

/** A place in the document: the page, and the array that names it and a view of it. */
interface Destination {
  page: Page;
  explicit: PDFArray;
}

/** Finds where links and bookmarks lead, however they say it. */
export class Destinations {
  readonly named: Map<string, PDFObject>;
  private readonly draft: Draft;
  private readonly pages: Map<PDFObject | undefined, Page>;

  constructor(draft: Draft) {
    this.draft = draft;
    this.pages = new Map(draft.pages.map((page) => [page.dict, page]));
    const older = dictAt(draft.catalog, "Dests")?.entries() ?? [];
    this.named = new Map([
      ...older.map(([name, value]): [string, PDFObject] => [name.decodeText(), value]),
      ...readNameTree(dictAt(dictAt(draft.catalog, "Names"), "Dests")),
    ]);
  }

  resolve(destination: PDFObject | undefined): Destination | undefined {
    const { context, pages } = this.draft;
    let value = context.lookup(destination);
    if (value instanceof PDFName) value = context.lookup(this.named.get(value.decodeText()));
    else if (isString(value)) value = context.lookup(this.named.get(bytesOf(value).toString("latin1")));
    if (value instanceof PDFDict) value = valueAt(value, "D");
    if (!(value instanceof PDFArray)) return undefined;
    const [first, ...view] = value.asArray();
    const page = first instanceof PDFNumber ? pages[first.asNumber()] : this.pages.get(context.lookup(first));
    return page && { page, explicit: context.obj([page.ref, ...view]) };
  }

  /** Of a link or a bookmark. */
  targetOf(dict: PDFDict): Destination | undefined {
    const action = dictAt(dict, "A");
    return this.resolve(rawAt(dict, "Dest") ?? (isGoTo(action) ? rawAt(action, "D") : undefined));
  }
}

export function isGoTo(action: PDFDict | undefined): boolean {
  return nameAt(action, "S") === "GoTo";
}
