import { center } from "./box.ts";
import type { TextRun } from "./content.ts";

const SQUARE_GLYPH =
  /^[\u2010-\u2027\u2500-\u27bf\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\ufe10-\ufe4f\uff00-\uffef\u{20000}-\u{3ffff}]$/u;

/** Glyphs in a column follow each other at one em. Lines of horizontal text are set further apart. */
const TIGHT_PITCH_EMS = 1.12;
/** Inside a column that is known to be one, punctuation may sit off centre and spacing may be stretched. */
const LOOSE_PITCH_EMS = 2.2;

/**
 * Marks upright glyphs that are stacked into columns as running down the page. Stacking is the only sign that all
 * producers share: some use a vertical font, and others place each glyph of a horizontal one.
 */
export function markVerticalText(runs: readonly TextRun[]): void {
  const columns: TextRun[][] = [];
  for (const run of runs) {
    if (run.angle !== 0 || run.text.length > 2) continue;
    const column = columns.at(-1);
    const above = column?.at(-1);
    if (column && above && pitch(above, run) < LOOSE_PITCH_EMS) column.push(run);
    else if (run.text.charCodeAt(0) > 0xff && SQUARE_GLYPH.test(run.text)) columns.push([run]);
  }
  if (columns.length === 0) return;
  const certain = columns.filter((column) => tightSteps(column) >= Math.max(2, column.length / 3));
  const verticalGlyphs = certain.reduce((sum, column) => sum + column.length, 0);
  const pageIsVertical = verticalGlyphs > 0.6 * runs.reduce((sum, run) => sum + run.text.length, 0);
  for (const column of pageIsVertical ? columns : certain) turnDownwards(column);
}

/** How far `run` lies under `above`, in ems; infinite if it is not under it. */
function pitch(above: TextRun, run: TextRun): number {
  const { size } = above.style;
  const down = (run.origin.y - above.origin.y) / size;
  return down > 0.2 && Math.abs(center(run.box).x - center(above.box).x) < 0.7 * size ? down : Infinity;
}

function tightSteps(column: readonly TextRun[]): number {
  return column.filter(
    (run, i) => i > 0 && SQUARE_GLYPH.test(run.text) && pitch(column[i - 1] as TextRun, run) < TIGHT_PITCH_EMS,
  ).length;
}

function turnDownwards(column: readonly TextRun[]): void {
  const middles = column.map(({ box }) => center(box).x).sort((a, b) => a - b);
  const middle = middles[middles.length >> 1] as number;
  for (const run of column) {
    run.direction = "ttb";
    run.angle = 90;
    run.length = run.style.size;
    // Where the baseline of Latin text that is turned to fit the column would lie.
    run.origin = { x: middle - 0.3 * run.style.size, y: run.box.top };
  }
}
