import { createRequire } from "node:module";
import { resolveSourcePath } from "@pdf/core";
import { checkFreshness } from "@pdf/workdir-guard";
import type { Command } from "commander";
import type { Job, Target } from "../arguments/inputs.ts";
import type { FileResult } from "./run-files.ts";

/** These say where, how fast or how loudly, but not what is written. Any other flag counts. */
const INDIFFERENT_FLAGS = new Set(
  "output outputDir force quiet jobs password pageTimeout modelJobs modelTimeout skipUnchanged".split(" "),
);
/** These name files that decide the result as the PDF does. */
const FILE_FLAGS = ["config", "langData"];
/** After one of these, another try may give more. */
const PASSING_WARNINGS = new Set(["timeout", "damaged_page", "model_failed"]);

/** Does the work and records it, unless a record shows that it is done: then it gives nothing. */
export async function unlessUpToDate(
  job: Job,
  command: Command,
  { extension, folder }: Target,
  work: () => Promise<FileResult>,
): Promise<FileResult | undefined> {
  const { json: _, ...flags } = command.opts();
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  const deciding = Object.keys(flags).filter((name) => !INDIFFERENT_FLAGS.has(name) && name !== "dryRun");
  const { upToDate, record } = await checkFreshness({
    inputs: [job.input, ...FILE_FLAGS.flatMap((name) => (flags[name] ? resolveSourcePath(flags[name]) : []))],
    // Where --json changes what is written, it changes the extension too.
    settings: [version, command.name(), extension, deciding.sort().map((name) => [name, flags[name]])],
    output: job.output,
    folder,
  });
  if (upToDate) return undefined;
  const result = await work();
  if (flags.dryRun || result.warnings.some(({ code }) => PASSING_WARNINGS.has(code))) return result;
  await record(result.files ?? [job.output, ...(result.assets ?? [])]).catch(({ message }: Error) =>
    result.warnings.push({
      code: "not_recorded",
      message: `it is done, but will not be skipped next time: ${message}`,
    }),
  );
  return result;
}
