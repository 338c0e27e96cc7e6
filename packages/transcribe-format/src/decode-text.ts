type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export interface DecodedText {
  /** With `\n` for every line end, and no byte-order marks. Bad bytes are U+FFFD. */
  text: string;
  encoding: Encoding;
  /** The lines, from 1, whose bytes are not text in that encoding. Any other encoding would be a guess. */
  badLines: number[];
}

/** ASCII among these first bytes shows UTF-16 by its zeros, even without a byte-order mark. */
const SNIFFED_BYTES = 32;

/** Reads a text file as any editor or shell saves it: UTF-8 or UTF-16, marked or not, with any line ends. */
export function decodeText(input: string | Uint8Array): DecodedText {
  if (typeof input === "string") return { text: tidy(input), encoding: "utf-8", badLines: [] };
  const encoding = sniffEncoding(input);
  const text = tidy(new TextDecoder(encoding).decode(input));
  const isSound = isValid(input, encoding);
  // UTF-32 and binary files can decode without an error, but not without zeros.
  if (isSound && !text.includes("\0")) return { text, encoding, badLines: [] };
  const isBad = (line: string): boolean => line.includes("\0") || (!isSound && line.includes("\uFFFD"));
  return { text, encoding, badLines: text.split("\n").flatMap((line, index) => (isBad(line) ? index + 1 : [])) };
}

/** Joining files leaves a byte-order mark at the start of any line. */
function tidy(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/(?<![^\n])\uFEFF+/g, "");
}

function sniffEncoding(bytes: Uint8Array): Encoding {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const mostlyZero = (parity: number): boolean =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length > head.length / 4;
  if (mostlyZero(1)) return "utf-16le";
  if (mostlyZero(0)) return "utf-16be";
  // Text in another script has few zeros, but its markup starts it with an ASCII character.
  return second === 0 ? "utf-16le" : first === 0 ? "utf-16be" : "utf-8";
}

function isValid(bytes: Uint8Array, encoding: Encoding): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
