// Name trees and number trees: sorted maps, which a file may split into nodes.
import { type PDFContext, type PDFDict, PDFNumber, type PDFObject } from "@cantoo/pdf-lib";
import { dictsAt, itemsAt } from "./access.ts";
import { bytesOf, isString, stringOf } from "./strings.ts";

/** Keys are bytes, as Latin-1 text. Values are as they are stored. */
export function readNameTree(root: PDFDict | undefined): Map<string, PDFObject> {
  const pairs = pairsOf(root, "Names");
  return new Map(pairs.flatMap(([key, value]) => (isString(key) ? [[bytesOf(key).toString("latin1"), value]] : [])));
}

export function readNumberTree(root: PDFDict | undefined): Map<number, PDFObject> {
  const pairs = pairsOf(root, "Nums");
  return new Map(pairs.flatMap(([key, value]) => (key instanceof PDFNumber ? [[key.asNumber(), value]] : [])));
}

/** Nothing for an empty map, as from `numberTree`. */
export function nameTree(context: PDFContext, map: ReadonlyMap<string, PDFObject>): PDFDict | undefined {
  const pairs = [...map.keys()].sort().flatMap((key) => [stringOf(Buffer.from(key, "latin1")), map.get(key)]);
  return map.size > 0 ? context.obj({ Names: pairs }) : undefined;
}

export function numberTree(context: PDFContext, map: ReadonlyMap<number, PDFObject>): PDFDict | undefined {
  return map.size > 0 ? context.obj({ Nums: [...map].sort(([a], [b]) => a - b).flat() }) : undefined;
}

function pairsOf(root: PDFDict | undefined, key: string): [PDFObject | undefined, PDFObject][] {
  const nodes = new Set(root && [root]);
  for (const node of nodes) for (const kid of dictsAt(node, "Kids")) nodes.add(kid);
  return [...nodes].flatMap((node) =>
    itemsAt(node, key).flatMap((item, i, items): [PDFObject | undefined, PDFObject][] =>
      i % 2 === 1 ? [[node.context.lookup(items[i - 1]), item]] : [],
    ),
  );
}
