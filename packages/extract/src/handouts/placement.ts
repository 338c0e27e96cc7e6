// A slide has two frames: its own, in which it is upright and of a slide's size, and the sheet as it is displayed.
import { type Box, boxes } from "@pdf/core";
import { reversed, scaleOf, turnAnnotations, turnBox, turnPoint } from "../graphics/turn.ts";
import type { Size, Turn } from "../model/analysis.ts";
import type { Block, PageLayout, SlidePlace } from "../model/blocks.ts";

/** In points: between Beamer's slides and PowerPoint's. The sheet does not tell how large the original was. */
const SLIDE_HEIGHT = 405;
const WHOLE_SHARE = 0.99;

export function fillsPage({ box }: { box: Box }, { width, height }: Size): boolean {
  return boxes.area(box) > WHOLE_SHARE * width * height;
}

/** From a slide's own frame onto its sheet. */
export function turnOntoSheet(place: SlidePlace, sheet: Size): Turn {
  const { box, angle } = place;
  const [across, down] = [boxes.width(box), boxes.height(box)];
  const [width, height] = angle % 180 === 0 ? [across, down] : [down, across];
  const scale = fillsPage(place, sheet) ? 1 : SLIDE_HEIGHT / height;
  const from = { width: scale * width, height: scale * height };
  const parts = { from: { left: 0, top: 0, right: from.width, bottom: from.height }, to: box };
  return { angle: -angle, from, to: { width: sheet.width, height: sheet.height }, parts };
}

/** A copy in another frame. What OCR read in a picture keeps its boxes, which are on the page as it is displayed. */
export function turnBlock(block: Block, turn: Turn): Block {
  const scale = scaleOf(turn);
  const moved = <T extends { box: Box }>(part: T): T => ({ ...part, box: turnBox(part.box, turn) });
  const copy = { ...moved(block), lines: block.lines.map(moved) };
  if ("typography" in copy) copy.typography = { ...copy.typography, size: scale * copy.typography.size };
  if (copy.kind === "table") copy.cells = copy.cells.map(moved);
  if (copy.kind === "code" && copy.gutter) copy.gutter = moved(copy.gutter);
  if (copy.kind !== "diagram") return copy;
  const links = copy.links.map((link) => ({ ...link, path: link.path.map((point) => turnPoint(point, turn)) }));
  return { ...copy, nodes: copy.nodes.map(moved), links, fontSize: scale * copy.fontSize };
}

/**
 * Each of a page's `slides` as a page of its own, upright and of a slide's size, with the sheet's number. The blocks
 * are copies. Empty for an ordinary page.
 */
export function slidesOn(page: PageLayout): PageLayout[] {
  const { slides = [], painted, readings: _, notesPage: __, ...own } = page;
  return slides.map((place, index) => {
    const turn = reversed(turnOntoSheet(place, page));
    const isOnIt = (box: Box): boolean => boxes.contains(place.box, boxes.center(box));
    const lines = painted?.lines.flatMap((line) => (isOnIt(line.box) ? { ...line, box: turnBox(line.box, turn) } : []));
    const annotations = page.annotations?.filter(({ box }) => fillsPage(place, page) || isOnIt(box));
    return {
      ...own,
      ...turnAnnotations({ annotations }, turn),
      ...turn.to,
      blocks: page.blocks.flatMap(({ slide, ...block }) =>
        slide === index || fillsPage(place, page) ? turnBlock(block, turn) : [],
      ),
      shapes: page.shapes.filter(isOnIt).map((box) => turnBox(box, turn)),
      ...(painted && lines ? { painted: { ...painted, lines } } : {}),
    };
  });
}
