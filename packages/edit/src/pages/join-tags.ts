import { PDFDict, type PDFObject } from "@cantoo/pdf-lib";
import type { Draft } from "../draft.ts";
import { bytesAt, dictAt, ensureDictAt, itemsAt, setAt } from "../objects/access.ts";
import { nameTree, numberTree } from "../objects/trees.ts";
import { pause } from "../pause.ts";
import type { Excerpt } from "./excerpt.ts";
import { storedKidsOf } from "./survey.ts";

/** Carries over the tags of the pages that were taken, by which screen readers find their way. Call it last. */
export async function joinTags({ context, catalog, signal }: Draft, excerpts: readonly Excerpt[]): Promise<void> {
  const root = context.obj({ Type: "StructTreeRoot" });
  const kids: PDFObject[] = [];
  const namespaces: PDFObject[] = [];
  const parents = new Map<number, PDFObject>();
  for (const excerpt of excerpts) {
    const source = dictAt(excerpt.source.draft.catalog, "StructTreeRoot");
    for (const kid of await excerpt.copyAll(excerpt.kidsOf(source))) kids.push(kid);
    namespaces.push(...(await excerpt.copyAll(itemsAt(source, "Namespaces"))));
    for (const key of excerpt.tagKeys) {
      await pause(signal);
      const tags = excerpt.copy(excerpt.source.parentTree.get(key));
      if (tags) parents.set(key + excerpt.tagOffset, tags);
    }
    for (const map of ["RoleMap", "ClassMap"]) {
      for (const [name, value] of dictAt(source, map)?.entries() ?? []) {
        const [joined, copy] = [ensureDictAt(root, map), excerpt.copy(value)];
        if (copy && !joined.has(name)) joined.set(name, copy);
      }
    }
  }
  if (kids.length === 0) return;

  const ref = context.register(root);
  for (const kid of kids.map((each) => context.lookup(each))) if (kid instanceof PDFDict) setAt(kid, "P", ref);
  setAt(root, "K", context.obj(kids));
  setAt(root, "ParentTree", numberTree(context, parents));
  setAt(root, "IDTree", nameTree(context, await identifiersUnder(root, signal)));
  if (namespaces.length > 0) setAt(root, "Namespaces", context.obj(namespaces));
  setAt(catalog, "StructTreeRoot", ref);
  setAt(catalog, "MarkInfo", context.obj({ Marked: true }));
}

async function identifiersUnder(root: PDFDict, signal: AbortSignal | undefined): Promise<Map<string, PDFObject>> {
  const identified = new Map<string, PDFObject>();
  const items = new Set(storedKidsOf(root));
  for (const item of items) {
    await pause(signal);
    const tag = root.context.lookup(item);
    if (!(tag instanceof PDFDict)) continue;
    const id = bytesAt(tag, "ID")?.toString("latin1");
    if (id && !identified.has(id)) identified.set(id, item);
    for (const kid of storedKidsOf(tag)) items.add(kid);
  }
  return identified;
}
