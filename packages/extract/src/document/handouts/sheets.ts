// Lets the steps that read a whole document see the slides of its sheets as pages, and then puts the sheets together.
import { type Box, boxes, describePages, type Warning } from "@pdf/core";
import { sum } from "../../collections/statistics.ts";
import { boxIntoFrame } from "../../graphics/frames.ts";
import { marginOf } from "../../graphics/margins.ts";
import { turnAnnotations, turnBox, turnLayout } from "../../graphics/turn.ts";
import { fillsPage, turnBlock } from "../../handouts/placement.ts";
import type { Imposition, PageAnalysis, SlideAnalysis } from "../../model/analysis.ts";
import type { Block, PageLayout } from "../../model/blocks.ts";
import { bodyTypography } from "../body.ts";
import { markFurniture } from "../furniture.ts";
import { resolveHyphens } from "../hyphens.ts";
import { nestLists } from "../list-nesting.ts";
import { findOrder } from "./order.ts";

interface Deck {
  /** The slides, numbered as in their deck, and any pages between them that are no sheets. */
  analyses: readonly PageAnalysis[];
  /** The document's pages, with what has been done to `analyses` since. */
  putTogether(): readonly PageAnalysis[];
}

export function takeApart(
  pages: readonly PageAnalysis[],
  imposition: Imposition | undefined,
  warnings: Warning[],
): Deck {
  if (!imposition) return { analyses: pages, putTogether: () => pages };
  const { rank, isAssumed } = findOrder(
    pages.map(({ slides = [] }) => slides),
    imposition,
  );
  if (isAssumed) {
    const message = "nothing on the sheets tells the order of their slides, so they were read row by row";
    warnings.push({ code: "slide_order_assumed", message });
  }
  const sheets = pages.map((page) => {
    const before = (page.layout.number - 1) * imposition.places.length;
    const slides = page.slides?.toSorted((a, b) => rank(a.place) - rank(b.place));
    for (const { layout, place } of slides ?? []) layout.number = before + rank(place) + 1;
    const whole = { ...page, layout: { ...page.layout, number: before + 1 } };
    return { page, slides, whole };
  });
  return {
    analyses: sheets.flatMap(
      ({ slides, whole }): PageAnalysis[] => slides?.map(({ turnBack: _, ...slide }) => slide) ?? [whole],
    ),
    putTogether() {
      finishSurroundings(pages.filter(({ slides }) => slides));
      return sheets.map(({ page, slides, whole }) =>
        slides
          ? withSlides(page, slides, imposition)
          : { ...whole, layout: { ...whole.layout, number: page.layout.number } },
      );
    },
  };
}

/** Names the pages of a handout that were read as a whole, since they may be sheets of another kind. */
export function warnAboutUncut(pages: readonly PageAnalysis[], imposition: Imposition | undefined): Warning[] {
  if (!imposition || imposition.places.length === 1) return [];
  const uncut = pages.flatMap(({ slides, layout }) =>
    slides || !layout.blocks.some(({ lines }) => lines.length > 0) ? [] : layout.number,
  );
  if (uncut.length === 0) return [];
  const message = `${describePages(uncut)}: not laid out like the handout's other sheets, so any slides on it may be mixed`;
  return [{ code: "sheet_not_cut", pages: uncut, message }];
}

/** Headers, footers and notes are a document of their own, without headings. */
function finishSurroundings(sheets: readonly PageAnalysis[]): void {
  const layouts = sheets.map(({ layout }) => layout);
  markFurniture(layouts, bodyTypography(layouts).size);
  resolveHyphens(layouts, false);
  for (const { layout, direction } of sheets) if (direction) nestLists(layout.blocks, direction);
}

function withSlides(
  sheet: PageAnalysis,
  slides: readonly SlideAnalysis[],
  { places, angle }: Imposition,
): PageAnalysis {
  const around = sheet.layout;
  const own = slides.map(({ place }) => ({ box: places[place] as Box, angle }));
  const moved = <T extends { box: Box }>(partsOf: (layout: PageLayout) => readonly T[] | undefined): T[] => [
    ...slides.flatMap(({ layout, turnBack }) =>
      (partsOf(layout) ?? []).map((part) => ({ ...part, box: turnBox(part.box, turnBack) })),
    ),
    ...(partsOf(around) ?? []),
  ];
  const owners = new Map(around.blocks.map((block) => [block, slideBefore(block, own, around)]));
  const after = (index: number): Block[] => around.blocks.filter((block) => owners.get(block) === index);
  const layouts = [around, ...slides.map(({ layout }) => layout)];
  const annotations = [
    ...slides.flatMap(({ layout, turnBack }) => turnAnnotations(layout, turnBack).annotations ?? []),
    ...(around.annotations ?? []),
  ];
  const layout: PageLayout = {
    ...around,
    ...(annotations.length > 0 ? { annotations } : {}),
    slides: own,
    ...(places.length === 1 && !own.some((place) => fillsPage(place, around)) ? { notesPage: true } : {}),
    blocks: [
      ...after(-1),
      ...slides.flatMap(({ layout, turnBack }, slide) => [
        ...layout.blocks.map((block) => ({ ...turnBlock(block, turnBack), slide })),
        ...after(slide),
      ]),
    ],
    shapes: moved(({ shapes }) => shapes.map((box) => ({ box }))).map(({ box }) => box),
    painted: around.painted && {
      lines: moved(({ painted }) => painted?.lines),
      outlines: layouts.some(({ painted }) => painted?.outlines),
      overScan: false,
    },
    ...(around.readings ? { readings: moved(({ readings }) => readings) } : {}),
    ...(!around.ocr && layouts.some(({ garbled }) => garbled) ? { garbled: true } : {}),
  };
  if (sheet.turnBack) turnLayout(layout, sheet.turnBack);
  return { ...sheet, layout, unknownCharacters: sum([sheet, ...slides], (each) => each.unknownCharacters) };
}

/** The index of the slide that a block outside them follows: the one that it stands beside or under. -1 for a header. */
function slideBefore({ box }: Block, places: NonNullable<PageLayout["slides"]>, sheet: PageLayout): number {
  if (marginOf(box, sheet) === "bottom") return places.length - 1;
  const distances = places.map((place) => {
    const [slide, block] = [boxIntoFrame(place.box, place.angle), boxIntoFrame(box, place.angle)];
    if (boxes.center(block).y < slide.top) return Infinity;
    return Math.max(0, -boxes.overlapX(slide, block)) + Math.max(0, -boxes.overlapY(slide, block));
  });
  const least = Math.min(...distances);
  return least === Infinity ? -1 : distances.indexOf(least);
}
