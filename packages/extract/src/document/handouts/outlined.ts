// Finds the places of slides that have a background or a frame.
import { type Box, boxes } from "@pdf/core";
import { share, sum } from "../../collections/statistics.ts";
import { sameBox } from "../../graphics/geometry.ts";
import { marginOf } from "../../graphics/margins.ts";
import { FRAME_SLACK } from "../../handouts/outlines.ts";
import type { TextLine } from "../../model/blocks.ts";
import { charactersIn, holdSlides, linesIn, type Sample, sizeOf } from "./sample.ts";

/** Of the pages. The others may be a cover, or sheets whose slides have no background. */
const LEAST_SHEETS = 0.6;
/** Text beside or under the slides is taken for notes only if so many of the pages have the slides' outlines. */
const LEAST_NOTES_PAGES = 0.8;
/** Of the text that is not in the sheet's margins. With more of it outside the slides, the sheets have notes. */
const STRAY_SHARE = 0.03;
/** Of the sheet's short side. Larger text above the outlines is the title of a slide or poster, and they its boxes. */
const MOST_HEADER_SIZE = 0.03;
/** Of the sheet's width and height: what the slides span at least, and how far off its middle a single one may be. */
const LEAST_SPAN = 0.45;
const MOST_OFF_CENTRE = 0.05;
const MOST_SIZES = 12;
/** With more rows or columns, it is a sheet of labels or cards. */
const MOST_TRACKS = 4;

/** Row by row, in the upright frame. */
export function findOutlinedPlaces(samples: readonly Sample[]): Box[] | undefined {
  const readings = sizesIn(samples)
    .map((same) => gridOf(same, samples))
    .filter((places) => places.length > 0 && isImposed(samples, places))
    .map((places) => ({ places, area: sum(places, boxes.area) }));
  return readings.sort((a, b) => b.area - a.area)[0]?.places;
}

/** The outlines of each size that enough pages have, the largest first. */
function sizesIn(samples: readonly Sample[]): Box[][] {
  const sized = (box: Box): Box => ({ left: 0, top: 0, right: boxes.width(box), bottom: boxes.height(box) });
  const groups: { size: Box; outlines: Box[]; pages: Set<Sample> }[] = [];
  for (const sample of samples)
    for (const box of sample.outlines.filter((each) => boxes.width(each) > boxes.height(each))) {
      const group = groups.find(({ size }) => sameBox(size, sized(box), FRAME_SLACK));
      group?.outlines.push(box);
      group?.pages.add(sample);
      if (!group) groups.push({ size: sized(box), outlines: [box], pages: new Set([sample]) });
    }
  return groups
    .filter(({ pages }) => pages.size >= LEAST_SHEETS * samples.length)
    .sort((a, b) => boxes.area(b.size) - boxes.area(a.size))
    .slice(0, MOST_SIZES)
    .map(({ outlines }) => outlines);
}

/** Every crossing of the rows and columns in which the outlines stand. Empty if those overlap. */
function gridOf(outlines: readonly Box[], samples: readonly Sample[]): Box[] {
  const tracks = (start: "left" | "top", end: "right" | "bottom"): Box[] => {
    const found: Box[] = [];
    for (const box of outlines.toSorted((a, b) => a[start] - b[start]))
      if (box[start] - (found.at(-1)?.[start] ?? -Infinity) > FRAME_SLACK) found.push(box);
    if (found.length > MOST_TRACKS) return [];
    return found.every((box, i) => box[start] > (found[i - 1]?.[end] ?? -Infinity) - FRAME_SLACK) ? found : [];
  };
  const places = tracks("top", "bottom").flatMap(({ top, bottom }) =>
    tracks("left", "right").map(({ left, right }) => ({ left, top, right, bottom })),
  );
  // Only the last sheet has empty places, and a single one has few.
  return outlines.length > (places.length * Math.max(1, samples.length - 1)) / 2 ? places : [];
}

function isImposed(samples: readonly Sample[], places: readonly Box[]): boolean {
  const sheet = samples[0] as Sample;
  const all = boxes.around(places.map((box) => ({ box })));
  if (Math.max(boxes.width(all) / sheet.width, boxes.height(all) / sheet.height) < LEAST_SPAN) return false;
  const sheets = samples.filter(({ outlines }) =>
    outlines.some((box) => places.some((place) => sameBox(box, place, FRAME_SLACK))),
  );
  const inside = new Set(sheets.flatMap((sample) => places.flatMap((place) => linesIn(sample, place))));
  const outside = sheets.map(({ lines }) => lines.filter((line) => !inside.has(line)));
  if (!holdSlides(sheets, places)) return false;
  const mostSize = MOST_HEADER_SIZE * Math.min(sheet.width, sheet.height);
  const isTitle = (line: TextLine): boolean => sizeOf(line) > mostSize && line.box.top < all.top;
  if (share(outside, (lines) => lines.some(isTitle)) > 1 / 2) return false;

  const notes = outside.flat().filter((line) => !marginOf(line.box, sheet) || sizeOf(line) > mostSize);
  const hasNotes = charactersIn(notes) > STRAY_SHARE * charactersIn([...inside]);
  if (places.length > 1 && !hasNotes) return true;
  // A figure of a paper has text around it too, but does not stand in the same place on every page.
  if (sheets.length < Math.max(2, LEAST_NOTES_PAGES * samples.length)) return false;
  if (notes.some(({ box }) => box.bottom < all.top)) return false;
  const isCentred = Math.abs(boxes.center(all).x / sheet.width - 1 / 2) < MOST_OFF_CENTRE;
  return sheet.height > sheet.width && (places.length > 1 || (isCentred && boxes.center(all).y < sheet.height / 2));
}
