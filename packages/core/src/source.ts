import { readSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf, PdfError } from "./errors.ts";

/** A path (`~` is the home folder), a `file://` URL, or the file's bytes. */
export type PdfSource = string | URL | Uint8Array;

/** A file's bytes in a form that every thread can read without a copy of its own. */
export type SharedBytes = { size: number; memory: SharedArrayBuffer } | { size: number; fd: number };

export interface LoadedSource {
  bytes: SharedBytes;
  release(): Promise<void>;
}

/** Larger files stay on disk, and are read as their pages are. */
const IN_MEMORY_BYTES = 32 * 1024 * 1024;

/** The file path that a source names. */
export function resolveSourcePath(source: string | URL): string {
  const text = String(source);
  if (/^file:\/\//i.test(text)) {
    try {
      return fileURLToPath(text);
    } catch (cause) {
      throw new PdfError("unsupported_source", `${text} does not name a local file: ${messageOf(cause)}`, { cause });
    }
  }
  if (source instanceof URL || /^[a-z][a-z\d+.-]+:\/\//i.test(text)) {
    throw new PdfError("unsupported_source", `${text} is not a local file: download it, then pass its path`);
  }
  return /^~(?:$|[/\\])/.test(text) ? join(homedir(), text.slice(1)) : text;
}

export async function loadSource(source: PdfSource, name: string): Promise<LoadedSource> {
  if (source instanceof Uint8Array) return inMemory(source);
  const path = resolveSourcePath(source);
  let file: FileHandle | undefined;
  try {
    const handle = await open(path, "r");
    file = handle;
    const stats = await handle.stat();
    const { size } = stats;
    // A pipe has no size.
    if (!stats.isFile()) return inMemory(await handle.readFile());
    if (size <= IN_MEMORY_BYTES) {
      const memory = new SharedArrayBuffer(size);
      const { bytesRead } = await handle.read(new Uint8Array(memory), 0, size, 0);
      return bytesRead === size
        ? { bytes: { size, memory }, release: async () => {} }
        : inMemory(await handle.readFile());
    }
    file = undefined;
    return { bytes: { size, fd: handle.fd }, release: () => handle.close() };
  } catch (error) {
    throw explainReadFailure(error, name);
  } finally {
    await file?.close();
  }
}

function inMemory(data: Uint8Array): LoadedSource {
  const memory = new SharedArrayBuffer(data.length);
  new Uint8Array(memory).set(data);
  return { bytes: { size: data.length, memory }, release: async () => {} };
}

function explainReadFailure(cause: unknown, name: string): PdfError {
  switch ((cause as NodeJS.ErrnoException).code) {
    case "ENOENT":
    case "ENOTDIR":
      return new PdfError("file_not_found", `${name} does not exist: check the path`, { cause });
    case "EISDIR":
      return new PdfError("file_unreadable", `${name} is a folder: pass a PDF file`, { cause });
    case "EACCES":
    case "EPERM":
      return new PdfError("file_unreadable", `${name} cannot be read: permission denied`, { cause });
    default:
      return new PdfError("file_unreadable", `${name} cannot be read: ${messageOf(cause)}`, { cause });
  }
}

/** Fills `target` from `position` on, and says whether the file had that many bytes. */
export function readInto(bytes: SharedBytes, position: number, target: Uint8Array): boolean {
  if (position + target.length > bytes.size) return false;
  if ("fd" in bytes) return readSync(bytes.fd, target, 0, target.length, position) === target.length;
  target.set(new Uint8Array(bytes.memory, position, target.length));
  return true;
}
