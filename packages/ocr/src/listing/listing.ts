import { type Box, boxes, type TextRun } from "@pdf/core";
import { scaled, UNREAD_MARK } from "../words/boxes.ts";
import { toRuns } from "../words/runs.ts";
import { FIXED_WIDTH } from "../words/typography.ts";
import { UNKNOWN } from "./network.ts";
import type { CellListing, CellWord } from "./read.ts";

/** Text on a grid of equal cells. Lengths are points. */
export interface Listing {
  box: Box;
  /** With their exact spaces, and without their numbers. Blank ones are among them. `[?]` stands for what was not read. */
  lines: { text: string; box: Box }[];
  /** The same text, word by word. */
  runs: TextRun[];
  /** The line numbers beside it, if they count on without a gap. */
  gutter?: { first: number; last: number; box: Box };
  /** It has no `[?]`. */
  isWhole: boolean;
  /** Words with a character that may be another. */
  doubtful: string[];
}

const UNKNOWNS = new RegExp(`${UNKNOWN}+`, "g");

const textOf = ({ text = UNKNOWN }: CellWord): string => text.replace(UNKNOWNS, UNREAD_MARK);

/** `scale` is points for each pixel. */
export function toListing({ rows, pitch, gutter }: CellListing, scale: number): Listing {
  const size = pitch / FIXED_WIDTH;
  const words = rows.flatMap((row) => row.words);
  const extent = boxes.around(words);
  const lines = rows.map(({ baseline, words: own }) => {
    const { left, right } = own.length > 0 ? boxes.around(own) : extent;
    return {
      text: setLine(own, pitch),
      box: scaled({ left, top: baseline - 0.8 * size, right, bottom: baseline + 0.2 * size }, scale),
    };
  });
  const runs = rows.flatMap(({ baseline, words: own }) =>
    toRuns(
      {
        words: own.map((word) => ({ ...word, text: textOf(word), baseline, confidence: 1 })),
        baseline,
        size,
        bold: [],
        pitch,
      },
      scale,
    ),
  );
  return {
    box: boxes.around(lines),
    lines,
    runs: runs.map((run, order) => ({ ...run, order })),
    ...(gutter && { gutter: { ...gutter, box: scaled(gutter.box, scale) } }),
    isWhole: words.every(({ text }) => text !== undefined && !text.includes(UNKNOWN)),
    doubtful: words.flatMap(({ doubtful }) => doubtful),
  };
}

/** Words in a row that were not read get one mark. */
function setLine(words: readonly CellWord[], pitch: number): string {
  return words
    .map((word, i) => {
      const previous = words[i - 1];
      if (previous && previous.text === undefined && word.text === undefined) return "";
      const spaces = previous ? Math.round((word.box.left - previous.box.right) / pitch) : word.column;
      return " ".repeat(spaces) + textOf(word);
    })
    .join("");
}
