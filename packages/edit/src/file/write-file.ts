import { createHash } from "node:crypto";
import { PDFArray, PDFDict, PDFHexString, PDFName, type PDFObject, PDFRef, PDFStream } from "@cantoo/pdf-lib";
import { rawAt, valuesAt } from "../objects/access.ts";
import { makeStream } from "../objects/streams.ts";
import { bytesOf, isString } from "../objects/strings.ts";
import { pause } from "../pause.ts";
import { cipherFor, encryptStream, isSignatureValue } from "../security/encryption.ts";
import type { PdfFile } from "./read-file.ts";

/** More would make a viewer inflate too much to reach one object. */
const OBJECTS_PER_STREAM = 200;

type Transform = ((data: Uint8Array) => Uint8Array) | undefined;
/** A row of a cross-reference stream: 1 and an offset, or 2, a container and an index. */
type Row = [kind: number, place: number, index: number];

/**
 * Writes the objects that the trailer leads to, and no others. The same objects give the same bytes. The library's
 * writer cannot be used: it keeps unused objects, and encrypts only with a new key, and only streams.
 */
export async function writeFile(file: PdfFile): Promise<Uint8Array> {
  const { context, trailer, encryption } = file;
  const output = new Output(file);
  const entries = ["Root", "Info"].flatMap((key) => {
    const value = rawAt(trailer, key);
    if (!value || !context.lookup(value)) return [];
    return `/${key} ${output.serialize(value instanceof PDFRef ? value : context.register(value))}`;
  });
  await output.writeReachable();
  if (encryption) entries.push(`/Encrypt ${output.writeInClear(encryption.dictionary)} 0 R`);

  // The first identifier is permanent, and part of the key of an encrypted file.
  const revision = await output.digest();
  const [first] = valuesAt(trailer, "ID");
  const permanent = encryption?.fileId ?? (isString(first) ? bytesOf(first) : revision);
  entries.push(`/ID[<${permanent.toString("hex")}><${revision.toString("hex")}>]`);
  return output.finish(entries.join(""));
}

class Output {
  private readonly file: PdfFile;
  private readonly chunks: Uint8Array[] = [];
  private readonly numbers = new Map<PDFRef, number>();
  private readonly rows: Row[] = [[0, 0, 0xffff]];
  private size = 0;

  constructor(file: PdfFile) {
    this.file = file;
    this.add(`%PDF-${file.packed && file.version < "1.5" ? "1.5" : file.version}\n%\xe2\xe3\xcf\xd3\n`);
  }

  /** Numbers each object as it is first referred to. */
  serialize(object: PDFObject, encrypt?: Transform): string {
    if (object instanceof PDFRef) {
      if (!this.file.context.lookup(object)) return "null";
      if (!this.numbers.has(object)) this.numbers.set(object, this.reserve());
      return `${this.numbers.get(object)} 0 R`;
    }
    if (object instanceof PDFArray) {
      const items = object.asArray().map((item) => this.serialize(item, encrypt));
      return `[${items.join(" ")}]`;
    }
    if (object instanceof PDFDict) return `<<${this.serializeEntries(object, encrypt)}>>`;
    return String(encrypt && isString(object) ? PDFHexString.fromBytes(encrypt(bytesOf(object))) : object);
  }

  async writeReachable(): Promise<void> {
    const small: [number, string][] = [];
    // The map grows while it is walked.
    for (const [ref, number] of this.numbers) {
      await pause(this.file.signal);
      const object = this.file.context.lookup(ref) as PDFObject;
      const isSignature = object instanceof PDFDict && isSignatureValue(object, PDFName.Contents);
      if (!this.file.packed || object instanceof PDFStream || isSignature) this.write(number, object);
      else small.push([number, this.serialize(object)]);
    }
    for (let i = 0; i < small.length; i += OBJECTS_PER_STREAM) {
      await pause(this.file.signal);
      this.pack(small.slice(i, i + OBJECTS_PER_STREAM));
    }
  }

