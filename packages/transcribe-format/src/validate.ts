import { faultAt, inLineOrder, type TranscriptFault } from "./fault.ts";
import { read } from "./reading/read.ts";
import type { Span } from "./reading/scan.ts";
import { checkContent } from "./rules/content.ts";
import { checkCoverage, type ExpectedPages } from "./rules/pages.ts";
import { filledLines } from "./rules/structure.ts";

/** Every fault of a transcript, in line order. Without options, its pages must run from 1 without a gap. */
export function validateTranscript(input: string | Uint8Array, options: ExpectedPages = {}): TranscriptFault[] {
  const { scanned, faults } = read(input);
  return inLineOrder([
    ...faults,
    ...checkCoverage(scanned, options),
    ...scanned.flatMap(({ sections: { Content, Note } }) => [
      ...(Content ? checkContent(Content) : []),
      ...(Note ? checkNote(Note) : []),
    ]),
  ]);
}

function checkNote(note: Span): TranscriptFault[] {
  const [first] = filledLines(note);
  return first === undefined ? [] : [faultAt(first, "note-filled", "the note is not empty: it is the reader's space")];
}
