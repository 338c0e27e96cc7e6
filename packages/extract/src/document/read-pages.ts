import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { type PageResult, type PageTask, type PdfDocument, requireSomePage, type Warning } from "@pdf/core";

interface Reading {
  wanted: ReadonlySet<number>;
  /** Further pages to read, whose failures do not count. */
  context?: readonly number[];
  settings?: unknown;
  onProgress?: (progress: { done: number; total: number }) => void;
}

/** Runs one of this package's worker entries on each page. The warnings are the document's and the failed pages'. */
export async function readPagesWith<T>(
  entry: "#page-task" | "#arrangement-task",
  document: PdfDocument,
  { wanted, context = [], settings, onProgress }: Reading,
): Promise<{ results: PageResult<T>[]; warnings: Warning[] }> {
  const pages = [...new Set([...wanted, ...context])];
  const task: PageTask<T> = { module: pathToFileURL(createRequire(import.meta.url).resolve(entry)), settings };
  const results: PageResult<T>[] = [];
  const failures: Warning[] = [];
  for await (const result of document.readPages({ pages, task, internalLinks: false })) {
    results.push(result);
    if (!result.ok && wanted.has(result.number))
      failures.push({ code: result.error.code, message: result.error.message, pages: [result.number] });
    onProgress?.({ done: results.length, total: pages.length });
  }
  requireSomePage(document.name, failures, wanted.size);
  return { results, warnings: [...document.warnings, ...failures] };
}
