import { boxes, type TextRun } from "@pdf/core";
import { groupBy } from "../statistics.ts";

/** A shadow, or a second strike for boldness, lies within this distance of the text. */
const ECHO_EMS = 0.2;

/** A line has no more letters than this. */
const RUNS_BACK = 128;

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

/** A highlighter or an outline may print a word again in other pieces: the shorter copy says nothing more. */
function findPartialEchoes(runs: readonly TextRun[]): Set<TextRun> {
  const echoes = new Set<TextRun>();
  let start = 0;
  let reach = -Infinity;
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i] as TextRun;
    if (run.angle !== 0 || run.origin.y !== (runs[start] as TextRun).origin.y) {
      start = i;
      reach = -Infinity;
    }
    if (run.box.left < reach - ECHO_EMS * run.style.size) {
      for (let k = Math.max(start, i - RUNS_BACK); k < i; k++) {
        const other = runs[k] as TextRun;
        if (isPartOf(other, run)) echoes.add(other);
        else if (isPartOf(run, other)) echoes.add(run);
      }
    }
    if (run.box.right > reach) reach = run.box.right;
  }
  return echoes;
}

function isPartOf(part: TextRun, whole: TextRun): boolean {
  const slack = (ECHO_EMS / 2) * part.style.size;
  return (
    part.box.left > whole.box.left - slack &&
    part.box.right < whole.box.right + slack &&
    part.style.size === whole.style.size &&
    part.text.length < whole.text.length &&
    whole.text.includes(part.text)
  );
}
