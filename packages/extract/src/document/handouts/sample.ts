// What the first reading of a page tells about whether it is a sheet of slides.
import { type Box, boxes } from "@pdf/core";
import { dominant, median, share, sum } from "../../collections/statistics.ts";
import { turnBox } from "../../graphics/turn.ts";
import type { PageAnalysis, Size, Turn } from "../../model/analysis.ts";
import type { TextLine } from "../../model/blocks.ts";

/** A page, turned so that the document's text is upright. */
export interface Sample extends Size {
  lines: TextLine[];
  outlines: Box[];
  /** Of its pictures and drawings. */
  figures: Box[];
}

/** Of a slide's height. Its title is at least so large, and most of its text so. Those of a printed page are smaller. */
export const LEAST_TITLE_SHARE = 0.036;
const LEAST_TEXT_SHARE = 0.0215;
const FOOTER_SHARE = 0.08;

export function sampleOf({ layout, outlines = [] }: PageAnalysis, upright: Turn): Sample {
  const turned = (box: Box): Box => (upright.angle === 0 ? box : turnBox(box, upright));
  const lines = layout.blocks.flatMap((block) => block.lines);
  return {
    ...upright.to,
    lines: lines.filter(({ text }) => text.trim() !== "").map(({ text, box }) => ({ text, box: turned(box) })),
    outlines: outlines.map(turned),
    figures: layout.blocks.flatMap(({ kind, box }) => (kind === "picture" || kind === "diagram" ? turned(box) : [])),
  };
}

export const charactersIn = (lines: readonly TextLine[]): number => sum(lines, ({ text }) => text.length);

/** A line is as high as its type is large, and a turned one as wide. */
export const sizeOf = ({ box, text }: TextLine): number =>
  text.length > 2 ? Math.min(boxes.height(box), boxes.width(box)) : boxes.height(box);

export function linesIn({ lines }: Sample, place: Box): TextLine[] {
  return lines.filter(({ box }) => boxes.contains(place, boxes.center(box)));
}

export function usualSize(lines: readonly TextLine[]): number {
  return (
    dominant(
      lines,
      (line) => Math.round(4 * sizeOf(line)) / 4,
      ({ text }) => text.length,
    ) ?? 0
  );
}

/** Whether the text in these places is as large as that of slides, and most have words as large as a title. */
export function holdSlides(samples: readonly Sample[], places: readonly Box[]): boolean {
  const height = boxes.height(places[0] as Box);
  // A footer may have more letters than the rest of its slide.
  const bodyOf = (place: Box): Box => boxes.grow(place, 0, -FOOTER_SHARE * height);
  const textsIn = (areas: readonly Box[]): TextLine[][] =>
    samples.flatMap((sample) => areas.map((area) => linesIn(sample, area))).filter(({ length }) => length > 0);
  const texts = textsIn(places);
  const isTitle = (line: TextLine): boolean =>
    sizeOf(line) >= LEAST_TITLE_SHARE * height && /\p{L}{2}/u.test(line.text);
  return (
    texts.length >= Math.min(2, places.length) &&
    (median(textsIn(places.map(bodyOf)).map(usualSize)) ?? 0) >= LEAST_TEXT_SHARE * height &&
    share(texts, (lines) => lines.some(isTitle)) > 1 / 2
  );
}
