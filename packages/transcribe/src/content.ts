import { type Block, blocksToMarkdown, type MarkdownOptions, needsLatex, type Span, withComments } from "@pdf/extract";
import { parseTitle, type TranscriptBlock } from "@pdf/transcribe-format";
import { writeDiagram } from "./diagrams/write.ts";
import { describePicture } from "./figures/pictures.ts";
import { describePlace } from "./figures/position.ts";
import { drawTable } from "./figures/table-grid.ts";
import { holdsFormula, holdsMark, type Slide, textOf } from "./slide.ts";
import type { TranscribeOptions } from "./transcribe.ts";

/** The format keeps levels 1 and 2 for itself. */
const TOP_HEADING_LEVEL = 3;

/** A slide's title, and the Markdown under `## Content`: the body, then the furniture as plain lines. */
export function writeSlide(
  slide: Slide,
  { tables = "grid", math, dropFurniture }: TranscribeOptions,
  topLevel = TOP_HEADING_LEVEL,
): Pick<TranscriptBlock, "title" | "titleMarkdown" | "content"> {
  const { body, page, shownOn } = slide;
  const formulas: MarkdownOptions = { math, place: ({ box }) => describePlace(box, page) };
  const { doubts, ...title } = writeTitle(slide, formulas);
  const main = blocksToMarkdown(bodyWithComments(slide), {
    ...formulas,
    topHeadingLevel: topLevel + 1 - Math.min(...body.map((block) => (block.kind === "heading" ? block.level : 6))),
    flushCode: true,
    links: true,
    table: (table) =>
      (tables === "grid" && !needsLatex(table) && !holdsMark(table) && drawTable(table, page, shownOn?.get(table))) ||
      blocksToMarkdown([table], { pipeTables: true }),
    // The images follow what these give, and must not be written within it as well.
    diagram: (diagram) => writeDiagram({ ...diagram, images: undefined }, page, shownOn?.get(diagram)),
    picture: (picture) => describePicture({ ...picture, images: undefined }, page),
  });
  const margins = dropFurniture ? "" : writeFurniture(slide.furniture, formulas);
  return { ...title, content: [...doubts, main, margins].filter(Boolean).join("\n\n") };
}

/** A comment on the title opens the body. */
function bodyWithComments({ heading, body, page }: Slide): Block[] {
  return withComments(heading ? [heading, ...body] : body, page).filter((block) => block !== heading);
}

/** `doubts` are the `[IMAGE]` lines of its doubtful formulas, with their images. */
function writeTitle(
  { title, heading }: Slide,
  options: MarkdownOptions,
): Pick<TranscriptBlock, "title" | "titleMarkdown"> & { doubts: string[] } {
  if (!heading || !(holdsFormula(heading) || holdsMark(heading))) return { title, doubts: [] };
  const [line = "", ...doubts] = blocksToMarkdown([heading], options).split("\n\n");
  return { ...parseTitle(line.replace(/^#+ /, "")), doubts };
}

/** One paragraph, with a line for each block. */
function writeFurniture(furniture: readonly Block[], options: MarkdownOptions): string {
  const model = furniture.find((block) => "spans" in block && holdsFormula(block)) ?? furniture[0];
  if (!model) return "";
  const spans = furniture.flatMap((block) => [...plainSpansOf(block), { text: "\n" }]);
  const typography = { size: 0, bold: false, italic: false, font: "", color: 0 };
  return blocksToMarkdown([{ kind: "paragraph", box: model.box, lines: [], spans, typography }], options);
}

function plainSpansOf(block: Block): Span[] {
  const spans: Span[] = block.kind === "paragraph" ? block.spans : [{ text: textOf(block) }];
  return spans.map(({ text, latex, doubtful, struck }) => ({
    text: text.replaceAll("\n", " "),
    latex,
    doubtful,
    struck,
  }));
}
