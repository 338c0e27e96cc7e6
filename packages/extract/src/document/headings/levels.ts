import { dominant, groupBy } from "../../collections/statistics.ts";
import type { TextBlock } from "../../model/blocks.ts";
import { headingText, SECTION_NUMBER } from "./wording.ts";

export interface Found {
  block: TextBlock;
  page: number;
  /** Its depth in the outline, if it is there. */
  depth: number | undefined;
}

const DEEPEST = 6;

/** What the document itself says of a heading's rank: by its outline, its number or its tag. */
function statedDepth({ block, depth }: Found): number | undefined {
  const numbered = SECTION_NUMBER.exec(headingText(block))?.[1]?.split(".").length;
  return depth ?? (Number(/^H(\d)$/.exec(block.role ?? "")?.[1]) || numbered);
}

/** Gives each heading a level. Headings that look alike rank alike, and larger ones rank higher. */
export function assignLevels(headings: readonly Found[]): Map<TextBlock, number> {
  const styles = [
    ...groupBy(headings, ({ block: { typography } }) => `${Math.round(typography.size)} ${typography.bold}`).values(),
  ];
  const rankOf = ([first]: readonly Found[]): number =>
    Math.round(first?.block.typography.size ?? 0) + (first?.block.typography.bold ? 0.5 : 0);
  styles.sort((a, b) => rankOf(b) - rankOf(a));
  const [largest = []] = styles;
  const hasTitle = styles.length > 1 && largest.every((found) => found.page === 1 && !statedDepth(found));
  const offset = Number(hasTitle);

  const levels = new Map<TextBlock, number>();
  let above = offset;
  for (const style of styles) {
    const stated = style.map(statedDepth).filter((depth) => depth !== undefined);
    const usual =
      stated.length >= style.length / 3
        ? dominant(
            stated,
            (depth) => depth,
            () => 1,
          )
        : undefined;
    const level = hasTitle && style === largest ? 1 : usual === undefined ? above + 1 : Math.max(above, usual + offset);
    for (const found of style) {
      const own = statedDepth(found);
      const adjusted = found.depth ? found.depth + offset : own && usual ? level + own - usual : level;
      levels.set(found.block, Math.max(1, Math.min(DEEPEST, adjusted)));
    }
    // The lines of a title page each have a style of their own, and do not push the sections down.
    if (usual !== undefined || style.some(({ page }) => page > 1) || headings.every(({ page }) => page === 1))
      above = level;
  }
  return levels;
}
