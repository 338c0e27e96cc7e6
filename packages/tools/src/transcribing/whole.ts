import { existsSync } from "node:fs";
import { describePages } from "@pdf/core";
import type { Finding, Saved, TranscribeOptions, Transcript } from "@pdf/transcribe";
import { type InputFile, optionsFor, shownPath } from "../files.ts";
import { ToolError } from "../results/failure.ts";
import { faultsOf, listFindings } from "../results/findings.ts";
import type { Reply } from "../results/reply.ts";
import { counted, oneLine } from "../results/wording.ts";
import type { TranscribeInput } from "../tools/transcribe.ts";
import type { ToolContext } from "../types.ts";
import { transcriptPath, workingPath } from "./places.ts";

export function transcribeOptions(input: TranscribeInput, context: ToolContext): Omit<TranscribeOptions, "figures"> {
  const { pdf, password, pages, merge, dropFurniture, tables, annotations, math, ocr, lang } = input;
  return { ...optionsFor(pdf, password, context), pages, merge, dropFurniture, tables, annotations, math, ocr, lang };
}

function targetOf({ figures }: TranscribeInput, output: string): TranscribeOptions["figures"] {
  return figures === "files" ? { beside: output } : figures;
}

export async function transcribeOffline(file: InputFile, input: TranscribeInput, context: ToolContext): Promise<Reply> {
  const { saveTranscript, transcribe } = await import("@pdf/transcribe");
  const output = await transcriptPath(file, input.output, context);
  const transcript = await transcribe(file.source, {
    ...transcribeOptions(input, context),
    figures: targetOf(input, output),
  });
  context.signal?.throwIfAborted();
  const saved = await saveTranscript(output, transcript.blocks, {
    force: input.force,
    figureFiles: transcript.figures,
  });
  return reportSaved(writtenOf(output, transcript, saved), context);
}

export async function transcribeByModel(file: InputFile, input: TranscribeInput, context: ToolContext): Promise<Reply> {
  const { planModelTranscription, saveTranscript, transcribeWithModel } = await import("@pdf/transcribe");
  const output = await transcriptPath(file, input.output, context);
  const model = input.model ?? (await configuredModel(context));
  const options = {
    ...transcribeOptions(input, context),
    figures: targetOf(input, output),
    model,
    modelPages: input.modelPages,
    settings: context.settings,
  };
  if (input.dryRun) {
    const { warnings, pages, ...plan } = await planModelTranscription(file.source, options);
    const cost = `${counted(plan.requests, "request")}, about ${plan.estimate.inputTokens} tokens in and ${plan.estimate.outputTokens} out`;
    const text =
      pages.length > 0
        ? `This would send ${describePages(pages)} to ${plan.model}: ${cost}.`
        : "No page needs a model.";
    return { text, details: { ...plan, sent: pages.length, output, dryRun: true }, warnings };
  }
  // Nothing is paid for that could not be written.
  if (!input.force && existsSync(output)) throw new ToolError("output_exists", `${output} already exists`);

  let saved: Saved | undefined;
  const transcript = await transcribeWithModel(await workingPath(file, context), {
    ...options,
    async save(blocks, figureFiles) {
      saved = await saveTranscript(output, blocks, { force: input.force, figureFiles });
    },
  });
  const { sent, failed, usage } = transcript;
  const kept = failed.length > 0 ? ` It failed at ${describePages(failed)}, where the offline text stands.` : "";
  const work = `${transcript.model} wrote ${counted(sent.length - failed.length, "page")}.${kept}`;
  const reply = await reportSaved(writtenOf(output, transcript, saved as Saved), context, work);
  return { ...reply, details: { ...reply.details, model: transcript.model, sent: sent.length, failed, usage } };
}

async function configuredModel({ settings }: ToolContext): Promise<string> {
  const { models } = await (await import("@pdf/providers")).resolveModels(settings);
  return models[0].id;
}

interface Written extends Saved, Pick<Transcript, "figures" | "figureTarget" | "notInWords"> {
  output: string;
  pages: number;
  blocks: number;
  findings: Finding[];
}

function writtenOf(output: string, transcript: Transcript, saved: Saved): Written {
  const { blocks, findings, warnings, figures, figureTarget, notInWords } = transcript;
  const pages = blocks.reduce((sum, block) => sum + block.lastPage - block.firstPage + 1, 0);
  return {
    ...saved,
    output,
    pages,
    blocks: blocks.length,
    findings,
    figures,
    figureTarget,
    notInWords,
    warnings: [...warnings, ...saved.warnings],
  };
}

export async function reportSaved(
  { findings, warnings, figures, figureTarget, files: _, ...facts }: Written,
  context: ToolContext,
  ...remarks: string[]
): Promise<Reply> {
  const { summarizeFindings } = await import("@pdf/transcribe");
  const { output, pages, blocks, outcome, notesKept } = facts;
  const state =
    outcome === "unchanged" ? ", already up to date" : notesKept > 0 ? `, ${counted(notesKept, "note")} kept` : "";
  const size = `${counted(pages, "page")} in ${counted(blocks, "block")}${state}`;
  const faults = faultsOf(findings);
  const lines = [
    oneLine(`${shownPath(output, context)}: ${size}; checked: ${summarizeFindings(findings)}.`),
    ...remarks,
    ...(await describeFigures(figures.length, { ...facts, figureTarget }, context)),
    ...listFindings(faults),
    ...(findings.length > faults.length ? ["A doubt asks only for a look; pdf_check lists them."] : []),
  ];
  return { text: lines.join("\n"), details: { ...facts, figures: figures.length, faults: faults.length }, warnings };
}

async function describeFigures(
  count: number,
  { figureTarget, notInWords }: Pick<Written, "figureTarget" | "notInWords">,
  context: ToolContext,
): Promise<string[]> {
  const { assetsFolderOf, describeFigureCount } = await import("@pdf/figures");
  const left = describeFigureCount(notInWords);
  if (figureTarget === undefined) return left ? [`${left}; figures: "files" shows them.`] : [];
  if (count === 0) return ["It has no figures."];
  const place = figureTarget === "embed" ? "embedded" : `in ${shownPath(assetsFolderOf(figureTarget.beside), context)}`;
  return [oneLine(`${counted(count, "figure")} ${place}.`)];
}
