import { PDFArray, type PDFContext, PDFDict, PDFNumber, type PDFObject, type PDFRawStream } from "@cantoo/pdf-lib";
import { usedResources } from "../drawing/used-resources.ts";
import type { Page } from "../file/page-tree.ts";
import { dictAt, dictsAt, nameAt, numberAt, rawAt, setAt, valueAt } from "../objects/access.ts";
import { Copier } from "../objects/copier.ts";
import { pause } from "../pause.ts";
import { isGoTo } from "./destinations.ts";
import { type Bookmark, OUTLINE_LINKS } from "./outline.ts";
import { type Survey, storedKidsOf } from "./survey.ts";

/** Lists in which an object that is left out leaves no gap. */
const LISTS = ["Annots", "Kids", "Fields"];

/** Some pages of one source on their way into a new document, with what belongs to them and nothing else. */
export class Excerpt {
  readonly source: Survey;
  readonly pages: ReadonlySet<Page>;
  readonly isWhole: boolean;
  /** The keys of the parent tree that the copies use. */
  readonly tagKeys = new Set<number>();
  /** Added to the keys of the parent tree, to keep them apart from those of other excerpts. */
  readonly tagOffset: number;
  private readonly copier: Copier;
  /** In a damaged file, a page may also pass for something that is left out. */
  private readonly pageDicts: ReadonlySet<PDFDict>;

  constructor(source: Survey, pages: ReadonlySet<Page>, to: PDFContext, tagOffset: number) {
    this.source = source;
    this.pages = pages;
    this.pageDicts = new Set([...pages].map(({ dict }) => dict));
    this.tagOffset = tagOffset;
    this.isWhole = pages.size === source.draft.pages.length;
    this.copier = new Copier(source.draft.context, to, {
      omits: (dict) => this.omits(dict),
      adapt: (dict, stream) => this.adapt(dict, stream),
    });
  }

  copy(object: PDFObject | undefined): PDFObject | undefined {
    return this.copier.copy(object);
  }

  copyAll(objects: readonly PDFObject[]): Promise<PDFObject[]> {
    return this.copier.copyAll(objects, this.source.draft.signal);
  }

  /** A list's items, without those that belong only to other pages. Empty if it is no list. */
  itemsIn(list: PDFObject | undefined): PDFObject[] {
    if (!(list instanceof PDFArray)) return [];
    return this.isWhole ? list.asArray() : this.source.ownedIn(list).itemsOn(this.pages);
  }

  /** Likewise for a tag, which has one kid or a list of them. */
  kidsOf(tag: PDFDict | undefined): PDFObject[] {
    const kids = valueAt(tag, "K");
    return kids instanceof PDFArray ? this.itemsIn(kids) : storedKidsOf(tag);
  }

  /** A destination as an array, so that no name can clash, if its page is taken. */
  keptDestination(destination: PDFObject | undefined): PDFArray | undefined {
    const found = this.source.destinations.resolve(destination);
    return found && this.pages.has(found.page) ? found.explicit : undefined;
  }

  /** Links on these pages that lead to others. */
  countLostLinks(): number {
    return [...this.pages].flatMap(({ dict }) => dictsAt(dict, "Annots")).filter((link) => this.isLost(link)).length;
  }

  /** Copies of the bookmarks that lead here. Those beneath one that leads elsewhere take its place. */
  async bookmarks(level = this.source.bookmarks): Promise<Bookmark[]> {
    const { draft, destinations, bookmarksIn } = this.source;
    const kept: Bookmark[][] = [];
    for (const { dict, children: all } of this.isWhole ? level : bookmarksIn(level).itemsOn(this.pages)) {
      await pause(draft.signal);
      const children = all.length > 0 ? await this.bookmarks(all) : [];
      const page = destinations.targetOf(dict)?.page;
      if (page ? this.pages.has(page) : this.isWhole || children.length > 0) {
        const unchained = dict.clone();
        for (const key of OUTLINE_LINKS) setAt(unchained, key, undefined);
        kept.push([{ dict: this.copy(unchained) as PDFDict, children }]);
      } else kept.push(children);
    }
    return kept.flat();
  }

  private isLost(link: PDFDict): boolean {
    const page = nameAt(link, "Subtype") === "Link" && this.source.destinations.targetOf(link)?.page;
    return page ? !this.pages.has(page) : false;
  }

  private omits(dict: PDFDict): boolean {
    if (this.pageDicts.has(dict)) return false;
    if (this.source.scaffolding.has(dict) || this.isLost(dict)) return true;
    if (isGoTo(dict)) return !this.keptDestination(rawAt(dict, "D"));
    const owners = this.source.owners.get(dict);
    // A page that is not in the list of pages was deleted long ago.
    if (!owners) return nameAt(dict, "Type") === "Page";
    const annotation = dictAt(dict, "Obj");
    if (annotation && this.isLost(annotation)) return true;
    const [few, many] = owners.size < this.pages.size ? [owners, this.pages] : [this.pages, owners];
    return !this.isWhole && ![...few].some((page) => many.has(page));
  }

  private adapt(original: PDFDict, stream?: PDFRawStream): PDFDict {
    const { context } = original;
    const dict = original.clone();
    const isKept = (item: PDFObject): boolean => {
      const value = context.lookup(item);
      return value instanceof PDFDict ? !this.omits(value) : value !== undefined;
    };
    for (const key of LISTS)
      if (valueAt(dict, key) instanceof PDFArray)
        setAt(dict, key, context.obj(this.itemsIn(valueAt(dict, key)).filter(isKept)));
    if (isGoTo(dict)) setAt(dict, "D", this.keptDestination(rawAt(dict, "D")));
    if (rawAt(dict, "Dest")) setAt(dict, "Dest", this.keptDestination(rawAt(dict, "Dest")));
    if (nameAt(dict, "Type") === "Page") setAt(dict, "B", undefined);
    for (const key of ["StructParent", "StructParents"]) {
      const value = numberAt(dict, key);
      if (value === undefined) continue;
      const isListed = this.source.parentTree.has(value);
      if (isListed) this.tagKeys.add(value);
      setAt(dict, key, isListed ? PDFNumber.of(value + this.tagOffset) : undefined);
    }
    if (this.source.owners.has(original) && rawAt(dict, "K")) {
      // A tag's numbers are marked content on its own page.
      const page = rawAt(dict, "Pg");
      const kids = this.kidsOf(dict).filter((kid) => isKept(kid instanceof PDFNumber ? (page ?? kid) : kid));
      setAt(dict, "K", context.obj(kids));
    }
    if (this.isWhole) return dict;

    // An editor's private data, such as Illustrator's, holds the whole document.
    setAt(dict, "PieceInfo", undefined);
    if (rawAt(dict, "Resources")) setAt(dict, "Resources", usedResources(original, stream));
    return dict;
  }
}
