import { PDFContext, type PDFDict, type PDFObject, PDFRef } from "@cantoo/pdf-lib";
import { asDict, childrenOf, numberAt, rawAt } from "../objects/access.ts";
import { type Bounds, setBounds } from "../objects/bounds.ts";
import { decodeStream } from "../objects/streams.ts";
import { decryptObject, type Encryption } from "../security/encryption.ts";
import { readCrossReferences } from "./cross-references.ts";
import { readIndirectObject } from "./indirect-object.ts";
import { ObjectReader } from "./object-reader.ts";

/** A file's objects, decrypted, and what is needed to write them as they were. */
export interface PdfFile {
  context: PDFContext;
  /** Holds `Root`, and may hold `Info` and `ID`. */
  trailer: PDFDict;
  /** Such as `1.7`. */
  version: string;
  /** Whether small objects are packed into compressed streams, which needs PDF 1.5 and is barred from PDF/A-1. */
  packed: boolean;
  encryption: Encryption | undefined;
}

/** Reads every object that the document uses. Throws if the file is damaged. */
export function readFile(
  data: Uint8Array,
  bounds: Pick<Bounds, "name" | "limits">,
  unlock: (trailer: PDFDict) => Encryption,
): PdfFile {
  const whole = Buffer.from(data.buffer, data.byteOffset, data.length);
  // Offsets count from the header, which junk may precede.
  const bytes = whole.subarray(whole.indexOf("%PDF-"));
  const context = PDFContext.create();
  setBounds(context, { ...bounds, fileSize: bytes.length });
  const { places, trailers } = readCrossReferences(bytes, context);
  const containers = new Map<number, Map<number, ObjectReader>>();
  let encryption: Encryption | undefined;

  const read = (ref: PDFRef): PDFObject | undefined => {
    const place = places.get(ref.objectNumber) ?? "free";
    if (place === "free") return undefined;
    if ("offset" in place) {
      const found = readIndirectObject(bytes, context, place.offset, load);
      if (found.ref.objectNumber !== ref.objectNumber) throw new Error(`object ${ref} is not where it is listed`);
      return encryption ? decryptObject(encryption, found.ref, found.object) : found.object;
    }
    const members = containers.get(place.container) ?? unpack(read(PDFRef.of(place.container)), context);
    containers.set(place.container, members);
    const member = members.get(ref.objectNumber);
    if (!member) throw new Error(`object ${ref} is not in its stream`);
    return member.object();
  };
  const load = (ref: PDFRef): PDFObject | undefined => {
    const object = context.lookup(ref) ?? read(ref);
    if (object) context.assign(ref, object);
    return object;
  };
  const seen = new Set<PDFRef>();
  const loadAll = (keys: string[]): void => {
    const pending = keys.map((key) => rawAt(trailer, key));
    while (pending.length > 0) {
      const object = pending.pop();
      if (object instanceof PDFRef && !seen.has(object)) {
        seen.add(object);
        pending.push(load(object));
      } else if (object) for (const child of childrenOf(object)) pending.push(child);
    }
  };

  const newest = (key: string): PDFObject | undefined => trailers.map((each) => rawAt(each, key)).find(Boolean);
  const trailer = context.obj(Object.fromEntries(["Root", "Info", "ID", "Encrypt"].map((key) => [key, newest(key)])));
  loadAll(["Encrypt", "ID"]);
  if (rawAt(trailer, "Encrypt")) encryption = unlock(trailer);
  loadAll(["Root", "Info"]);
  // A reference to a missing object must not come to mean a new one.
  for (const { objectNumber } of seen)
    context.largestObjectNumber = Math.max(context.largestObjectNumber, objectNumber);
  const version = /^%PDF-(\d\.\d)/.exec(bytes.toString("latin1", 0, 8))?.[1] ?? "1.7";
  return { context, trailer, version, packed: containers.size > 0, encryption };
}

/** A reader at the start of each object in an object stream. */
function unpack(stream: PDFObject | undefined, context: PDFContext): Map<number, ObjectReader> {
  const data = decodeStream(stream);
  if (!data) throw new Error("an object stream cannot be decoded");
  const first = numberAt(asDict(stream), "First") ?? 0;
  const index = new ObjectReader(data, context, 0);
  const members = new Map<number, ObjectReader>();
  for (let left = numberAt(asDict(stream), "N") ?? 0; left > 0; left--)
    members.set(index.integer(), new ObjectReader(data, context, first + index.integer()));
  return members;
}
