import { stat } from "node:fs/promises";
import { createWorkerPool, type OpenOptions, type PdfSource, type Warning } from "@pdf/core";
import type { OcrOptions } from "@pdf/extract";
import type { Command } from "commander";
import { type Job, nameOf, planJobs, STANDARD_STREAM, type Target } from "../arguments/inputs.ts";
import type { FigureFlags, ReadFlags } from "../arguments/options.ts";
import { CommandError, describeFailure } from "../reporting/failure.ts";
import { type Outcome, RunReport } from "../reporting/run-report.ts";
import { showProgress } from "../reporting/terminal.ts";
import { inOrder } from "./in-order.ts";
import { listenForInterrupt, readStandardInput } from "./interrupt.ts";
import { LONG_RUN_PAGES, tuneForLongRuns, tuneForShortRuns } from "./runtime.ts";

export interface FileTask {
  source: PdfSource;
  /** Missing when the result goes to standard output. */
  output: string | undefined;
  options: OpenOptions &
    OcrOptions & { pages?: string; annotations?: boolean; onProgress(progress: { done: number; total: number }): void };
}

export interface FileResult {
  /** What follows the output's name in the report. */
  summary: string;
  /** For `--json`. */
  details: Record<string, unknown>;
  /** The result itself, when it has no file to go to. */
  text?: string | Uint8Array;
  /** What was written instead of the task's `output`: several files, or none. */
  files?: string[];
  /** What was written beside the task's `output`, and belongs to it. */
  assets?: string[];
  /** What the result lacks. It follows the summary, and is printed also where that is not. */
  remark?: string;
  warnings: Warning[];
}

/** Each listens for the interrupt, and Node warns past ten listeners. */
const MOST_OPEN_FILES = 9;
/** How many results may wait for their turn behind a long file. One that is for standard output holds all its text. */
const MOST_WAITING = { reports: 256, texts: 32 };

/** Runs a command's work on each of its inputs, side by side, and reports on them in order. */
export async function runFiles(
  command: Command,
  target: Target,
  work: (task: FileTask) => Promise<FileResult>,
): Promise<void> {
  const flags = command.opts<ReadFlags>();
  const jobs = await planJobs(command.args, flags, target);
  const obstacle = obstacleTo(jobs, flags, target);
  if (obstacle) command.error(`error: ${obstacle}`);
  const pool = createWorkerPool(flags.jobs);
  const signal = listenForInterrupt();

  let pagesDone = 0;
  const shares = new Map<Job, number>();
  let finished = 0;
  const perform = async (job: Job): Promise<FileResult> => {
    const onProgress: FileTask["options"]["onProgress"] = ({ done, total }) => {
      tuneForShortRuns();
      if (++pagesDone === LONG_RUN_PAGES) tuneForLongRuns();
      if (flags.quiet || !process.stderr.isTTY) return;
      shares.set(job, done / total);
      showProgress([...shares.values()].reduce((sum, share) => sum + share, finished) / jobs.length);
    };
    const { pages, password, engine, pageTimeout, ocr, lang, langData, annotations } = flags;
    const options = {
      name: nameOf(job),
      pages,
      password,
      engine,
      ocr,
      lang,
      langData,
      annotations,
      pageTimeoutMs: pageTimeout && pageTimeout * 1000,
      limits: flags.max,
      pool,
      signal,
      onProgress,
    };
    const source = job.input === STANDARD_STREAM ? await readStandardInput(signal, flags.max) : job.input;
    return work({ source, output: job.output === STANDARD_STREAM ? undefined : job.output, options });
  };
  const run = async (job: Job): Promise<Outcome> => {
    try {
      signal.throwIfAborted();
      if (job.error) throw job.error;
      await refuseToReplaceInput(job);
      if (!flags.skipUnchanged) return { job, result: await perform(job) };
      const { unlessUpToDate } = await import("./skip-unchanged.ts");
      return { job, result: await unlessUpToDate(job, command, target, () => perform(job)) };
    } catch (error) {
      return { job, failure: describeFailure(error, nameOf(job)) };
    } finally {
      shares.delete(job);
      finished++;
    }
  };

  const report = new RunReport(flags, target.separator);
  const ahead = jobs.some(isPrinted) ? MOST_WAITING.texts : MOST_WAITING.reports;
  const pace = { running: Math.min(2 * pool.size, MOST_OPEN_FILES), ahead };
  for await (const outcome of inOrder(jobs, pace, run, sizeOf)) await report.add(outcome);
  process.exitCode = report.finish(signal.aborted);
}

async function sizeOf({ input }: Job): Promise<number> {
  return (await stat(input).catch(() => undefined))?.size ?? 0;
}

function isPrinted({ output }: Job): boolean {
  return output === STANDARD_STREAM;
}

function obstacleTo(
  jobs: readonly Job[],
  flags: ReadFlags & FigureFlags,
  { binary, writesLater }: Target,
): string | undefined {
  if (flags.output !== undefined && jobs.length > 1) return "--output takes one input: use --output-dir for several";
  if (flags.skipUnchanged && jobs.some(({ input }) => input === STANDARD_STREAM))
    return "--skip-unchanged cannot tell whether standard input has changed: pass a file";
  if (!jobs.some(isPrinted)) return undefined;
  if (flags.skipUnchanged) return "--skip-unchanged needs files to keep up to date: pass --output-dir";
  if (flags.figures && !flags.embedFigures && !writesLater)
    return "--figures needs a file to put its folder beside: pass -o or --output-dir, or use --embed-figures";
  if (!binary) return undefined;
  if (jobs.length > 1) return "several binary files cannot share standard output: pass --output-dir";
  if (flags.json) return "a binary file and --json cannot share standard output: pass --output";
  return process.stdout.isTTY
    ? "a binary file cannot be shown in a terminal: pass --output, or redirect it"
    : undefined;
}

export async function refuseToReplaceInput({ input, output }: Job): Promise<void> {
  const [from, to] = await Promise.all(
    [input, output].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  if (from && to && from.ino === to.ino && from.dev === to.dev) {
    throw new CommandError("output_conflict", `${output} is the input itself: choose another output`);
  }
}
