import { type Box, boxes } from "@pdf/core";
import type { Block, PageLayout, TextBlock } from "../blocks.ts";
import { groupBy, splitWhere } from "../statistics.ts";

type Side = "top" | "bottom" | "left" | "right";

interface Candidate {
  block: TextBlock;
  page: PageLayout;
  /** Index of the run of pages that only add to one another, such as the steps of a slide. */
  scene: number;
  side: Side;
  /** From the edge, as a share of the page. */
  inset: number;
  /** Its text, with numbers made alike. */
  pattern: string;
}

/** Only text this near to an edge can be furniture. Repetition decides whether it is. */
const MARGIN_SHARE = 0.2;
const SAME_INSET = 0.008;
/** Odd and even pages may differ, and title pages have none. */
const COMMON_SHARE = 0.3;
/** Text larger than the body's is a title, unless nearly every page has it. */
const TITLE_SIZE = 1.06;
const EVERYWHERE_SHARE = 0.85;

/** Marks the text that repeats at the pages' edges: headers, footers, page numbers and sidebars. */
export function markFurniture(pages: readonly PageLayout[], bodySize: number): void {
  const scenes = splitWhere(pages, (page, previous) => !addsTo(page, previous));
  const candidates = scenes.flatMap((scene, index) => scene.flatMap((page) => candidatesOf(page, index)));
  const repeated = new Set<Block>();
  const scenesOf = (group: readonly Candidate[]): number => new Set(group.map(({ scene }) => scene)).size;
  const isSmall = ({ block }: Candidate): boolean => block.typography.size <= TITLE_SIZE * bodySize;

  for (const slot of slotsOf(candidates)) {
    const patterns = [...groupBy(slot, ({ pattern }) => pattern).values()];
    for (const same of patterns) {
      const count = scenesOf(same);
      const [first] = same as [Candidate];
      const needed =
        isSmall(first) || first.side === "bottom" || !/\p{L}/u.test(first.pattern)
          ? Math.max(2, COMMON_SHARE * scenes.length)
          : Math.max(5, EVERYWHERE_SHARE * scenes.length);
      if (count >= needed) for (const { block } of same) repeated.add(block);
    }
    // A running head names the chapter or section, so its text repeats on a few pages only, in a slot that most fill.
    const heads = slot.filter(
      (each) => isSmall(each) && each.block.lines.length === 1 && (each.side === "top" || each.side === "bottom"),
    );
    const recurring = [...groupBy(heads, ({ pattern }) => pattern).values()]
      .filter((same) => scenesOf(same) >= 2)
      .flat();
    if (scenesOf(heads) >= 0.5 * scenes.length && recurring.length >= 0.6 * heads.length) {
      const { size } = (recurring[0] as Candidate).block.typography;
      for (const { block } of heads) if (Math.abs(block.typography.size - size) < 0.1 * size) repeated.add(block);
    }
  }
  // A crowded page may push its footer aside.
  const known = new Set(
    candidates.filter(({ block }) => repeated.has(block)).map(({ side, pattern }) => side + pattern),
  );
  for (const each of candidates) {
    const distinctive = each.pattern.length > 8 || each.block.lines[0]?.text === String(each.page.number);
    if (distinctive && isSmall(each) && known.has(each.side + each.pattern)) repeated.add(each.block);
  }
  for (const { block, page, side } of candidates) {
    if (repeated.has(block) && isOutermost(block, side, page, repeated)) block.furniture = true;
  }
}

function patternOf(block: Block): string {
  const text = block.lines.map((line) => line.text).join(" ");
  return /^[ivxlc]+$/i.test(text) ? "#" : text.replace(/\d+/g, "#").replace(/\s/g, "");
}

function addsTo(page: PageLayout, previous: PageLayout): boolean {
  const texts = (layout: PageLayout): string[] =>
    layout.blocks.flatMap((block) => block.lines.map((line) => line.text));
  const now = new Set(texts(page));
  return texts(previous).every((text) => now.has(text));
}

function candidatesOf(page: PageLayout, scene: number): Candidate[] {
  return page.blocks.flatMap((block) => {
    if (block.kind !== "paragraph" && block.kind !== "list-item") return [];
    const { left, top, right, bottom } = block.box;
    const reaches: [Side, far: number, inset: number][] = [
      ["top", bottom / page.height, top / page.height],
      ["bottom", 1 - top / page.height, 1 - bottom / page.height],
      ["left", right / page.width, left / page.width],
      ["right", 1 - left / page.width, 1 - right / page.width],
    ];
    return reaches
      .filter(([, far]) => far < MARGIN_SHARE)
      .map(([side, , inset]) => ({ block, page, scene, side, inset, pattern: patternOf(block) }));
  });
}

/** Groups candidates that lie equally far from the same edge. */
function slotsOf(candidates: readonly Candidate[]): Candidate[][] {
  return [...groupBy(candidates, ({ side }) => side).values()].flatMap((sameSide) =>
    splitWhere(
      sameSide.sort((a, b) => a.inset - b.inset),
      (each, previous, [first]) =>
        each.inset - previous.inset > SAME_INSET / 2 || each.inset - (first as Candidate).inset > 2 * SAME_INSET,
    ),
  );
}

/** Furniture frames the content: none of that lies between it and its edge. */
function isOutermost({ box }: Block, side: Side, page: PageLayout, repeated: ReadonlySet<Block>): boolean {
  const liesFurtherOut = (other: Box): boolean => {
    if (side === "top") return other.bottom <= box.top && boxes.overlapX(other, box) > 0;
    if (side === "bottom") return other.top >= box.bottom && boxes.overlapX(other, box) > 0;
    return side === "left" ? other.left < box.right : other.right > box.left;
  };
  return !page.blocks.some((other) => other.kind !== "picture" && !repeated.has(other) && liesFurtherOut(other.box));
}
