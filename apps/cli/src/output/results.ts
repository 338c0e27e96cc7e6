import { openPdf, type PdfDocument } from "@pdf/core";
import { type DocumentLayout, type LayoutOptions, layOutDocument } from "@pdf/extract";
import type { FileResult, FileTask } from "../running/run-files.ts";
import { writeFileSet } from "./file-set.ts";

/** Opens the task's PDF for as long as `use` needs it. */
export async function withDocument<T extends object>(
  { source, options }: FileTask,
  use: (document: PdfDocument) => Promise<T>,
): Promise<T & { pageCount: number }> {
  const document = await openPdf(source, options);
  return { ...(await use(document).finally(() => document.close())), pageCount: document.pageCount };
}

export function layOut(task: FileTask, options?: LayoutOptions): Promise<DocumentLayout & { pageCount: number }> {
  return withDocument(task, (document) => layOutDocument(document, { ...task.options, ...options }));
}

/** Sends a command's text to the task's file, or leaves it for standard output. */
export async function deliver(
  { output }: FileTask,
  text: string | Uint8Array,
  result: FileResult,
  force: boolean | undefined,
): Promise<FileResult> {
  if (output === undefined) return { ...result, text };
  return writeFileSet(force, async (write) => {
    await write(output, text);
    return result;
  });
}
