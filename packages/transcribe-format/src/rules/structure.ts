import { faultAt, type TranscriptFault } from "../fault.ts";
import type { ScannedBlock, ScannedFile, Span } from "../reading/scan.ts";
import { isBlank, NO_TITLE, parseHeader, SECTIONS } from "../syntax.ts";

/** Faults in the frame of each block, and text that belongs to no section. */
export function checkStructure({ preamble, blocks }: ScannedFile): TranscriptFault[] {
  return [
    ...checkOutside(preamble),
    ...blocks.flatMap((block) => [
      ...checkFrame(block),
      ...checkTitle(block.sections.Title),
      ...block.outside.flatMap(checkOutside),
    ]),
  ];
}

/** The file's indices of the span's lines that are not blank. */
export function filledLines({ start, lines }: Span): number[] {
  return lines.flatMap((line, offset) => (isBlank(line) ? [] : [start + offset]));
}

function* checkFrame({ start, end, header, sections, hasRule }: ScannedBlock): Generator<TranscriptFault> {
  if (!parseHeader(header)) {
    yield faultAt(start, "header-shape", 'a block starts with "# PAGE_N:" or "# PAGE_N-M:", where 1 <= N <= M');
  }
  for (const name of SECTIONS.filter((section) => !sections[section])) {
    yield faultAt(start, "missing-section", `the block lacks "## ${name}": it needs Title, Content and Note, in order`);
  }
  if (!hasRule) yield faultAt(end, "end-rule", 'the block is not closed: end it with a "---" line');
}

function* checkTitle(title: Span | undefined): Generator<TranscriptFault> {
  if (!title) return;
  const [first, second] = filledLines(title);
  if (first === undefined) {
    yield faultAt(title.start - 1, "title-one-line", `the title is empty: write ${NO_TITLE} for a page without one`);
  } else if (second !== undefined) {
    yield faultAt(second, "title-one-line", "the title takes more than one line: join the lines");
  }
}

function checkOutside(span: Span): TranscriptFault[] {
  const message = 'text stands outside the sections: move it under "## Content" or "## Note" of a "# PAGE_N:" block';
  return filledLines(span)
    .slice(0, 1)
    .map((index) => faultAt(index, "stray-text", message));
}
