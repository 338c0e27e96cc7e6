import { type PDFContext, PDFDict } from "@cantoo/pdf-lib";
import { asDict, numberAt, numbersAt } from "../objects/access.ts";
import { countParsed } from "../objects/bounds.ts";
import { decodeStream } from "../objects/streams.ts";
import { pause } from "../pause.ts";
import { readIndirectObject } from "./indirect-object.ts";
import { ObjectReader } from "./object-reader.ts";

/** Where an object is: at an offset, inside an object stream, or deleted. */
export type Place = { offset: number } | { container: number } | "free";

interface CrossReferences {
  places: Map<number, Place>;
  /** Newest first. */
  trailers: PDFDict[];
}

/** Its rows, one by one, and then its trailer. */
type Section = Generator<[number, Place], PDFDict>;

/** Rows pack to almost nothing, but a real file has a byte for each, unless it is small and its numbers are sparse. */
const SPARE_ROWS = 1_000_000;
const ROWS_PER_PAUSE = 1024;

/** Follows the chain of updates from the file's end. Throws if any link is broken. */
export async function readCrossReferences(
  bytes: Buffer,
  context: PDFContext,
  signal?: AbortSignal,
): Promise<CrossReferences> {
  const last = bytes.lastIndexOf("startxref");
  if (last < 0 || bytes.includes(" obj", last)) throw new Error("its last cross-references are missing");
  const places = new Map<number, Place>();
  const trailers: PDFDict[] = [];
  const seen = new Set<number>();
  let rows = 0;
  const take = async (section: Section, freed: number[]): Promise<PDFDict> => {
    for (let row = section.next(); ; row = section.next()) {
      if (row.done) return row.value;
      if (++rows > bytes.length + SPARE_ROWS) throw new Error("it lists more objects than it can hold");
      if (rows % ROWS_PER_PAUSE === 0) await pause(signal);
      const [number, place] = row.value;
      if (place === "free") freed.push(number);
      else if (!places.has(number)) places.set(number, place);
    }
  };
  let offset: number | undefined = new ObjectReader(bytes, context, last + "startxref".length).integer();
  while (offset && !seen.has(offset)) {
    await pause(signal);
    seen.add(offset);
    const reader: ObjectReader = new ObjectReader(bytes, context, offset);
    const freed: number[] = [];
    const trailer = await take(reader.take("xref") ? readTable(reader) : readStream(bytes, context, offset), freed);
    countParsed(context, reader.position - offset);
    // Word hides its tags from old viewers: the table calls them free, and a stream beside it says where they are.
    const hybrid = numberAt(trailer, "XRefStm");
    if (hybrid) await take(readStream(bytes, context, hybrid), freed);
    for (const number of freed) if (!places.has(number)) places.set(number, "free");
    trailers.push(trailer);
    offset = numberAt(trailer, "Prev");
  }
  return { places, trailers };
}

function* readTable(reader: ObjectReader): Section {
  while (!reader.take("trailer")) {
    const [first, count] = [reader.integer(), reader.integer()];
    for (let i = 0; i < count; i++) {
      const [offset, , kind] = [reader.integer(), reader.integer(), reader.word()];
      // macOS lists unused numbers as objects at offset 0.
      yield [first + i, kind === "n" && offset > 0 ? { offset } : "free"];
    }
  }
  const trailer = reader.object();
  if (!(trailer instanceof PDFDict)) throw reader.malformed("a trailer");
  return trailer;
}

function* readStream(bytes: Buffer, context: PDFContext, offset: number): Section {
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
  for (let range = 0; range < ranges.length; range += 2) {
    const [first = 0, count = 0] = ranges.slice(range, range + 2);
    for (let i = 0; i < count; i++) {
      const [stated, value = 0] = widths.map(field);
      const kind = widths[0] === 0 ? 1 : stated;
      yield [first + i, kind === 1 && value > 0 ? { offset: value } : kind === 2 ? { container: value } : "free"];
    }
  }
  return trailer;
}
