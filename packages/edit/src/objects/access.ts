// The library's own look-ups throw on an entry of the wrong type. Viewers pass over such an entry, and so do these.
import { PDFArray, PDFDict, PDFName, PDFNumber, type PDFObject, PDFStream } from "@cantoo/pdf-lib";
import { checkDepth } from "./bounds.ts";
import { bytesOf, decodeText, isString } from "./strings.ts";

type Holder = PDFDict | undefined;

export function valueAt(dict: Holder, key: string): PDFObject | undefined {
  return dict?.lookup(PDFName.of(key));
}

/** The entry as it is stored, which may be a reference. */
export function rawAt(dict: Holder, key: string): PDFObject | undefined {
  return dict?.get(PDFName.of(key));
}

/** `undefined` removes the entry. */
export function setAt(dict: PDFDict, key: string, value: PDFObject | undefined): void {
  if (value) dict.set(PDFName.of(key), value);
  else dict.delete(PDFName.of(key));
}

export function asDict(object: PDFObject | undefined): PDFDict | undefined {
  if (object instanceof PDFStream) return object.dict;
  return object instanceof PDFDict ? object : undefined;
}

export function dictAt(dict: Holder, key: string): PDFDict | undefined {
  return asDict(valueAt(dict, key));
}

/** The dictionary under `key`, which is made if there is none. */
export function ensureDictAt(dict: PDFDict, key: string): PDFDict {
  const found = dictAt(dict, key);
  if (found) return found;
  const made = dict.context.obj({});
  setAt(dict, key, made);
  return made;
}

/** An array's items as they are stored. Empty if there is no array. */
export function itemsAt(dict: Holder, key: string): PDFObject[] {
  const value = valueAt(dict, key);
  return value instanceof PDFArray ? value.asArray() : [];
}

export function valuesAt(dict: Holder, key: string): (PDFObject | undefined)[] {
  return itemsAt(dict, key).map((item) => dict?.context.lookup(item));
}

export function dictsAt(dict: Holder, key: string): PDFDict[] {
  return valuesAt(dict, key).filter((item) => item instanceof PDFDict);
}

export function numberAt(dict: Holder, key: string): number | undefined {
  const value = valueAt(dict, key);
  return value instanceof PDFNumber ? value.asNumber() : undefined;
}

export function numbersAt(dict: Holder, key: string): number[] {
  return valuesAt(dict, key).flatMap((item) => (item instanceof PDFNumber ? [item.asNumber()] : []));
}

export function nameAt(dict: Holder, key: string): string | undefined {
  const value = valueAt(dict, key);
  return value instanceof PDFName ? value.decodeText() : undefined;
}

export function bytesAt(dict: Holder, key: string): Buffer | undefined {
  const value = valueAt(dict, key);
  return isString(value) ? bytesOf(value) : undefined;
}

export function textAt(dict: Holder, key: string): string | undefined {
  const bytes = bytesAt(dict, key);
  return bytes && decodeText(bytes);
}

/** A field, then its parents, nearest first. */
export function lineageOf(dict: PDFDict): PDFDict[] {
  const lineage = new Set<PDFDict>();
  for (let node: Holder = dict; node && !lineage.has(node); node = dictAt(node, "Parent")) {
    checkDepth(node, lineage.size);
    lineage.add(node);
  }
  return [...lineage];
}

/** Whichever of a field and its parents gives it `key`. */
export function holderOf(dict: PDFDict, key: string): PDFDict | undefined {
  return lineageOf(dict).find((node) => valueAt(node, key) !== undefined);
}

/** What an array, dictionary or stream holds directly. */
export function childrenOf(object: PDFObject): PDFObject[] {
  return object instanceof PDFArray ? object.asArray() : (asDict(object)?.values() ?? []);
}
