import { boxes } from "@pdf/core";
import { dominant, groupBy, median, sum } from "../../collections/statistics.ts";
import { reversed, turnBox } from "../../graphics/turn.ts";
import { SLIDE_PROPORTIONS } from "../../handouts/outlines.ts";
import type { Imposition, PageAnalysis } from "../../model/analysis.ts";
import { characterCount } from "../../model/blocks.ts";
import { findBarePlaces } from "./bare.ts";
import { findOutlinedPlaces } from "./outlined.ts";
import { charactersIn, holdSlides, sampleOf } from "./sample.ts";

/** So many pages, spread over the document, tell how all of it is imposed. */
const MOST_SAMPLES = 24;
/** Of the pages with text: so many have the sheets' size. */
const LEAST_ALIKE = 0.6;
/** A wide page with fewer characters is a slide, however small they are. */
export const SPARSE_CHARACTERS = 700;

/** How the document's pages hold slides, if they are sheets of a handout, notes pages, or slides on their side. */
export function findImposition(analyses: readonly PageAnalysis[]): Imposition | undefined {
  const read = analyses.filter(({ layout }) => layout.blocks.some(({ lines }) => lines.length > 0));
  const sizes = groupBy(read, ({ layout }) => `${Math.round(layout.width)} ${Math.round(layout.height)}`);
  const alike = [...sizes.values()].find(({ length }) => length >= LEAST_ALIKE * read.length);
  if (!alike) return undefined;
  const step = Math.max(1, alike.length / MOST_SAMPLES);
  const pages = Array.from(
    { length: Math.min(MOST_SAMPLES, alike.length) },
    (_, i) => alike[Math.floor(i * step)] as PageAnalysis,
  );
  // The text layer of a scan is straightened in a frame of its own.
  if (pages.some(({ turnBack }) => turnBack)) return undefined;
  const angle =
    dominant(
      pages,
      ({ direction }) => (direction && !direction.vertical ? direction.angle : 0),
      ({ layout }) => sum(layout.blocks, characterCount),
    ) ?? 0;
  if (angle % 90 !== 0) return undefined;

  const { width, height } = (pages[0] as PageAnalysis).layout;
  const sheet = { width, height };
  const upright = { angle, from: sheet, to: angle % 180 === 0 ? sheet : { width: height, height: width } };
  const samples = pages.map((page) => sampleOf(page, upright));
  const whole = [{ left: 0, top: 0, right: upright.to.width, bottom: upright.to.height }];
  const isSparse = (): boolean =>
    samples.length > 1 && (median(samples.map(({ lines }) => charactersIn(lines))) ?? 0) < SPARSE_CHARACTERS;
  const isSidewaysDeck = (): boolean =>
    angle !== 0 &&
    upright.to.width >= SLIDE_PROPORTIONS.least * upright.to.height &&
    (holdSlides(samples, whole) || isSparse());
  const places = findOutlinedPlaces(samples) ?? findBarePlaces(samples) ?? (isSidewaysDeck() ? whole : undefined);
  if (!places) return undefined;
  const columns = places.filter((place) => boxes.overlapY(place, places[0] ?? place) > boxes.height(place) / 2).length;
  return { sheet, angle, columns, places: places.map((place) => turnBox(place, reversed(upright))) };
}
