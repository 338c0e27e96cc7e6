import { boxes } from "@pdf/core";
import type { TextLine } from "@pdf/extract";
import { holdsFormula, type Slide, squeezed, tally } from "../slide.ts";
import { MIN_THEME_PAGES, markOf, themeTest } from "../theme.ts";

/** How much of one page's content the next one shows again, in characters. */
export interface Overlap {
  kept: number;
  /** What the first page has in all. */
  total: number;
}

/** What a picture and a shape count for, beside text. A whole drawing counts for no more than a picture. */
const PICTURE_CHARACTERS = 40;
const SHAPE_CHARACTERS = 8;

const withoutPlace = (mark: string): string => mark.split(" at ")[0] ?? mark;

/** Gives the function that compares two slides of this deck, leaving aside what its theme draws. */
export function overlapMeasure(deck: readonly Slide[]): (from: Slide, to: Slide) => Overlap {
  const marksOf = ({ page }: Slide): string[] => [
    ...new Set(page.shapes.map(markOf)),
    ...page.blocks.flatMap((block) => (block.kind === "picture" ? `picture ${block.id}` : [])),
  ];
  const all = new Map(deck.map((slide) => [slide, marksOf(slide)]));
  // The steps of one build may make up much of a short deck, and share their shapes too.
  const isCommon = themeTest([...all.values()], Math.floor(deck.length / 2) + 1);
  const titles = new Map<string, Set<string | null>>();
  for (const [{ title }, marks] of all)
    for (const mark of marks) titles.set(mark, (titles.get(mark) ?? new Set()).add(title));
  const isTheme = (mark: string): boolean => isCommon(mark) || (titles.get(mark)?.size ?? 0) >= MIN_THEME_PAGES;
  const own = new Map(
    [...all].map(([slide, marks]) => [slide, marks.filter((mark) => !isTheme(mark)).map(withoutPlace)]),
  );

  return (from, to) => {
    const overlap = textOverlap(linesOf(from), linesOf(to));
    // Two slides may share the empty boxes of a layout, and nothing else.
    if (overlap.total > 0 && overlap.kept === 0 && !own.get(from)?.some((mark) => mark.startsWith("picture")))
      return overlap;
    const shown = tally(own.get(to) ?? []);
    const marks = own.get(from) ?? [];
    for (const mark of marks) {
      const weight = mark.startsWith("picture")
        ? PICTURE_CHARACTERS
        : Math.min(SHAPE_CHARACTERS, PICTURE_CHARACTERS / marks.length);
      overlap.total += weight;
      if (shown.get(mark)) overlap.kept += weight;
      shown.set(mark, Math.max(0, (shown.get(mark) ?? 0) - 1));
    }
    return overlap;
  };
}

/** A line with a formula in it may grow upwards too, by a fraction or a sum. */
type Line = TextLine & { mayGrowTall: boolean };

function linesOf({ body }: Slide): Line[] {
  return body
    .flatMap((block) => (block.kind === "picture" ? (block.content ?? []) : block))
    .flatMap((block) => {
      const mayGrowTall = holdsFormula(block);
      return block.lines.map(({ text, box }) => ({ text: squeezed(text), box, mayGrowTall }));
    })
    .filter(({ text }) => text !== "");
}

function textOverlap(from: readonly Line[], to: readonly Line[]): Overlap {
  const total = from.reduce((sum, line) => sum + line.text.length, 0);
  const near = boxes.index(to);
  const keptWhenMoved = ([right = 0, down = 0]: readonly number[]): number =>
    from.reduce((sum, { text, box }) => {
      const moved = {
        left: box.left + right,
        right: box.right + right,
        top: box.top + down,
        bottom: box.bottom + down,
      };
      const inPlace = near(moved).filter(
        (other) =>
          Math.abs(other.box.top - moved.top) < 0.3 * boxes.height(box) ||
          (other.mayGrowTall && boxes.overlapY(other.box, moved) > 0.7 * boxes.height(box)),
      );
      return sum + Math.max(0, ...inPlace.map((other) => sharedLength(text, other.text)));
    }, 0);
  const kept = keptWhenMoved([]);
  if (kept === total) return { total, kept };
  // What is centred moves as it grows.
  const places = new Map(to.map(({ text, box }) => [text, box]));
  const shifts = from.flatMap(({ text, box }) => {
    const place = places.get(text);
    return place ? [place.left - box.left, place.top - box.top].map(Math.round).join() : [];
  });
  const likely = [...tally(shifts)].sort((a, b) => b[1] - a[1]).slice(0, 2);
  return { total, kept: Math.max(kept, ...likely.map(([shift]) => keptWhenMoved(shift.split(",").map(Number)))) };
}

/** How much of a line is still there: all of it, or a long start and end around an edit. */
function sharedLength(before: string, after: string): number {
  if (after.includes(before)) return before.length;
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return head + tail >= 0.6 * before.length ? head + tail : 0;
}
