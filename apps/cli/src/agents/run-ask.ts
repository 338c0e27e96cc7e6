import { existsSync } from "node:fs";
import { type AnalyzeInput, type AnalyzeResult, analyzePdfs } from "@pdf/analyze";
import { createWorkerPool } from "@pdf/core";
import { planJobs, STANDARD_STREAM } from "../arguments/inputs.ts";
import { modelSettings } from "../arguments/model-options.ts";
import type { AskFlags } from "../commands/ask.ts";
import { CommandError, describeFailure, withWayOut } from "../reporting/failure.ts";
import {
  clearProgress,
  EXIT,
  JSON_VERSION,
  printError,
  printNote,
  printWarning,
  showProgress,
} from "../reporting/terminal.ts";
import { listenForInterrupt, readStandardInput } from "../running/interrupt.ts";

type Answer = Extract<AnalyzeResult["details"], { model: string }> & { text: string };

/** All the inputs go into one question, so there is one answer or one error. */
export async function runAsk(names: readonly string[], flags: AskFlags): Promise<void> {
  const signal = listenForInterrupt();
  const printJson = (report: object): boolean =>
    process.stdout.write(`${JSON.stringify({ version: JSON_VERSION, ...report }, null, 2)}\n`);
  try {
    const answer = await ask(names, flags, signal).finally(clearProgress);
    if (flags.json) printJson({ ok: true, ...answer });
    else report(answer, flags);
  } catch (error) {
    const failure = describeFailure(error, names.join(", "));
    if (flags.json) printJson({ ok: false, error: failure, attempts: (error as Partial<Answer>).attempts });
    else printError(failure.message);
    process.exitCode = signal.aborted ? EXIT.interrupted : EXIT.failed;
  }
}

async function ask(names: readonly string[], flags: AskFlags, signal: AbortSignal): Promise<Answer> {
  const { prompt, pages, password, maxBytesMb, select, engine, ocr, lang, langData } = flags;
  const settings = await modelSettings(flags);
  const pdfs = (await Promise.all([...new Set(names)].map((name) => referencesOf(name, signal)))).flat();
  const { content, details } = await analyzePdfs(
    { pdfs, prompt, pages, password, maxBytesMb, select, mode: flags.extract ? "extract" : "auto" },
    {
      ...settings,
      pdfMaxPages: flags.maxPages ?? settings.pdfMaxPages,
      // A host that the user typed may be private. One that it redirects to may not.
      allowPrivateHosts: names.flatMap((name) => (URL.canParse(name) ? new URL(name).hostname : [])),
      engine,
      ocr,
      lang,
      langData,
      pageTimeoutMs: flags.pageTimeout && flags.pageTimeout * 1000,
      limits: flags.max,
      pool: flags.jobs ? createWorkerPool(flags.jobs) : undefined,
      signal,
      onProgress: ({ done, total }) => {
        if (!flags.quiet) showProgress(done / total);
      },
    },
  );
  if (details.error) throw new CommandError(details.error, content[0].text);
  return { text: content[0].text, ...details };
}

async function referencesOf(name: string, signal: AbortSignal): Promise<NonNullable<AnalyzeInput["pdfs"]>> {
  if (name === STANDARD_STREAM) return [{ name: "standard input", data: await readStandardInput(signal) }];
  if (URL.canParse(name) && !existsSync(name)) return [name];
  return (await planJobs([name], {}, { extension: "" })).map(({ input, error }) => {
    if (error) throw error;
    // A file's name may have a colon in it, and is no URL for that.
    return /^[^/\\]{2,}:/.test(input) ? `./${input}` : input;
  });
}

function report({ text, model, native, attempts, usage, warnings }: Answer, { quiet }: AskFlags): void {
  if (!quiet) {
    for (const { error } of attempts) printWarning(error);
    for (const warning of warnings) printWarning(withWayOut(warning).message);
  }
  // A PDF can talk a model into repeating escape sequences.
  process.stdout.write(
    `${text
      .trimEnd()
      .replaceAll("\r\n", "\n")
      .replace(/[^\P{Cc}\n\t]/gu, "\ufffd")}\n`,
  );
  const form = native ? "PDF sent as it is" : "text extracted";
  const cost = usage.inputTokens > 0 ? `: ${usage.inputTokens} tokens in, ${usage.outputTokens} out` : "";
  if (!quiet) printNote(`${model}, ${form}${cost}`);
}
