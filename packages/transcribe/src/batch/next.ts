import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Warning } from "@pdf/core";
import { printTranscript } from "@pdf/transcribe-format";
import { writeBlocks } from "../transcribe.ts";
import { BATCH_PAGES, draftPages } from "./draft.ts";
import { withoutRewritten } from "./extend.ts";
import { tidyUp, transcriptPathOf } from "./finish.ts";
import { type StartOptions, withSession } from "./session.ts";

export interface BatchPage {
  page: number;
  /** The paths of its pictures at 72 and 300 DPI. Missing if it cannot be drawn. */
  lr?: string;
  hr?: string;
  /** The offline block of this page alone. */
  draft: string;
}

export interface Batch {
  folder: string;
  pagesDone: number;
  pagesLeft: number;
  /** Empty when it is time to finish. */
  pages: BatchPage[];
  /** The offline blocks of these pages with their steps merged, as `addBatch` takes them. */
  draft: string;
  /** A copy of the draft that may be edited in place. It goes with the folder. */
  draftFile?: string;
  /** The draft's first block continues the last block, and lacks what that has in other words. */
  continues: boolean;
  /** The last block so far. */
  lastBlock?: string;
  warnings: Warning[];
}

/** Starts or resumes transcribing a PDF by eye, and gives the next ten pages. The first call's options hold for all. */
export async function nextBatch(pdf: string | URL, options: StartOptions = {}): Promise<Batch> {
  const { renderIntoFolder } = await import("@pdf/render");
  return withSession(pdf, { ...options, start: options }, async (session) => {
    const { document, folder, plan, blocks, left } = session;
    const progress = {
      folder: folder.path,
      pagesDone: plan.pages.length - left.length,
      pagesLeft: left.length,
      lastBlock: printTranscript(blocks.slice(-1)) || undefined,
    };
    const pages = left.slice(0, BATCH_PAGES);
    if (pages.length === 0) return { ...progress, pages: [], draft: "", continues: false, warnings: [] };

    const draft = await draftPages(session, pages, {}).catch(async (error: unknown) => {
      // Options that cannot work, such as a missing language, must not be settled for good.
      if (session.isNew) await tidyUp(folder);
      throw error;
    });
    const drawn = await renderIntoFolder(document, folder, { pages, onProgress: options.onProgress });
    const apart = writeBlocks(draft.layout, document.pageLabels, { ...plan.settings, merge: false });
    const [before] = apart;
    const last = blocks.at(-1);
    const text = printTranscript(
      draft.blocks.map((block) =>
        before && block.firstPage === last?.firstPage
          ? { ...block, content: withoutRewritten(block.content, before.content, last.content) }
          : block,
      ),
    );
    // The file may hold the author's edits by now.
    const name = `draft-${pages[0]}.md`;
    if ((await folder.read(name)) === undefined) await folder.write(name, text);
    const warnings = [...new Map([...draft.warnings, ...drawn.warnings].map((each) => [each.message, each])).values()];
    const output = transcriptPathOf(session.path);
    if (session.isNew && existsSync(output))
      warnings.push({
        code: "transcript_exists",
        message: `${output} exists, and finishing replaces it only by force`,
      });
    return {
      ...progress,
      pages: pages.map((page) => ({
        page,
        ...drawn.pages.find((pictures) => pictures.page === page),
        draft: printTranscript(apart.filter(({ firstPage }) => firstPage === page)),
      })),
      draft: text,
      draftFile: join(folder.path, name),
      continues: draft.continues,
      warnings,
    };
  });
}
