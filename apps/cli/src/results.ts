import { openPdf } from "@pdf/core";
import { type DocumentLayout, layOutDocument } from "@pdf/extract";
import { writeFileSafely } from "@pdf/workdir-guard";
import type { FileResult, FileTask } from "./run-files.ts";

export async function layOut({ source, options }: FileTask): Promise<DocumentLayout & { pageCount: number }> {
  const document = await openPdf(source, options);
  const layout = await layOutDocument(document, options).finally(() => document.close());
  return { ...layout, pageCount: document.pageCount };
}

/** Sends a command's text to the task's file, or leaves it for standard output. */
export async function deliver(
  { output }: FileTask,
  text: string,
  result: FileResult,
  force: boolean | undefined,
): Promise<FileResult> {
  if (output === undefined) return { ...result, text };
  const outcome = await writeFileSafely(output, text, { overwrite: force });
  const summary = outcome === "unchanged" ? `${result.summary}, already up to date` : result.summary;
  return { ...result, summary, details: { ...result.details, outcome } };
}
