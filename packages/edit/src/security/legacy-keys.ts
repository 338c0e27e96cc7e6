// Revisions 2 to 4 of the standard security handler: ISO 32000-2, 7.6.4, algorithms 2 to 7.
import { pdfDocEncodingDecode } from "@cantoo/pdf-lib";
import { hash, rc4 } from "./ciphers.ts";

interface LegacyLock {
  revision: number;
  keyBytes: number;
  owner: Buffer;
  user: Buffer;
  permissions: number;
  fileId: Buffer;
  encryptsMetadata: boolean;
}

const PADDING = Buffer.from("28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a", "hex");
const HASH_ROUNDS = 50;
const CIPHER_ROUNDS = 20;

export function legacyKey(lock: LegacyLock, password: string, role: "user" | "owner"): Buffer | undefined {
  return spellingsOf(password)
    .map((bytes) => Buffer.concat([bytes, PADDING], PADDING.length))
    .map((padded) => keyOfUser(lock, role === "owner" ? userPasswordOf(lock, padded) : padded))
    .find(Boolean);
}

/** The standard asks for PDFDocEncoding. Producers also use Latin-1 and UTF-8. */
function spellingsOf(password: string): Buffer[] {
  const alphabet = pdfDocEncodingDecode(Uint8Array.from({ length: 256 }, (_, i) => i));
  const composed = password.normalize("NFC");
  const standard = Buffer.from([...composed].map((character) => alphabet.indexOf(character)));
  return [standard, Buffer.from(composed, "latin1"), Buffer.from(password)];
}

function keyOfUser(lock: LegacyLock, padded: Buffer): Buffer | undefined {
  const { revision, keyBytes, owner, user, fileId } = lock;
  const permissions = Buffer.alloc(4);
  permissions.writeInt32LE(lock.permissions | 0);
  const clearMetadata = Buffer.alloc(revision >= 4 && !lock.encryptsMetadata ? 4 : 0, 0xff);
  let key = hash("md5", padded, owner.subarray(0, 32), permissions, fileId, clearMetadata).subarray(0, keyBytes);
  for (let i = 0; revision >= 3 && i < HASH_ROUNDS; i++) key = hash("md5", key).subarray(0, keyBytes);
  const proof = roundKeys(lock, key).reduce(
    (data, each) => rc4(each, data),
    revision >= 3 ? hash("md5", PADDING, fileId) : PADDING,
  );
  return proof.equals(user.subarray(0, proof.length)) ? key : undefined;
}

/** The owner's entry is the user's password, encrypted with the owner's. */
function userPasswordOf(lock: LegacyLock, padded: Buffer): Buffer {
  let digest = hash("md5", padded);
  for (let i = 0; lock.revision >= 3 && i < HASH_ROUNDS; i++) digest = hash("md5", digest);
  const keys = roundKeys(lock, digest.subarray(0, lock.keyBytes));
  return keys.reduceRight((data, each) => rc4(each, data), lock.owner.subarray(0, 32));
}

function roundKeys({ revision }: LegacyLock, key: Buffer): Buffer[] {
  return Array.from({ length: revision >= 3 ? CIPHER_ROUNDS : 1 }, (_, i) => Buffer.from(key.map((byte) => byte ^ i)));
}
