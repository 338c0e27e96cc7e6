import { PDFBool, PDFDict, PDFName, type PDFObject } from "@cantoo/pdf-lib";
import type { Warning } from "@pdf/core";
import type { Draft } from "../draft.ts";
import { withDescendants } from "../forms/field-tree.ts";
import { bytesAt, dictAt, ensureDictAt, rawAt, setAt, textAt, valueAt } from "../objects/access.ts";
import { nameFrom, stringOf, textString } from "../objects/strings.ts";
import { UniqueNames } from "../objects/unique-names.ts";
import type { Excerpt } from "./excerpt.ts";

/** Makes one form of the fields on the pages that were taken. Fields of one name would share a value, so they get two. */
export async function joinFields(
  { context, catalog, signal }: Draft,
  excerpts: readonly Excerpt[],
): Promise<Warning[]> {
  const form = context.obj({});
  const fields: PDFObject[] = [];
  const calculated: PDFObject[] = [];
  const [taken, fontNames] = [new UniqueNames(), new UniqueNames()];
  const warnings: Warning[] = [];
  for (const excerpt of excerpts) {
    const source = dictAt(excerpt.source.draft.catalog, "AcroForm");
    const copies = await excerpt.copyAll(excerpt.itemsIn(excerpt.source.fields));
    const roots = copies.map((copy) => context.lookup(copy)).filter((copy) => copy instanceof PDFDict);
    if (roots.length === 0) continue;
    for (const copy of copies) fields.push(copy);
    for (const copy of await excerpt.copyAll(excerpt.itemsIn(valueAt(source, "CO")))) calculated.push(copy);
    if (valueAt(source, "NeedAppearances") === PDFBool.True) setAt(form, "NeedAppearances", PDFBool.True);
    for (const key of ["DA", "Q"])
      for (const root of roots) if (!rawAt(root, key)) setAt(root, key, excerpt.copy(rawAt(source, key)));
    renameFonts(await withDescendants(roots, signal), joinFonts(form, source, excerpt, fontNames));
    if (!rawAt(form, "DA")) setAt(form, "DA", excerpt.copy(rawAt(source, "DA")));

    const [first, ...others] = keepApart(await outermostNamed(roots, signal), taken);
    if (!first) continue;
    const more = others.length > 0 ? `, and likewise ${others.length} more` : "";
    const message = `in the fields of ${excerpt.source.draft.name}, ${first}${more}: an earlier file has that name`;
    warnings.push({ code: "fields_renamed", message });
  }
  setAt(form, "Fields", context.obj(fields));
  if (calculated.length > 0) setAt(form, "CO", context.obj(calculated));
  if (fields.length > 0) setAt(catalog, "AcroForm", context.register(form));
  return warnings;
}

/** Renames the fields whose names are taken, and says what it did. */
function keepApart(named: PDFDict[], taken: UniqueNames): string[] {
  const own = new Set(named.map((field) => textAt(field, "T") as string));
  const clashing = [...own].filter((name) => taken.has(name));
  // First, so that no new name is one of the file's own.
  for (const name of own) if (!taken.has(name)) taken.claim(name);
  const renamed = new Map(clashing.map((name) => [name, taken.claim(name)]));
  for (const field of named) {
    const name = renamed.get(textAt(field, "T") as string);
    if (name) setAt(field, "T", textString(name));
  }
  return [...renamed].map(([from, to]) => `${JSON.stringify(from)} is now ${JSON.stringify(to)}`);
}

async function outermostNamed(roots: PDFDict[], signal: AbortSignal | undefined): Promise<PDFDict[]> {
  const isNamed = (field: PDFDict): boolean => textAt(field, "T") !== undefined;
  return (await withDescendants(roots, signal, (field) => !isNamed(field))).filter(isNamed);
}

/** Adds the fonts that a viewer types with to the joint form, and gives the name of each there. */
function joinFonts(
  form: PDFDict,
  source: PDFDict | undefined,
  excerpt: Excerpt,
  taken: UniqueNames,
): Map<PDFName, string> {
  const joined = ensureDictAt(ensureDictAt(form, "DR"), "Font");
  const names = new Map<PDFName, string>();
  for (const [name, font] of dictAt(dictAt(source, "DR"), "Font")?.entries() ?? []) {
    const free = taken.claim(name.decodeText());
    setAt(joined, free, excerpt.copy(font));
    names.set(name, PDFName.of(free).toString());
  }
  return names;
}

function renameFonts(fields: PDFDict[], names: Map<PDFName, string>): void {
  for (const field of fields) {
    const look = bytesAt(field, "DA")?.toString("latin1");
    const renamed = look?.replace(/\/([^\s/]+)/g, (whole, name: string) => names.get(nameFrom(name)) ?? whole);
    if (renamed && renamed !== look) setAt(field, "DA", stringOf(Buffer.from(renamed, "latin1")));
  }
}
