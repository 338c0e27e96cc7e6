import { crc32 } from "node:zlib";

/** Names a picture by its data, since many producers embed a logo anew on every page. */
export function fingerprint(data: Uint8Array, width: number, height: number): string {
  return `${width}x${height}-${data.length.toString(36)}-${crc32(data).toString(36)}`;
}
