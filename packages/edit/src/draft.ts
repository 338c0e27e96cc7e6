import type { PDFDict } from "@cantoo/pdf-lib";
import {
  isPastLimit,
  type OpenOptions,
  openPdf,
  PdfError,
  type PdfSource,
  readPdfBytes,
  resolveLimits,
  selectPages,
  type Warning,
} from "@pdf/core";
import { EditError } from "./errors.ts";
import { type Page, readPageTree } from "./file/page-tree.ts";
import { type PdfFile, readFile } from "./file/read-file.ts";
import { writeFile } from "./file/write-file.ts";
import { dictAt } from "./objects/access.ts";
import { type Change, requirePermission } from "./security/permissions.ts";
import { checkSignatures, removeUsageRights } from "./security/signatures.ts";
import { unlock } from "./security/unlock.ts";
import { labelOf } from "./side-file.ts";

export interface EditOptions extends Omit<OpenOptions, "engine"> {
  /** Change a signed file although that voids its signatures. */
  voidSignatures?: boolean;
  onProgress?(progress: { done: number; total: number }): void;
}

export interface EditResult {
  /** The new PDF. */
  bytes: Uint8Array;
  pageCount: number;
  warnings: Warning[];
}

/** A document in memory, to be changed and saved. */
export interface Draft extends PdfFile {
  name: string;
  catalog: PDFDict;
  pages: Page[];
  warnings: Warning[];
}

const REPAIRED: Warning = {
  code: "repaired",
  message: "the file is damaged and was repaired as far as possible: compare the result with the PDF",
};

/** Opens a PDF for a change, unless its permissions or a signature forbid that. */
export async function openDraft(source: PdfSource, change: Change, options: EditOptions): Promise<Draft> {
  const draft = await readDraft(source, options);
  requirePermission(draft.encryption, change, draft.name);
  draft.warnings.push(...(await checkSignatures(draft, options.voidSignatures)));
  await removeUsageRights(draft);
  return draft;
}

/** Opens a PDF only to look at it. A damaged one is first rewritten by PDFium. */
export async function readDraft(source: PdfSource, options: EditOptions): Promise<Draft> {
  options.signal?.throwIfAborted();
  const name = nameOf(source, options);
  const bytes = await readPdfBytes(source, name, options.limits);
  try {
    return await parse(bytes, name, options);
  } catch (error) {
    options.signal?.throwIfAborted();
    if (error instanceof PdfError || error instanceof EditError) throw error;
    return repair(bytes, name, options);
  }
}

export function nameOf(source: PdfSource, { name }: EditOptions): string {
  return name ?? labelOf(source, "PDF");
}

/** The pages that a range or a list names. By default all. */
export function pagesOf(draft: Draft, range: string | readonly number[] | undefined): Page[] {
  return selectPages(range, draft.pages.length, draft.name).map((number) => draft.pages[number - 1] as Page);
}

/** An encrypted file stays encrypted, with the same passwords and permissions. */
export async function saveDraft(draft: Draft): Promise<EditResult> {
  return { bytes: await writeFile(draft), pageCount: draft.pages.length, warnings: draft.warnings };
}

async function parse(bytes: Uint8Array, name: string, options: EditOptions, search = false): Promise<Draft> {
  const { searched, ...file } = await readFile(bytes, {
    name,
    limits: resolveLimits(options.limits),
    search,
    signal: options.signal,
    unlock: (trailer) => unlock(trailer, name, options.password),
  });
  const catalog = dictAt(file.trailer, "Root");
  if (!catalog) throw new Error("it has no catalog");
  const pages = await readPageTree(catalog, options.signal);
  return { ...file, name, catalog, pages, warnings: searched ? [REPAIRED] : [] };
}

async function repair(bytes: Uint8Array, name: string, options: EditOptions): Promise<Draft> {
  const document = await openPdf(bytes, { ...options, name, engine: "pdfium" }).catch((error: PdfError) => {
    if (!isAboutPassword(error)) throw error;
  });
  try {
    // PDFium finds no objects in encrypted object streams without cross-references, and blames the password.
    if (!document) return await parse(bytes, name, options, true);
    const draft = await parse(await document.rewrite(), name, options);
    if (draft.pages.length < document.pageCount) throw new Error("pages would be lost");
    return { ...draft, warnings: [REPAIRED] };
  } catch (cause) {
    options.signal?.throwIfAborted();
    if (isAboutPassword(cause)) throw cause;
    if (isPastLimit(cause))
      throw new PdfError(cause.code, `${name} cannot be repaired: ${(cause as PdfError).message}`);
    throw new EditError(
      "unrepairable_pdf",
      `${name} is too damaged to be changed (${(cause as Error).message}): download or export it again`,
      {
        cause,
      },
    );
  } finally {
    await document?.close();
  }
}

function isAboutPassword(error: unknown): boolean {
  return error instanceof PdfError && (error.code === "wrong_password" || error.code === "password_required");
}
