import type { PdfDocument } from "@pdf/core";
import type { DocumentLayout } from "@pdf/extract";
import type { TranscriptBlock } from "@pdf/transcribe-format";
import { carryAnnotations } from "../annotations/carry.ts";
import { extendBlock } from "../batch/extend.ts";
import { gatherEvidence, type PageEvidence } from "../check/evidence.ts";
import { pagesOf } from "../slide.ts";
import { type TranscribeOptions, writeBlocks } from "../transcribe.ts";

/** The offline transcript: what a model starts from, what it is checked against, and what stands in where it fails. */
export class Offline {
  readonly blocks: TranscriptBlock[];
  readonly evidence: PageEvidence[];
  readonly layout: DocumentLayout;
  readonly document: PdfDocument;
  readonly options: TranscribeOptions;

  constructor(document: PdfDocument, layout: DocumentLayout, options: TranscribeOptions) {
    this.document = document;
    this.layout = layout;
    this.options = options;
    this.blocks = writeBlocks(layout, document.pageLabels, options);
    this.evidence = gatherEvidence(layout.pages);
  }

  /** These ascending pages, in runs that are steps of one slide. */
  runsOf(pages: readonly number[]): number[][] {
    const runs: number[][] = [];
    for (const page of pages) {
      const run = runs.at(-1);
      if (run?.at(-1) === page - 1 && this.continues(page)) run.push(page);
      else runs.push([page]);
    }
    return runs;
  }

  /** The blocks of these ascending pages, which may be only some of a slide's steps. */
  draftOf(pages: readonly number[]): TranscriptBlock[] {
    return this.runsOf(pages).flatMap((run) => {
      const whole = this.blocks.find((block) => block.firstPage === run[0] && block.lastPage === run.at(-1));
      const part = { ...this.layout, pages: this.layout.pages.filter(({ number }) => run.includes(number)) };
      return whole ?? writeBlocks(part, this.document.pageLabels, this.options);
    });
  }

  /** The whole transcript: these blocks, offline ones for all other pages, and the steps of each slide joined again. */
  completing(written: readonly TranscriptBlock[]): TranscriptBlock[] {
    const held = new Set(written.flatMap(pagesOf));
    const rest = this.draftOf(this.blocks.flatMap(pagesOf).filter((page) => !held.has(page)));
    const joined: TranscriptBlock[] = [];
    for (const block of [...written, ...rest].sort((a, b) => a.firstPage - b.firstPage)) {
      const earlier = this.continues(block.firstPage) ? joined.pop() : undefined;
      joined.push(earlier ? extendBlock(earlier, block) : block);
    }
    return carryAnnotations(joined, this.layout.pages);
  }

  private continues(page: number): boolean {
    return this.blocks.some(({ firstPage, lastPage }) => page > firstPage && page <= lastPage);
  }
}
