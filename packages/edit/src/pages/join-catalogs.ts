// What a document holds beside its pages, fields, bookmarks and tags.

import { PDFDict, PDFNumber, type PDFObject } from "@cantoo/pdf-lib";
import type { Warning } from "@pdf/core";
import type { Draft } from "../draft.ts";
import type { Page } from "../file/page-tree.ts";
import { xmpStream } from "../metadata/xmp.ts";
import { dictAt, ensureDictAt, itemsAt, nameAt, numberAt, rawAt, setAt } from "../objects/access.ts";
import { nameTree, numberTree, readNameTree } from "../objects/trees.ts";
import { UniqueNames } from "../objects/unique-names.ts";
import { pause } from "../pause.ts";
import type { Excerpt } from "./excerpt.ts";

const SETTINGS = [
  "Version",
  "Extensions",
  "Lang",
  "PageMode",
  "PageLayout",
  "ViewerPreferences",
  "OutputIntents",
  "URI",
];

/** The first source gives the title and how the document opens. Its XMP would make claims for the others too. */
export function copySettings({ context, catalog, trailer }: Draft, [first, ...others]: readonly Excerpt[]): void {
  if (!first) return;
  const { draft } = first.source;
  for (const key of SETTINGS) setAt(catalog, key, first.copy(rawAt(draft.catalog, key)));
  setAt(trailer, "Info", first.copy(rawAt(draft.trailer, "Info")));
  if (others.every(({ source }) => source === first.source)) {
    const xmp = first.source.xmp();
    setAt(catalog, "Metadata", xmp && context.register(xmpStream(context, xmp)));
  }
}

/** Named places, for links from other files; scripts, for fields; and the attachments of sources that are taken whole. */
export async function joinNames({ context, catalog, signal }: Draft, excerpts: readonly Excerpt[]): Promise<void> {
  const tree = (): Map<string, PDFObject> => new Map();
  const trees = { Dests: tree(), JavaScript: tree(), EmbeddedFiles: tree() };
  const taken = { JavaScript: new UniqueNames(), EmbeddedFiles: new UniqueNames() };
  const associated: PDFObject[] = [];
  for (const excerpt of excerpts) {
    const { draft, names } = excerpt.source;
    for (const [name, value] of names.itemsOn(excerpt.pages)) {
      await pause(signal);
      const kept = trees.Dests.has(name) ? undefined : excerpt.keptDestination(value);
      if (kept) trees.Dests.set(name, excerpt.copy(kept) as PDFObject);
    }
    if (excerpt.isWhole) associated.push(...(await excerpt.copyAll(itemsAt(draft.catalog, "AF"))));
    for (const key of excerpt.isWhole ? (["JavaScript", "EmbeddedFiles"] as const) : (["JavaScript"] as const)) {
      for (const [name, value] of readNameTree(dictAt(dictAt(draft.catalog, "Names"), key))) {
        const copy = excerpt.copy(value);
        if (copy) trees[key].set(taken[key].claim(name), copy);
      }
    }
  }
  for (const [key, names] of Object.entries(trees))
    if (names.size > 0) setAt(ensureDictAt(catalog, "Names"), key, nameTree(context, names));
  if (associated.length > 0) setAt(catalog, "AF", context.obj(associated));
}

/** Without its entry here, a hidden layer would show. */
export function joinLayers({ context, catalog }: Draft, excerpts: readonly Excerpt[]): void {
  const all = (list: (properties: PDFDict | undefined) => PDFObject[]): PDFObject[] =>
    excerpts.flatMap((excerpt) =>
      list(dictAt(excerpt.source.draft.catalog, "OCProperties")).flatMap((item) => excerpt.copy(item) ?? []),
    );
  const groups = all((properties) => itemsAt(properties, "OCGs"));
  if (groups.length === 0) return;
  const hidden = all((properties) => {
    const view = dictAt(properties, "D");
    if (nameAt(view, "BaseState") !== "OFF") return itemsAt(view, "OFF");
    const shown = new Set(itemsAt(view, "ON"));
    return itemsAt(properties, "OCGs").filter((group) => !shown.has(group));
  });
  const lists = ["Order", "AS", "RBGroups", "Locked"].map((key) => [
    key,
    all((each) => itemsAt(dictAt(each, "D"), key)),
  ]);
  setAt(catalog, "OCProperties", context.obj({ OCGs: groups, D: { OFF: hidden, ...Object.fromEntries(lists) } }));
}

/** A page keeps its label, such as `iv`. One that had none is labelled with its new place. */
export async function joinLabels(
  { context, catalog, signal }: Draft,
  sequence: readonly { excerpt: Excerpt; page: Page }[],
): Promise<void> {
  if (sequence.every(({ excerpt }) => excerpt.source.labels.size === 0)) return;
  const labels = new Map<number, PDFObject>();
  let expected = "";
  for (const [i, { excerpt, page }] of sequence.entries()) {
    await pause(signal);
    const { range: stored, start = 0 } = excerpt.source.labels.get(page) ?? {};
    const range = page.dict.context.lookup(stored);
    const label = range instanceof PDFDict ? (excerpt.copy(range) as PDFDict) : undefined;
    const number = label ? (numberAt(label, "St") ?? 1) + page.number - 1 - start : i + 1;
    const style = label ?? context.obj({ S: "D" });
    const describe = (value: number): string => `${rawAt(style, "S")} ${rawAt(style, "P")} ${value}`;
    setAt(style, "St", PDFNumber.of(number));
    if (describe(number) !== expected) labels.set(i, style);
    expected = describe(number + 1);
  }
  setAt(catalog, "PageLabels", numberTree(context, labels));
}

/** What of a source the new document lacks, apart from pages. */
export function describeLosses(excerpt: Excerpt): Warning[] {
  const { catalog, name } = excerpt.source.draft;
  const hasAttachments = excerpt.source.attachments.size > 0;
  const lost = [
    hasAttachments && !excerpt.isWhole && "attachments, which belong to no page",
    rawAt(dictAt(catalog, "AcroForm"), "XFA") && "XFA form, whose ordinary fields remain",
    itemsAt(catalog, "Threads").length > 0 && "article threads",
  ];
  return lost.flatMap((what) => (what ? { code: "left_out", message: `left out of ${name}: its ${what}` } : []));
}
