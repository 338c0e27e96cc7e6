import { decodeText } from "../decode-text.ts";
import { faultAt, type TranscriptFault } from "../fault.ts";

/** The file's lines, without line ends and byte-order marks. Bad bytes are replaced, and reported. */
export function decodeLines(input: string | Uint8Array): { lines: string[]; faults: TranscriptFault[] } {
  const { text, encoding, badLines } = decodeText(input);
  const lines = text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  const message = `the bytes are not ${encoding.toUpperCase()} text: save the file as UTF-8`;
  // A zero further on is a stray character in a sound file, and no reason to give up the reader's notes.
  const damaged = badLines.filter((line) => line === 1 || lines[line - 1]?.includes("\uFFFD"));
  return { lines, faults: damaged.map((line) => faultAt(line - 1, "encoding", message)) };
}
