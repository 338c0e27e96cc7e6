import { stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { findPdfs, resolveSourcePath } from "@pdf/core";
import { CommandError } from "../reporting/failure.ts";
import type { ReadFlags } from "./options.ts";

export const STANDARD_STREAM = "-";

export interface Job {
  input: string;
  output: string;
  /** Why it cannot be done, where that is plain before it starts. */
  error?: unknown;
}

/** Where a command's results go. */
export interface Target {
  extension: string;
  /** Without `--output` or `--output-dir`: beside the PDF, instead of to standard output. */
  beside?: boolean;
  /** Each PDF gives a folder of files, by default beside it. `extension` ends the folder's name. */
  folder?: boolean;
  /** The result is no text, so standard output takes one at most, and only if it is not a terminal. */
  binary?: boolean;
  /** Stands between the results of several inputs on standard output. */
  separator?: string;
  /** The arguments make one job, whose command reads them itself. */
  together?: boolean;
  /** What is printed is not the result, which a later command writes to a file. */
  writesLater?: boolean;
}

interface Input {
  path: string;
  /** Under the output folder. */
  relative: string;
  /** It was found by searching a folder. */
  inFolder?: boolean;
  error?: unknown;
}

/** One job for each PDF that the arguments name. Folders are searched to any depth, and mirrored in the output. */
export async function planJobs(names: readonly string[], flags: ReadFlags, target: Target): Promise<Job[]> {
  const whole = { path: names.length > 1 ? `${names[0]} and the rest` : (names[0] as string), relative: "" };
  const found: Input[] = target.together ? [whole] : (await Promise.all(names.map(expand))).flat();
  const inputs = [...new Map(found.map((input) => [resolve(input.path), input])).values()];
  const writers = new Map<string, string>();
  // Where a folder was named, the output has the same shape however many PDFs it holds.
  const alone = names.length === 1 && !inputs[0]?.inFolder;
  return inputs.map((input) => {
    const output = target.folder ? folderOf(input, flags, target, alone) : outputOf(input, flags, target);
    const job = { input: input.path, output, error: input.error };
    const rival = job.output !== STANDARD_STREAM && writers.get(resolve(job.output));
    if (rival)
      job.error ??= new CommandError(
        "output_conflict",
        `${job.input} and ${rival} would both be written to ${job.output}: rename one`,
      );
    else if (!job.error) writers.set(resolve(job.output), job.input);
    return job;
  });
}

function outputOf({ path, relative }: Input, { output, outputDir }: ReadFlags, { extension, beside }: Target): string {
  const renamed = (name: string): string => name.replace(/\.pdf$/i, "") + extension;
  if (output !== undefined) return resolveSourcePath(output);
  if (outputDir !== undefined) return join(resolveSourcePath(outputDir), renamed(relative));
  return path === STANDARD_STREAM || !beside ? STANDARD_STREAM : join(dirname(path), renamed(basename(path)));
}

function folderOf({ path, relative }: Input, { outputDir }: ReadFlags, { extension }: Target, alone: boolean): string {
  // A file that is called only ".pdf" or "...pdf" keeps its whole name, which no other folder can be mistaken for.
  const stem = (name: string): string => name.replace(/(?<=[^./\\]\.*)\.pdf$/i, "");
  if (outputDir !== undefined) return join(resolveSourcePath(outputDir), alone ? "" : stem(relative));
  return stem(path === STANDARD_STREAM ? relative : path) + extension;
}

async function expand(name: string): Promise<Input[]> {
  if (name === STANDARD_STREAM) return [{ path: name, relative: "stdin" }];
  try {
    const path = resolveSourcePath(name);
    if (!(await stat(path).catch(() => undefined))?.isDirectory()) return [{ path, relative: basename(path) }];
    const inputs: Input[] = [];
    for await (const found of findPdfs(path)) inputs.push({ ...found, inFolder: true });
    if (inputs.length === 0) throw new CommandError("no_input", `${path} holds no PDF files`);
    return inputs;
  } catch (error) {
    return [{ path: name, relative: name, error }];
  }
}

export function nameOf({ input }: Job): string {
  return input === STANDARD_STREAM ? "standard input" : input;
}
