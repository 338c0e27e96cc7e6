import { boxes } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";
import type { TranscriptBlock } from "@pdf/transcribe-format";
import { type Finding, isFault } from "../check/finding.ts";
import { markOf, themeTest } from "../theme.ts";

/** The line of a picture, of a figure that was not traced, or of a doubtful formula, which may be under a list item. */
const IMAGE_LINE = /^ *\[IMAGE\]/m;
const UNKNOWN_GLYPH = "\ufffd";
/** Fewer loose shapes are frames, bars and underlines. */
const LEAST_FIGURE_SHAPES = 5;
/** Lines and frames lie this near to the text that they belong to, as a share of the page's width. */
const FRAME_REACH = 0.03;

/** The offline blocks that only eyes can complete: those with pictures, untraced figures, doubtful formulas or scans. */
export function needingEyes(
  blocks: readonly TranscriptBlock[],
  pages: readonly PageLayout[],
  findings: readonly Finding[],
): TranscriptBlock[] {
  const isTheme = themeTest(pages.map(({ shapes }) => shapes.map(markOf)));
  const hard = [
    ...pages.filter((page) => isHard(page, isTheme)).map(({ number }) => number),
    ...findings.filter(isFault).flatMap((finding) => finding.pages ?? []),
  ];
  return blocks.filter(({ firstPage, lastPage, content }) => {
    const outsideFences = content.replace(/^```.*?^```/gms, "");
    return (
      IMAGE_LINE.test(outsideFences) ||
      outsideFences.includes(UNKNOWN_GLYPH) ||
      hard.some((page) => page >= firstPage && page <= lastPage)
    );
  });
}

function isHard(page: PageLayout, isTheme: (mark: string) => boolean): boolean {
  if (page.ocr || page.garbled) return true;
  const claimed = page.blocks.map(({ box }) => boxes.grow(box, FRAME_REACH * page.width));
  const loose = page.shapes.filter(
    (shape) => !isTheme(markOf(shape)) && !claimed.some((box) => boxes.contains(box, boxes.center(shape))),
  );
  const isBare = page.blocks.every(({ furniture }) => furniture);
  return loose.length >= LEAST_FIGURE_SHAPES || (isBare && (loose.length > 0 || page.painted?.outlines === true));
}

/** Packs runs of pages into batches, in order. Only a run that is longer than a batch is cut. */
export function packed(runs: readonly (readonly number[])[], size: number): number[][] {
  const batches: number[][] = [];
  for (const run of runs) {
    for (let start = 0; start < run.length; start += size) {
      const part = run.slice(start, start + size);
      const last = batches.at(-1);
      if (last && last.length + part.length <= size) last.push(...part);
      else batches.push(part);
    }
  }
  return batches;
}
