// A handout's sheet, or a notes page, as one block.
import { boxes } from "@pdf/core";
import {
  type Block,
  blocksToMarkdown,
  type DocumentLayout,
  type PageAnnotation,
  type PageLayout,
  slidesOn,
} from "@pdf/extract";
import type { TranscriptBlock } from "@pdf/transcribe-format";
import { writeSlide } from "../content.ts";
import type { Slide } from "../slide.ts";
import { withoutRepeatedDecoration, withoutThemeDrawings } from "../theme.ts";
import { splitOffTitles } from "../titles.ts";
import type { TranscribeOptions } from "../transcribe.ts";
import { isSheet, NO_TITLE, NOTES } from "./sheet.ts";

type Written = Pick<TranscriptBlock, "title" | "titleMarkdown" | "content">;

const TITLE_LEVEL = 3;

/** By page number, the title and content of each sheet among the pages. */
export function writeSheets(layout: DocumentLayout, options: TranscribeOptions): Map<number, Written> {
  const sheets = layout.pages.filter(isSheet);
  const pages = sheets.flatMap(slidesOn);
  const slides = withoutRepeatedDecoration(withoutThemeDrawings(splitOffTitles({ ...layout, pages })));
  let end = 0;
  return new Map(
    sheets.map((sheet) => {
      const start = end;
      end += sheet.slides?.length ?? 0;
      return [sheet.number, writeSheet(sheet, slides.slice(start, end), options)];
    }),
  );
}

function writeSheet(sheet: PageLayout, slides: readonly Slide[], options: TranscribeOptions): Written {
  // The slide of a notes page gives the block its title.
  const level = sheet.notesPage ? TITLE_LEVEL : TITLE_LEVEL + 1;
  const offSlides = (sheet.annotations ?? []).filter(
    ({ box }) => !sheet.slides?.some((place) => boxes.contains(place.box, boxes.center(box))),
  );
  const write = (body: Block[], annotations: PageAnnotation[], furniture: Block[] = []): string =>
    writeSlide(
      { page: { ...sheet, annotations }, lastPage: sheet.number, title: null, heading: undefined, body, furniture },
      options,
      level,
    ).content;
  // What stands outside the slides, by the index of the slide that it follows.
  const notes = new Map<number, Block[]>();
  let last = -1;
  for (const block of sheet.blocks) {
    last = block.slide ?? last;
    if (block.slide === undefined && !block.furniture) notes.set(last, [...(notes.get(last) ?? []), block]);
  }
  // An annotation that lies on neither a slide nor its notes comes last.
  const ownerOf = ({ box }: PageAnnotation): number | undefined =>
    [...notes].find(([, blocks]) => blocks.some((block) => boxes.touches(block.box, box)))?.[0];
  const annotationsOf = (owner?: number): PageAnnotation[] => offSlides.filter((each) => ownerOf(each) === owner);
  const written = slides.map((slide) => ({ slide, ...writeSlide(slide, options, level) }));
  const sections = written.flatMap(({ slide, content }, i) => {
    const own = write(notes.get(i) ?? [], annotationsOf(i));
    return [sheet.notesPage ? "" : headingOf(slide, options), content, own && `${"#".repeat(level)} ${NOTES}`, own];
  });
  const furniture = sheet.blocks.filter((block) => block.slide === undefined && block.furniture);
  const parts = [write(notes.get(-1) ?? [], annotationsOf(-1)), ...sections, write([], annotationsOf(), furniture)];
  const { title = null, titleMarkdown } = (sheet.notesPage && written[0]) || {};
  return { title, ...(titleMarkdown ? { titleMarkdown } : {}), content: parts.filter(Boolean).join("\n\n") };
}

/** The slide's content has the `[IMAGE]` lines of any doubtful formulas in it. */
function headingOf({ heading }: Slide, { math }: TranscribeOptions): string {
  if (!heading) return `${"#".repeat(TITLE_LEVEL)} ${NO_TITLE}`;
  const [line = ""] = blocksToMarkdown([{ ...heading, level: 1 }], { math, topHeadingLevel: TITLE_LEVEL }).split(
    "\n\n",
  );
  return line.trimEnd();
}
