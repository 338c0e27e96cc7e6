import { boxes, type TextRun } from "@pdf/core";
import { groupBy, splitWhere, sum } from "../../collections/statistics.ts";

/** A shadow, or a second strike for boldness, lies within this distance of the text. */
const ECHO_EMS = 0.2;

const SHADOW_EMS = 0.55;
/** In characters. Dots and signs are stacked more closely than that. */
const LEAST_SHADOWED = 3;
/** An effect may have several layers. */
const PIECES_BACK = 5;
/** A line has no more letters than this. */
const RUNS_BACK = 128;

/** Keeps only the top copy of text that is drawn more than once in one place. */
export function withoutEchoes(runs: TextRun[]): TextRun[] {
  const lines = splitWhere(runs, (run, previous) => run.angle !== 0 || run.origin.y !== previous.origin.y);
  const echoes = new Set([...findShadows(runs), ...lines.flatMap(findPartialEchoes)]);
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

/** A shadow may lie further off than `ECHO_EMS`. It then shows by repeating a whole piece of text, just before it. */
function findShadows(runs: readonly TextRun[]): TextRun[] {
  const shadows: TextRun[] = [];
  const pieces = splitWhere(runs, (run, previous) => run.order !== previous.order);
  for (let i = 1; i < pieces.length; i++) {
    for (let k = Math.max(0, i - PIECES_BACK); k < i; k++) {
      const earlier = pieces[k] as TextRun[];
      if (isShadowOf(earlier, pieces[i] as TextRun[])) for (const run of earlier) shadows.push(run);
    }
  }
  return shadows;
}

function isShadowOf(shadow: readonly TextRun[], piece: readonly TextRun[]): boolean {
  const back = shadow[0] as TextRun;
  const front = piece[0] as TextRun;
  if (back.text !== front.text || shadow.length !== piece.length || back.style.size !== front.style.size) return false;
  const distance = Math.hypot(back.origin.x - front.origin.x, back.origin.y - front.origin.y);
  return (
    distance < Math.min(SHADOW_EMS * front.style.size, sum(piece, (run) => run.length) / 2) &&
    sum(piece, (run) => run.text.length) >= LEAST_SHADOWED &&
    shadow.every((run, i) => run.text === piece[i]?.text)
  );
}

/** A highlighter or an outline may print a word again in other pieces: the shorter copy says nothing more. */
function findPartialEchoes(line: readonly TextRun[]): TextRun[] {
  const echoes: TextRun[] = [];
  let reach = -Infinity;
  for (let i = 0; i < line.length; i++) {
    const run = line[i] as TextRun;
    const slack = ECHO_EMS * run.style.size;
    for (let k = Math.max(0, i - RUNS_BACK); k < i && run.box.left < reach - slack; k++) {
      const other = line[k] as TextRun;
      if (isPartOf(other, run)) echoes.push(other);
      else if (isPartOf(run, other)) echoes.push(run);
      // Where other words overlap too, the font overstates its widths.
      else if (other.text !== run.text && boxes.overlapX(other.box, run.box) > slack) return [];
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
