import { boxes, type Color, type PdfDocument, type Warning } from "@pdf/core";
import { type Block, type LayoutOptions, layOutDocument, type Reading } from "@pdf/extract";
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
const REJECTED = 0x8d6e00;

const MIN_SHARE_INSIDE = 0.9;

interface Overlays {
  overlays: Map<number, OverlayBox[]>;
  readings: Map<number, Reading[]>;
  warnings: Warning[];
}

/** What the layout analysis found on each page and what it rejected, as boxes to draw over the page. */
export async function findOverlays(document: PdfDocument, { pages: range }: LayoutOptions): Promise<Overlays> {
  const { pages, warnings } = await layOutDocument(document, { pages: range, readings: true });
  return {
    overlays: new Map(
      pages.map(({ number, blocks, readings = [] }) => [number, [...toOverlay(blocks), ...rejectedOverlay(readings)]]),
    ),
    readings: new Map(pages.map(({ number, readings = [] }) => [number, readings])),
    warnings,
  };
}

/** The readings that lost. Those that would hide the page are left out: text in a table, and lesser tries at one region. */
export function rejectedOverlay(readings: readonly Reading[]): OverlayBox[] {
  const isOutdone = (reading: Reading): boolean =>
    readings.some(
      (other) =>
        other !== reading &&
        boxes.shareInside(reading.box, other.box) > MIN_SHARE_INSIDE &&
        (other.kind === reading.kind
          ? !other.rejected || other.confidence > reading.confidence
          : reading.kind === "prose" && !other.rejected),
    );
  return readings
    .filter((reading) => reading.rejected && !isOutdone(reading))
    .map(({ kind, box, confidence, rejected }) => ({
      box,
      label: `no ${kind} (${confidence.toFixed(2)}): ${rejected}`,
      color: REJECTED,
      dashed: true,
    }));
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
