export type {
  Block,
  Cell,
  Code,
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
export { type DocumentLayout, type LayoutOptions, layOutDocument } from "./document/layout.ts";
export { blocksToMarkdown, type MarkdownOptions } from "./markdown/blocks.ts";
export { spansToText } from "./markdown/inline.ts";
