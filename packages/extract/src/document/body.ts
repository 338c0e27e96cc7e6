import { boxes } from "@pdf/core";
import { dominant } from "../collections/statistics.ts";
import { type Block, characterCount, type PageLayout, type Typography } from "../model/blocks.ts";

/** Tables are often set smaller than the text, so they count for less. */
const TABLE_WEIGHT = 0.3;
/** Footnotes and small print may outweigh the text of a single page. */
const FOOT_WEIGHT = 0.3;
const FOOT_SHARE = 0.85;
/** On a cover, the title may be most of the text. */
const TITLE_WEIGHT = 0.2;

/** How most of the running text is set. Text that many pages share, such as a sidebar, counts once. */
export function bodyTypography(pages: readonly PageLayout[]): Typography {
  const weights = new Map<string | undefined, { block: Block; weight: number }>();
  for (const { blocks, height } of pages) {
    const largest = blocks.reduce<Block | undefined>(
      (best, block) => (block.lines.length > 0 && (!best || sizeOf(block) > sizeOf(best)) ? block : best),
      undefined,
    );
    for (const block of blocks) {
      const factor =
        block.kind === "code" || (block.kind === "diagram" && block.chart)
          ? 0.01
          : block.kind === "table"
            ? TABLE_WEIGHT
            : block.box.top > FOOT_SHARE * height
              ? FOOT_WEIGHT
              : 1;
      weights.set(block.lines[0]?.text, {
        block,
        weight: (block.lines.length <= 3 && block === largest ? TITLE_WEIGHT : 1) * factor * characterCount(block),
      });
    }
  }
  const all = [...weights.values()];
  const size =
    dominant(
      all.filter(({ weight }) => weight > 0),
      ({ block }) => Math.round(sizeOf(block) * 2) / 2,
      ({ weight }) => weight,
    ) ?? 0;
  const styled = all.flatMap(({ block, weight }) =>
    "typography" in block ? { typography: block.typography, weight } : [],
  );
  const most = <K extends keyof Typography>(key: K): Typography[K] | undefined =>
    dominant(
      styled,
      ({ typography }) => typography[key],
      ({ weight }) => weight,
    );
  return {
    size,
    bold: most("bold") ?? false,
    italic: most("italic") ?? false,
    font: most("font") ?? "",
    color: most("color") ?? 0,
  };
}

const sizeOf = (block: Block): number =>
  "typography" in block ? block.typography.size : boxes.height(block.lines[0]?.box ?? block.box);
