import { z } from "zod";
import { defineTool, type Input } from "../define.ts";
import { findInput } from "../files.ts";
import { ANNOTATIONS, flag, MATH, OCR, PAGES, PDF, text, warnOfUnused } from "../parameters.ts";
import { ToolError } from "../results/failure.ts";
import { addBlocks, discardBatches, finishTranscript, giveBatch } from "../transcribing/batches.ts";
import { transcribeByModel, transcribeOffline } from "../transcribing/whole.ts";
import type { Tool } from "../types.ts";

const PARAMETERS = {
  ...PDF,
  mode: z
    .enum(["offline", "model", "batch_next", "batch_add", "batch_finish", "batch_discard"])
    .optional()
    .describe(
      "offline (default): in one call, and nothing leaves the machine. model: a vision model completes the pages with figures. batch_next, batch_add, then batch_finish: you do that, 10 pages at a time. batch_discard: delete unfinished batches.",
    ),
  output: text("The path of the transcript. Default: NAME.md beside the PDF."),
  force: flag("Replace an existing transcript. The reader's notes are carried over."),
  figures: z
    .enum(["files", "embed"])
    .optional()
    .describe("Show pictures, charts and diagrams in the transcript: as linked files in NAME.assets/, or embedded."),
  ...PAGES,
  merge: flag("Default: true, the steps of an animated slide become one block."),
  dropFurniture: flag("Leave out running headers, footers and page numbers."),
  tables: z.enum(["grid", "markdown"]).optional().describe("Default: grid."),
  ...ANNOTATIONS,
  ...MATH,
  ...OCR,
  model: text("In mode model: provider/model. Default: the one that is configured."),
  modelPages: z.enum(["auto", "all"]).optional().describe("In mode model: which pages are sent. Default: auto."),
  dryRun: flag("In mode model: only say what would be sent."),
  blocks: text("For batch_add: the Markdown blocks of the next pages."),
  blocksFile: text("For batch_add: the path of a file of them instead, such as the draft's."),
  replace: flag("For batch_add: correct pages that were accepted before."),
  draftRest: flag("For batch_finish: give the pages that are left their offline blocks."),
  acceptFaults: flag("For batch_add: take text that differs from the PDF's, if the pictures prove the check wrong."),
};

export type TranscribeInput = Input<typeof PARAMETERS>;

const LAYOUT = ["pages", "merge", "dropFurniture", "tables", "annotations", "math", "ocr", "lang"];
const SAVING = ["output", "force", "figures"];
const MODES = {
  offline: { run: transcribeOffline, uses: [...LAYOUT, ...SAVING] },
  model: { run: transcribeByModel, uses: [...LAYOUT, ...SAVING, "model", "modelPages", "dryRun"] },
  batch_next: { run: giveBatch, uses: [...LAYOUT, "figures"] },
  batch_add: { run: addBlocks, uses: ["blocks", "blocksFile", "replace", "acceptFaults"] },
  batch_finish: { run: finishTranscript, uses: [...SAVING, "draftRest"] },
  batch_discard: { run: discardBatches, uses: [] },
};

export const transcribeTool: Tool = defineTool({
  name: "pdf_transcribe",
  title: "Transcribe a PDF",
  description:
    "Turn a PDF, above all a slide deck, into a file of faithful per-page Markdown notes, checked against the PDF. It writes NAME.md beside the PDF. Just to learn what a PDF says, use pdf_read.",
  usesNetwork: true,
  parameters: PARAMETERS,
  async handle(input, context) {
    const mode = input.mode ?? ((input.blocks ?? input.blocksFile) ? "batch_add" : "offline");
    if (input.dryRun && mode !== "model") throw new ToolError("invalid_input", 'dryRun needs mode "model"');
    const { run, uses } = MODES[mode];
    const reply = await run(await findInput(input.pdf, context), input, context);
    const unused = warnOfUnused(input, ["pdf", "password", "mode", ...uses], `mode "${mode}"`);
    return { ...reply, warnings: [...(reply.warnings ?? []), ...unused] };
  },
});
