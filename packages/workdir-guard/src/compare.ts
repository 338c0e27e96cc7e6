// Files are compared a piece at a time, so that none has to be held in memory.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";

const PIECE_BYTES = 1024 * 1024;

/** The file is opened only if they are asked for. */
export async function* piecesOf(path: string): AsyncIterable<Buffer> {
  yield* createReadStream(path, { highWaterMark: PIECE_BYTES });
}

export async function sha256Of(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const piece of piecesOf(path)) hash.update(piece);
  return hash.digest("hex");
}

export async function hasContent(path: string, content: Uint8Array): Promise<boolean> {
  let size = 0;
  for await (const piece of piecesOf(path)) {
    if (!piece.equals(content.subarray(size, size + piece.length))) return false;
    size += piece.length;
  }
  return size === content.length;
}
