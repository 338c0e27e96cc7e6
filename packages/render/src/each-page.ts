import { describePages, type PageResult, type PdfDocument, requireSomePage, type Warning } from "@pdf/core";

export interface PageOptions {
  /** A range such as `1,3,7-9`, or page numbers. By default all. */
  pages?: string | readonly number[];
  onProgress?: (progress: { done: number; total: number }) => void;
}

/** Pages being encoded and saved at once. Node runs four such jobs side by side, and each holds its pixels. */
const SIDE_BY_SIDE = 3;

/**
 * Starts `use` on each page in order, and gathers the warnings. A page that cannot be read is a warning, unless none
 * can. Nothing is still running when this returns or throws.
 */
export async function forEachPage<T extends { warnings: Warning[] }>(
  document: PdfDocument,
  results: AsyncIterable<PageResult<T>>,
  { pages, onProgress }: PageOptions,
  use: (value: T, page: number) => Promise<void>,
): Promise<Warning[]> {
  const total = document.selectPages(pages).length;
  const failures: Warning[] = [];
  const warnings = new Map<string, Required<Warning>>();
  const running: Promise<void>[] = [];
  let done = 0;
  try {
    for await (const result of results) {
      if (result.ok) {
        for (const warning of result.value.warnings) {
          const same = warnings.get(warning.message) ?? { ...warning, pages: [] };
          same.pages.push(result.number);
          warnings.set(warning.message, same);
        }
        const work = use(result.value, result.number);
        // Its failure is thrown when its turn comes.
        work.catch(() => {});
        if (running.push(work) >= SIDE_BY_SIDE) await running.shift();
      } else failures.push({ code: result.error.code, message: result.error.message, pages: [result.number] });
      onProgress?.({ done: ++done, total });
    }
    for (const work of running) await work;
  } finally {
    await Promise.allSettled(running);
  }

  requireSomePage(document.name, failures, total);
  return [...document.warnings, ...failures, ...[...warnings.values()].map(withPagesNamed)];
}

function withPagesNamed({ code, message, pages }: Required<Warning>): Warning {
  return { code, pages, message: `${describePages(pages)}: ${message}` };
}
