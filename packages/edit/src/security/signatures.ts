import { PDFNumber } from "@cantoo/pdf-lib";
import type { Warning } from "@pdf/core";
import type { Draft } from "../draft.ts";
import { EditError } from "../errors.ts";
import { fieldNodesOf } from "../forms/field-tree.ts";
import { dictAt, numberAt, setAt, valueAt } from "../objects/access.ts";

const APPEND_ONLY = 2;

/** Refuses a signed file unless its signatures may be voided. An empty signature field is no signature. */
export async function checkSignatures(draft: Draft, mayVoid: boolean | undefined): Promise<Warning[]> {
  return (await isSigned(draft)) ? refuseSigned(draft.name, mayVoid) : [];
}

export function refuseSigned(name: string, mayVoid: boolean | undefined): Warning[] {
  if (!mayVoid) throw new EditError("signed_pdf", `${name} is signed, and any change would void the signature`);
  return [{ code: "signature_voided", message: "its signature is not valid in the new file" }];
}

async function isSigned(draft: Draft): Promise<boolean> {
  const certification = dictAt(dictAt(draft.catalog, "Perms"), "DocMDP");
  const values = (await fieldNodesOf(draft)).map((field) => dictAt(field, "V"));
  return [certification, ...values].some((value) => valueAt(value, "ByteRange") !== undefined);
}

/**
 * Usage rights are Adobe's signature over the file's bytes. Left in a changed file, they make Acrobat Reader show an
 * error and lock the form; without them it fills and saves like any other.
 */
export async function removeUsageRights(draft: Draft): Promise<void> {
  const { catalog } = draft;
  const permissions = dictAt(catalog, "Perms");
  if (!permissions) return;
  for (const key of ["UR", "UR3"]) setAt(permissions, key, undefined);
  if (permissions.keys().length === 0) setAt(catalog, "Perms", undefined);
  const form = dictAt(catalog, "AcroForm");
  const flags = numberAt(form, "SigFlags");
  if (form && flags && !(await isSigned(draft))) setAt(form, "SigFlags", PDFNumber.of(flags & ~APPEND_ONLY));
}
