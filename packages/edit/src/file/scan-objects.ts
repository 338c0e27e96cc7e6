import { type PDFContext, PDFDict } from "@cantoo/pdf-lib";
import { nameAt, numberAt } from "../objects/access.ts";
import { ObjectReader } from "./object-reader.ts";

/** What a file holds, found without its cross-references. */
export interface Scan {
  /** Of two objects with one number, the later is the newer. */
  offsets: Map<number, number>;
  /** The numbers of the object streams, oldest first. */
  containers: number[];
  /** Newest first. */
  trailers: PDFDict[];
}

const START = /(?<!\d)(\d{1,10})\s+\d{1,5}\s+obj|trailer/g;

/** Reads the file from its start, and passes over whatever is malformed. */
export function scanObjects(bytes: Buffer, context: PDFContext): Scan {
  const text = bytes.toString("latin1");
  const offsets = new Map<number, number>();
  const containers = new Set<number>();
  const trailers: PDFDict[] = [];
  const start = new RegExp(START);
  for (let match = start.exec(text); match; match = start.exec(text)) {
    const reader = new ObjectReader(bytes, context, start.lastIndex);
    const dict = dictionaryAt(reader);
    if (dict && (!match[1] || nameAt(dict, "Type") === "XRef")) trailers.push(dict);
    if (match[1]) {
      const number = Number(match[1]);
      offsets.set(number, match.index);
      containers.delete(number);
      if (nameAt(dict, "Type") === "ObjStm") containers.add(number);
    }
    // A stream's data may look like objects, as that of an attached PDF does.
    const isStream = dict !== undefined && reader.take("stream");
    const length = Math.max(0, numberAt(dict, "Length") ?? 0);
    const end = isStream ? text.indexOf("endstream", reader.position + length) : reader.position;
    start.lastIndex = Math.max(start.lastIndex, end < 0 ? text.length : end);
  }
  return { offsets, containers: [...containers], trailers: trailers.reverse() };
}

function dictionaryAt(reader: ObjectReader): PDFDict | undefined {
  try {
    const object = reader.object();
    return object instanceof PDFDict ? object : undefined;
  } catch {
    return undefined;
  }
}
