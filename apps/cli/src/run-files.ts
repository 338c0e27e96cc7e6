import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import { createWorkerPool, type OpenOptions, type PdfSource, type Warning } from "@pdf/core";
import type { OcrOptions } from "@pdf/extract";
import type { Command } from "commander";
import { CommandError, describeFailure, type Failure, withWayOut } from "./failure.ts";
import { type Job, planJobs, STANDARD_STREAM, type Target } from "./inputs.ts";
import type { ReadFlags } from "./options.ts";
import { tuneForShortRuns } from "./runtime.ts";
import {
  clearProgress,
  EXIT,
  JSON_VERSION,
  printError,
  printNote,
  printResult,
  printWarning,
  showProgress,
} from "./terminal.ts";

export interface FileTask {
  source: PdfSource;
  /** Missing when the result goes to standard output. */
  output: string | undefined;
  options: OpenOptions & OcrOptions & { pages?: string; onProgress(progress: { done: number; total: number }): void };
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
  warnings: Warning[];
}

type Outcome = { job: Job } & ({ result: FileResult } | { failure: Failure });

/** Runs a command's work on each of its inputs, side by side, and reports on them in order. */
export async function runFiles(
  command: Command,
  target: Target,
  work: (task: FileTask) => Promise<FileResult>,
): Promise<void> {
  const flags = command.opts<ReadFlags>();
  const jobs = await planJobs(command.args, flags, target);
  if (flags.output !== undefined && jobs.length > 1)
    command.error("error: --output takes one input: use --output-dir for several");
  if (target.binary && jobs.some((job) => job.output === STANDARD_STREAM)) {
    const obstacle = obstacleToBinary(jobs, flags);
    if (obstacle) command.error(`error: ${obstacle}`);
  }
  const pool = createWorkerPool(flags.jobs);
  const interrupt = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"])
    process.once(signal, () => interrupt.abort(new CommandError("interrupted", "interrupted")));

  const shares = new Map<Job, number>();
  const run = async (job: Job): Promise<Outcome> => {
    const onProgress: FileTask["options"]["onProgress"] = ({ done, total }) => {
      tuneForShortRuns();
      if (flags.quiet || !process.stderr.isTTY) return;
      shares.set(job, done / total);
      showProgress([...shares.values()].reduce((sum, share) => sum + share) / jobs.length);
    };
    try {
      if (job.error) throw job.error;
      await refuseToReplaceInput(job);
      const { pages, password, engine, pageTimeout, ocr, lang, langData } = flags;
      const options = {
        name: nameOf(job),
        pages,
        password,
        engine,
        ocr,
        lang,
        langData,
        pageTimeoutMs: pageTimeout && pageTimeout * 1000,
        pool,
        signal: interrupt.signal,
        onProgress,
      };
      const source = job.input === STANDARD_STREAM ? await buffer(process.stdin) : job.input;
      return {
        job,
        result: await work({ source, output: job.output === STANDARD_STREAM ? undefined : job.output, options }),
      };
    } catch (error) {
      return { job, failure: describeFailure(error, nameOf(job)) };
    }
  };

  const outcomes: Outcome[] = [];
  let separator = "";
  const print = (text: string | Uint8Array): void => {
    if (text.length === 0) return;
    if (separator) process.stdout.write(separator);
    process.stdout.write(text);
    separator = target.separator ?? "";
  };
  for (const pending of inTurn(jobs, Math.min(2 * pool.size, MOST_OPEN_FILES), run)) {
    const outcome = await pending;
    outcomes.push(outcome);
    if (!flags.json) report(outcome, flags, print);
  }
  clearProgress();
  const failed = outcomes.filter((outcome) => "failure" in outcome).length;
  const tally = `${jobs.length - failed} of ${jobs.length} files done`;
  if (flags.json)
    process.stdout.write(`${JSON.stringify({ version: JSON_VERSION, files: outcomes.map(toJson) }, null, 2)}\n`);
  else if (interrupt.signal.aborted) printError(`interrupted: ${tally}`);
  else if (jobs.length > 1 && !flags.quiet) printNote(failed > 0 ? `${tally}, ${failed} failed` : tally);
  process.exitCode = interrupt.signal.aborted ? EXIT.interrupted : failed > 0 ? EXIT.failed : EXIT.done;
}

function obstacleToBinary(jobs: readonly Job[], { json }: ReadFlags): string | undefined {
  if (jobs.length > 1) return "several binary files cannot share standard output: pass --output-dir";
  if (json) return "a binary file and --json cannot share standard output: pass --output";
  return process.stdout.isTTY
    ? "a binary file cannot be shown in a terminal: pass --output, or redirect it"
    : undefined;
}

/** Each listens for the interrupt, and Node warns past ten listeners. */
const MOST_OPEN_FILES = 9;

/** Starts each item as soon as fewer than `limit` are running. */
function inTurn<T, R>(items: readonly T[], limit: number, run: (item: T) => Promise<R>): Promise<R>[] {
  const waiting: (() => void)[] = [];
  const turns = items.map((_, i) =>
    i < limit ? Promise.resolve() : new Promise<void>((start) => waiting.push(start)),
  );
  return items.map(async (item, i) => {
    await turns[i];
    return run(item).finally(() => waiting.shift()?.());
  });
}

function nameOf({ input }: Job): string {
  return input === STANDARD_STREAM ? "standard input" : input;
}

export async function refuseToReplaceInput({ input, output }: Job): Promise<void> {
  const [from, to] = await Promise.all(
    [input, output].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  if (from && to && from.ino === to.ino && from.dev === to.dev) {
    throw new CommandError("output_conflict", `${output} is the input itself: choose another output`);
  }
}

function report(outcome: Outcome, { quiet }: ReadFlags, print: (text: string | Uint8Array) => void): void {
  if ("failure" in outcome) {
    if (outcome.failure.code !== "interrupted") printError(outcome.failure.message);
    return;
  }
  const { text, files = [outcome.job.output], summary, warnings } = outcome.result;
  if (!quiet) for (const warning of warnings) printWarning(`${nameOf(outcome.job)}: ${withWayOut(warning).message}`);
  clearProgress();
  if (text !== undefined) print(text);
  else if (!quiet && files.length > 0)
    printResult(`${files[0]}${files.length > 1 ? ` to ${basename(files.at(-1) as string)}` : ""}: ${summary}`);
}

function toJson(outcome: Outcome): Record<string, unknown> {
  const { input, output } = outcome.job;
  if ("failure" in outcome) return { input, ok: false, error: outcome.failure };
  const { details, text, files, warnings } = outcome.result;
  const written = files ? { outputs: files } : { output };
  return { input, ok: true, ...(output === STANDARD_STREAM ? { text } : written), ...details, warnings };
}
