import {
  type Block,
  blocksToMarkdown,
  type MathOptions,
  type PageLayout,
  spansToText,
  toMarkdown,
  toText,
  withComments,
} from "@pdf/extract";
import { tokensOf } from "../tokens.ts";
import { countParts, sliceBlocks } from "./block-parts.ts";

/** What is best read in one go: a block, a list item with all under it, or a page's marker. */
export interface Piece extends MathOptions {
  page: number;
  /** Where it starts and ends on its page, in words, rows and lines. The marker has neither, and ends at 0. */
  start: number;
  end: number;
  blocks: Block[];
  markdown: string;
  /** What stands between it and the piece before. */
  separator: string;
  heading?: { level: number; title: string };
}

const BLANK_LINE = "\n\n";
/** "Chapter 3" or "3", as a heading of its own above the chapter's title. */
const LABEL = /^(?:\p{L}+ )?(?:\d+|[A-Z]|[IVX]+)\.?$/u;

const render = (blocks: readonly Block[], math?: MathOptions["math"]): string =>
  blocksToMarkdown(blocks, { links: true, math });
const titleOf = (block: Block): string => ("spans" in block ? spansToText(block.spans) : "");

export const isMarker = ({ blocks }: Piece): boolean => blocks.length === 0;
export const costOf = ({ separator, markdown }: Piece): number => tokensOf(separator + markdown);

/** The page as `toMarkdown` writes it with page markers, in pieces. */
export function piecesOf(page: PageLayout, { math }: MathOptions = {}): Piece[] {
  const marker = toMarkdown([{ ...page, blocks: [], annotations: undefined }], { pageMarkers: true }).trimEnd();
  const pieces: Piece[] = [
    { page: page.number, start: 0, end: 0, blocks: [], markdown: marker, separator: BLANK_LINE },
  ];
  for (const blocks of groupsOf(
    withComments(
      page.blocks.filter((block) => !block.furniture),
      page,
    ),
  )) {
    const [last, markdown] = [pieces.at(-1) as Piece, render(blocks, math)];
    if (markdown === "") continue;
    const end = blocks.reduce((sum, block) => sum + countParts(block), last.end);
    const inList = blocks[0]?.kind === "list-item" && last.blocks[0]?.kind === "list-item";
    const isTight = inList && render([...last.blocks, ...blocks], math) === `${last.markdown}\n${markdown}`;
    const [first] = blocks;
    const heading = first?.kind === "heading" && { level: first.level, title: blocks.map(titleOf).join(" ") };
    const separator = isTight ? "\n" : BLANK_LINE;
    pieces.push({
      page: page.number,
      start: last.end,
      end,
      blocks,
      markdown,
      math,
      separator,
      ...(heading && { heading }),
    });
  }
  return pieces;
}

function groupsOf(blocks: readonly Block[]): Block[][] {
  const groups: Block[][] = [];
  for (const block of blocks) {
    const group = groups.at(-1);
    if (group && belongsTo(group, block)) group.push(block);
    else groups.push([block]);
  }
  return groups;
}

function belongsTo(group: readonly Block[], block: Block): boolean {
  const [first, last] = [group[0] as Block, group.at(-1) as Block];
  if (block.kind === "heading")
    return group.length === 1 && last.kind === "heading" && last.level === block.level && LABEL.test(titleOf(last));
  if (first.kind === "heading") return false;
  if (block.kind === "picture") return !block.content && !block.unread;
  if (block.kind === "list-item") return block.depth > 0;
  if ("underItem" in block && block.underItem !== undefined) return true;
  // Labels that stand in a row are written as one line.
  const isLine = ({ kind, lines }: Block): boolean => kind === "paragraph" && lines.length === 1;
  return isLine(last) && isLine(block) && !render([last, block]).includes("\n");
}

/** What lies between two places on the piece's page. */
export function slicePiece(piece: Piece, start: number, end: number): Piece {
  const blocks = sliceBlocks(piece.blocks, start - piece.start, end - piece.start);
  const heading = start === piece.start ? piece.heading : undefined;
  return { ...piece, start, end, blocks, markdown: render(blocks, piece.math), heading };
}

/** The text of pieces in a row. One that starts in mid-page gets its page's marker again. */
export function joinPieces(pieces: readonly Piece[]): string {
  const text = pieces.map((piece, i) => (i === 0 ? "" : piece.separator) + piece.markdown).join("");
  return text && `${openingOf(pieces)}${text}\n`;
}

export function openingOf([first]: readonly Piece[]): string {
  return first && !isMarker(first) ? `<!-- page ${first.page}, continued -->${BLANK_LINE}` : "";
}

export function plainTextOf({ page, blocks }: Piece): string {
  return toText([{ number: page, width: 0, height: 0, shapes: [], blocks }]).trim();
}

export function pagesOf(pieces: readonly Piece[]): number[] {
  return [...new Set(pieces.map(({ page }) => page))];
}
