export { arrangeText } from "./arrangement/document.ts";
export { textWidth } from "./arrangement/text-width.ts";
export type {
  Block,
  Cell,
  Code,
  Diagram,
  Formula,
  Heading,
  ListItem,
  PageLayout,
  Paragraph,
  PictureBlock,
  Span,
  Table,
  TextBlock,
  TextLine,
  Typography,
} from "./blocks.ts";
export type { DiagramLink, DiagramNode } from "./diagrams/diagram.ts";
export { type DocumentLayout, type LayoutOptions, layOutDocument } from "./document/layout.ts";
export { tableToCsv } from "./export/csv.ts";
export { type TableRecord, toTableRecord } from "./export/record.ts";
export { tablesToXlsx } from "./export/xlsx.ts";
export { blocksToMarkdown, type MarkdownOptions } from "./markdown/blocks.ts";
export { spansToText } from "./markdown/inline.ts";
export { needsOcr, type OcrNeed, pagesNeedingOcr } from "./ocr/need.ts";
export type { OcrOptions } from "./ocr/options.ts";
export { type RecognizedPage, recognizeWords } from "./ocr/words.ts";
export { type DocumentTable, findTables } from "./output/joined-tables.ts";
export { type BlockRecord, toRecords } from "./output/json.ts";
export { type DocumentMarkdownOptions, toMarkdown } from "./output/markdown.ts";
export { toText } from "./output/text.ts";
