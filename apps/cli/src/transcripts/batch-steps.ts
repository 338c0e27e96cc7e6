import { stat } from "node:fs/promises";
import { join } from "node:path";
import { describePages } from "@pdf/core";
import {
  addBatch,
  type Batch,
  type Finding,
  finishBatches,
  nextBatch,
  summarizeFindings,
  type TranscribeOptions,
} from "@pdf/transcribe";
import type { Command } from "commander";
import { commandLine } from "../arguments/command-line.ts";
import { STANDARD_STREAM } from "../arguments/inputs.ts";
import type { FigureFlags, ReadFlags } from "../arguments/options.ts";
import { withFigures } from "../output/figures.ts";
import { listFindings } from "../reporting/findings.ts";
import { counted, EXIT, printable } from "../reporting/terminal.ts";
import { readStandardInput } from "../running/interrupt.ts";
import { type FileResult, type FileTask, runFiles } from "../running/run-files.ts";
import { pathOf } from "../running/working-path.ts";
import { readTranscript } from "./transcript-file.ts";

interface BatchFlags
  extends ReadFlags,
    FigureFlags,
    Pick<TranscribeOptions, "merge" | "dropFurniture" | "tables" | "math"> {
  blocks?: string;
  acceptFaults?: boolean;
  draftRest?: boolean;
  replace?: boolean;
}

/** `lines` are for people, and `details` for `--json`. */
type Step = Pick<FileResult, "details" | "warnings"> & { lines: string[]; failed?: boolean };

export async function runStep(name: keyof typeof STEPS, command: Command): Promise<void> {
  const flags = command.opts<BatchFlags>();
  if ((await stat(command.args[0] ?? "").catch(() => undefined))?.isDirectory())
    command.error("error: pass the PDF, not a folder");
  if (name === "add" && flags.blocks === undefined && process.stdin.isTTY)
    command.error("error: pass the blocks on standard input, or with --blocks");
  if (flags.output === STANDARD_STREAM) command.error("error: the transcript needs a file: pass its name");
  let failed = false;
  await runFiles(
    command,
    { extension: ".md", beside: name === "finish", writesLater: name !== "finish" },
    async (task) => {
      const { lines, details, warnings, ...step } = await STEPS[name](task, flags);
      failed = step.failed === true;
      const silent = flags.json || (flags.quiet && !failed && name !== "next");
      return { summary: "", details, warnings, text: silent ? undefined : `${lines.join("\n")}\n` };
    },
  );
  if (failed) process.exitCode ||= EXIT.failed;
}

const STEPS = { next, add, finish };

async function next(task: FileTask, flags: BatchFlags): Promise<Step> {
  const { merge, dropFurniture, tables, math } = flags;
  const { warnings, ...batch } = await nextBatch(pathOf(task), {
    ...task.options,
    merge,
    dropFurniture,
    tables,
    math,
    figures: figuresOf(flags),
  });
  return { details: batch, warnings, lines: describeBatch(batch, task) };
}

function figuresOf({ figures, embedFigures }: FigureFlags): "files" | "embed" | undefined {
  return embedFigures ? "embed" : figures ? "files" : undefined;
}

function describeBatch(batch: Omit<Batch, "warnings">, task: FileTask): string[] {
  const { folder, pages, pagesDone, pagesLeft, lastBlock, draft, draftFile, continues } = batch;
  if (pagesLeft === 0) return [`No page is left. ${wayOn(task, 0)}`];
  const numbers = describePages(pages.map(({ page }) => page));
  return [
    `Next: ${numbers}. ${pagesDone} of ${counted(pagesDone + pagesLeft, "page")} done.`,
    "Look at each picture and correct the draft, anew or in its file. Then run:",
    printable(`  ${commandLine("batch add", task, {}, { blocks: draftFile })}`),
    ...(continues ? ["The first block continues the last one so far: it needs only what is new."] : []),
    printable(`For small print, each has a sharper twin in ${join(folder, "hr")}.`),
    "",
    ...pages.map(({ page, lr }) => printable(lr ?? `Page ${page} cannot be drawn.`)),
    ...(lastBlock ? ["", "===== The last block so far =====", lastBlock.trimEnd()] : []),
    "",
    "===== The draft, to the end of this output =====",
    draft.trimEnd(),
  ];
}

async function add(task: FileTask, { blocks, acceptFaults, replace }: BatchFlags): Promise<Step> {
  const pdf = pathOf(task);
  const text = blocks === undefined ? await readStandardInput(task.options.signal) : await readTranscript(blocks);
  const added = await addBatch(pdf, text, { ...task.options, acceptFaults, replace });
  const { outcome, pages, widened, pagesLeft, findings } = added;
  const progress = `${counted(pagesLeft, "page")} left. ${wayOn(task, pagesLeft)}`;
  const verdict = {
    added: `Added ${describePages(pages)}${widened ? `; the block before now holds ${describePages(widened)}` : ""}. ${progress}`,
    unchanged: `These blocks were added before. ${progress}`,
    rejected: `Nothing was added: ${summarizeFindings(findings)}. Correct the blocks and add them all again${otherWay(findings)}.`,
  }[outcome];
  const lines = [...listFindings(blocks ?? "blocks", findings), verdict];
  return { details: { ...added }, warnings: [], lines, failed: outcome === "rejected" };
}

function otherWay(findings: readonly Finding[]): string {
  const rules = findings.filter(({ severity }) => severity === "error").map(({ rule }) => rule);
  if (rules.includes("page-overlap")) return "; --replace corrects blocks that were accepted";
  const isOfText = rules.every((rule) =>
    ["missing-text", "invented-text", "repeated-text", "wrong-formula"].includes(rule),
  );
  return isOfText ? ", or pass --accept-faults if the pictures prove the check wrong" : "";
}

async function finish(task: FileTask, flags: BatchFlags): Promise<Step> {
  const { warnings, figureTarget, figures, notInWords, files, ...done } = await finishBatches(pathOf(task), {
    ...task.options,
    output: task.output,
    force: flags.force,
    figures: figuresOf(flags),
    draftRest: flags.draftRest,
  });
  const faults = done.findings.filter(({ severity }) => severity === "error");
  const drafted = done.drafted.length > 0 ? `, ${describePages(done.drafted)} offline` : "";
  const size = `${counted(done.pages, "page")} in ${counted(done.blocks, "block")}${drafted}`;
  const { summary, remark, details } = withFigures(
    { summary: `${size}; checked: ${summarizeFindings(done.findings)}`, details: done, warnings },
    { figureTarget, figures, notInWords, files },
    "--figures would show them",
  );
  const verdict = printable(`${done.output}: ${summary}${remark ? `; ${remark}` : ""}`);
  return { details, warnings, lines: [...listFindings(done.output, faults), verdict], failed: faults.length > 0 };
}

function wayOn(task: FileTask, pagesLeft: number): string {
  return printable(`Go on with: ${commandLine(pagesLeft > 0 ? "batch next" : "batch finish", task, {}, {})}`);
}
