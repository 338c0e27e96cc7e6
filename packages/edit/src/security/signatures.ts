import { type PDFDict, PDFNumber } from "@cantoo/pdf-lib";
import type { Warning } from "@pdf/core";
import { EditError } from "../errors.ts";
import { dictAt, dictsAt, numberAt, setAt, valueAt } from "../objects/access.ts";

const APPEND_ONLY = 2;

/** Refuses a signed file unless its signatures may be voided. An empty signature field is no signature. */
export function checkSignatures(catalog: PDFDict, name: string, mayVoid: boolean | undefined): Warning[] {
  return isSigned(catalog) ? refuseSigned(name, mayVoid) : [];
}

export function refuseSigned(name: string, mayVoid: boolean | undefined): Warning[] {
  if (!mayVoid) throw new EditError("signed_pdf", `${name} is signed, and any change would void the signature`);
  return [{ code: "signature_voided", message: "its signature is not valid in the new file" }];
}

function isSigned(catalog: PDFDict): boolean {
  const fields = new Set(dictsAt(dictAt(catalog, "AcroForm"), "Fields"));
  for (const field of fields) for (const kid of dictsAt(field, "Kids")) fields.add(kid);
  const values = [dictAt(dictAt(catalog, "Perms"), "DocMDP"), ...[...fields].map((field) => dictAt(field, "V"))];
  return values.some((value) => valueAt(value, "ByteRange") !== undefined);
}

/**
 * Usage rights are Adobe's signature over the file's bytes. Left in a changed file, they make Acrobat Reader show an
 * error and lock the form; without them it fills and saves like any other.
 */
export function removeUsageRights(catalog: PDFDict): void {
  const permissions = dictAt(catalog, "Perms");
  if (!permissions) return;
  for (const key of ["UR", "UR3"]) setAt(permissions, key, undefined);
  if (permissions.keys().length === 0) setAt(catalog, "Perms", undefined);
  const form = dictAt(catalog, "AcroForm");
  const flags = numberAt(form, "SigFlags");
  if (form && flags && !isSigned(catalog)) setAt(form, "SigFlags", PDFNumber.of(flags & ~APPEND_ONLY));
}
