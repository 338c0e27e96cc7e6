import { layOutDocument, type PageLayout, toMarkdown, toRecords } from "@pdf/extract";
import { countFigures, drawFigures, figuresShownIn, writeWithFigures } from "@pdf/figures";
import type { MarkdownFlags } from "../commands/markdown.ts";
import { counted } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";
import { figureTarget, wayToFigures, withFigures } from "./figures.ts";
import { refuseToLoseNotes } from "./file-set.ts";
import { withDocument } from "./results.ts";

/** Of the blocks that `--json` stores in a file. */
const BLOCKS_VERSION = 1;

function withoutChartData(page: PageLayout): PageLayout {
  return {
    ...page,
    blocks: page.blocks.map((block) => (block.kind === "diagram" ? { ...block, chart: undefined } : block)),
  };
}

export async function convertToMarkdown(task: FileTask, flags: MarkdownFlags): Promise<FileResult> {
  const target = figureTarget(task, flags);
  const {
    pages: read,
    pageCount,
    warnings,
    ...drawn
  } = await withDocument(task, async (document) => {
    // Without its picture, a diagram's labels are better off in the text.
    const layout = await layOutDocument(document, { ...task.options, diagrams: target !== undefined });
    if (target === undefined) return { ...layout, figures: [] };
    const shown = await drawFigures(document, layout.pages, target, { altText: true });
    return { ...shown, warnings: [...layout.warnings, ...shown.warnings] };
  });
  const pages = flags.charts === "labels" ? read.map(withoutChartData) : read;
  const content = flags.json && {
    pageCount,
    pages: pages.map(({ number, width, height, ocr }) => ({ number, width, height, ocr })),
    blocks: toRecords(pages, flags),
  };
  const markdown = content ? content.blocks.map((block) => block.markdown).join("\n") : toMarkdown(pages, flags);
  const figures = target === undefined ? [] : figuresShownIn(markdown, drawn.figures);
  const report = (result: Partial<FileResult>, files?: string[]): FileResult =>
    withFigures(
      { summary: counted(pages.length, "page"), details: { pageCount }, warnings, ...result },
      { figureTarget: target, figures, notInWords: countFigures(pages), files },
      wayToFigures(task),
    );
  if (task.output === undefined) return report(content ? { details: content } : { text: markdown });

  if (flags.force) await refuseToLoseNotes(task.output);
  const text = content ? `${JSON.stringify({ version: BLOCKS_VERSION, ...content }, null, 2)}\n` : markdown;
  const { outcome, files, ...written } = await writeWithFigures(task.output, text, figures, { overwrite: flags.force });
  const summary = counted(pages.length, "page") + (outcome === "unchanged" ? ", already up to date" : "");
  return report({ summary, details: { pageCount, outcome }, warnings: [...warnings, ...written.warnings] }, files);
}
