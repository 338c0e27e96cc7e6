import { joinParagraphs, type PageRange, type TranscriptBlock } from "./block.ts";
import { read, toBlocks } from "./reading/read.ts";

/**
 * Copies the notes of an earlier transcript, even a damaged one, into new blocks of the same document.
 *
 * `complete` is false when the earlier file may hold writing that found no place: keep a backup of it then.
 */
export function carryNotes(
  previous: string | Uint8Array,
  blocks: readonly TranscriptBlock[],
): { blocks: TranscriptBlock[]; complete: boolean } {
  const { scanned, faults } = read(previous);
  const carried = blocks.map((block) => ({ ...block }));
  let complete = faults.length === 0;
  for (const old of toBlocks(scanned).filter(({ note }) => note.trim() !== "")) {
    const home =
      carried.find((block) => overlaps(block, { firstPage: old.firstPage, lastPage: old.firstPage })) ??
      carried.find((block) => overlaps(block, old));
    if (home) home.note = joinParagraphs(home.note, old.note);
    else complete = false;
  }
  return { blocks: carried, complete };
}

function overlaps(a: PageRange, b: PageRange): boolean {
  return a.firstPage <= b.lastPage && b.firstPage <= a.lastPage;
}
