import { type OpenOptions, openPdf, type PdfDocument, resolveSourcePath, type Warning } from "@pdf/core";
import { createWorkingFolder, removeWorkingFolder, type WorkingFolder } from "@pdf/workdir-guard";
import type { PageOptions } from "./each-page.ts";
import { renderPages } from "./pages.ts";

/** The paths of a page's two pictures. */
export interface PagePictures {
  page: number;
  lr: string;
  hr: string;
}

export interface RenderedFolder {
  folder: string;
  /** In order. A page that cannot be drawn is a warning instead. */
  pages: PagePictures[];
  warnings: Warning[];
}

const DPI = { lr: 72, hr: 300 } as const;

/** Draws the pages into a new working folder beside the PDF. A run that fails leaves none. */
export async function renderWorkingFolder(
  pdf: string | URL,
  options: OpenOptions & PageOptions = {},
): Promise<RenderedFolder> {
  const document = await openPdf(pdf, options);
  let folder: WorkingFolder | undefined;
  try {
    folder = await createWorkingFolder(resolveSourcePath(pdf), "render");
    return await renderIntoFolder(document, folder, options);
  } catch (error) {
    // The first failure is the one to report.
    if (folder) await removeWorkingFolder(folder.path).catch(() => undefined);
    throw error;
  } finally {
    await document.close();
  }
}

/** Writes `lr/page-N.jpg` at 72 DPI and `hr/page-N.jpg` at 300 DPI. */
export async function renderIntoFolder(
  document: PdfDocument,
  folder: WorkingFolder,
  { pages, onProgress }: PageOptions = {},
): Promise<RenderedFolder> {
  const draw = async (size: keyof typeof DPI): Promise<{ paths: Map<number, string>; warnings: Warning[] }> => {
    const paths = new Map<number, string>();
    const { warnings } = await renderPages(
      document,
      async ({ page, data }) =>
        paths.set(page, await folder.write(`${size}/page-${page}.jpg`, data, { overwrite: true })),
      { pages, dpi: DPI[size], format: "jpeg", onProgress: size === "hr" ? onProgress : undefined },
    );
    return { paths, warnings };
  };
  // The small pictures fill the gaps between the large ones. Neither may still be writing after a failure.
  const both = [draw("lr"), draw("hr")] as const;
  await Promise.allSettled(both);
  const [low, high] = await Promise.all(both);
  return {
    folder: folder.path,
    pages: document.selectPages(pages).flatMap((page) => {
      const [lr, hr] = [low.paths.get(page), high.paths.get(page)];
      return lr && hr ? { page, lr, hr } : [];
    }),
    warnings: [...new Map([...low.warnings, ...high.warnings].map((warning) => [warning.message, warning])).values()],
  };
}
