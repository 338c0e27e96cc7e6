import { basename } from "node:path";
import { type Job, nameOf, STANDARD_STREAM } from "../arguments/inputs.ts";
import type { ReadFlags } from "../arguments/options.ts";
import type { FileResult } from "../running/run-files.ts";
import { type Failure, withWayOut } from "./failure.ts";
import { clearProgress, EXIT, JSON_VERSION, printError, printNote, printResult, printWarning } from "./terminal.ts";

/** With neither a result nor a failure, the job was skipped as up to date. */
export interface Outcome {
  job: Job;
  result?: FileResult;
  failure?: Failure;
}

/** Prints each outcome as it comes, and keeps only counts. */
export class RunReport {
  private readonly counts = { done: 0, skipped: 0, warned: 0, failed: 0, interrupted: 0 };
  private readonly flags: ReadFlags;
  private readonly separator: string;
  private files = 0;
  private printed = false;

  constructor(flags: ReadFlags, separator = "") {
    this.flags = flags;
    this.separator = separator;
  }

  async add(outcome: Outcome): Promise<void> {
    const { job, result, failure } = outcome;
    const isFirst = this.files++ === 0;
    if (failure) this.counts[failure.code === "interrupted" ? "interrupted" : "failed"]++;
    else this.counts.done++;
    if (!failure && !result) this.counts.skipped++;
    if (result?.warnings.length) this.counts.warned++;

    if (this.flags.json) {
      const entry = JSON.stringify(toJson(outcome), null, 2).replaceAll("\n", "\n    ");
      await send(`${isFirst ? `{\n  "version": ${JSON_VERSION},\n  "files": [` : ","}\n    ${entry}`);
    } else if (result) await this.print(job, result);
    else if (failure && failure.code !== "interrupted") printError(failure.message);
  }

  /** Prints the summary, and gives the exit code. */
  finish(wasInterrupted: boolean): number {
    clearProgress();
    const { done, skipped, warned, failed } = this.counts;
    const tally = [
      `${done} of ${this.files} files done${skipped > 0 ? ` (${skipped} skipped as up to date)` : ""}`,
      ...(warned > 0 ? [`${warned} with warnings`] : []),
      ...(failed > 0 ? [`${failed} failed`] : []),
    ].join(", ");
    if (this.flags.json) process.stdout.write("\n  ]\n}\n");
    else if (wasInterrupted) printError(`interrupted: ${tally}`);
    else if ((this.files > 1 || skipped > 0) && !this.flags.quiet) printNote(tally);
    return wasInterrupted ? EXIT.interrupted : failed > 0 ? EXIT.failed : EXIT.done;
  }

  private async print(job: Job, result: FileResult): Promise<void> {
    const { text, files = [job.output], remark, warnings } = result;
    const summary = remark ? `${result.summary}; ${remark}` : result.summary;
    const { quiet } = this.flags;
    if (!quiet) for (const warning of warnings) printWarning(`${nameOf(job)}: ${withWayOut(warning).message}`);
    clearProgress();
    if (text === undefined) {
      if (!quiet && files.length > 0)
        printResult(`${files[0]}${files.length > 1 ? ` to ${basename(files.at(-1) as string)}` : ""}: ${summary}`);
    } else if (text.length > 0) {
      if (this.printed && this.separator) process.stdout.write(this.separator);
      this.printed = true;
      await send(text);
    }
    if (text !== undefined && remark && !quiet) printNote(`note: ${nameOf(job)}: ${remark}`);
  }
}

/** Waits for a slow reader, since what it has not taken would pile up in memory. */
function send(text: string | Uint8Array): Promise<unknown> {
  return new Promise((sent) => process.stdout.write(text, sent));
}

function toJson({ job: { input, output }, result, failure }: Outcome): Record<string, unknown> {
  if (failure) return { input, ok: false, error: failure };
  if (!result) return { input, ok: true, output, outcome: "skipped", warnings: [] };
  const { details, text, files, warnings } = result;
  const written = files ? { outputs: files } : { output };
  return { input, ok: true, ...(output === STANDARD_STREAM ? { text } : written), ...details, warnings };
}
