import { randomBytes } from "node:crypto";
import { PDFHexString } from "@cantoo/pdf-lib";
import type { PdfSource } from "@pdf/core";
import { type Draft, type EditOptions, type EditResult, openDraft, saveDraft } from "../draft.ts";
import { EditError } from "../errors.ts";
import { dictAt, ensureDictAt, numberAt, setAt } from "../objects/access.ts";
import { MOST_PASSWORD_BYTES, makeSlot, sealPermissions } from "./aes-keys.ts";
import type { Encryption } from "./encryption.ts";
import { PERMISSIONS, type Permission, permissionFlags } from "./permissions.ts";

export interface EncryptOptions extends EditOptions {
  /** Needed to open the file. Without one it opens freely, and only its permissions protect it. */
  userPassword?: string;
  /** Lifts the permissions. By default the user's, which is enough only if all is allowed. */
  ownerPassword?: string;
  /** What someone without the owner's password may do. By default all. */
  allow?: readonly Permission[];
}

/** Adobe's extension of PDF 1.7 that brought AES-256 in its present form. */
const EXTENSION_LEVEL = 8;

/** Encrypts with AES-256, under a new key. `password` opens a source that is encrypted already. */
export async function encryptPdf(source: PdfSource, options: EncryptOptions): Promise<EditResult> {
  const { userPassword = "", allow = PERMISSIONS } = options;
  const ownerPassword = options.ownerPassword || userPassword;
  const objection = objectionTo(userPassword, ownerPassword, allow);
  if (objection) throw new EditError("invalid_option", objection);
  const draft = await openDraft(source, "passwords", options);
  draft.encryption = newEncryption(draft, userPassword, ownerPassword, permissionFlags(allow));
  if (draft.version < "2.0") {
    draft.version = "1.7";
    const extensions = ensureDictAt(draft.catalog, "Extensions");
    if ((numberAt(dictAt(extensions, "ADBE"), "ExtensionLevel") ?? 0) < EXTENSION_LEVEL)
      setAt(extensions, "ADBE", draft.context.obj({ BaseVersion: "1.7", ExtensionLevel: EXTENSION_LEVEL }));
  }
  return saveDraft(draft);
}

/** Removes RC4 or AES encryption. A file that restricts its users needs the owner's password. */
export async function decryptPdf(source: PdfSource, options: EditOptions = {}): Promise<EditResult> {
  const draft = await openDraft(source, "passwords", options);
  if (!draft.encryption) draft.warnings.push({ code: "not_encrypted", message: "it was not encrypted" });
  return saveDraft({ ...draft, encryption: undefined });
}

function objectionTo(user: string, owner: string, allow: readonly Permission[]): string | undefined {
  const unknown = allow.find((permission) => !PERMISSIONS.includes(permission));
  if (unknown !== undefined)
    return `${JSON.stringify(unknown)} is not a permission: choose from ${PERMISSIONS.join(", ")}`;
  if (owner === "") return "encryption needs a user password, an owner password or both";
  if ([user, owner].some((password) => Buffer.byteLength(password.normalize("NFKC")) > MOST_PASSWORD_BYTES))
    return `a PDF password has at most ${MOST_PASSWORD_BYTES} bytes: choose a shorter one`;
  if (user === owner && PERMISSIONS.some((permission) => !allow.includes(permission)))
    return "permissions bind nobody who has the owner password: give one that differs from the user password";
  return undefined;
}

function newEncryption({ context }: Draft, userPassword: string, ownerPassword: string, flags: number): Encryption {
  const key = randomBytes(32);
  const user = makeSlot(key, userPassword, Buffer.alloc(0));
  const owner = makeSlot(key, ownerPassword, user.proof);
  const dictionary = context.obj({
    Filter: "Standard",
    V: 5,
    R: 6,
    Length: 256,
    CF: { StdCF: { AuthEvent: "DocOpen", CFM: "AESV3", Length: 32 } },
    StmF: "StdCF",
    StrF: "StdCF",
    P: flags,
  });
  const entries = {
    U: user.proof,
    UE: user.wrappedKey,
    O: owner.proof,
    OE: owner.wrappedKey,
    Perms: sealPermissions(key, flags),
  };
  for (const [name, bytes] of Object.entries(entries)) setAt(dictionary, name, PDFHexString.fromBytes(bytes));
  return {
    dictionary,
    key,
    fileId: randomBytes(16),
    strings: "AESV3",
    streams: "AESV3",
    attachments: "AESV3",
    encryptsMetadata: true,
    isOwner: true,
    opensFreely: userPassword === "",
  };
}
