import { type Box, boxes, type Drawn, type Point } from "@pdf/core";
import { groupBy, splitWhere } from "../../collections/statistics.ts";
import { around, misalignment, passesBetween } from "../../graphics/geometry.ts";
import type { Rules } from "../../graphics/rules.ts";
import { captionKind } from "../../text/captions.ts";
import { isCodeLine, linesThatReadAsCode } from "../../text/code-syntax.ts";
import { type Line, makeLine, wordsOf } from "../../text/lines/line.ts";
import { groupIntoLines } from "../../text/lines/lines.ts";
import { textOf } from "../../text/lines/spans.ts";
import { stackLines } from "../../text/lines/stacks.ts";
import { findMarker } from "../../text/markers.ts";
import { textWidth } from "../../text/text-width.ts";
import type { Word } from "../../text/words/word.ts";
import { type Node, plainNode, SMALL_PRINT } from "./nodes.ts";
import type { Stroke } from "./parts.ts";

/** A label has few, short lines, with less than this between them. */
const LABEL_LEADING_EMS = 0.45;
const MOST_LINES = 4;
/** Two lines that are no longer together are two names. */
const MOST_SYMBOLS = 6;
const LONGEST_LINE = 44;
/** An address or an index stands this near its cell. */
const BESIDE_EMS = 1.3;
const LONGEST_SIDE_LABEL = 24;
const INDEX = /^\[?(?:0x[\da-f]+|\d+)\]?$/i;

/** What stands around the text. */
export interface Surroundings {
  cells: readonly Node[];
  strokes: readonly Stroke[];
  bullets: readonly Drawn[];
  rules: Rules;
}

/** The text outside labelled shapes: a node for each possible label, and for each line of prose or code. */
export function findTexts(phrases: readonly Line[], { cells, strokes, bullets, rules }: Surroundings): Node[] {
  const [cellsAt, bulletsAt, strokesAt] = [boxes.index(cells), boxes.index(bullets), boxes.index(strokes)];
  const cellsBeside = (box: Box, size: number): Node[] =>
    cellsAt(boxes.grow(box, BESIDE_EMS * size, 0)).filter((cell) => boxes.overlapX(cell.box, box) < 1);
  const areAddresses = (lines: readonly Line[]): boolean =>
    lines.every((line) => textOf(line).length <= LONGEST_SIDE_LABEL && cellsBeside(line.box, line.size).length > 0) &&
    cellsBeside(boxes.around(lines), (lines[0] as Line).size).length >= lines.length - 1;
  const isSpaced = (below: Line, above: Line): boolean =>
    below.box.top - above.box.bottom > LABEL_LEADING_EMS * below.size;
  const isParted = (below: Line, above: Line): boolean => {
    const [from, to] = [boxes.center(above.box), boxes.center(below.box)];
    const crossed = strokesAt(boxes.aroundPoints([from, to])).some(({ path }) => passesBetween(path, from, to));
    const hasOwnArrow = ({ box, size }: Line): boolean => {
      const sides = boxes.grow(box, size, 0);
      return strokesAt(sides).some(
        ({ heads, path }) => heads > 0 && [path[0], path.at(-1)].some((end) => boxes.contains(sides, end as Point)),
      );
    };
    return (
      isSpaced(below, above) ||
      boxes.overlapX(above.box, below.box) <= 0 ||
      crossed ||
      (Math.min(above.size, below.size) < SMALL_PRINT * Math.max(above.size, below.size) &&
        (misalignment(above.box, below.box) > below.size ||
          textOf(above).length + textOf(below).length <= MOST_SYMBOLS)) ||
      (hasOwnArrow(above) && hasOwnArrow(below))
    );
  };
  // The indexes over or under a row of narrow cells stand as near one another as words do.
  const splitIndexes = (phrase: Line): Line[] => {
    if (!phrase.words.every(({ text }) => INDEX.test(text))) return [phrase];
    const cellOf = ({ box }: Word): Node | undefined =>
      cellsAt(boxes.grow(around(boxes.center(box), 0), 0, (BESIDE_EMS + 0.5) * phrase.size))[0];
    return [...groupBy(phrase.words, cellOf).values()].map((words) =>
      words.length === phrase.words.length ? phrase : makeLine(words),
    );
  };
  const paragraphsOf = (lines: readonly Line[], parts: typeof isParted): Line[][] =>
    stackLines(lines, rules).flatMap((stack) => splitWhere(stack, parts));

  // Whole lines tell prose from labels, but would run the labels of a row together.
  const prose = paragraphsOf(groupIntoLines(phrases, rules), isSpaced)
    .filter(
      (lines) =>
        lines.some((line) => textOf(line).length > 4 && findMarker(line, bulletsAt)) ||
        (isProse(lines) && !areAddresses(lines)),
    )
    .flat();
  const inProse = new Set(wordsOf(prose));
  const stacks = paragraphsOf(
    phrases.filter(({ words }) => !inProse.has(words[0] as Word)).flatMap(splitIndexes),
    isParted,
  ).map((lines) => ({ lines, box: boxes.around(lines) }));
  const stacksAt = boxes.index(stacks);
  // Stacks that reach into one another are the columns of a small table.
  const labels = stacks.flatMap(({ lines, box }) =>
    areAddresses(lines) || stacksAt(boxes.grow(box, -1)).length > 1 ? lines.map((line) => [line]) : [lines],
  );
  return [...labels.map((lines) => plainNode("text", boxes.around(lines), lines)), ...prose.map(proseNode)];
}

export function proseNode(line: Line): Node {
  return { ...plainNode("text", line.box, [line]), prose: true };
}

function isProse(lines: readonly Line[]): boolean {
  return (
    lines.length > MOST_LINES ||
    lines.some(
      (line) => (textWidth(textOf(line)) > LONGEST_LINE && /\p{L}{3}/u.test(textOf(line))) || captionKind(textOf(line)),
    ) ||
    lines.some((line) => /[;{}]$/.test(textOf(line)) && isCodeLine(line)) ||
    (lines.length > 1 && linesThatReadAsCode(lines).length > 0)
  );
}
