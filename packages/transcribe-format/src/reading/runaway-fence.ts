import { looksLikeFence } from "../markdown/fences.ts";
import { guessHeader, type SectionName, sectionNamed } from "../syntax.ts";
import { followsRule, startsBlock } from "./block-start.ts";

interface FenceInBlock {
  open: number;
  close: number;
  section: SectionName;
  /** The last page of the block in which the fence opens. */
  lastPage: number;
}

/**
 * Whether a fence was left open and only seems closed by a later one. Structure in a fence is a quotation if the file
 * is whole without it; it is the real thing if the file would lack it.
 */
export function isRunaway(lines: readonly string[], fence: FenceInBlock): boolean {
  const { open, close, section } = fence;
  const isStart = (index: number) => startsBlock(lines, index);
  const isNoteHeading = (index: number) => sectionNamed(lines[index] ?? "") === "Note";
  const heldStart = findBetween(open, close, isStart);

  if (section === "Content") {
    if (findBetween(open, heldStart ?? close, isNoteHeading) === undefined) return false;
    const next = findBetween(close, lines.length, (index) => isNoteHeading(index) || isStart(index));
    if (next === undefined || !isNoteHeading(next)) return true;
  }
  return heldStart !== undefined && isRealStart(lines, heldStart, fence);
}

function isRealStart(lines: readonly string[], start: number, fence: FenceInBlock): boolean {
  const pageAt = (index: number) => guessHeader(lines[index] ?? "")?.firstPage ?? 0;
  if (!followsRule(lines, start) || pageAt(start) <= fence.lastPage) return false;
  const nextStart = findBetween(fence.close, lines.length, (index) => startsBlock(lines, index));
  if (nextStart !== undefined) return pageAt(nextStart) > pageAt(start);
  // With no later page to compare, content gets the benefit of the doubt if its fences pair up.
  return fence.section === "Note" || lines.slice(fence.open).filter(looksLikeFence).length % 2 === 1;
}

function findBetween(after: number, before: number, test: (index: number) => boolean): number | undefined {
  for (let index = after + 1; index < before; index++) if (test(index)) return index;
  return undefined;
}
