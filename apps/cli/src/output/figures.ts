// What the commands that take --figures share.
import { basename } from "node:path";
import { assetsFolderOf, describeFigureCount, type Figure, type FigureCount, type FigureTarget } from "@pdf/figures";
import type { FigureFlags } from "../arguments/options.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

/** `runFiles` has refused `--figures` without a file. */
export function figureTarget({ output }: FileTask, { figures, embedFigures }: FigureFlags): FigureTarget | undefined {
  if (embedFigures) return "embed";
  return figures && output !== undefined ? { beside: output } : undefined;
}

interface Shown {
  figureTarget?: FigureTarget | undefined;
  figures: readonly Figure[];
  notInWords: FigureCount;
  /** The paths of the figures that are files. */
  files?: string[];
}

/** Adds to a result what became of the figures, or that they were left out and how to get them. */
export function withFigures(
  result: FileResult,
  { figureTarget: target, figures, notInWords, files = [] }: Shown,
  wayOut: string,
): FileResult {
  const details = { ...result.details, notInWords };
  if (target === undefined) {
    const left = describeFigureCount(notInWords);
    return { ...result, details, remark: left ? `${left}: ${wayOut}` : undefined };
  }
  const paths = new Map(files.map((path) => [basename(path), path]));
  const listed = figures.map(({ name, data: _, ...facts }) => ({ file: paths.get(name), ...facts }));
  const place = target === "embed" ? "embedded" : `in ${basename(assetsFolderOf(target.beside))}`;
  return {
    ...result,
    summary: `${result.summary}; ${figures.length > 0 ? `${counted(figures.length, "figure")} ${place}` : "no figures"}`,
    details: { ...details, figures: listed },
    assets: files,
  };
}

/** Standard output has no folder beside it. */
export function wayToFigures({ output }: FileTask): string {
  return output === undefined ? "pass --figures with -o, or --embed-figures" : "pass --figures";
}
