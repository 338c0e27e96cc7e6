import { boxes } from "@pdf/core";
import { type DocumentLayout, type PageLayout, spansToText } from "@pdf/extract";
import type { Slide } from "../slide.ts";
import type { Candidate } from "./candidates.ts";
import { slideTitleFinder } from "./slide-titles.ts";

/** Takes each page apart into its title, its body and its furniture. */
export function splitOffTitles({ kind, pages, context, body }: DocumentLayout): Slide[] {
  const titleOf = kind === "slides" ? slideTitleFinder([...pages, ...context], body) : openingHeadingOf;
  return pages.map((page) => {
    const title = titleOf(page);
    const rest = page.blocks.filter((block) => !title?.blocks.includes(block));
    return {
      page,
      lastPage: page.number,
      title: title?.text ?? null,
      titleBox: title && boxes.around(title.blocks),
      body: rest.filter((block) => !block.furniture),
      furniture: rest.filter((block) => block.furniture),
    };
  });
}

/** A journal's name or a report's number may stand over a title. */
const MOST_LINES_BEFORE = 2;

/** A page of a paper or a book has a title if it opens with a heading. One further down titles only what follows it. */
function openingHeadingOf(page: PageLayout): Pick<Candidate, "text" | "blocks"> | undefined {
  const blocks = page.blocks.filter((block) => !block.furniture && block.lines.length > 0);
  const start = blocks.findIndex((block) => block.kind === "heading");
  const [first, second] = blocks.slice(start);
  if (first?.kind !== "heading") return undefined;
  if (blocks.slice(0, start).flatMap((block) => block.lines).length > (page.number === 1 ? MOST_LINES_BEFORE : 0))
    return undefined;
  const text = spansToText(first.spans);
  // "Chapter 3" is only the first line of its title.
  const isLabel =
    second?.kind === "heading" && second.level <= first.level && /^\p{L}+ (?:\d+|[A-Z]|[IVX]+)$/u.test(text);
  return isLabel
    ? { text: `${text} ${spansToText(second.spans)}`, blocks: [first, second] }
    : { text, blocks: [first] };
}
