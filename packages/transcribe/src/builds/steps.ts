import { boxes } from "@pdf/core";
import { isSheet } from "../handouts/sheet.ts";
import { type Slide, squeezed, textOf } from "../slide.ts";
import { type Overlap, overlapMeasure } from "./overlap.ts";

/** What the page labels, or the slide numbers printed on the pages, say of two pages. */
type Hint = "same slide" | "other slide" | "none";

/** How much of a page the next must show again to be its next step, by hint. */
const KEPT_SHARE: Record<Hint, number> = { "same slide": 0.1, none: 0.5, "other slide": Infinity };

const LABEL_CHARACTERS = 15;
/** A longer run is a film, and goes on in a new block: each step is held against all that came before it. */
const MOST_STEPS = 100;

const shareOf = ({ kept, total }: Overlap): number => (total === 0 ? 1 : kept / total);

/** Groups consecutive pages that are the steps of one slide. */
export function groupSteps(slides: readonly Slide[], pageLabels: readonly string[]): Slide[][] {
  const measure = overlapMeasure(slides);
  const pairs = slides.map((slide, i) => {
    const previous = slides[i - 1];
    if (!previous || previous.lastPage + 1 !== slide.lastPage || !sameTitle(previous, slide)) return undefined;
    if ([previous, slide].some(({ page }) => page.unreadable || isSheet(page))) return undefined;
    return { previous, slide, forwards: measure(previous, slide), backwards: measure(slide, previous) };
  });
  const evident = pairs
    .filter((pair) => pair !== undefined)
    .filter(({ forwards }) => forwards.total > 0 && shareOf(forwards) > 0.9);
  // A numbering is a hint only in a deck whose evident steps share their number. PowerPoint numbers every page.
  const numbering = [(slide: Slide): string | undefined => pageLabels[slide.lastPage - 1], printedNumberOf].find(
    (numberOf) =>
      evident.filter(({ previous, slide }) => numberOf(slide) && numberOf(slide) === numberOf(previous)).length >
      evident.length / 2,
  );

  const groups: Slide[][] = [];
  for (const [i, slide] of slides.entries()) {
    const pair = pairs[i];
    const [before, now] = pair && numbering ? [numbering(pair.previous), numbering(slide)] : [];
    const hint = !before || !now ? "none" : before === now ? "same slide" : "other slide";
    if (
      pair &&
      (groups.at(-1)?.length ?? 0) < MOST_STEPS &&
      !(hint === "none" && (opensAnew(pair.previous, slide) || replacesTables(pair.previous, slide))) &&
      isNextStep(pair.forwards, pair.backwards, hint, slide.title !== null)
    )
      groups.at(-1)?.push(slide);
    else groups.push([slide]);
  }
  return groups;
}

/** A section's divider may have the words of its first slide's title, but has them elsewhere. */
function sameTitle(a: Slide, b: Slide): boolean {
  return a.title === b.title && (!a.heading || !b.heading || boxes.touches(a.heading.box, b.heading.box));
}

/** Two slides that open with different sentences, such as two questions over the same answers, are two slides. */
function opensAnew(previous: Slide, slide: Slide): boolean {
  const [before = "", now = ""] = [previous, slide].map(({ body, heading }) => {
    const first = body.find((block) => block.lines.length > 0 && block.box.top > (heading?.box.bottom ?? 0));
    return first && "spans" in first ? textOf(first) : "";
  });
  const shows = ({ body }: Slide, text: string): boolean =>
    squeezed(body.map(textOf).join("")).includes(squeezed(text).replace(/\W+$/, ""));
  return (
    [before, now].every((text) => text.length > LABEL_CHARACTERS) && !shows(slide, before) && !shows(previous, now)
  );
}

/** A step may change a table. Where several give way to others, merging would shuffle them and their captions. */
function replacesTables(previous: Slide, slide: Slide): boolean {
  const tablesOf = ({ body }: Slide): string[] =>
    body.flatMap((block) => (block.kind === "table" ? squeezed(textOf(block)) : []));
  const later = tablesOf(slide);
  return (
    later.length > 1 && tablesOf(previous).filter((text) => !later.some((other) => other.includes(text))).length > 1
  );
}

function isNextStep(forwards: Overlap, backwards: Overlap, hint: Hint, titled: boolean): boolean {
  // A bare title opens a slide that is yet to be built.
  if (forwards.total === 0) return hint === "same slide" || (titled && hint === "none");
  if (backwards.total === 0) return hint === "same slide";
  // A step may also take things away.
  return (
    shareOf(forwards) >= KEPT_SHARE[hint] ||
    (hint !== "other slide" && shareOf(backwards) > 0.95 && shareOf(forwards) > 0.25)
  );
}

function printedNumberOf({ furniture }: Slide): string | undefined {
  return (
    furniture
      .map(textOf)
      .filter((text) => /\d/.test(text))
      .join(" ") || undefined
  );
}
