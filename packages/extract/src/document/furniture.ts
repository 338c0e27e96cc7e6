import { type Box, boxes } from "@pdf/core";
import { groupBy, share, splitWhere } from "../collections/statistics.ts";
import { MAX_FURNITURE_SHARE } from "../graphics/margins.ts";
import type { Block, PageLayout, TextBlock } from "../model/blocks.ts";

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
  /** No larger than the body text. */
  small: boolean;
}

const SAME_INSET = 0.008;
/** Odd and even pages may differ, and title pages have none. */
export const COMMON_SHARE = 0.3;
/** Text larger than the body's is a title, unless nearly every page has it. */
const TITLE_SIZE = 1.06;
const EVERYWHERE_SHARE = 0.85;

/** A number that may count pages. One that is called a number names a thing, as that of each invoice in a batch does. */
const COUNTER = /(?<!\d|(?<!page )(?:\b(?:no|nr|number|id|ref)\b|[#№])[.:]* ?[A-Z\d/-]{0,12})\d+/gi;

/** Marks the text that repeats at the pages' edges: headers, footers, page numbers and sidebars. */
export function markFurniture(pages: readonly PageLayout[], bodySize: number): void {
  const scenes = splitWhere(pages, (page, previous) => !addsTo(page, previous));
  const candidates = scenes.flatMap((scene, index) => scene.flatMap((page) => candidatesOf(page, index, bodySize)));
  const found = slotsOf(candidates).flatMap((slot) => [
    ...constantIn(slot, scenes.length),
    ...runningHeadsIn(slot, scenes.length),
  ]);
  const repeated = new Set<Block>(found.map(({ block }) => block));
  const patterns = new Set(found.map(({ side, pattern }) => side + pattern));
  const onPage = groupBy(found, ({ page }) => page);
  for (const each of candidates) {
    if (!each.small || repeated.has(each.block)) continue;
    const own = onPage.get(each.page) ?? [];
    if (!wasPushedAside(each, patterns) && !standsInBar(each, own, bodySize)) continue;
    repeated.add(each.block);
    onPage.set(each.page, own);
    own.push(each);
  }
  for (const { block, page, side } of candidates) {
    if (repeated.has(block) && isOutermost(block, side, page, repeated)) block.furniture = true;
  }
}

const scenesOf = (group: readonly Candidate[]): number => new Set(group.map(({ scene }) => scene)).size;
const byPattern = (group: readonly Candidate[]): Candidate[][] => [
  ...groupBy(group, ({ pattern }) => pattern).values(),
];
const isAcross = ({ side }: Candidate): boolean => side === "top" || side === "bottom";

/** The texts that stay the same in a slot from page to page, but for their numbers. */
function constantIn(slot: readonly Candidate[], sceneCount: number): Candidate[] {
  return byPattern(slot).flatMap((same) => {
    const { small, side, pattern } = same[0] as Candidate;
    const couldBeTitle = !small && side !== "bottom" && /\p{L}/u.test(pattern);
    const needed = couldBeTitle ? Math.max(5, EVERYWHERE_SHARE * sceneCount) : Math.max(2, COMMON_SHARE * sceneCount);
    return scenesOf(same) >= needed && countsPages(same) ? same : [];
  });
}

/** A running head names the chapter or section, so its text repeats on a few pages only, in a slot that most fill. */
function runningHeadsIn(slot: readonly Candidate[], sceneCount: number): Candidate[] {
  const heads = slot.filter((each) => each.small && each.block.lines.length === 1 && isAcross(each));
  if (scenesOf(heads) < 0.5 * sceneCount) return [];
  const recurring = byPattern(heads).flatMap((same) => (scenesOf(same) >= 2 && countsPages(same) ? same : []));
  const size = recurring[0]?.block.typography.size ?? 0;
  const isRecurring = new Set(recurring);
  return recurring.length < 0.6 * heads.length
    ? []
    : heads.filter(
        (head) =>
          (head.side === "top" || isRecurring.has(head)) && Math.abs(head.block.typography.size - size) < 0.1 * size,
      );
}

/** Whether the numbers in a repeated text stay as they are, or go up no faster than the pages. Other numbers are content. */
export function countsPages(same: readonly { block: Block; page: PageLayout }[]): boolean {
  const numbered = same
    .map(({ block, page }) => ({
      page: page.number,
      numbers: (
        block.lines
          .map(({ text }) => text)
          .join(" ")
          .match(/\d+/g) ?? []
      ).map(Number),
    }))
    .sort((a, b) => a.page - b.page);
  const steps = numbered.slice(1).map(({ page, numbers }, i) => {
    const before = numbered[i] as (typeof numbered)[number];
    // A sheet may hold two printed pages.
    return numbers.every((number, k) => {
      const step = number - (before.numbers[k] ?? number);
      return step >= 0 && step <= 2 * (page - before.page);
    });
  });
  return share(steps, Boolean) >= 0.7;
}

/** A crowded page may move its footer or its number. */
function wasPushedAside({ block, page, side, pattern }: Candidate, patterns: ReadonlySet<string>): boolean {
  return (pattern.length > 8 || block.lines[0]?.text === String(page.number)) && patterns.has(side + pattern);
}

/** Small print in the bar of a header or footer, in its type, is part of it. */
function standsInBar(candidate: Candidate, repeated: readonly Candidate[], bodySize: number): boolean {
  const { box, typography } = candidate.block;
  const sharesBar = ({ block: other }: Candidate): boolean =>
    other.typography.size === typography.size && boxes.overlapY(other.box, box) > boxes.height(box) / 2;
  return isAcross(candidate) && typography.size < 0.75 * bodySize && repeated.some(sharesBar);
}

/** A text with the numbers that may count pages made alike. */
export function patternOf(text: string): string {
  return /^[ivxlc]+$/i.test(text) ? "#" : text.replace(COUNTER, "#").replace(/\s/g, "");
}

function addsTo(page: PageLayout, previous: PageLayout): boolean {
  const texts = (layout: PageLayout): string[] =>
    layout.blocks.flatMap((block) => block.lines.map((line) => line.text));
  const now = new Set(texts(page));
  return texts(previous).every((text) => now.has(text));
}

function candidatesOf(page: PageLayout, scene: number, bodySize: number): Candidate[] {
  const candidates: Candidate[] = [];
  for (const block of page.blocks) {
    if (block.kind !== "paragraph" && block.kind !== "list-item") continue;
    const isFootnote = block.spans[0]?.script === "super";
    if (isFootnote) continue;
    let pattern: string | undefined;
    const add = (side: Side, far: number, inset: number): void => {
      if (far >= MAX_FURNITURE_SHARE) return;
      pattern ??= patternOf(block.lines.map(({ text }) => text).join(" "));
      candidates.push({
        block,
        page,
        scene,
        side,
        inset,
        pattern,
        small: block.typography.size <= TITLE_SIZE * bodySize,
      });
    };
    const { left, top, right, bottom } = block.box;
    add("top", bottom / page.height, top / page.height);
    add("bottom", 1 - top / page.height, 1 - bottom / page.height);
    add("left", right / page.width, left / page.width);
    add("right", 1 - left / page.width, 1 - right / page.width);
  }
  return candidates;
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
