import { describePages, formatPageRange } from "@pdf/core";
import type { Finding } from "@pdf/transcribe";
import { findWorkingFolder, removeWorkingFolder } from "@pdf/workdir-guard";
import { allowedPath, bytesOf, findInput, type InputFile, optionsFor, shownPath } from "../files.ts";
import { required } from "../parameters.ts";
import { ToolError } from "../results/failure.ts";
import { faultsOf, listFindings } from "../results/findings.ts";
import type { Reply } from "../results/reply.ts";
import { callOf, counted, oneLine, wordCall } from "../results/wording.ts";
import type { TranscribeInput } from "../tools/transcribe.ts";
import type { Call, ToolContext } from "../types.ts";
import { transcriptPath, workingPath } from "./places.ts";
import { reportSaved, transcribeOptions } from "./whole.ts";

export async function giveBatch(file: InputFile, input: TranscribeInput, context: ToolContext): Promise<Reply> {
  const { nextBatch } = await import("@pdf/transcribe");
  const batch = await nextBatch(await workingPath(file, context), {
    ...transcribeOptions(input, context),
    figures: input.figures,
  });
  const { folder, pagesDone, pagesLeft, draftFile, lastBlock, warnings } = batch;
  const { pdf } = input;
  const pages = batch.pages.map(({ page }) => page);
  const facts = { folder, pages, pagesDone, pagesLeft, draftFile };
  if (pagesLeft === 0) {
    const next = wayOn(pdf, 0);
    return { text: `No page is left. To go on: ${wordCall(next)}`, details: { ...facts, next }, warnings };
  }
  const next = callOf("pdf_view", { pdf, pages: formatPageRange(pages) });
  const lines = [
    `This batch: ${describePages(pages)}. ${pagesDone} of ${counted(pagesDone + pagesLeft, "page")} done.`,
    `1. Look at the pages: ${wordCall(next)}`,
    `2. Add the draft: ${wordCall(callOf("pdf_transcribe", { pdf, mode: "batch_add", blocksFile: draftFile && shownPath(draftFile, context) }))}`,
    '3. For each block that the pictures show better, call "batch_add" with the corrected one in blocks, and replace: true.',
    "You may instead edit the draft's file before step 2, or pass all of the batch in blocks.",
    ...(batch.continues ? ["The first block continues the last one so far: it needs only what is new."] : []),
    ...(lastBlock ? ["", "===== The last block so far =====", lastBlock.trimEnd()] : []),
    "",
    "===== The draft =====",
    batch.draft.trimEnd(),
  ];
  return { text: lines.join("\n"), details: { ...facts, next }, warnings };
}

export async function addBlocks(file: InputFile, input: TranscribeInput, context: ToolContext): Promise<Reply> {
  const { addBatch, summarizeFindings } = await import("@pdf/transcribe");
  const { pdf, password, blocksFile, acceptFaults, replace } = input;
  if (input.blocks !== undefined && blocksFile !== undefined)
    throw new ToolError("invalid_input", "batch_add takes blocks or blocksFile, not both");
  const blocks =
    input.blocks ??
    (await bytesOf(await findInput(required(blocksFile, "blocks or blocksFile", "batch_add"), context)));
  const options = { ...optionsFor(pdf, password, context), acceptFaults, replace };
  const { findings, ...facts } = await addBatch(await workingPath(file, context), blocks, options);
  const { outcome, pages, widened, pagesLeft } = facts;
  if (outcome === "rejected") {
    const message = `nothing was added: ${summarizeFindings(findings)}. Correct the blocks and add them all again${otherWay(findings)}`;
    const text = [`Error (blocks_rejected): ${message}.`, ...listFindings(findings)].join("\n");
    return { text, details: { error: "blocks_rejected", message, ...facts } };
  }
  const next = wayOn(pdf, pagesLeft);
  const joined = widened ? `; the block before now holds ${describePages(widened)}` : "";
  const verdict =
    outcome === "added"
      ? `${replace ? "Corrected" : "Added"} ${describePages(pages)}${joined}`
      : "These blocks were added before";
  const head = `${verdict}. ${counted(pagesLeft, "page")} left. To go on: ${wordCall(next)}`;
  return { text: [head, ...listFindings(findings)].join("\n"), details: { ...facts, next } };
}

function otherWay(findings: readonly Finding[]): string {
  const rules = faultsOf(findings).map(({ rule }) => rule);
  if (rules.includes("page-overlap")) return "; replace: true corrects blocks that were accepted";
  return rules.every((rule) => rule.endsWith("-text"))
    ? ", or pass acceptFaults if the pictures prove the check wrong"
    : "";
}

export async function finishTranscript(file: InputFile, input: TranscribeInput, context: ToolContext): Promise<Reply> {
  const { finishBatches } = await import("@pdf/transcribe");
  const output = await transcriptPath(file, input.output, context);
  const options = {
    ...optionsFor(input.pdf, input.password, context),
    output,
    force: input.force,
    draftRest: input.draftRest,
    figures: input.figures,
  };
  return reportSaved(await finishBatches(await workingPath(file, context), options), context);
}

export async function discardBatches(
  { name, home }: InputFile,
  _input: TranscribeInput,
  context: ToolContext,
): Promise<Reply> {
  const folder = (await findWorkingFolder(home, "batch"))?.path;
  if (folder === undefined)
    throw new ToolError("no_batch", `${name} is not being transcribed, so there is nothing to delete`);
  await removeWorkingFolder(await allowedPath(folder, context), { pdf: home });
  return { text: oneLine(`${folder}: deleted`), details: { folder } };
}

function wayOn(pdf: string, pagesLeft: number): Call {
  return callOf("pdf_transcribe", { pdf, mode: pagesLeft > 0 ? "batch_next" : "batch_finish" });
}
