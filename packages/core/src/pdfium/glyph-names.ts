// Glyph names from embedded font programs. PDFium keeps only the characters that Adobe's list has for them.

const EEXEC = { key: 55665, factor: 52845, addend: 22719 };
const START_OF_CIPHER = "currentfile eexec";
const NOT_DEFINED = ".notdef";
/** A compact font numbers its own strings after the standard ones. */
const STANDARD_STRINGS = 391;
const OPERATOR = { escape: 12, charset: 15, charStrings: 17, last: 21, isCidKeyed: 1230 };
/** Lower offsets stand for predefined charsets. */
const FIRST_OWN_CHARSET = 3;

/** By glyph index. Empty for a font without names, and for one that is damaged. */
export function readGlyphNames(program: Uint8Array): (string | undefined)[] {
  const data = Buffer.from(program.buffer, program.byteOffset, program.length);
  try {
    return data[0] === 1 && data[1] === 0 ? readCompactNames(data) : readType1Names(data);
  } catch (error) {
    // An offset that lies outside the font.
    if (error instanceof RangeError) return [];
    throw error;
  }
}

function readType1Names(data: Buffer): string[] {
  const found = data.indexOf(START_OF_CIPHER);
  if (found < 0) return [];
  let start = found + START_OF_CIPHER.length;
  while (" \t\r\n".includes(String.fromCharCode(data.readUInt8(start)))) start++;
  const rest = data.subarray(start);
  const isHex = /^[\da-f]{8}/i.test(rest.toString("latin1", 0, 8));
  const cipher = isHex ? Buffer.from(rest.toString("latin1").replace(/\s/g, ""), "hex") : rest;
  const plain = Buffer.alloc(cipher.length);
  for (let i = 0, key = EEXEC.key; i < cipher.length; i++) {
    plain[i] = (cipher[i] as number) ^ (key >> 8);
    key = (Math.imul((cipher[i] as number) + key, EEXEC.factor) + EEXEC.addend) & 0xffff;
  }
  const text = plain.toString("latin1");
  const entry = /\/([^\s/]{1,127})\s+(\d+)\s+(?:RD|-\|) /g;
  entry.lastIndex = Math.max(0, text.indexOf("/CharStrings"));
  const names: string[] = [];
  for (let match = entry.exec(text); match; match = entry.exec(text)) {
    names.push(match[1] as string);
    entry.lastIndex += Number(match[2]);
  }
  // FreeType gives the first place to the glyph for what is missing, and moves the one that had it.
  const place = names.indexOf(NOT_DEFINED);
  if (names[0] !== undefined) [names[place < 0 ? names.length : place], names[0]] = [names[0], NOT_DEFINED];
  return names;
}

function readCompactNames(data: Buffer): (string | undefined)[] {
  const fonts = readIndex(data, readIndex(data, data.readUInt8(2)).end);
  const strings = readIndex(data, fonts.end).items;
  const top = readDictionary(fonts.items[0] ?? Buffer.alloc(0));
  let at = top.get(OPERATOR.charset) ?? 0;
  if (at < FIRST_OWN_CHARSET || top.has(OPERATOR.isCidKeyed)) return [];
  const count = data.readUInt16BE(top.get(OPERATOR.charStrings) ?? data.length);
  // The format is also the size of the number that says how many more glyphs a range has.
  const format = data.readUInt8(at++);
  const names: (string | undefined)[] = [NOT_DEFINED];
  for (; names.length < count; at += 2 + format) {
    const first = data.readUInt16BE(at) - STANDARD_STRINGS;
    const more = format === 0 ? 0 : data.readUIntBE(at + 2, format);
    for (let i = 0; i <= more; i++) names.push(strings[first + i]?.toString("latin1"));
  }
  return names;
}

function readIndex(data: Buffer, start: number): { items: Buffer[]; end: number } {
  const count = data.readUInt16BE(start);
  if (count === 0) return { items: [], end: start + 2 };
  const size = data.readUInt8(start + 2);
  const offsetOf = (i: number): number => start + 2 + (count + 1) * size + data.readUIntBE(start + 3 + i * size, size);
  const items = Array.from({ length: count }, (_, i) => data.subarray(offsetOf(i), offsetOf(i + 1)));
  return { items, end: offsetOf(count) };
}

/** Each operator's last operand, if that is a whole number. */
function readDictionary(data: Buffer): Map<number, number> {
  const entries = new Map<number, number>();
  let operand = 0;
  for (let at = 0; at < data.length; ) {
    const byte = data.readUInt8(at++);
    if (byte <= OPERATOR.last)
      entries.set(byte === OPERATOR.escape ? 100 * byte + data.readUInt8(at++) : byte, operand);
    else if (byte === 28 || byte === 29) {
      const size = byte === 28 ? 2 : 4;
      operand = data.readIntBE(at, size);
      at += size;
    } else if (byte === 30) while ((data.readUInt8(at++) & 0xf) !== 0xf);
    else if (byte <= 246) operand = byte - 139;
    else if (byte <= 250) operand = (byte - 247) * 256 + data.readUInt8(at++) + 108;
    else operand = -(byte - 251) * 256 - data.readUInt8(at++) - 108;
  }
  return entries;
}
