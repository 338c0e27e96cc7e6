import { type PDFContext, PDFDict } from "@cantoo/pdf-lib";
import { asDict, numberAt, numbersAt } from "../objects/access.ts";
import { decodeStream } from "../objects/streams.ts";
import { readIndirectObject } from "./indirect-object.ts";
import { ObjectReader } from "./object-reader.ts";

/** Where an object is: at an offset, inside an object stream, or deleted. */
export type Place = { offset: number } | { container: number } | "free";

export interface CrossReferences {
  places: Map<number, Place>;
  /** Newest first. */
  trailers: PDFDict[];
}

interface Section {
  places: [number, Place][];
  trailer: PDFDict;
}

/** Follows the chain of updates from the file's end. Throws if any link is broken. */
export function readCrossReferences(bytes: Buffer, context: PDFContext): CrossReferences {
  const last = bytes.lastIndexOf("startxref");
  if (last < 0 || bytes.includes(" obj", last)) throw new Error("its last cross-references are missing");
  const places = new Map<number, Place>();
  const trailers: PDFDict[] = [];
  const seen = new Set<number>();
  let offset: number | undefined = new ObjectReader(bytes, context, last + "startxref".length).integer();
  while (offset && !seen.has(offset)) {
    seen.add(offset);
    const reader: ObjectReader = new ObjectReader(bytes, context, offset);
    const section: Section = reader.take("xref") ? readTable(reader) : readStream(bytes, context, offset);
    // Word hides its tags from old viewers: the table calls them free, and a stream beside it says where they are.
    const hybrid = numberAt(section.trailer, "XRefStm");
    const hidden = hybrid ? readStream(bytes, context, hybrid).places : [];
    const listed = section.places.filter(([, place]) => place !== "free");
    for (const [number, place] of [...listed, ...hidden, ...section.places])
      if (!places.has(number)) places.set(number, place);
    trailers.push(section.trailer);
    offset = numberAt(section.trailer, "Prev");
  }
  return { places, trailers };
}

function readTable(reader: ObjectReader): Section {
  const places: Section["places"] = [];
  while (!reader.take("trailer")) {
    const [first, count] = [reader.integer(), reader.integer()];
    for (let i = 0; i < count; i++) {
      const [offset, , kind] = [reader.integer(), reader.integer(), reader.word()];
      // macOS lists unused numbers as objects at offset 0.
      places.push([first + i, kind === "n" && offset > 0 ? { offset } : "free"]);
    }
  }
  const trailer = reader.object();
  if (!(trailer instanceof PDFDict)) throw reader.malformed("a trailer");
  return { places, trailer };
}

function readStream(bytes: Buffer, context: PDFContext, offset: number): Section {
  const { object } = readIndirectObject(bytes, context, offset, () => undefined);
  const [trailer, data] = [asDict(object), decodeStream(object)];
  const widths = numbersAt(trailer, "W");
  if (!trailer || !data || widths.length !== 3 || !widths[1]) throw new Error(`no cross-references at byte ${offset}`);
  const index = numbersAt(trailer, "Index");
  const ranges = index.length > 0 ? index : [0, numberAt(trailer, "Size") ?? 0];

  let position = 0;
  const field = (width: number): number => {
    let value = 0;
    for (let i = 0; i < width; i++) value = value * 256 + data.readUInt8(position++);
    return value;
  };
  const places: Section["places"] = [];
  for (let range = 0; range < ranges.length; range += 2) {
    const [first = 0, count = 0] = ranges.slice(range);
    for (let i = 0; i < count; i++) {
      const [stated, value = 0] = widths.map(field);
      const kind = widths[0] === 0 ? 1 : stated;
      places.push([
        first + i,
        kind === 1 && value > 0 ? { offset: value } : kind === 2 ? { container: value } : "free",
      ]);
    }
  }
  return { places, trailer };
}
