// Whether the slides of a handout run along its rows or down its columns.
import { boxes } from "@pdf/core";
import { sum } from "../../collections/statistics.ts";
import { MAX_FURNITURE_SHARE, marginOf } from "../../graphics/margins.ts";
import type { Imposition, SlideAnalysis } from "../../model/analysis.ts";

type Sheets = readonly (readonly SlideAnalysis[])[];
/** The position of a place in the reading order. */
type Rank = (place: number) => number;
/** How much speaks for an order, given each sheet's slides in it. */
type Cue = (sheets: Sheets, rank: Rank) => number;

/** In points, on a slide at its full size. */
const SAME_PLACE = 12;

/** `isAssumed` if nothing tells the two orders apart. It is then by rows, which is far more common. */
export function findOrder(sheets: Sheets, { places, columns }: Imposition): { rank: Rank; isAssumed: boolean } {
  const rows = places.length / columns;
  const byRows: Rank = (place) => place;
  const byColumns: Rank = (place) => (place % columns) * rows + Math.floor(place / columns);
  if (rows === 1 || columns === 1) return { rank: byRows, isAssumed: false };
  const leadOfColumns = (cue: Cue): number => {
    const [down = 0, along = 0] = [byColumns, byRows].map((rank) =>
      cue(
        sheets.map((slides) => slides.toSorted((a, b) => rank(a.place) - rank(b.place))),
        rank,
      ),
    );
    return down - along;
  };
  // Some producers paint row by row whatever the order is, so only painting by columns tells anything.
  const leads = [
    beyondChance(leadOfColumns(neighbours(countsOn))),
    leadOfColumns(leavesNoGaps),
    Math.max(0, leadOfColumns(neighbours((a, b) => a.order < b.order))),
    beyondChance(leadOfColumns(neighbours(opensAlike))),
  ];
  const lead = leads.find((each) => each !== 0);
  return { rank: (lead ?? 0) > 0 ? byColumns : byRows, isAssumed: lead === undefined };
}

/** One pair of slides proves nothing. */
const beyondChance = (lead: number): number => (Math.abs(lead) > 1 ? lead : 0);

function neighbours(follows: (a: SlideAnalysis, b: SlideAnalysis) => boolean): Cue {
  return (sheets) =>
    sum(sheets, (slides) => sum(slides.slice(1), (slide, i) => Number(follows(slides[i] as SlideAnalysis, slide))));
}

/** A sheet that is not full has its empty places at the end. */
const leavesNoGaps: Cue = (sheets, rank) =>
  sum(sheets, (slides) => Number(slides.every(({ place }, i) => rank(place) === i)));

/** The second slide has the next number where the first has its own. */
function countsOn(a: SlideAnalysis, b: SlideAnalysis): boolean {
  const later = numbersOn(b);
  return numbersOn(a).some(({ number, y }) =>
    later.some((other) => other.number === number + 1 && Math.abs(other.y - y) < SAME_PLACE),
  );
}

function numbersOn({ layout }: SlideAnalysis): { number: number; y: number }[] {
  return layout.blocks
    .flatMap(({ lines }) => lines)
    .filter(({ box }) => marginOf(box, layout, MAX_FURNITURE_SHARE))
    .flatMap(({ text, box }) =>
      (text.match(/\d+/g) ?? []).map((digits) => ({ number: Number(digits), y: boxes.center(box).y })),
    );
}

/** The steps of a slide, and slides on one topic, have the same title. */
function opensAlike(a: SlideAnalysis, b: SlideAnalysis): boolean {
  const [first, second] = [a, b].map(
    ({ layout }) => layout.blocks.find(({ lines }) => lines.length > 0)?.lines[0]?.text,
  );
  return first !== undefined && first === second;
}
