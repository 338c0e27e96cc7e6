import { createCipheriv, createDecipheriv, createHash, createHmac } from "node:crypto";

export const AES_BLOCK = 16;

export function hash(algorithm: string, ...parts: Uint8Array[]): Buffer {
  return parts.reduce((state, part) => state.update(part), createHash(algorithm)).digest();
}

/** Its own inverse. OpenSSL no longer offers it, and old PDFs need it. */
export function rc4(key: Uint8Array, data: Uint8Array): Buffer {
  const state = Buffer.from(Array.from({ length: 256 }, (_, i) => i));
  const swap = (i: number, j: number): number => {
    const [a, b] = [state[i] as number, state[j] as number];
    state[i] = b;
    state[j] = a;
    return (a + b) & 0xff;
  };
  for (let i = 0, j = 0; i < 256; i++) {
    j = (j + (state[i] as number) + (key[i % key.length] as number)) & 0xff;
    swap(i, j);
  }
  const result = Buffer.from(data);
  for (let at = 0, j = 0; at < result.length; at++) {
    const i = (at + 1) & 0xff;
    j = (j + (state[i] as number)) & 0xff;
    result[at] = (result[at] as number) ^ (state[swap(i, j)] as number);
  }
  return result;
}

/** AES in CBC mode on whole blocks, without padding. */
export function aesBlocks(
  direction: "encrypt" | "decrypt",
  key: Uint8Array,
  data: Uint8Array,
  vector: Uint8Array = new Uint8Array(AES_BLOCK),
): Buffer {
  const name = `aes-${8 * key.length}-cbc`;
  const cipher = direction === "encrypt" ? createCipheriv(name, key, vector) : createDecipheriv(name, key, vector);
  cipher.setAutoPadding(false);
  return Buffer.concat([cipher.update(data), cipher.final()]);
}

/**
 * The vector is a keyed hash of the data and of `place`: as unpredictable as a random one to anyone without the key,
 * yet the same change to the same file gives the same bytes.
 */
export function encryptAes(key: Uint8Array, data: Uint8Array, place: string): Buffer {
  const vector = createHmac("sha256", key).update(place).update(data).digest().subarray(0, AES_BLOCK);
  const padding = AES_BLOCK - (data.length % AES_BLOCK);
  const padded = Buffer.concat([data, Buffer.alloc(padding, padding)]);
  return Buffer.concat([vector, aesBlocks("encrypt", key, padded, vector)]);
}

/** Forgives stray bytes at the end, and missing padding, as viewers do. */
export function decryptAes(key: Uint8Array, data: Uint8Array): Buffer {
  if (data.length < 2 * AES_BLOCK) return Buffer.alloc(0);
  const blocks = data.subarray(AES_BLOCK, data.length - (data.length % AES_BLOCK));
  const plain = aesBlocks("decrypt", key, blocks, data.subarray(0, AES_BLOCK));
  const padding = plain.at(-1) as number;
  return padding <= AES_BLOCK ? plain.subarray(0, plain.length - padding) : plain;
}
