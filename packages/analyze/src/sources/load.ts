import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { PdfError, resolveSourcePath } from "@pdf/core";
import { resolveInRoots } from "@pdf/workdir-guard";
import { AnalyzeError, tooLarge } from "../errors.ts";
import type { AccessOptions, PdfReference } from "../types.ts";
import { readCapped } from "./capped.ts";

export interface Source {
  /** Where it came from, for messages and details. */
  pdf: string;
  rewrittenFrom?: string;
  /** All that the model is told of that. */
  fileName: string;
  data: Uint8Array;
}

/** One letter is a drive on Windows, and a colon before a space is part of a file's name. */
const SCHEME = /^[a-z][a-z\d+.-]+:(?!\s)/i;
const WEB = /^https?:\/\//i;
const INBOUND = /^media:\/\/inbound\/([^/\\?#]+)$/i;

export function isSupported(reference: string, { resolveInbound }: AccessOptions): boolean {
  if (INBOUND.test(reference)) return resolveInbound !== undefined;
  if (WEB.test(reference)) return URL.canParse(reference);
  return /^file:\/\//i.test(reference) || !SCHEME.test(reference);
}

export async function loadSource(reference: PdfReference, maxBytes: number, access: AccessOptions): Promise<Source> {
  if (typeof reference !== "string") return inMemory(reference.name, reference.data, maxBytes);
  if (WEB.test(reference)) return fromWeb(new URL(reference), maxBytes, access);
  const id = INBOUND.exec(reference)?.[1];
  if (id !== undefined) return fromInbound(reference, id, maxBytes, access);

  const { workspaceDir = ".", allowedRoots } = access;
  const pdf = resolveSourcePath(reference);
  const path = resolve(workspaceDir, pdf);
  const data = await readFile(allowedRoots ? await resolveInRoots(path, allowedRoots) : path, pdf, maxBytes);
  return { pdf, ...(pdf !== reference && { rewrittenFrom: reference }), fileName: basename(pdf), data };
}

function inMemory(name: string, data: Uint8Array, maxBytes: number): Source {
  if (data.length > maxBytes) throw tooLarge(name, maxBytes);
  return { pdf: name, fileName: basename(name), data };
}

async function fromWeb(url: URL, maxBytes: number, access: AccessOptions): Promise<Source> {
  // A password or a signature in the URL stays out of messages.
  const name = url.origin + url.pathname;
  if (access.sandboxed)
    throw new AnalyzeError("url_not_allowed", `${name} is a URL, and the sandbox allows none: pass a file's path`);
  const { download } = await import("./download.ts");
  const data = await download(url, name, maxBytes, access);
  return { pdf: name + url.search, fileName: decoded(basename(url.pathname)) || url.hostname, data };
}

async function fromInbound(reference: string, id: string, maxBytes: number, access: AccessOptions): Promise<Source> {
  const plain = decoded(id);
  // Inbound media is exempt from the allowed roots, so an id must not be able to name another folder.
  const found = /^\.\.?$|[/\\\0]/.test(plain) ? undefined : await access.resolveInbound?.(plain);
  if (found === undefined) throw new PdfError("file_not_found", `${reference} does not exist: check its id`);
  if (typeof found !== "string") return inMemory(reference, found, maxBytes);
  const data = await readFile(found, reference, maxBytes);
  return { pdf: found, rewrittenFrom: reference, fileName: basename(found), data };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

async function readFile(path: string, name: string, maxBytes: number): Promise<Uint8Array> {
  try {
    const stats = await stat(path);
    // A pipe would be waited for without end.
    if (!stats.isFile())
      throw new PdfError("file_unreadable", `${name} is a folder, a device or a pipe: pass a PDF file`);
    if (stats.size > maxBytes) throw tooLarge(name, maxBytes);
    return await readCapped(createReadStream(path), maxBytes, name);
  } catch (error) {
    if (error instanceof PdfError || error instanceof AnalyzeError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR")
      throw new PdfError("file_not_found", `${name} does not exist: check the path`);
    throw new PdfError("file_unreadable", `${name} cannot be read (${code}): check its permissions`);
  }
}
