import type { Warning } from "@pdf/core";
import type { DocumentLayout } from "@pdf/extract";
import type { TranscriptBlock } from "@pdf/transcribe-format";
import { layOutForTranscript, writeBlocks } from "../transcribe.ts";
import type { BatchOptions, Session } from "./session.ts";

export const BATCH_PAGES = 10;

export interface Draft {
  /** Of the pages, and of the one before them. */
  layout: DocumentLayout;
  blocks: TranscriptBlock[];
  /** The first page looks like the next step of the last block so far. The first block then starts where that does. */
  continues: boolean;
  warnings: Warning[];
}

/** The offline transcript of the pages that come next. */
export async function draftPages(session: Session, pages: readonly number[], options: BatchOptions): Promise<Draft> {
  const { document, plan } = session;
  const last = session.blocks.at(-1);
  const before = last && last.lastPage + 1 === pages[0] ? [last.lastPage] : [];
  const reading = { ...plan.settings, onProgress: options.onProgress, pages: [...before, ...pages] };
  const layout = await layOutForTranscript(document, reading);
  const blocks = writeBlocks(layout, document.pageLabels, plan.settings)
    .filter(({ lastPage }) => !before.includes(lastPage))
    .map((block) => (last && before.includes(block.firstPage) ? { ...block, firstPage: last.firstPage } : block));
  const warnings = layout.warnings.filter((warning) => warning.pages?.some((page) => pages.includes(page)) ?? true);
  return { layout, blocks, continues: blocks[0]?.firstPage === last?.firstPage, warnings };
}
