import { boxes } from "@pdf/core";
import type { Block, Code, ImageLink, TextLine } from "@pdf/extract";
import { diffArrays } from "diff";
import { withAnnotationsOfSteps } from "../annotations/steps.ts";
import { showsTextOf } from "../figures/picture-steps.ts";
import { type Slide, squeezed, textOf } from "../slide.ts";
import { pagesOfTables, withAllHighlights } from "./changes.ts";
import { goesOnFrom } from "./formulas.ts";
import { Shown } from "./shown.ts";
import { pagesOfStates, supersedes } from "./states.ts";

/** One slide with everything that any of the steps shows, once. */
export function mergeSteps(steps: readonly Slide[]): Slide {
  const body = steps
    .map((step) => step.body)
    .reduce(mergeBlocks)
    .map((block) => withAllHighlights(block, steps));
  return {
    ...(steps[0] as Slide),
    page: withAnnotationsOfSteps(steps.map(({ page }) => page)),
    lastPage: (steps.at(-1) as Slide).lastPage,
    body,
    shownOn: new Map([...pagesOfStates(body, steps), ...pagesOfTables(body, steps)]),
    furniture: withNumbersGathered(steps.map(({ furniture }) => furniture).reduce(mergeBlocks)),
  };
}

/** A footer that differs from step to step only in its last number stands once, with all those numbers. */
function withNumbersGathered(furniture: readonly Block[]): Block[] {
  const gathered = new Map<string | Block, Block>();
  for (const block of furniture) {
    const [, stem, number] = /^(.*?)(\d+)$/.exec(textOf(block)) ?? [];
    const first = stem === undefined ? undefined : gathered.get(stem);
    if (first?.kind === "paragraph" && stem !== undefined)
      gathered.set(stem, { ...first, spans: [...first.spans, { text: `, ${number}` }] });
    else gathered.set(block.kind === "paragraph" ? (stem ?? block) : block, block);
  }
  return [...gathered.values()];
}

/** The later blocks, with each earlier one that they no longer show put back after what it followed. */
function mergeBlocks(earlier: readonly Block[], later: readonly Block[]): Block[] {
  const merged = [...later];
  const shown = new Shown(later);
  const claimed = new Set<TextLine | Block>();
  /** An earlier state that a later block stands for may still have an image of its own. */
  const inherited = new Map<Block, ImageLink[]>();
  let position = 0;
  // Blocks mostly keep their order, so the search goes on from the last place.
  const placeOf = (block: Block): number => {
    const ahead = merged.indexOf(block, position);
    return ahead >= 0 ? ahead : merged.lastIndexOf(block, position);
  };
  for (const block of earlier) {
    const successor = findSuccessor(block, shown, claimed);
    if (successor) {
      position = placeOf(successor) + 1;
      if (block.images) inherited.set(successor, [...(inherited.get(successor) ?? []), ...block.images]);
      continue;
    }
    const listing = block.kind === "code" ? merged.find((other) => continuesListing(block, other)) : undefined;
    const remnant =
      listing ??
      shown
        .near(block.box)
        .find((other) => other.kind !== "diagram" && !isClaimed(other, claimed) && isRemnantOf(other, block));
    if (remnant) {
      position = placeOf(remnant);
      shown.remove(remnant);
    }
    const kept = block.kind === "code" && listing?.kind === "code" ? mergeListings(block, listing) : block;
    merged.splice(position++, remnant ? 1 : 0, kept);
  }
  return merged.map((block) =>
    inherited.has(block) ? { ...block, images: [...(inherited.get(block) ?? []), ...(block.images ?? [])] } : block,
  );
}

function isClaimed(block: Block, claimed: ReadonlySet<TextLine | Block>): boolean {
  return claimed.has(block) || block.lines.some((line) => claimed.has(line));
}

/** The later block that shows the last line of this one, if later blocks show all of its lines. */
function findSuccessor(block: Block, shown: Shown, claimed: Set<TextLine | Block>): Block | undefined {
  if (block.kind === "diagram") return shown.diagrams().find((other) => supersedes(other, block));
  const isFree = (other: Block): boolean => !claimed.has(other);
  const twin =
    shown
      .near(block.box)
      .find((other) => isFree(other) && boxes.touches(other.box, block.box) && shown.isTwin(other, block)) ??
    shown.firstTwin(block, isFree);
  if (twin) claimed.add(twin);
  if (twin) return twin;
  if (block.kind === "picture") return shown.near(block.box).find((other) => showsTextOf(other, block));

  const hosts = block.lines
    .filter((line) => line.text !== "")
    .map((line) => shown.linesAt(line.box).find((next) => grewFrom(next.line, line))?.block);
  const host = hosts.every(Boolean)
    ? hosts.at(-1)
    : shown
        .near(boxes.grow(block.box, 0, boxes.height(block.box)))
        .find((other) => isRemnantOf(block, other) || formulaGrewFrom(other, block));
  if (host) for (const line of host.lines) claimed.add(line);
  return host;
}

function formulaGrewFrom(later: Block, earlier: Block): boolean {
  return later.kind === "formula" && earlier.kind === "formula" && goesOnFrom(later.latex ?? "", earlier.latex ?? "");
}

const tokensOf = (text: string): string[] => text.match(/\p{sc=Han}|[\p{L}\p{N}_]+|\S/gu) ?? [];

/** Whole words only: "1" is not kept by "10". */
function holdsText(whole: string, part: string): boolean {
  return ` ${tokensOf(whole).join(" ")} `.includes(` ${tokensOf(part).join(" ")} `);
}

/** A line in the same place that has all of another's words, in their order: a blank was filled in, or text added. */
function grewFrom(line: TextLine, before: TextLine): boolean {
  if (boxes.overlapY(line.box, before.box) < boxes.height(before.box) / 2 || boxes.overlapX(line.box, before.box) <= 0)
    return false;
  const anchored = Math.abs(line.box.left - before.box.left) < 1 || /\p{L}{3}/u.test(before.text);
  if (anchored && holdsText(line.text, before.text)) return true;
  // Words that were put in between moved the rest, and may have changed its meaning; words that were uncovered did not.
  if (Math.abs(line.box.right - before.box.right) > 1) return false;
  const words = tokensOf(line.text);
  let next = 0;
  return tokensOf(before.text).every((word) => {
    next = words.indexOf(word, next) + 1;
    return next > 0;
  });
}

function isRemnantOf(part: Block, whole: Block): boolean {
  const nearby = boxes.touches(boxes.grow(part.box, 0, boxes.height(part.box)), whole.box);
  return part.lines.length > 0 && nearby && holdsText(textOf(whole), textOf(part));
}

const sameLine = (a: TextLine, b: TextLine): boolean => squeezed(a.text) === squeezed(b.text);

function continuesListing(earlier: Code, later: Block): boolean {
  if (later.kind !== "code" || !boxes.touches(earlier.box, later.box)) return false;
  return earlier.lines.some((line) => /\w/.test(line.text) && later.lines.some((other) => sameLine(line, other)));
}

/** Each line once, with a line that was replaced just before its replacement. */
function mergeListings(earlier: Code, later: Code): Code {
  const changes = diffArrays(earlier.lines, later.lines, { comparator: sameLine });
  const lines = changes.flatMap(({ value, removed }) =>
    removed
      ? value.filter(
          (line) =>
            line.text !== "" &&
            !later.lines.some((other) => grewFrom(other, line) || (sameLine(other, line) && /\w/.test(line.text))),
        )
      : value,
  );
  return { ...earlier, ...later, lines, box: boxes.around([earlier, later]) };
}
