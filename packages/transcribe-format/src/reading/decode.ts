import { faultAt, type TranscriptFault } from "../fault.ts";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** A transcript starts with ASCII, so these first bytes show UTF-16 by their zeros even without a byte-order mark. */
const SNIFFED_BYTES = 32;

/** The file's lines, without line ends and byte-order marks. Bad bytes are replaced, and reported. */
export function decodeLines(input: string | Uint8Array): { lines: string[]; faults: TranscriptFault[] } {
  if (typeof input === "string") return { lines: splitLines(input), faults: [] };
  const encoding = sniffEncoding(input);
  const lines = splitLines(new TextDecoder(encoding).decode(input));
  // UTF-32 and binary files can decode without an error, but not without zeros.
  if (isValid(input, encoding) && !lines[0]?.includes("\0")) return { lines, faults: [] };
  const message = `the bytes are not ${encoding.toUpperCase()} text: save the file as UTF-8`;
  const damaged = lines.flatMap((line, index) => (line.includes("\uFFFD") ? [index] : []));
  return { lines, faults: (damaged.length > 0 ? damaged : [0]).map((index) => faultAt(index, "encoding", message)) };
}

/** Joining files leaves a byte-order mark at the start of any line. */
function splitLines(text: string): string[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.replace(/^\uFEFF+/, ""));
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

function sniffEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const mostlyZero = (parity: number) =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length > head.length / 4;
  if (mostlyZero(1)) return "utf-16le";
  return mostlyZero(0) ? "utf-16be" : "utf-8";
}

function isValid(bytes: Uint8Array, encoding: Encoding): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
