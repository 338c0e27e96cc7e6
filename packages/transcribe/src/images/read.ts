import type { Warning } from "@pdf/core";
import { isFigureLink, readLinkedFigure } from "@pdf/figures";
import { locateBlocks } from "@pdf/transcribe-format";

/** The figures that a transcript shows, as data URIs by the numbers of their lines, and a warning if files are missing. */
export async function readFigures(
  transcript: string | Uint8Array,
  path: string | undefined,
): Promise<{ figures: Map<number, string>; warnings: Warning[] }> {
  const figures = new Map<number, string>();
  const missing: number[] = [];
  for (const { line, text, kind } of locateBlocks(transcript).flatMap(({ lines }) => lines)) {
    if (kind !== "markdown" || !isFigureLink(text)) continue;
    const figure = await readLinkedFigure(text, path);
    if (figure) figures.set(line, figure);
    else missing.push(line);
  }
  if (missing.length === 0) return { figures, warnings: [] };
  const which =
    missing.length > 1
      ? `the files of ${missing.length} figures are missing, the first in line ${missing[0]}`
      : `the file of the figure in line ${missing[0]} is missing`;
  const message = `${which}: keep the .assets folder beside the transcript, or transcribe again with figures`;
  return { figures, warnings: [{ code: "figure_missing", message }] };
}

/** A warning if the transcript at this path links figures whose files are not beside it. */
export async function findMissingFigures(transcript: string | Uint8Array, path: string): Promise<Warning[]> {
  return (await readFigures(transcript, path)).warnings;
}
