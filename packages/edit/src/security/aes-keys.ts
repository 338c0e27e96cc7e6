// Revisions 5 and 6 of the standard security handler: ISO 32000-2, 7.6.4, algorithms 2.A, 2.B and 8 to 10.
import { randomBytes } from "node:crypto";
import { aesBlocks, hash } from "./ciphers.ts";

/** What the file holds for one password. */
interface KeySlot {
  /** A hash of 32 bytes, a salt for checking it and a salt for the key, of 8 each. */
  proof: Buffer;
  wrappedKey: Buffer;
}

export const MOST_PASSWORD_BYTES = 127;
const HASHES = ["sha256", "sha384", "sha512"];
const LEAST_ROUNDS = 64;

/** For the owner's slot, `userProof` is the user's; for the user's, it is empty. */
export function openSlot(revision: number, slot: KeySlot, password: string, userProof: Buffer): Buffer | undefined {
  for (const spelling of new Set([password.normalize("NFKC"), password])) {
    const derive = (at: number): Buffer => stretch(revision, spelling, slot.proof.subarray(at, at + 8), userProof);
    if (derive(32).equals(slot.proof.subarray(0, 32)))
      return aesBlocks("decrypt", derive(40), slot.wrappedKey.subarray(0, 32));
  }
  return undefined;
}

export function makeSlot(key: Buffer, password: string, userProof: Buffer): KeySlot {
  const [checkSalt, keySalt] = [randomBytes(8), randomBytes(8)];
  const derive = (salt: Buffer): Buffer => stretch(6, password.normalize("NFKC"), salt, userProof);
  return {
    proof: Buffer.concat([derive(checkSalt), checkSalt, keySalt]),
    wrappedKey: aesBlocks("encrypt", derive(keySalt), key),
  };
}

/** A copy of the permissions under the key, by which a viewer can tell that they were tampered with. */
export function sealPermissions(key: Buffer, permissions: number): Buffer {
  const block = Buffer.concat([Buffer.alloc(8, 0xff), Buffer.from("Tadb"), randomBytes(4)]);
  block.writeInt32LE(permissions);
  return aesBlocks("encrypt", key, block);
}

function stretch(revision: number, password: string, salt: Buffer, userProof: Buffer): Buffer {
  const secret = Buffer.from(password).subarray(0, MOST_PASSWORD_BYTES);
  let key = hash("sha256", secret, salt, userProof);
  for (let round = 1, done = revision < 6; !done; round++) {
    const unit = Buffer.concat([secret, key, userProof]);
    const mixed = aesBlocks("encrypt", key.subarray(0, 16), Buffer.alloc(64 * unit.length, unit), key.subarray(16, 32));
    const choice = mixed.subarray(0, 16).reduce((sum, byte) => sum + byte) % HASHES.length;
    key = hash(HASHES[choice] as string, mixed);
    done = round >= LEAST_ROUNDS && (mixed.at(-1) as number) <= round - 32;
  }
  return key.subarray(0, 32);
}