  /** For the encryption dictionary, which holds no references. */
  writeInClear(dict: PDFDict): number {
    const number = this.reserve();
    this.addObject(number, this.serialize(dict));
    return number;
  }

  async digest(): Promise<Buffer> {
    const hash = createHash("md5");
    await this.eachChunk((chunk) => hash.update(chunk));
    return hash.digest();
  }

  async finish(trailer: string): Promise<Uint8Array> {
    const start = this.size;
    if (this.file.packed) {
      this.rows.push([1, start, 0]);
      const table = Buffer.alloc(7 * this.rows.length);
      for (const [i, [kind, place, index]] of this.rows.entries())
        table.writeUInt16BE(index, table.writeUInt32BE(place, table.writeUInt8(kind, 7 * i)));
      const stream = makeStream(this.file.context, table, { Type: "XRef", W: [1, 4, 2], Size: this.rows.length });
      this.addObject(this.rows.length - 1, this.serializeEntries(stream.dict) + trailer, stream.contents);
    } else {
      const lines = this.rows.map(([kind, at]) => `${String(at).padStart(10, "0")} ${kind ? "00000 n" : "65535 f"} \n`);
      this.add(`xref\n0 ${lines.length}\n${lines.join("")}trailer\n<</Size ${lines.length}${trailer}>>\n`);
    }
    this.add(`startxref\n${start}\n%%EOF\n`);
    const whole = Buffer.alloc(this.size);
    await this.eachChunk((chunk, offset) => whole.set(chunk, offset));
    return whole;
  }

  private async eachChunk(use: (chunk: Uint8Array, offset: number) => void): Promise<void> {
    let offset = 0;
    for (const chunk of this.chunks) {
      await pause(this.file.signal);
      use(chunk, offset);
      offset += chunk.length;
    }
  }

  private serializeEntries(dict: PDFDict, encrypt?: Transform): string {
    let text = "";
    for (const [key, value] of dict.entries())
      text += `${key} ${this.serialize(value, encrypt && isSignatureValue(dict, key) ? undefined : encrypt)}`;
    return text;
  }

  private write(number: number, object: PDFObject): void {
    const { encryption } = this.file;
    const ref = PDFRef.of(number);
    const encrypt = encryption && cipherFor(encryption, encryption.strings, ref).encrypt;
    if (object instanceof PDFStream) {
      object.dict.delete(PDFName.Length);
      const data = encryption ? encryptStream(encryption, ref, object) : object.getContents();
      this.addObject(number, this.serializeEntries(object.dict, encrypt), data);
    } else this.addObject(number, this.serialize(object, encrypt));
  }

  private pack(members: [number, string][]): void {
    const container = this.reserve();
    let [index, body] = ["", ""];
    for (const [i, [number, text]] of members.entries()) {
      this.rows[number] = [2, container, i];
      index += `${number} ${body.length} `;
      body += `${text}\n`;
    }
    const entries = { Type: "ObjStm", N: members.length, First: index.length };
    this.write(container, makeStream(this.file.context, index + body, entries));
  }

  private reserve(): number {
    return this.rows.push([0, 0, 0]) - 1;
  }

  /** With `data`, `text` is the inside of the stream's dictionary. */
  private addObject(number: number, text: string, data?: Uint8Array): void {
    this.rows[number] = [1, this.size, 0];
    if (data) this.add(`${number} 0 obj\n<<${text}/Length ${data.length}>>\nstream\n`, data, "\nendstream\nendobj\n");
    else this.add(`${number} 0 obj\n${text}\nendobj\n`);
  }

  private add(...parts: (string | Uint8Array)[]): void {
    for (const part of parts) {
      this.chunks.push(typeof part === "string" ? Buffer.from(part, "latin1") : part);
      this.size += part.length;
    }
  }
}
