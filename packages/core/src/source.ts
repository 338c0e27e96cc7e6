import { readSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf, PdfError } from "./errors.ts";
import { type Limits, limitError, MILLION } from "./limits.ts";
import { giveBack, takeMemory } from "./shared-memory.ts";

/** A path (`~` is the home folder), a `file://` URL, or the file's bytes. */
export type PdfSource = string | URL | Uint8Array;

/** A file's bytes in a form that every thread can read without a copy of its own. The memory may be larger. */
export type SharedBytes = { size: number; memory: SharedArrayBuffer } | { size: number; fd: number };

export interface LoadedSource {
  bytes: SharedBytes;
  release(): Promise<void>;
}

/** Larger files stay on disk, and are read as their pages are. */
const IN_MEMORY_BYTES = 8 * 1024 * 1024;
/** Systems read less than 2 GB in one call. */
const LONGEST_READ = 2 ** 30;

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

export async function loadSource(source: PdfSource, name: string, limits: Limits): Promise<LoadedSource> {
  const checkSize = (size: number): void => {
    if (size > limits.megabytes * MILLION) throw limitError(limits, "megabytes", name);
  };
  if (source instanceof Uint8Array) {
    checkSize(source.length);
    return inMemory([source]);
  }
  const path = resolveSourcePath(source);
  let file: FileHandle | undefined;
  try {
    const handle = await open(path, "r");
    file = handle;
    const stats = await handle.stat();
    const { size } = stats;
    if (!stats.isFile()) return inMemory(await readPipe(handle, checkSize));
    checkSize(size);
    if (size <= IN_MEMORY_BYTES) {
      const memory = takeMemory(size);
      const { bytesRead } = await handle.read(new Uint8Array(memory), 0, size, 0);
      return bytesRead === size
        ? { bytes: { size, memory }, release: async () => giveBack(memory) }
        : inMemory([await handle.readFile()]);
    }
    file = undefined;
    return { bytes: { size, fd: handle.fd }, release: () => handle.close() };
  } catch (error) {
    throw error instanceof PdfError ? error : explainReadFailure(error, name);
  } finally {
    await file?.close();
  }
}

/** A pipe has no size, and may have no end. */
async function readPipe(handle: FileHandle, checkSize: (size: number) => void): Promise<Uint8Array[]> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of handle.createReadStream({ autoClose: false }) as AsyncIterable<Buffer>) {
    size += part.length;
    checkSize(size);
    parts.push(part);
  }
  return parts;
}

function inMemory(parts: readonly Uint8Array[]): LoadedSource {
  const memory = takeMemory(parts.reduce((sum, part) => sum + part.length, 0));
  let size = 0;
  for (const part of parts) {
    new Uint8Array(memory).set(part, size);
    size += part.length;
  }
  return { bytes: { size, memory }, release: async () => giveBack(memory) };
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
  if ("fd" in bytes) {
    for (let done = 0; done < target.length; ) {
      const count = readSync(bytes.fd, target, done, Math.min(target.length - done, LONGEST_READ), position + done);
      if (count === 0) return false;
      done += count;
    }
    return true;
  }
  target.set(new Uint8Array(bytes.memory, position, target.length));
  return true;
}
