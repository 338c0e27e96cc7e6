import type { Color, PdfDocument, Warning } from "@pdf/core";
import { type Block, type LayoutOptions, layOutDocument } from "@pdf/extract";
import type { OverlayBox } from "@pdf/render";

const COLORS: Record<string, Color> = {
  heading: 0xc62828,
  paragraph: 0x1565c0,
  "list-item": 0x2e7d32,
  code: 0x6a1b9a,
  table: 0xd95300,
  picture: 0x00838f,
};
const OTHER_KIND = 0xc2187b;
const FURNITURE = 0x6b6b6b;

/** What the layout analysis found on each page, as boxes to draw over it. */
export async function findOverlays(
  document: PdfDocument,
  { pages: range }: LayoutOptions,
): Promise<{ overlays: Map<number, OverlayBox[]>; warnings: Warning[] }> {
  const { pages, warnings } = await layOutDocument(document, { pages: range });
  return { overlays: new Map(pages.map(({ number, blocks }) => [number, toOverlay(blocks)])), warnings };
}

/** Furniture has no number, since it is left out of the reading order. */
export function toOverlay(blocks: readonly Block[]): OverlayBox[] {
  let place = 0;
  return blocks.map((block) => {
    const { box, kind } = block;
    if (block.furniture) return { box, label: "furniture", color: FURNITURE, dashed: true };
    const cells = block.kind === "table" ? block.cells.map((cell) => cell.box) : undefined;
    return { box, label: `${++place} ${nameOf(block)}`, color: COLORS[kind] ?? OTHER_KIND, cells };
  });
}

/** The commonest kinds get short names, to hide less of the page. */
function nameOf(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `h${block.level}`;
    case "paragraph":
      return "para";
    case "list-item":
      return "item";
    default:
      return block.kind;
  }
}
