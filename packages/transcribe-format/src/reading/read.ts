import type { TranscriptBlock } from "../block.ts";
import { decodeSection } from "../escaping/section.ts";
import { parseTitle } from "../escaping/title.ts";
import { inLineOrder, type TranscriptFault } from "../fault.ts";
import { checkOrder } from "../rules/pages.ts";
import { checkStructure } from "../rules/structure.ts";
import { isBlank, NO_TITLE } from "../syntax.ts";
import { decodeLines } from "./decode.ts";
import { type ScannedBlock, scan } from "./scan.ts";

/** Whatever blocks the input holds, and the faults that make its structure unsound. */
export function read(input: string | Uint8Array): { scanned: ScannedBlock[]; faults: TranscriptFault[] } {
  const { lines, faults } = decodeLines(input);
  const file = scan(lines);
  return {
    scanned: file.blocks,
    faults: inLineOrder([...faults, ...checkStructure(file), ...checkOrder(file.blocks)]),
  };
}

/** The blocks whose pages are known, with their escaping undone. */
export function toBlocks(scanned: readonly ScannedBlock[]): TranscriptBlock[] {
  return scanned.flatMap(({ pages, sections }) => {
    if (!pages) return [];
    return {
      ...pages,
      ...parseTitle(sections.Title?.lines.find((line) => !isBlank(line)) ?? NO_TITLE),
      content: decodeSection(sections.Content?.lines ?? [], "Content"),
      note: decodeSection(sections.Note?.lines ?? [], "Note"),
    };
  });
}
