import { PDFArray, PDFBool, type PDFContext, PDFDict, PDFNull, type PDFObject } from "@cantoo/pdf-lib";
import { PdfError } from "@pdf/core";
import { EditError } from "../errors.ts";
import { bytesAt, dictAt, nameAt, numberAt, valueAt, valuesAt } from "../objects/access.ts";
import { bytesOf, isString } from "../objects/strings.ts";
import { openSlot } from "./aes-keys.ts";
import { type Encryption, type Method, methodOf } from "./encryption.ts";
import { legacyKey } from "./legacy-keys.ts";

type Lock = Omit<Encryption, "key" | "isOwner" | "opensFreely">;

const NOTHING = Buffer.alloc(0);

/** Finds the file's key. A password that was meant for another file does not lock one that opens freely. */
export function unlock(trailer: PDFDict, name: string, password = ""): Encryption {
  const lock = readLock(trailer, name);
  const asOwner = findKey(lock, password, "owner");
  const freely = findKey(lock, "", "user");
  const key = asOwner ?? freely ?? findKey(lock, password, "user");
  if (key) return { ...lock, key, isOwner: asOwner !== undefined, opensFreely: freely !== undefined };
  throw password
    ? new PdfError("wrong_password", `${name} does not open with that password: check it and try again`)
    : new PdfError("password_required", `${name} needs a password`);
}

function readLock(trailer: PDFDict, name: string): Lock {
  const dictionary = inline(dictAt(trailer, "Encrypt"), trailer.context);
  if (!(dictionary instanceof PDFDict)) throw new Error("its encryption dictionary is missing");
  const version = numberAt(dictionary, "V") ?? 0;
  if (nameAt(dictionary, "Filter") !== "Standard" || ![1, 2, 4, 5].includes(version)) {
    const message = `${name} is locked by a certificate or a plug-in, not by a password: ask its author for another copy`;
    throw new EditError("unsupported_encryption", message);
  }
  const method = (key: string): Method => (version < 4 ? "V2" : methodOf(dictionary, nameAt(dictionary, key)));
  const [id] = valuesAt(trailer, "ID");
  return {
    dictionary,
    fileId: isString(id) ? bytesOf(id) : NOTHING,
    strings: method("StrF"),
    streams: method("StmF"),
    attachments: method(nameAt(dictionary, "EFF") ? "EFF" : "StmF"),
    encryptsMetadata: version < 4 || valueAt(dictionary, "EncryptMetadata") !== PDFBool.False,
  };
}

function findKey(lock: Lock, password: string, role: "user" | "owner"): Buffer | undefined {
  const { dictionary } = lock;
  const entry = (key: string): Buffer => bytesAt(dictionary, key) ?? NOTHING;
  const revision = numberAt(dictionary, "R") ?? 0;
  if (revision >= 5) {
    const key = role === "owner" ? "O" : "U";
    const slot = { proof: entry(key), wrappedKey: entry(`${key}E`) };
    return openSlot(revision, slot, password, role === "owner" ? entry("U").subarray(0, 48) : NOTHING);
  }
  const permissions = numberAt(dictionary, "P") ?? 0;
  const keyBytes = keyBytesOf(dictionary);
  return legacyKey({ ...lock, revision, keyBytes, owner: entry("O"), user: entry("U"), permissions }, password, role);
}

function keyBytesOf(dictionary: PDFDict): number {
  const version = numberAt(dictionary, "V");
  if (version !== 2) return version === 1 ? 5 : 16;
  const length = numberAt(dictionary, "Length") ?? 40;
  // Some producers count bytes instead of bits.
  return length < 40 ? length : length / 8;
}

function inline(object: PDFObject | undefined, context: PDFContext): PDFObject {
  const value = context.lookup(object) ?? PDFNull;
  if (value instanceof PDFArray) return context.obj(value.asArray().map((item) => inline(item, context)));
  if (!(value instanceof PDFDict)) return value;
  return PDFDict.fromMapWithContext(
    new Map(value.entries().map(([key, item]) => [key, inline(item, context)])),
    context,
  );
}
