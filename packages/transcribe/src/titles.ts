import { type DocumentLayout, type Heading, type PageLayout, spansToText } from "@pdf/extract";
import { upright } from "./handouts/sheet.ts";
import type { Slide } from "./slide.ts";

/** A journal's name or a report's number may stand over a document's title. */
const MOST_LINES_BEFORE = 2;

/** Takes each page apart into its title, its body and its furniture. */
export function splitOffTitles({ pages }: DocumentLayout): Slide[] {
  return pages.map(upright).map((page) => {
    const title = openingHeadingsOf(page);
    const rest = page.blocks.filter((block) => block.kind !== "heading" || !title.includes(block));
    return {
      page,
      lastPage: page.number,
      title: title.map(({ spans }) => spansToText(spans)).join(" ") || null,
      heading: title[0] && { ...title[0], spans: title.flatMap(({ spans }) => [...spans, { text: " " }]) },
      body: rest.filter((block) => !block.furniture),
      furniture: rest.filter((block) => block.furniture),
    };
  });
}

/** A page has a title if it opens with a heading. One further down titles only what follows it. */
function openingHeadingsOf(page: PageLayout): Heading[] {
  const blocks = page.blocks.filter((block) => !block.furniture && !block.turned);
  const start = blocks.findIndex((block) => block.kind === "heading");
  const [first, second] = blocks.slice(start);
  if (first?.kind !== "heading") return [];
  if (blocks.slice(0, start).flatMap((block) => block.lines).length > (page.number === 1 ? MOST_LINES_BEFORE : 0))
    return [];
  // "Chapter 3" is only the first line of its title.
  const isLabel = /^(?:\p{L}+ )?(?:\d+|[A-Z]|[IVX]+)$/u.test(spansToText(first.spans));
  return isLabel && second?.kind === "heading" && second.level === first.level ? [first, second] : [first];
}
