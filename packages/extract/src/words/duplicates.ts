import { boxes, type TextRun } from "@pdf/core";
import { groupBy } from "../statistics.ts";

/** A shadow, or a second strike for boldness, lies within this distance of the text. */
const ECHO_EMS = 0.2;

/** Text is printed over right after it is printed. */
const RUNS_BACK = 3;

/** Keeps only the top copy of text that is drawn more than once in one place. */
export function withoutEchoes(runs: TextRun[]): TextRun[] {
  const echoes = findPartialEchoes(runs);
  for (const same of groupBy(runs, (run) => run.text).values()) {
    if (followOneAnother(same)) continue;
    const near = boxes.neighbours(same);
    for (const run of same) {
      const reach = ECHO_EMS * run.style.size;
      const last = near(run.box).findLast(
        (other) =>
          Math.abs(other.origin.x - run.origin.x) <= Math.min(reach, run.length / 2) &&
          Math.abs(other.origin.y - run.origin.y) <= reach &&
          // On a slant, the next narrow letter is that near along both axes.
          (run.angle % 90 === 0 || Math.hypot(other.origin.x - run.origin.x, other.origin.y - run.origin.y) <= reach) &&
          Math.abs(other.style.size - run.style.size) <= reach,
      );
      if (last && last !== run) echoes.add(run);
    }
  }
  return echoes.size === 0 ? runs : runs.filter((run) => !echoes.has(run));
}

/** Most repeats of a word stand each further along a line than the last, or on a lower one. */
function followOneAnother(runs: readonly TextRun[]): boolean {
  for (let i = 1; i < runs.length; i++) {
    const { origin, style } = runs[i] as TextRun;
    const before = runs[i - 1] as TextRun;
    const reach = ECHO_EMS * Math.max(style.size, before.style.size);
    const down = origin.y - before.origin.y;
    if (!(down > reach || (down === 0 && origin.x - before.origin.x > reach))) return false;
  }
  return true;
}

/** A highlighter may print part of a word again, or go on from it: the shorter copy says nothing more. */
function findPartialEchoes(runs: readonly TextRun[]): Set<TextRun> {
  const echoes = new Set<TextRun>();
  for (let i = 1; i < runs.length; i++) {
    const run = runs[i] as TextRun;
    const { origin, length } = runs[i - 1] as TextRun;
    if (run.angle !== 0 || run.origin.y !== origin.y || run.origin.x > origin.x + length - ECHO_EMS * run.style.size)
      continue;
    for (const other of runs.slice(Math.max(0, i - RUNS_BACK), i)) {
      if (isPartOf(other, run)) echoes.add(other);
      else if (isPartOf(run, other)) echoes.add(run);
    }
  }
  return echoes;
}

function isPartOf(part: TextRun, whole: TextRun): boolean {
  if (part.text.length >= whole.text.length || part.origin.y !== whole.origin.y) return false;
  if (part.style.size !== whole.style.size) return false;
  const meets = (a: number, b: number): boolean => Math.abs(a - b) < (ECHO_EMS / 2) * part.style.size;
  return (
    (whole.text.startsWith(part.text) && meets(part.box.left, whole.box.left)) ||
    (whole.text.endsWith(part.text) && meets(part.box.right, whole.box.right))
  );
}
