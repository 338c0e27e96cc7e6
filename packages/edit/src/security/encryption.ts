import {
  PDFArray,
  type PDFDict,
  PDFName,
  type PDFObject,
  PDFRawStream,
  type PDFRef,
  type PDFStream,
} from "@cantoo/pdf-lib";
import { asDict, dictAt, dictsAt, nameAt, rawAt, setAt } from "../objects/access.ts";
import { filtersOf } from "../objects/streams.ts";
import { bytesOf, isString, stringOf } from "../objects/strings.ts";
import { AES_BLOCK, decryptAes, encryptAes, hash, rc4 } from "./ciphers.ts";

/** As a crypt filter names it. `V2` is RC4. */
export type Method = "None" | "V2" | "AESV2" | "AESV3";

/**
 * Whichever password opens a file yields its one key. Writing with that key and the same dictionary keeps both
 * passwords and the permissions, without knowing the other password.
 */
export interface Encryption {
  /** Without references, so that any file can take it. */
  dictionary: PDFDict;
  fileId: Buffer;
  key: Buffer;
  strings: Method;
  streams: Method;
  attachments: Method;
  encryptsMetadata: boolean;
  /** Whether it was opened with the owner's password. */
  isOwner: boolean;
  /** Whether it opens without any. */
  opensFreely: boolean;
}

interface Cipher {
  encrypt(data: Uint8Array): Uint8Array;
  decrypt(data: Uint8Array): Uint8Array;
}

export function cipherFor({ key: fileKey }: Encryption, method: Method, ref: PDFRef): Cipher {
  if (method === "None") return { encrypt: (data) => data, decrypt: (data) => data };
  const key = (): Buffer => (method === "AESV3" ? fileKey : objectKey(fileKey, method, ref));
  if (method === "V2") return { encrypt: (data) => rc4(key(), data), decrypt: (data) => rc4(key(), data) };
  return { encrypt: (data) => encryptAes(key(), data, ref.tag), decrypt: (data) => decryptAes(key(), data) };
}

function objectKey(fileKey: Buffer, method: Method, { objectNumber, generationNumber }: PDFRef): Buffer {
  const place = Buffer.alloc(5);
  place.writeUInt16LE(generationNumber & 0xffff, place.writeUIntLE(objectNumber & 0xffffff, 0, 3));
  const digest = hash("md5", fileKey, place, Buffer.from(method === "AESV2" ? "sAlT" : ""));
  return digest.subarray(0, Math.min(AES_BLOCK, fileKey.length + place.length));
}

/** The method of the crypt filter of this name. */
export function methodOf(dictionary: PDFDict, filter: string | undefined): Method {
  const method = filter && nameAt(dictAt(dictAt(dictionary, "CF"), filter), "CFM");
  return method === "V2" || method === "AESV2" || method === "AESV3" ? method : "None";
}

/** A signature's value is never encrypted. */
export function isSignatureValue(dict: PDFDict, key: PDFName): boolean {
  return key === PDFName.Contents && rawAt(dict, "ByteRange") !== undefined;
}

function streamMethod(encryption: Encryption, { dict }: PDFStream): Method {
  const type = nameAt(dict, "Type");
  if (type === "Metadata" && !encryption.encryptsMetadata) return "None";
  return type === "EmbeddedFile" ? encryption.attachments : encryption.streams;
}

export function encryptStream(encryption: Encryption, ref: PDFRef, stream: PDFStream): Uint8Array {
  return cipherFor(encryption, streamMethod(encryption, stream), ref).encrypt(stream.getContents());
}

export function decryptObject(encryption: Encryption, ref: PDFRef, object: PDFObject): PDFObject {
  if (object instanceof PDFRawStream) {
    const method = takeOwnMethod(encryption, object) ?? streamMethod(encryption, object);
    object.contents = cipherFor(encryption, method, ref).decrypt(object.contents);
  }
  return decryptStrings(object, cipherFor(encryption, encryption.strings, ref));
}

/** A stream may name a crypt filter of its own, ahead of its other filters. Once decrypted, it has none. */
function takeOwnMethod({ dictionary }: Encryption, stream: PDFRawStream): Method | undefined {
  const [first, ...others] = filtersOf(stream);
  if (first !== "Crypt") return undefined;
  const { dict } = stream;
  const name = nameAt(dictAt(dict, "DecodeParms") ?? dictsAt(dict, "DecodeParms")[0], "Name");
  const parameters = rawAt(dict, "DecodeParms");
  setAt(dict, "Filter", others.length > 0 ? dict.context.obj(others) : undefined);
  if (parameters instanceof PDFArray && others.length > 0) parameters.remove(0);
  else setAt(dict, "DecodeParms", undefined);
  return methodOf(dictionary, name);
}

function decryptStrings(object: PDFObject, cipher: Cipher): PDFObject {
  if (isString(object)) return stringOf(cipher.decrypt(bytesOf(object)));
  if (object instanceof PDFArray)
    for (const [i, item] of object.asArray().entries()) object.set(i, decryptStrings(item, cipher));
  const dict = asDict(object);
  if (dict)
    for (const [key, value] of dict.entries())
      if (!isSignatureValue(dict, key)) dict.set(key, decryptStrings(value, cipher));
  return object;
}
