import { describePages, type Warning } from "@pdf/core";
import { layOutDocument } from "@pdf/extract";
import { printTranscript } from "@pdf/transcribe-format";
import { CleanError, removeWorkingFolder, type WorkingFolder } from "@pdf/workdir-guard";
import { carryAnnotations } from "../annotations/carry.ts";
import { checkAgainst } from "../check/check.ts";
import type { Finding } from "../check/finding.ts";
import { type Saved, type SaveOptions, saveTranscript } from "../save.ts";
import { type Illustration, illustrate, writeBlocks } from "../transcribe.ts";
import { BatchError } from "./errors.ts";
import { type BatchOptions, type StartOptions, withSession } from "./session.ts";

export interface FinishOptions extends BatchOptions, Omit<SaveOptions, "figureFiles"> {
  /** By default `NAME.md`, beside the PDF. */
  output?: string;
  /** By default as the first call of `nextBatch` had it. */
  figures?: StartOptions["figures"];
  /** Gives the pages that are left their offline blocks, where otherwise they are an error. */
  draftRest?: boolean;
}

export interface Finished extends Saved, Illustration {
  output: string;
  pages: number;
  blocks: number;
  /** With `draftRest`: the pages that have offline blocks. */
  drafted: number[];
  /** Of the whole transcript, which is written whatever they are. */
  findings: Finding[];
}

/** Checks the whole, writes the transcript, and only then removes the working folder. */
export async function finishBatches(pdf: string | URL, options: FinishOptions = {}): Promise<Finished> {
  return withSession(pdf, options, async ({ path, document, folder, plan, blocks: added, left }) => {
    if (left.length > 0 && !options.draftRest) {
      const message = `${document.name} has no blocks yet for ${describePages(left)}: go on with pdf batch next, or finish with --draft-rest`;
      throw new BatchError("batch_unfinished", message);
    }
    const { onProgress, figures = plan.figures, output = transcriptPathOf(path) } = options;
    const target = figures === "files" ? { beside: output } : figures;
    // The text in pictures is slow to read, and needed only to tell which line of the author's is about which.
    const reading = { ...plan.settings, pages: plan.pages, onProgress };
    const pictures = !!target || left.length > 0;
    const layout = await layOutDocument(document, { ...reading, diagrams: true, painted: true, pictures });
    const rest = { ...layout, pages: layout.pages.filter(({ number }) => left.includes(number)) };
    const written = [
      ...carryAnnotations(added, layout.pages),
      ...writeBlocks(rest, document.pageLabels, plan.settings),
    ];
    const { blocks, ...made } = await illustrate(document, layout, { ...plan.settings, figures: target }, written);
    const findings = await checkAgainst(printTranscript(blocks), layout.pages, document.pageCount);
    const saved = await saveTranscript(output, blocks, { force: options.force, figureFiles: made.figures });
    const unseen = layout.warnings.filter(({ pages }) => pages?.some((page) => left.includes(page)));
    const warnings = [...unseen, ...made.warnings, ...saved.warnings, ...(await tidyUp(folder))];
    return {
      ...made,
      ...saved,
      output,
      pages: plan.pages.length,
      blocks: blocks.length,
      drafted: [...left],
      findings,
      warnings,
    };
  });
}

export function transcriptPathOf(pdf: string): string {
  return `${pdf.replace(/\.pdf$/i, "")}.md`;
}

/** A folder that the guard will not remove does not undo the work. */
export async function tidyUp(folder: WorkingFolder): Promise<Warning[]> {
  try {
    await removeWorkingFolder(folder.path);
    return [];
  } catch (error) {
    if (error instanceof CleanError) return [{ code: error.code, message: error.message }];
    throw error;
  }
}
