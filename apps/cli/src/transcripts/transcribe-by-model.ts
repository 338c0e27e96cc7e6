import { existsSync } from "node:fs";
import { describePages } from "@pdf/core";
import { planModelTranscription, transcribeWithModel } from "@pdf/transcribe";
import { modelSettings } from "../arguments/model-options.ts";
import type { TranscribeFlags } from "../commands/transcribe.ts";
import { CommandError } from "../reporting/failure.ts";
import { counted, printable } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";
import { reportTranscript, saveTo, transcribeOptions } from "./transcript-result.ts";

/** Files take turns, so that `--model-jobs` is a limit for the whole run. */
let turn: Promise<unknown> = Promise.resolve();

export function transcribeByModel(task: FileTask, flags: TranscribeFlags & { model: string }): Promise<FileResult> {
  const result = turn.then(() => run(task, flags));
  turn = result.catch(() => undefined);
  return result;
}

async function run(task: FileTask, flags: TranscribeFlags & { model: string }): Promise<FileResult> {
  const { source, output } = task;
  const { model, modelPages, modelJobs, force } = flags;
  const options = { ...transcribeOptions(task, flags), model, modelPages, settings: await modelSettings(flags) };
  if (flags.dryRun) {
    const { warnings, ...plan } = await planModelTranscription(source, options);
    const { pages, requests, estimate } = plan;
    const line =
      pages.length === 0
        ? "no page needs a model"
        : `would send ${pages.length} of ${counted(plan.pageCount, "page")} to ${plan.model} (${describePages(pages)}) in ${counted(requests, "request")}, ` +
          `about ${estimate.inputTokens} tokens in and ${estimate.outputTokens} out`;
    const text = flags.json ? undefined : `${printable(`${options.name}: ${line}`)}\n`;
    return { summary: "", details: { ...plan }, files: [], text, warnings };
  }
  // Nothing is paid for that could not be written.
  if (output !== undefined && !force && existsSync(output))
    throw new CommandError("output_exists", `${output} already exists`);

  let saved: Awaited<ReturnType<typeof saveTo>>;
  const transcript = await transcribeWithModel(source, {
    ...options,
    concurrency: modelJobs,
    async save(blocks, figures) {
      saved = await saveTo(task, blocks, figures, flags);
    },
  });
  const { sent, failed, usage } = transcript;
  const result = reportTranscript(task, transcript, saved);
  const cost = `${counted(usage.requests, "request")}, ${usage.inputTokens} tokens in and ${usage.outputTokens} out`;
  const work = `${counted(sent.length - failed.length, "page")} by ${transcript.model} (${cost})`;
  return {
    ...result,
    summary: `${result.summary}; ${work}${failed.length > 0 ? `; ${describePages(failed)} kept offline` : ""}`,
    details: { ...result.details, model: transcript.model, sent, failed, usage },
  };
}
