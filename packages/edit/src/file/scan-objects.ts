import { type PDFContext, PDFDict } from "@cantoo/pdf-lib";
import { nameAt, numberAt } from "../objects/access.ts";
import { pause } from "../pause.ts";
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

const START = /(?<!\d)(\d{1,10})\s{1,64}\d{1,5}\s{1,64}obj|trailer/g;
/** The file is searched as text, a window at a time. They overlap by more than a match is long. */
const WINDOW_BYTES = 1024 * 1024;
const OVERLAP_BYTES = 256;

/** Reads the file from its start, and passes over whatever is malformed. */
export async function scanObjects(bytes: Buffer, context: PDFContext, signal?: AbortSignal): Promise<Scan> {
  const offsets = new Map<number, number>();
  const containers = new Set<number>();
  const trailers: PDFDict[] = [];
  const start = new RegExp(START);
  let position = 0;
  while (position < bytes.length) {
    await pause(signal);
    // With the byte before, by which the middle of a number is known.
    const [from, to] = [Math.max(0, position - 1), position + WINDOW_BYTES];
    const text = bytes.toString("latin1", from, to + OVERLAP_BYTES);
    while (position < to) {
      start.lastIndex = position - from;
      const match = start.exec(text);
      if (!match || from + match.index >= to) break;
      await pause(signal);
      position = from + start.lastIndex;
      const reader = new ObjectReader(bytes, context, position);
      const dict = dictionaryAt(reader);
      if (dict && (!match[1] || nameAt(dict, "Type") === "XRef")) trailers.push(dict);
      if (match[1]) {
        const number = Number(match[1]);
        offsets.set(number, from + match.index);
        containers.delete(number);
        if (nameAt(dict, "Type") === "ObjStm") containers.add(number);
      }
      // A stream's data may look like objects, as that of an attached PDF does.
      const isStream = dict !== undefined && reader.take("stream");
      const length = Math.max(0, numberAt(dict, "Length") ?? 0);
      const end = isStream ? bytes.indexOf("endstream", reader.position + length) : reader.position;
      position = Math.max(position, end < 0 ? bytes.length : end);
    }
    position = Math.max(position, to);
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
