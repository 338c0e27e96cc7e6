// Finds the places of slides that have neither a background nor a frame, by the rows in which their titles stand.
import type { Box } from "@pdf/core";
import { groupBy, median, share, splitWhere } from "../../collections/statistics.ts";
import { SLIDE_PROPORTIONS } from "../../handouts/outlines.ts";
import type { TextLine } from "../../model/blocks.ts";
import { holdSlides, LEAST_TITLE_SHARE, type Sample, sizeOf, usualSize } from "./sample.ts";

interface Extent {
  start: number;
  end: number;
}

/** One sheet cannot show that the titles keep their places. */
const LEAST_SHEETS = 2;
const MOST_TRACKS = 3;
/** How much larger than the text a title is. */
const STANDS_OUT = 1.08;
/** In ems: how far titles of one row are from being level. */
const SAME_ROW_EMS = 0.3;
/** Of the sheets, a last one aside: so many have a title in each row. */
const LEAST_TITLED = 0.6;
/** Of the lines: so many may run from one place into another, as the sheet's own footer does. */
const MOST_CROSSING = 0.03;
/** A slide is so much wider and higher than all that it shows. */
const MARGINS = 1.06;
/** The box of a footer at the very edge reaches a little over it. */
const OVERHANG = 1.03;
/** A title starts in this top part of its slide. */
const TITLE_ZONE = 0.27;
/** Of the sheet: what the slides span at least, across or down. */
const LEAST_SPAN = 0.75;

/** Row by row, in the upright frame. The slides are taken to be centred on the sheet. */
export function findBarePlaces(samples: readonly Sample[]): Box[] | undefined {
  if (samples.length < LEAST_SHEETS) return undefined;
  for (const rows of titleRows(samples)) {
    const places = placesUnder(rows, samples);
    if (places) return places;
  }
  return undefined;
}

function placesUnder(rows: readonly TextLine[][], samples: readonly Sample[]): Box[] | undefined {
  const sheet = samples[0] as Sample;
  const [first, second, third] = rows.map((row) => median(row.map(({ box }) => box.top)) ?? 0);
  if (first === undefined || second === undefined || rows.length > MOST_TRACKS) return undefined;
  const [pitch, size] = [second - first, usualSize(rows.flat())];
  if (third !== undefined && Math.abs(third - second - pitch) > size) return undefined;
  // The headings of a form keep their places too, but also their words.
  if (rows.some((row) => new Set(row.map(({ text }) => text)).size <= row.length / samples.length)) return undefined;

  const lines = samples.flatMap((sample) => sample.lines.map(({ box }) => box));
  const ink = [...lines, ...samples.flatMap(({ figures }) => figures)];
  const down = tracksOf(
    ink.map(({ top, bottom }) => ({ start: top, end: bottom })),
    sheet.height,
    rows.length,
    pitch,
  );
  const across = ink.map(({ left, right }) => ({ start: left, end: right }));
  for (let columns = MOST_TRACKS; down && columns > 0; columns--) {
    const tracks = tracksOf(across, sheet.width, columns, columnPitch(across, sheet.width, columns));
    if (!tracks) continue;
    const width = Math.min(tracks.pitch, Math.max(tracks.length, SLIDE_PROPORTIONS.least * down.length));
    const height = Math.min(pitch, Math.max(down.length, width / SLIDE_PROPORTIONS.most));
    const places = down.middles.flatMap((y) =>
      tracks.middles.map((x) => ({
        left: x - width / 2,
        top: y - height / 2,
        right: x + width / 2,
        bottom: y + height / 2,
      })),
    );
    const isSlide =
      width > height &&
      width <= SLIDE_PROPORTIONS.most * MARGINS * height &&
      size >= LEAST_TITLE_SHARE * height &&
      first - (places[0] as Box).top < TITLE_ZONE * height;
    const spans = Math.max((columns * width) / sheet.width, (rows.length * height) / sheet.height) >= LEAST_SPAN;
    if (isSlide && spans && holdSlides(samples, places)) return places;
  }
  return undefined;
}

/** For each size that stands out, the largest first: the rows in which its lines stand level on most sheets. */
function titleRows(samples: readonly Sample[]): TextLine[][][] {
  const least = STANDS_OUT * usualSize(samples.flatMap(({ lines }) => lines));
  const large = samples.flatMap((sample) =>
    sample.lines.flatMap((line) => (sizeOf(line) >= least ? { ...line, sample } : [])),
  );
  const needed = Math.max(LEAST_SHEETS, LEAST_TITLED * (samples.length - 1));
  const bySize = [...groupBy(large, (line) => Math.round(2 * sizeOf(line))).values()].map((same) =>
    splitWhere(
      same.sort((a, b) => a.box.top - b.box.top),
      (line, _, [top]) => line.box.top - (top as TextLine).box.top > SAME_ROW_EMS * sizeOf(line),
    ).filter((row) => new Set(row.map(({ sample }) => sample)).size >= needed),
  );
  // A title of two lines stands a little higher or lower than the others.
  const leastPitch = (samples[0] as Sample).height / (2 * MOST_TRACKS);
  const topOf = ([line]: readonly TextLine[]): number => (line as TextLine).box.top;
  return bySize
    .map((rows) =>
      splitWhere(rows, (row, _, [top]) => topOf(row) - topOf(top ?? row) > leastPitch).map(
        (near) => near.sort((a, b) => b.length - a.length)[0] ?? [],
      ),
    )
    .sort((a, b) => usualSize(b.flat()) - usualSize(a.flat()));
}

/** The distance by which most lines have a twin that starts as they do, in the next column. */
function columnPitch(extents: readonly Extent[], width: number, columns: number): number {
  if (columns === 1) return width;
  const counts = new Map<number, number>();
  for (const { start } of extents) counts.set(Math.round(start), (counts.get(Math.round(start)) ?? 0) + 1);
  let best = { pitch: width / columns, twins: 0 };
  for (let pitch = Math.floor(width / columns) + 1; pitch > (LEAST_SPAN * width) / columns; pitch--) {
    let twins = 0;
    for (const [start, count] of counts) twins += Math.min(count, counts.get(start + pitch) ?? 0);
    if (twins > best.twins) best = { pitch, twins };
  }
  return best.pitch;
}

/** Rows or columns at even steps about the sheet's middle, if next to nothing runs from one into another. */
function tracksOf(
  extents: readonly Extent[],
  whole: number,
  count: number,
  pitch: number,
): { middles: number[]; length: number; pitch: number } | undefined {
  const middles = Array.from({ length: count }, (_, i) => whole / 2 + (i - (count - 1) / 2) * pitch);
  const reaches = extents.map(({ start, end }) =>
    Math.min(...middles.map((middle) => Math.max(middle - start, end - middle))),
  );
  const fits = (reach: number): boolean => reach <= (OVERHANG * pitch) / 2;
  if (share(reaches, fits) < 1 - MOST_CROSSING) return undefined;
  const reach = reaches.filter(fits).reduce((most, each) => Math.max(most, each), 0);
  return { middles, length: Math.min(pitch, 2 * MARGINS * reach), pitch };
}
