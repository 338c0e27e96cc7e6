import { PDFArray, type PDFDict, PDFName, type PDFObject, PDFStream, PDFString } from "@cantoo/pdf-lib";
import type { Draft } from "../draft.ts";
import type { Page } from "../file/page-tree.ts";
import {
  dictAt,
  dictsAt,
  holderOf,
  lineageOf,
  nameAt,
  numberAt,
  textAt,
  valueAt,
  valuesAt,
} from "../objects/access.ts";
import { checkDepth } from "../objects/bounds.ts";
import { decodeStream } from "../objects/streams.ts";
import { bytesOf, decodeText, isString, textOfName } from "../objects/strings.ts";
import { pause } from "../pause.ts";

export type FieldType = "text" | "checkbox" | "radio" | "choice" | "button" | "signature";

export interface Field {
  /** With those of its parents, joined by dots. */
  name: string;
  type: FieldType;
  /** One, unless a careless producer wrote the same field twice. */
  dicts: [PDFDict, ...PDFDict[]];
  widgets: Widget[];
}

/** One place where a field shows. */
export interface Widget {
  dict: PDFDict;
  page: Page | undefined;
  /** Among the field's widgets. */
  index: number;
}

export interface Option {
  value: string;
  label: string;
}

/** ISO 32000-2, tables 227 to 233: bit positions in `Ff`. */
const FLAGS = {
  readOnly: 1,
  required: 2,
  multiline: 13,
  password: 14,
  radio: 16,
  button: 17,
  combo: 18,
  editable: 19,
  multiple: 22,
  comb: 25,
};
export const OFF = PDFName.of("Off");

/** In the order of the form, and then those that only a page lists. */
export async function readFields({ catalog, pages, signal }: Draft): Promise<Field[]> {
  const pageOf = new Map<PDFDict, Page>();
  for (const page of pages)
    for (const dict of dictsAt(page.dict, "Annots")) if (nameAt(dict, "Subtype") === "Widget") pageOf.set(dict, page);
  const leaves = new Set<PDFDict>();
  const seen = new Set<PDFDict>();
  const visit = (node: PDFDict, depth = 0): void => {
    if (seen.has(node)) return;
    checkDepth(node, depth);
    seen.add(node);
    const kids = dictsAt(node, "Kids");
    if (kids.length === 0) leaves.add(node);
    for (const kid of kids) visit(kid, depth + 1);
  };
  for (const root of [...dictsAt(dictAt(catalog, "AcroForm"), "Fields"), ...pageOf.keys()]) visit(root);

  const fields = new Map<string, Field>();
  const listed = new Set<PDFDict>();
  for (const leaf of leaves) {
    await pause(signal);
    const named = lineageOf(leaf).filter((node) => textAt(node, "T") !== undefined);
    const [dict] = named;
    const type = typeOf(leaf);
    if (!dict || !type) continue;
    const name = named
      .map((node) => textAt(node, "T"))
      .reverse()
      .join(".");
    const field = fields.get(name) ?? { name, type, dicts: [dict], widgets: [] };
    fields.set(name, field);
    if (!listed.has(dict) && dict !== field.dicts[0]) field.dicts.push(dict);
    listed.add(dict);
    if (valueAt(leaf, "Rect")) field.widgets.push({ dict: leaf, page: pageOf.get(leaf), index: field.widgets.length });
  }
  return [...fields.values()];
}

function typeOf(dict: PDFDict): FieldType | undefined {
  const kind = nameAt(holderOf(dict, "FT"), "FT");
  if (kind === "Btn") return flagOf(dict, "button") ? "button" : flagOf(dict, "radio") ? "radio" : "checkbox";
  return kind === "Tx" ? "text" : kind === "Ch" ? "choice" : kind === "Sig" ? "signature" : undefined;
}

function flagOf(dict: PDFDict, flag: keyof typeof FLAGS): boolean {
  return (((numberAt(holderOf(dict, "Ff"), "Ff") ?? 0) >> (FLAGS[flag] - 1)) & 1) === 1;
}

/** Where a field's attributes are looked up from: some producers put them on its widget. */
function anchorOf({ dicts, widgets }: Field): PDFDict {
  return widgets[0]?.dict ?? dicts[0];
}

export function hasFlag(field: Field, flag: keyof typeof FLAGS): boolean {
  return flagOf(anchorOf(field), flag);
}

export function maxLengthOf(field: Field): number | undefined {
  return numberAt(holderOf(anchorOf(field), "MaxLen"), "MaxLen") || undefined;
}

/** The name of the appearance that shows a check box or radio button as chosen. */
export function onStateOf({ dict }: Widget): PDFName {
  const normal = valueAt(dictAt(dict, "AP"), "N");
  const states = normal instanceof PDFStream ? [] : (dictAt(dictAt(dict, "AP"), "N")?.keys() ?? []);
  return states.find((state) => state !== OFF) ?? PDFName.of("Yes");
}

/** What a chosen button stands for. With a list of options, its state is only an index into that. */
export function exportOf(widget: Widget): string {
  const state = textOfName(onStateOf(widget));
  const listed = valueAt(holderOf(widget.dict, "Opt"), "Opt");
  const index = /^\d+$/.test(state) ? Number(state) : widget.index;
  return textOf(listed instanceof PDFArray ? listed.lookup(index) : undefined) ?? unescaped(state);
}

/** LaTeX's hyperref names a state as it would write a string of UTF-16: `\376\377\000a` for `a`. */
function unescaped(state: string): string {
  return state.startsWith("\\376\\377") ? decodeText(bytesOf(PDFString.of(state))) : state;
}

export function optionsOf(field: Field): Option[] {
  if (field.type === "checkbox" || field.type === "radio")
    return [...new Set(field.widgets.map((widget) => exportOf(widget)))].map((value) => ({
      value,
      label: value,
    }));
  const listed = field.type === "choice" ? valuesAt(holderOf(anchorOf(field), "Opt"), "Opt") : [];
  return listed.map((option) => {
    const [value = "", label = value] = textsOf(option, field);
    return { value, label };
  });
}

/** Its text, or the options that are chosen. */
export function valuesOf(field: Field): string[] {
  const value = valueAt(holderOf(field.dicts[0], "V") ?? anchorOf(field), "V");
  if (field.type === "text" || field.type === "choice") return textsOf(value, field).filter((text) => text !== "");
  const chosen = field.widgets.find((widget) =>
    value ? textOf(value) === textOfName(onStateOf(widget)) : valueAt(widget.dict, "AS") === onStateOf(widget),
  );
  return chosen && field.type !== "button" && field.type !== "signature" ? [exportOf(chosen)] : [];
}

function textsOf(value: PDFObject | undefined, { dicts: [{ context }] }: Field): string[] {
  return (value instanceof PDFArray ? value.asArray() : [value]).flatMap((item) => textOf(context.lookup(item)) ?? []);
}

function textOf(value: PDFObject | undefined): string | undefined {
  if (value instanceof PDFName) return textOfName(value);
  const bytes = isString(value) ? bytesOf(value) : decodeStream(value);
  return bytes && decodeText(bytes).replace(/\r\n?/g, "\n");
}
