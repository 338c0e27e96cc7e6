import { PDFContext, type PDFDict, type PDFObject, PDFRef } from "@cantoo/pdf-lib";
import { asDict, childrenOf, numberAt, rawAt } from "../objects/access.ts";
import { type Bounds, setBounds } from "../objects/bounds.ts";
import { decodeStream } from "../objects/streams.ts";
import { decryptObject, type Encryption } from "../security/encryption.ts";
import { type Place, readCrossReferences } from "./cross-references.ts";
import { readIndirectObject } from "./indirect-object.ts";
import { ObjectReader } from "./object-reader.ts";
import { type Scan, scanObjects } from "./scan-objects.ts";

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

export interface ReadOptions extends Pick<Bounds, "name" | "limits"> {
  unlock(trailer: PDFDict): Encryption;
  /** Ignore the cross-references, and search the file for its objects. */
  search?: boolean;
}

/** Reads every object that the document uses, and says if some had to be searched for. Throws on other damage. */
export function readFile(
  data: Uint8Array,
  { unlock, search, ...bounds }: ReadOptions,
): PdfFile & { searched: boolean } {
  const whole = Buffer.from(data.buffer, data.byteOffset, data.length);
  // Offsets count from the header, which junk may precede.
  const bytes = whole.subarray(whole.indexOf("%PDF-"));
  const context = PDFContext.create();
  setBounds(context, { ...bounds, fileSize: bytes.length });
  let scan = search ? scanObjects(bytes, context) : undefined;
  const { places, trailers } = scan
    ? { places: new Map<number, Place>(), trailers: scan.trailers }
    : readCrossReferences(bytes, context);
  let searched = false;
  const containers = new Map<number, Map<number, ObjectReader>>();
  let encryption: Encryption | undefined;

  // Poppler shows an object that the cross-references forgot, so it must not be dropped.
  const searchFor = (number: number): Place => {
    scan ??= scanObjects(bytes, context);
    const offset = scan.offsets.get(number);
    searched ||= offset !== undefined;
    return offset === undefined ? "free" : { offset };
  };
  const membersOf = (container: number): Map<number, ObjectReader> => {
    const members = containers.get(container) ?? unpack(read(PDFRef.of(container)), context);
    containers.set(container, members);
    return members;
  };
  const placeMembers = ({ containers: found, offsets }: Scan): void => {
    for (const container of found)
      for (const number of membersOf(container).keys())
        if ((offsets.get(number) ?? -1) < (offsets.get(container) as number)) places.set(number, { container });
  };
  const read = (ref: PDFRef): PDFObject | undefined => {
    const place = places.get(ref.objectNumber) ?? searchFor(ref.objectNumber);
    if (place === "free") return undefined;
    if ("offset" in place) {
      const found = readIndirectObject(bytes, context, place.offset, load);
      if (found.ref.objectNumber !== ref.objectNumber) throw new Error(`object ${ref} is not where it is listed`);
      return encryption ? decryptObject(encryption, found.ref, found.object) : found.object;
    }
    const member = membersOf(place.container).get(ref.objectNumber);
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
  if (search && scan) placeMembers(scan);
  loadAll(["Root", "Info"]);
  // A reference to a missing object must not come to mean a new one.
  for (const { objectNumber } of seen)
    context.largestObjectNumber = Math.max(context.largestObjectNumber, objectNumber);
  const version = /^%PDF-(\d\.\d)/.exec(bytes.toString("latin1", 0, 8))?.[1] ?? "1.7";
  return { context, trailer, version, packed: containers.size > 0, encryption, searched };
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
