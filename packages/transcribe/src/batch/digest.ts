import { createReadStream } from "node:fs";

/** Loading `node:crypto` is left to those who need it. */
export async function digestOf(pieces: Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>): Promise<string> {
  const hash = (await import("node:crypto")).createHash("sha256");
  for await (const piece of pieces) hash.update(piece);
  return hash.digest("hex");
}

export function digestOfFile(path: string): Promise<string> {
  return digestOf(createReadStream(path));
}
