// Every path that a tool touches comes through here.
import { constants, realpathSync } from "node:fs";
import { access, readFile, stat } from "node:fs/promises";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { unescape as decode } from "node:querystring";
import { type OpenOptions, openPdf, type PdfDocument, resolveSourcePath } from "@pdf/core";
import { resolveInRoots, writeFileSafely } from "@pdf/workdir-guard";
import { ToolError } from "./results/failure.ts";
import type { ToolContext } from "./types.ts";

export interface InputFile {
  /** As the caller gave it. */
  name: string;
  source: string | Uint8Array;
  /** What the names of derived files start from. Inbound media counts as lying in the working folder. */
  home: string;
  isInbound: boolean;
}

const INBOUND = /^media:\/\/inbound\/(.*)$/is;

export function rootsOf({ allowedRoots, sandboxed, workspaceDir = "." }: ToolContext): readonly string[] | undefined {
  return allowedRoots ?? (sandboxed ? [workspaceDir] : undefined);
}

/** The absolute path, if it is allowed. A link to a file keeps its own name, which that of a transcript comes from. */
export async function allowedPath(reference: string, context: ToolContext): Promise<string> {
  if (reference.trim() === "" || reference.includes("\0"))
    throw new ToolError("invalid_input", `${JSON.stringify(reference)} is no path: name a file`);
  const path = resolve(context.workspaceDir ?? ".", resolveSourcePath(reference));
  const roots = rootsOf(context);
  if (!roots) return path;
  const real = await resolveInRoots(path, roots);
  return resolveInRoots(dirname(path), roots).then(
    (folder) => join(folder, basename(path)),
    () => real,
  );
}

export async function findInput(name: string, context: ToolContext): Promise<InputFile> {
  const id = INBOUND.exec(name)?.[1];
  if (id !== undefined) return findInbound(name, id, context);
  const path = await allowedPath(name, context);
  await requireFile(path, name);
  return { name, source: path, home: path, isInbound: false };
}

async function findInbound(name: string, encoded: string, context: ToolContext): Promise<InputFile> {
  const id = decode(encoded);
  // Inbound media is exempt from the roots, so an id must not be able to name another folder.
  const source = /^\.{0,2}$|[/\\\0]/.test(id) ? undefined : await context.resolveInbound?.(id);
  if (source === undefined) throw new ToolError("file_not_found", `${name} does not exist: check its id`);
  if (typeof source === "string") await requireFile(source, name);
  const home = resolve(context.workspaceDir ?? ".", `${withoutPdf(id)}.pdf`);
  return { name, source, home, isInbound: true };
}

/** A pipe would be waited for without end. */
export async function requireFile(path: string, name = path): Promise<void> {
  const stats = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch(({ code }: NodeJS.ErrnoException) => {
      if (code === "ENOENT" || code === "ENOTDIR")
        throw new ToolError("file_not_found", `${name} does not exist: check the path`);
      throw new ToolError("file_unreadable", `${name} cannot be read (${code}): check its name and permissions`);
    });
  if (!stats.isFile())
    throw new ToolError(
      "file_unreadable",
      `${name} is a ${stats.isDirectory() ? "folder" : "device or pipe"}: name a file`,
    );
}

/** For a font or a picture that may not have been named. */
export async function findSource(
  name: string | undefined,
  context: ToolContext,
): Promise<InputFile["source"] | undefined> {
  return name === undefined ? undefined : (await findInput(name, context)).source;
}

export async function bytesOf({ source }: InputFile): Promise<Uint8Array> {
  return typeof source === "string" ? readFile(source) : source;
}

/** The path to write, which is none of the inputs. */
export async function findOutput(name: string, inputs: readonly InputFile[], context: ToolContext): Promise<string> {
  const path = await allowedPath(name, context);
  const paths = [path, ...inputs.flatMap(({ source }) => (typeof source === "string" ? source : []))];
  const [output, ...others] = await Promise.all(
    paths.map((each) => stat(each, { bigint: true }).catch(() => undefined)),
  );
  if (output && others.some((input) => input?.ino === output.ino && input.dev === output.dev))
    throw new ToolError("output_conflict", `${name} is an input, which is never changed: choose another output`);
  return path;
}

/** A call that was cancelled writes nothing more. */
export function save(
  path: string,
  bytes: Uint8Array,
  force: boolean | undefined,
  { signal }: ToolContext,
): ReturnType<typeof writeFileSafely> {
  signal?.throwIfAborted();
  return writeFileSafely(path, bytes, { overwrite: force });
}

/** A sandboxed agent has the working folder under another path, so only a relative one serves its other tools. */
export function shownPath(path: string, { sandboxed, workspaceDir = "." }: ToolContext): string {
  if (!sandboxed) return path;
  const inside = [resolve(workspaceDir), realpathSync(workspaceDir)].find((folder) => path.startsWith(folder + sep));
  return inside ? relative(inside, path) : path;
}

export function withoutPdf(path: string): string {
  return path.replace(/\.pdf$/i, "");
}

type LibraryOptions = Pick<OpenOptions, "name" | "password"> &
  Pick<ToolContext, "signal" | "limits" | "pageTimeoutMs" | "onProgress" | "langData">;

export function optionsFor(
  name: string | undefined,
  password: string | undefined,
  context: ToolContext,
): LibraryOptions {
  const { signal, limits, pageTimeoutMs, onProgress, langData } = context;
  return { name, password, signal, limits, pageTimeoutMs, onProgress, langData };
}

export async function withDocument<T>(
  { pdf, password }: { pdf: string; password?: string },
  context: ToolContext,
  use: (document: PdfDocument, options: LibraryOptions) => Promise<T>,
): Promise<T> {
  const options = optionsFor(pdf, password, context);
  const document = await openPdf((await findInput(pdf, context)).source, options);
  return use(document, options).finally(() => document.close());
}
