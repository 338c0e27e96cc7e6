// Cuts a sheet into pages of their own: one for each slide, upright and of a slide's size, and one for all the rest.
import { type Box, boxes, type CloseUp, type PageContent, type Shape, type Subpath, type TextRun } from "@pdf/core";
import { share } from "../collections/statistics.ts";
import { longSide, sameBox, shortSide } from "../graphics/geometry.ts";
import { marginOf } from "../graphics/margins.ts";
import { reversed, scaleOf, turnAnnotations, turnBox, turnPoint, turnRun } from "../graphics/turn.ts";
import type { Imposition, Turn } from "../model/analysis.ts";
import { FRAME_SLACK, findOutlines, isFrameOf } from "./outlines.ts";
import { fillsPage, turnOntoSheet } from "./placement.ts";

export interface CutSheet {
  /** Without the places that are empty. */
  slides: { content: PageContent; place: number; turnBack: Turn }[];
  rest: PageContent;
}

/** A page without outlines is no such sheet if more of its words lie between its slides, or across an edge. */
const MOST_STRAYS = 0.01;
/** A shape or picture with less of itself on a slide belongs to the sheet. */
const LEAST_INSIDE = 0.5;
/** In points, on a slide at its full size. An intricate shape that is larger is more than a dot or a letter. */
const ORNAMENT_SIDE = 13;

/** Undefined for a page that does not follow the imposition, such as a cover. */
export function cutSheet(page: PageContent, { sheet, places, angle }: Imposition): CutSheet | undefined {
  if (Math.abs(page.width - sheet.width) + Math.abs(page.height - sheet.height) > FRAME_SLACK) return undefined;
  const visible = page.runs.filter(({ hidden }) => !hidden);
  const strays = ({ box, style }: TextRun): boolean => {
    return !marginOf(box, page) && !places.some((place) => holds(boxes.grow(place, style.size / 4), box));
  };
  const isWhole = places.some((box) => fillsPage({ box }, page));
  const isOutlined = findOutlines(page).some((outline) => places.some((box) => sameBox(outline, box, FRAME_SLACK)));
  if (!isWhole && !isOutlined && share(visible, strays) > MOST_STRAYS) return undefined;

  const placeOf = ({ box }: { box: Box }): number => {
    if (isWhole) return 0;
    const center = boxes.center(box);
    return places.findIndex(
      (place) => boxes.contains(place, center) && boxes.shareInside(boxes.grow(box, 0.1), place) >= LEAST_INSIDE,
    );
  };
  const shapes = page.shapes.filter((shape) => isWhole || !places.some((place) => isFrameOf(place, shape)));
  const partAt = (place: number): PageContent => {
    const own = <T extends { box: Box }>(items: readonly T[]): T[] => items.filter((item) => placeOf(item) === place);
    const { runs, pictures, links, fields } = page;
    const parts = { runs: own(runs), shapes: own(shapes), pictures: own(pictures), links: own(links) };
    const annotations = page.annotations && own(page.annotations);
    return { ...page, ...parts, fields: own(fields), annotations, closeUp: page.closeUp };
  };
  const slides = places.flatMap((box, place) => {
    const part = partAt(place);
    const turnBack = turnOntoSheet({ box, angle }, sheet);
    const isEmpty =
      part.runs.every(({ hidden }) => hidden) &&
      part.shapes.length + part.pictures.length + (part.annotations?.length ?? 0) === 0;
    return isEmpty && places.length > 1 ? [] : { content: turned(part, reversed(turnBack)), place, turnBack };
  });
  return slides.length > 0 ? { slides, rest: withoutWritingLines(partAt(-1)) } : undefined;
}

function holds(outer: Box, { left, top, right, bottom }: Box): boolean {
  return left >= outer.left && top >= outer.top && right <= outer.right && bottom <= outer.bottom;
}

/** Rules with no print near them are there to be written on. */
function withoutWritingLines(rest: PageContent): PageContent {
  const isBare = (box: Box): boolean =>
    !rest.runs.some((run) => !run.hidden && boxes.touches(boxes.grow(run.box, run.style.size), box));
  const isRuling = ({ box, subpaths }: Shape): boolean =>
    subpaths.length > 0 &&
    subpaths.every(({ points }) => shortSide(boxes.aroundPoints(points)) <= FRAME_SLACK) &&
    isBare(box);
  return { ...rest, shapes: rest.shapes.filter((shape) => !isRuling(shape)) };
}

function turned(part: PageContent, turn: Turn): PageContent {
  const scale = scaleOf(turn);
  const whole = { left: 0, top: 0, right: turn.to.width, bottom: turn.to.height };
  const moved = <T extends { box: Box }>(item: T): T => ({
    ...item,
    box: boxes.intersection(turnBox(item.box, turn), whole),
  });
  const movePaths = (subpaths: readonly Subpath[]): Subpath[] =>
    subpaths.map((path) => ({ ...path, points: path.points.map((point) => turnPoint(point, turn)) }));

  // Runs of one style share one object, which the analysis relies on.
  const styles = new Map(part.runs.map(({ style }) => [style, { ...style, size: toHundredths(scale * style.size) }]));
  const runs = new Map(
    part.runs.map((run): [TextRun, TextRun] => [
      { ...turnRun(run, turn), length: scale * run.length, style: styles.get(run.style) ?? run.style },
      run,
    ]),
  );
  const { closeUp: original } = part;
  const shapes = part.shapes.map((shape): Shape => {
    const { box, stroke } = moved(shape);
    const subpaths = movePaths(original && longSide(box) > ORNAMENT_SIDE ? original.outlineOf(shape) : shape.subpaths);
    return { ...shape, box, subpaths, stroke: stroke && { ...stroke, width: scale * stroke.width } };
  });
  const byOrder = new Map(part.shapes.map((shape) => [shape.order, shape]));
  const closeUp: CloseUp | undefined = original && {
    ...original,
    glyphsOf: (run) =>
      original.glyphsOf(runs.get(run) ?? run).map(({ character, origin, advance, ink }) => ({
        character,
        origin: turnPoint(origin, turn),
        advance: scale * advance,
        ink: ink && turnBox(ink, turn),
      })),
    outlineOf(shape) {
      const source = shape.subpaths.length > 0 ? undefined : byOrder.get(shape.order);
      return source ? movePaths(original.outlineOf(source)) : shape.subpaths;
    },
  };
  return {
    ...part,
    ...turn.to,
    runs: [...runs.keys()],
    shapes,
    pictures: part.pictures.map(moved),
    links: part.links.map(moved),
    fields: part.fields.map(moved),
    ...turnAnnotations(part, turn),
    closeUp,
  };
}

const toHundredths = (value: number): number => Math.round(100 * value) / 100;
