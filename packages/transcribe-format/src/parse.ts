import type { TranscriptBlock } from "./block.ts";
import { TranscriptError } from "./fault.ts";
import { read, toBlocks } from "./reading/read.ts";

/**
 * The blocks of a transcript, given as text or as UTF-8 or UTF-16 bytes. Missing pages, filled notes and faults
 * within the content do not stop it: `validateTranscript` reports those.
 *
 * @throws TranscriptError when the structure is broken.
 */
export function parseTranscript(input: string | Uint8Array): TranscriptBlock[] {
  const { scanned, faults } = read(input);
  if (faults.length > 0) throw new TranscriptError(faults);
  return toBlocks(scanned);
}
