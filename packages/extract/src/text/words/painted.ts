import { type Box, boxes, type PageContent } from "@pdf/core";
import { boxIntoFrame } from "../../graphics/frames.ts";
import { marginOf } from "../../graphics/margins.ts";
import type { Painted, TextLine } from "../../model/blocks.ts";
import type { Word } from "./word.ts";

/** A word goes on with a line if it lies within these distances of the word before it. */
const SAME_LINE_EMS = { across: 0.7, along: 2 };
/** Runs that lie closer are parts of one word. */
const TOUCHING_EMS = 0.08;
/** Such a font gives its icons the codes of letters. */
const ICON_FONT = /awesome|icons?\b|dingbats|marvosym/i;
/** An upright sheet that one picture fills, and that has this much text. A slide has a background instead. */
const SCAN = { share: 0.85, lines: 5 };
/** So many small, intricate shapes side by side may be a word that was turned into curves. */
const LEAST_OUTLINES = 6;

/** The page's words as they were painted, before any analysis could move or lose one. */
export function recordPainted(frames: ReadonlyMap<number, readonly Word[]>, page: PageContent): Painted {
  const lines = [...frames].flatMap(([angle, words]) =>
    strung(words).map((line) => (angle === 0 ? line : { ...line, box: boxIntoFrame(line.box, -angle) })),
  );
  for (const line of lines) if (marginOf(line.box, page)) line.margin = true;
  const { shapes, pictures, width, height } = page;
  let row = 0;
  const outlines = shapes.some(({ subpaths, fill, box }, i) => {
    const before = shapes[i - 1]?.box;
    row = subpaths.length > 0 || !fill ? 0 : before && follows(box, before) ? row + 1 : 1;
    return row >= LEAST_OUTLINES;
  });
  const overScan =
    lines.length >= SCAN.lines &&
    height > width &&
    pictures.some(({ box }) => boxes.area(box) > SCAN.share * width * height);
  return { lines, outlines, overScan };
}

function follows(box: Box, before: Box): boolean {
  return box.left > before.left && box.left - before.right < boxes.height(box) && boxes.overlapY(box, before) > 0;
}

function strung(words: readonly Word[]): Painted["lines"] {
  const lines: Painted["lines"] = [];
  let line: TextLine | undefined;
  let last: Word | undefined;
  for (const word of words) {
    const { box, text, style } = word;
    if (text.length === 1 && ICON_FONT.test(style.font)) {
      lines.push({ text, box, icon: true });
      continue;
    }
    const drop = last ? Math.abs(word.baseline - last.baseline) / style.size : Infinity;
    const gap = last ? -boxes.overlapX(box, last.box) / style.size : Infinity;
    if (line && last && drop < SAME_LINE_EMS.across && gap < SAME_LINE_EMS.along) {
      const touches =
        drop < TOUCHING_EMS &&
        Math.abs(box.left - last.box.right) < TOUCHING_EMS * style.size &&
        !last.spaceAfter &&
        !word.rightToLeft;
      line.text += touches ? text : ` ${text}`;
      line.box.left = Math.min(line.box.left, box.left);
      line.box.right = Math.max(line.box.right, box.right);
    } else {
      line = { text, box: { ...box } };
      lines.push(line);
    }
    last = word;
  }
  return lines;
}
