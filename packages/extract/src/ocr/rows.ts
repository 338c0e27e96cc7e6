import { boxes, type TextRun } from "@pdf/core";
import { groupBy, splitWhere, sum } from "../collections/statistics.ts";
import { boxIntoFrame, intoFrame } from "../graphics/frames.ts";

/** Row by row, each from its start: the rows of a terminal or a table belong together, whatever gaps they have. */
export function toRows(runs: readonly TextRun[]): TextRun[][] {
  return [...groupBy(runs, (run) => run.angle).values()].flatMap((turned) => {
    const upright = turned.map((run) => ({
      ...run,
      box: boxIntoFrame(run.box, run.angle),
      origin: intoFrame(run.origin, run.angle),
    }));
    const phrases = [...groupBy(upright, (run) => Math.round(100 * run.origin.y) / 100)].sort(([a], [b]) => a - b);
    return splitWhere(phrases, ([y, [run]], _, [first]) => y - (first?.[0] ?? y) > 0.5 * (run?.style.size ?? 0)).map(
      (row) => inReadingDirection(row.flatMap(([, own]) => own)),
    );
  });
}

/** Each phrase on its own: the labels of a figure have nothing to do with those at the same height. */
export function toPhrases(runs: readonly TextRun[]): TextRun[][] {
  return splitWhere(runs, (run, previous) => !previous.spaceAfter && !touches(previous, run)).map((phrase) =>
    phrase[0]?.angle === 0 ? inReadingDirection(phrase) : phrase,
  );
}

export function spell(row: readonly TextRun[]): string {
  return row.map((run, i) => (i === 0 || touches(row[i - 1] as TextRun, run) ? run.text : ` ${run.text}`)).join("");
}

function touches(previous: TextRun, run: TextRun): boolean {
  const isLevel = previous.origin.y === run.origin.y;
  return !previous.spaceAfter && isLevel && boxes.overlapX(previous.box, run.box) > -0.05 * run.style.size;
}

function inReadingDirection(row: readonly TextRun[]): TextRun[] {
  const words = row.toSorted((a, b) => a.box.left - b.box.left);
  return sum(words, (run) => (run.direction === "rtl" ? 1 : -1)) > 0 ? words.reverse() : words;
}
