import { PDFContext, type PDFDict, type PDFObject, PDFRef } from "@cantoo/pdf-lib";
import { asDict, childrenOf, numberAt, rawAt } from "../objects/access.ts";
import { type Bounds, checkCount, countParsed, setBounds } from "../objects/bounds.ts";
import { decodeStream } from "../objects/streams.ts";
import { pause } from "../pause.ts";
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
  /** Stops the work on it. */
  signal: AbortSignal | undefined;
}

export interface ReadOptions extends Pick<Bounds, "name" | "limits"> {
  unlock(trailer: PDFDict): Encryption;
  /** Ignore the cross-references, and search the file for its objects. */
  search?: boolean;
  signal?: AbortSignal;
}

/** An object stream's data, and where each of its objects starts. */
interface Members {
  data: Buffer;
  starts: Map<number, number>;
}

/** An object is missing from the cross-references, and the file has not been searched yet. */
class Unlisted extends Error {}

/** Reads every object that the document uses, and says if some had to be searched for. Throws on other damage. */
export async function readFile(
  data: Uint8Array,
  { unlock, search, signal, ...bounds }: ReadOptions,
): Promise<PdfFile & { searched: boolean }> {
  const whole = Buffer.from(data.buffer, data.byteOffset, data.length);
  // Offsets count from the header, which junk may precede.
  const bytes = whole.subarray(whole.indexOf("%PDF-"));
  const context = PDFContext.create();
  setBounds(context, { ...bounds, fileSize: bytes.length });
  let scan = search ? await scanObjects(bytes, context, signal) : undefined;
  const { places, trailers } = scan
    ? { places: new Map<number, Place>(), trailers: scan.trailers }
    : await readCrossReferences(bytes, context, signal);
  let searched = false;
  const containers = new Map<number, Members>();
  let encryption: Encryption | undefined;

  // Poppler shows an object that the cross-references forgot, so it must not be dropped.
  const searchFor = (number: number): Place => {
    if (!scan) throw new Unlisted();
    const offset = scan.offsets.get(number);
    searched ||= offset !== undefined;
    return offset === undefined ? "free" : { offset };
  };
  const membersOf = (container: number): Members => {
    const members = containers.get(container) ?? unpack(read(PDFRef.of(container)), context);
    containers.set(container, members);
    return members;
  };
  const placeMembers = async ({ containers: found, offsets }: Scan): Promise<void> => {
    for (const container of found) {
      await pause(signal);
      for (const number of membersOf(container).starts.keys())
        if ((offsets.get(number) ?? -1) < (offsets.get(container) as number)) places.set(number, { container });
    }
  };
  const read = (ref: PDFRef): PDFObject | undefined => {
    const place = places.get(ref.objectNumber) ?? searchFor(ref.objectNumber);
    if (place === "free") return undefined;
    if ("offset" in place) {
      const found = readIndirectObject(bytes, context, place.offset, load);
      if (found.ref.objectNumber !== ref.objectNumber) throw new Error(`object ${ref} is not where it is listed`);
      return encryption ? decryptObject(encryption, found.ref, found.object) : found.object;
    }
    const members = membersOf(place.container);
    const start = members.starts.get(ref.objectNumber);
    if (start === undefined) throw new Error(`object ${ref} is not in its stream`);
    const reader = new ObjectReader(members.data, context, start);
    const object = reader.object();
    countParsed(context, reader.position - start);
    return object;
  };
  const load = (ref: PDFRef): PDFObject | undefined => {
    const object = context.lookup(ref) ?? read(ref);
    if (object) context.assign(ref, object);
    return object;
  };
  const loadOrSearch = async (ref: PDFRef): Promise<PDFObject | undefined> => {
    await pause(signal);
    try {
      return load(ref);
    } catch (error) {
      if (!(error instanceof Unlisted)) throw error;
      scan = await scanObjects(bytes, context, signal);
      return load(ref);
    }
  };
  const seen = new Set<PDFRef>();
  const loadAll = async (keys: string[]): Promise<void> => {
    const pending = keys.map((key) => rawAt(trailer, key));
    while (pending.length > 0) {
      const object = pending.pop();
      if (object instanceof PDFRef && !seen.has(object)) {
        seen.add(object);
        pending.push(await loadOrSearch(object));
      } else if (object) for (const child of childrenOf(object)) pending.push(child);
    }
  };

  const newest = (key: string): PDFObject | undefined => trailers.map((each) => rawAt(each, key)).find(Boolean);
  const trailer = context.obj(Object.fromEntries(["Root", "Info", "ID", "Encrypt"].map((key) => [key, newest(key)])));
  await loadAll(["Encrypt", "ID"]);
  if (rawAt(trailer, "Encrypt")) encryption = unlock(trailer);
  if (search && scan) await placeMembers(scan);
  await loadAll(["Root", "Info"]);
  // A reference to a missing object must not come to mean a new one.
  for (const { objectNumber } of seen)
    context.largestObjectNumber = Math.max(context.largestObjectNumber, objectNumber);
  const version = /^%PDF-(\d\.\d)/.exec(bytes.toString("latin1", 0, 8))?.[1] ?? "1.7";
  return { context, trailer, version, packed: containers.size > 0, encryption, signal, searched };
}

function unpack(stream: PDFObject | undefined, context: PDFContext): Members {
  const data = decodeStream(stream);
  if (!data) throw new Error("an object stream cannot be decoded");
  const first = numberAt(asDict(stream), "First") ?? 0;
  const index = new ObjectReader(data, context, 0);
  const starts = new Map<number, number>();
  const count = numberAt(asDict(stream), "N") ?? 0;
  for (let i = 1; i <= count; i++) {
    checkCount(context, i);
    starts.set(index.integer(), first + index.integer());
  }
  return { data, starts };
}
