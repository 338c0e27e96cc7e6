export { arrangeText } from "./document/arrangement.ts";
export { type DocumentLayout, type LayoutOptions, layOutDocument } from "./document/layout.ts";
export { type RecognizedPage, recognizeWords } from "./document/ocr-words.ts";
export { type DocumentTable, findTables } from "./document/tables/join.ts";
export { slidesOn } from "./handouts/placement.ts";
export type { OcrNeed } from "./model/analysis.ts";
export type { PageAnnotation } from "./model/annotations.ts";
export type {
  Block,
  Cell,
  Code,
  Diagram,
  Formula,
  Heading,
  ImageLink,
  ListItem,
  PageLayout,
  Paragraph,
  PictureBlock,
  Reading,
  SlidePlace,
  Span,
  Table,
  TextBlock,
  TextLine,
  Typography,
} from "./model/blocks.ts";
export type { Chart } from "./model/chart.ts";
export type { DiagramLink, DiagramNode } from "./model/diagram.ts";
export { needsOcr, pagesNeedingOcr } from "./ocr/need.ts";
export type { OcrOptions } from "./ocr/options.ts";
export { withComments } from "./output/annotations.ts";
export { type BlockRecord, toRecords } from "./output/json.ts";
export { blocksToMarkdown, type MarkdownOptions, type MathOptions } from "./output/markdown/blocks.ts";
export { type DocumentMarkdownOptions, toMarkdown } from "./output/markdown/document.ts";
export { describeReading } from "./output/markdown/picture.ts";
export { needsLatex } from "./output/markdown/table.ts";
export { tableToCsv } from "./output/sheets/csv.ts";
export { type TableRecord, toTableRecord } from "./output/sheets/record.ts";
export { tablesToXlsx } from "./output/sheets/xlsx.ts";
export { toText } from "./output/text.ts";
export { textWidth } from "./text/text-width.ts";
export { spansToText } from "./text/typed.ts";
