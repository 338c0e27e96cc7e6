import { readFile, stat } from "node:fs/promises";
import { extname } from "node:path";
import { CommandError } from "../reporting/failure.ts";

export async function readTranscript(path: string): Promise<Uint8Array> {
  return readFile(path).catch(({ code }: NodeJS.ErrnoException) => {
    if (code === "ENOENT" || code === "ENOTDIR")
      throw new CommandError("file_not_found", `${path} does not exist: check the path, or run pdf transcribe`);
    const cause = code === "EISDIR" ? "it is a folder" : "check its permissions";
    throw new CommandError("file_unreadable", `${path} cannot be read: ${cause}`);
  });
}

export function withExtension(path: string, extension: string): string {
  return path.slice(0, path.length - extname(path).length) + extension;
}

/** The file that differs from `path` only by having one of these extensions. */
export async function findBeside(path: string, ...extensions: string[]): Promise<string | undefined> {
  for (const other of extensions.map((extension) => withExtension(path, extension)))
    if ((await stat(other).catch(() => undefined))?.isFile()) return other;
  return undefined;
}
