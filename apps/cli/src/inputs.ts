import { readdir, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { resolveSourcePath } from "@pdf/core";
import { CommandError } from "./failure.ts";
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
}

interface Input {
  path: string;
  /** Under the output folder. */
  relative: string;
  error?: unknown;
}

/** One job for each PDF that the arguments name. Folders are searched to any depth, and mirrored in the output. */
export async function planJobs(names: readonly string[], flags: ReadFlags, target: Target): Promise<Job[]> {
  const found = (await Promise.all(names.map(expand))).flat();
  const inputs = [...new Map(found.map((input) => [resolve(input.path), input])).values()];
  const writers = new Map<string, string>();
  return inputs.map((input) => {
    const job = { input: input.path, output: outputOf(input, flags, target), error: input.error };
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

async function expand(name: string): Promise<Input[]> {
  if (name === STANDARD_STREAM) return [{ path: name, relative: "stdin" }];
  try {
    const path = resolveSourcePath(name);
    if (!(await stat(path).catch(() => undefined))?.isDirectory()) return [{ path, relative: basename(path) }];
    const inputs = await search(path, "");
    if (inputs.length === 0) throw new CommandError("no_input", `${path} holds no PDF files`);
    return inputs;
  } catch (error) {
    return [{ path: name, relative: name, error }];
  }
}

/** Hidden entries, such as the `._` companions that macOS writes, and links to folders are passed over. */
async function search(root: string, folder: string): Promise<Input[]> {
  const path = join(root, folder);
  const entries = await readdir(path, { withFileTypes: true }).catch(() => undefined);
  if (!entries)
    return [
      {
        path,
        relative: folder,
        error: new CommandError("file_unreadable", `${path} cannot be listed: check its permissions`),
      },
    ];
  const inputs: Input[] = [];
  for (const entry of entries.filter(({ name }) => !name.startsWith(".")).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const relative = join(folder, entry.name);
    if (entry.isDirectory()) inputs.push(...(await search(root, relative)));
    else if (/\.pdf$/i.test(entry.name)) inputs.push({ path: join(root, relative), relative });
  }
  return inputs;
}
