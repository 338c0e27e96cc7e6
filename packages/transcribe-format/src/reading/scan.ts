import type { PageRange } from "../block.ts";
import { fenceAt } from "../markdown/fences.ts";
import { guessHeader, isRule, SECTIONS, type SectionName, sectionNamed } from "../syntax.ts";
import { startsBlock } from "./block-start.ts";
import { isRunaway } from "./runaway-fence.ts";

/** Consecutive lines of the file, and the index of the first. */
export interface Span {
  start: number;
  lines: string[];
}

/** A block as it stands in the file, with whatever parts it has. */
export interface ScannedBlock {
  start: number;
  header: string;
  pages: PageRange | undefined;
  /** The lines under each heading. */
  sections: Partial<Record<SectionName, Span>>;
  /** Lines between the header and the first heading, and after the closing rule. */
  outside: Span[];
  hasRule: boolean;
  /** Index of the block's last line. */
  end: number;
}

export interface ScannedFile {
  preamble: Span;
  blocks: ScannedBlock[];
}

/** Where a block's structure lines are. */
interface Outline {
  start: number;
  headings: { name: SectionName; index: number }[];
  rule: number | undefined;
}

/** Cuts any text into blocks and sections. It never fails: judging the result is left to the rules. */
export function scan(lines: readonly string[]): ScannedFile {
  const outlines = findOutlines(lines);
  return {
    preamble: spanOf(lines, 0, outlines[0]?.start ?? lines.length),
    blocks: outlines.map((outline, index) => cutBlock(lines, outline, outlines[index + 1]?.start ?? lines.length)),
  };
}

function findOutlines(lines: readonly string[]): Outline[] {
  const outlines: Outline[] = [];
  for (let index = 0; index < lines.length; index++) {
    if (startsBlock(lines, index)) outlines.push({ start: index, headings: [], rule: undefined });
    const outline = outlines.at(-1);
    if (!outline) continue;
    const line = lines[index] ?? "";
    const name = sectionNamed(line);
    const current = outline.headings.at(-1)?.name;
    if (name && (!current || SECTIONS.indexOf(name) > SECTIONS.indexOf(current))) {
      outline.headings.push({ name, index });
      outline.rule = undefined;
    } else if (isRule(line)) {
      // The last one counts: any earlier rule is the reader's own.
      outline.rule = index;
    } else if (current && current !== "Title") {
      index = skipFence(lines, index, current, outline);
    }
  }
  return outlines;
}

function skipFence(lines: readonly string[], open: number, section: SectionName, outline: Outline): number {
  const close = fenceAt(lines, open)?.close;
  if (close === undefined) return open;
  const lastPage = guessHeader(lines[outline.start] ?? "")?.lastPage ?? 0;
  return isRunaway(lines, { open, close, section, lastPage }) ? open : close;
}

function cutBlock(lines: readonly string[], { start, headings, rule }: Outline, next: number): ScannedBlock {
  const header = lines[start] ?? "";
  const bodyEnd = rule ?? next;
  const sections: ScannedBlock["sections"] = {};
  for (const [position, { name, index }] of headings.entries()) {
    sections[name] = spanOf(lines, index + 1, headings[position + 1]?.index ?? bodyEnd);
  }
  const outside = [spanOf(lines, start + 1, headings[0]?.index ?? bodyEnd), spanOf(lines, bodyEnd + 1, next)];
  return { start, header, pages: guessHeader(header), sections, outside, hasRule: rule !== undefined, end: next - 1 };
}

function spanOf(lines: readonly string[], start: number, end: number): Span {
  return { start, lines: lines.slice(start, end) };
}
