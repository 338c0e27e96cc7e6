// A TrueType font whose one glyph draws nothing. The tables are those that ISO 32000 asks of an embedded font.

/** In thousandths of an em. */
export const GLYPH = { width: 500, ascent: 800, descent: -200 };

function shorts(...values: number[]): Buffer {
  const bytes = Buffer.alloc(2 * values.length);
  for (const [i, value] of values.entries()) bytes.writeUInt16BE(value & 0xffff, 2 * i);
  return bytes;
}

const long = (value: number): number[] => [value >>> 16, value & 0xffff];
const zeros = (count: number): number[] => new Array<number>(count).fill(0);

function checksum(bytes: Buffer): number {
  let sum = 0;
  for (let at = 0; at < bytes.length; at += 4) sum = (sum + bytes.readUInt32BE(at)) >>> 0;
  return sum;
}

export function glyphlessFile(): Uint8Array {
  const { width, ascent, descent } = GLYPH;
  const box = [0, descent, width, ascent];
  // Two contours of one point each enclose nothing, but give the glyph the box by which viewers select it.
  const glyph = shorts(2, ...box, 0, 1, 0, 0x0101, 0, width, descent, ascent - descent, 0);
  const tables: [tag: string, data: Buffer][] = [
    ["glyf", glyph],
    ["head", shorts(1, 0, 1, 0, 0, 0, ...long(0x5f0f3cf5), 3, 1000, ...zeros(8), ...box, 0, 8, 2, 0, 0)],
    ["hhea", shorts(1, 0, ascent, descent, 0, width, 0, 0, width, 1, ...zeros(7), 2)],
    ["hmtx", shorts(width, 0, width, 0)],
    ["loca", shorts(0, 0, glyph.length / 2)],
    ["maxp", shorts(1, 0, 2, 2, 2, 0, 0, 1, ...zeros(8))],
  ];
  const padded = tables.map(([, data]) => Buffer.concat([data, Buffer.alloc(-data.length & 3)]));
  const offsetOf = (index: number): number =>
    padded.slice(0, index).reduce((offset, { length }) => offset + length, 12 + 16 * tables.length);
  const directory = tables.flatMap(([tag, { length }], i) => [
    Buffer.from(tag),
    shorts(...long(checksum(padded[i] as Buffer)), ...long(offsetOf(i)), ...long(length)),
  ]);
  const file = Buffer.concat([shorts(1, 0, tables.length, 64, 2, 32), ...directory, ...padded]);
  file.writeUInt32BE((0xb1b0afba - checksum(file)) >>> 0, offsetOf(1) + 8);
  return file;
}
