// Which cells of the grid are the listing's, and which are its window's, or those of whatever stands beside it.
import { type Box, boxes } from "@pdf/core";
import type { Blob } from "../image/blobs.ts";
import type { Gray } from "../image/gray.ts";
import { isSolid, type Letter } from "../letters.ts";
import { CELL_REACH } from "./cells.ts";
import { asUnknown, chanceOf, type Glyph, legibilityOf, readGlyphs, spell, splitAtSpaces } from "./glyphs.ts";
import { fitOf, type Grid, ON_GRID } from "./grid.ts";
import { UNKNOWN } from "./network.ts";

export interface Row {
  baseline: number;
  glyphs: Glyph[];
}

/** An image with a grid over it. */
export interface Screen {
  image: Gray;
  grid: Grid;
  blobsAt: (box: Box) => Blob[];
}

const LEGIBLE = 0.7;
/** What stands alone must be surer. */
const LEGIBLE_ALONE = 0.85;
const PLAINLY_LEGIBLE = 0.96;
/** So many empty cells part a row's text from what is beside it. */
const ASIDE_SPACES = 2;
/** What follows within so many is the row's own, however it reads. */
const COMMENT_SPACES = 4;
/** So many unsure glyphs among so many are another script, and not one accented letter. */
const FOREIGN_RUN = { unsure: 3, cells: 5 };
/** More end a listing. */
const MOST_BLANK_ROWS = 3;
/** In leadings. */
const ROW_SLACK = 0.25;
/** In ascents. A row with many brackets and tails may seem to lie so much too low. */
const DROP = 0.22;
const WORD = /[\p{L}\p{N}].+[\p{L}\p{N}]|[\p{L}\p{N}]{2}.|.[\p{L}\p{N}]{2}/u;
/** What may stand before or after all of a listing's words: brackets, prompts, and the signs of a diff. */
const OUTLIER = /^[{}()[\];,$>#%+\\-]+$/;
const BRACKETS = /^[{}()[\]][{}()[\];,]*$/;
/** Edges and corners read as dashes, bars and quotes. */
const TELLING = /[\p{L}\p{N}$>#%^]|\*\/|\/\*|^(?:\.{3}|"{3}|-{3})$|\+-/u;
const SPECK = new RegExp(`[\`',:|${UNKNOWN}]`);
const COMMENT = /^(?:\/\/|\/\*|#|--|\*)/;

/** Whichever it is: a faint brace reads as a round bracket too. */
function isLoneBracket([glyph, ...others]: readonly Glyph[]): boolean {
  return (
    glyph !== undefined &&
    others.length === 0 &&
    [..."{}()"].reduce((total, each) => total + chanceOf(glyph, each), 0) >= 0.5
  );
}

/** Of some glyphs in a row. */
export function boxOf(glyphs: readonly Glyph[], baseline: number, { left, pitch, ascent }: Grid): Box {
  return {
    left: left + (glyphs[0]?.column ?? 0) * pitch,
    top: baseline - (CELL_REACH.above - 0.1) * ascent,
    right: left + ((glyphs.at(-1)?.column ?? 0) + 1) * pitch,
    bottom: baseline + (CELL_REACH.below - 0.05) * ascent,
  };
}

/** How well the ink of some glyphs keeps to the cells. Punctuation stands where it likes. */
export function fitOfGlyphs(glyphs: readonly Glyph[], baseline: number, { grid, blobsAt }: Screen): number {
  const box = boxOf(glyphs, baseline, grid);
  const isLetter = ({ box: own }: Letter): boolean =>
    boxes.contains(box, boxes.center(own)) &&
    boxes.height(own) > 0.5 * grid.ascent &&
    boxes.width(own) > 0.45 * grid.pitch;
  return fitOf(blobsAt(box).filter(isLetter), grid);
}

/** The listings on a grid, each with its rows that are not blank. */
export function findListingRows(screen: Screen): Row[][] {
  const { image, grid } = screen;
  const count = Math.ceil((image.width - grid.left) / grid.pitch);
  const readAt = (baseline: number): Row => ({ baseline, glyphs: readGlyphs(image, { ...grid, count, baseline }) });
  const read = (baseline: number): Row => {
    const row = readAt(baseline);
    if (!grid.baselines.includes(baseline) || legibilityOf(row.glyphs) >= LEGIBLE_ALONE) return row;
    const higher = readAt(baseline - DROP * grid.ascent);
    return legibilityOf(higher.glyphs) >= LEGIBLE_ALONE ? higher : row;
  };
  const isSound = (glyphs: readonly Glyph[], baseline: number): boolean =>
    legibilityOf(glyphs) >= LEGIBLE &&
    // Thin letters break into pieces, which stand anywhere.
    fitOfGlyphs(glyphs, baseline, screen) >= (legibilityOf(glyphs) >= PLAINLY_LEGIBLE ? ON_GRID / 2 : ON_GRID);
  const partsOf = ({ glyphs }: Row): Glyph[][] => splitAtSpaces(glyphs, ASIDE_SPACES);

  const rows = withStrayRows(findBaselines(grid, image.height), screen).map(read);
  const columns = rows
    .flatMap((row) => partsOf(row).filter((part) => WORD.test(spell(part)) && isSound(part, row.baseline)))
    .flatMap((part) => [part[0]?.column ?? 0, part.at(-1)?.column ?? 0]);
  const [first, last] = [Math.min(...columns), Math.max(...columns)];
  const isInside = (part: readonly Glyph[]): boolean =>
    part.some(({ column }) => column >= first && column <= last) ||
    isLoneBracket(part) ||
    (OUTLIER.test(spell(part)) && legibilityOf(part) >= LEGIBLE);

  // A row that cannot be read keeps its place, where prose between two listings would stand further off.
  const isInStep = (upper: number, lower: number): boolean => {
    const steps = (lower - upper) / grid.leading;
    return steps > 0.5 && steps < 2.5 && Math.abs(steps - Math.round(steps)) < ROW_SLACK / 2;
  };
  const isAmidCode = (baseline: number, above: Row | undefined): boolean =>
    above !== undefined &&
    isInStep(above.baseline, baseline) &&
    grid.baselines.some((below) => isInStep(baseline, below));

  const listings: Row[][] = [[]];
  for (const row of rows) {
    const { baseline } = row;
    const glyphs: Glyph[] = [];
    for (const part of partsOf(row)) {
      const goesOn =
        part.length > 1 && (part[0]?.column ?? 0) - (glyphs.at(-1)?.column ?? -Infinity) <= COMMENT_SPACES + 1;
      if (goesOn || isInside(part)) glyphs.push(...part);
    }
    if (glyphs.length === 0) continue;
    const above = listings.at(-1)?.at(-1);
    if (above && baseline - above.baseline > (MOST_BLANK_ROWS + 1.5) * grid.leading) listings.push([]);
    // A comment or a string may go on in another script, which leaves the grid.
    const unsure = glyphs.findIndex((glyph) => legibilityOf([glyph]) < LEGIBLE_ALONE);
    const start = glyphs.slice(0, Math.max(0, unsure));
    const startsAsCode = (COMMENT.test(spell(start)) || start.length > 3) && legibilityOf(start) >= LEGIBLE_ALONE;
    const isCode =
      isSound(glyphs, baseline) ||
      isLoneBracket(glyphs) ||
      (startsAsCode && fitOfGlyphs(start, baseline, screen) > ON_GRID);
    if (isCode) listings.at(-1)?.push({ baseline, glyphs: withoutForeign(glyphs, baseline, screen) });
    else if (glyphs.length > 2 && isAmidCode(baseline, above))
      listings.at(-1)?.push({ baseline, glyphs: glyphs.map(asUnknown) });
    else if (WORD.test(spell(glyphs)) && glyphs.length > 6) listings.push([]);
    else if (above) listings.at(-1)?.push({ baseline, glyphs });
  }
  return listings.map((own) => withCleanMargin(trimmed(own, screen))).filter((own) => own.length > 0);
}

/** Another script's glyphs are as wide as they like, so what follows them may have left the grid, and is unknown too. */
function withoutForeign(glyphs: readonly Glyph[], baseline: number, screen: Screen): Glyph[] {
  const isUnsure = (glyph: Glyph): boolean => legibilityOf([glyph]) < LEGIBLE_ALONE;
  const start = glyphs.findIndex((glyph, i) => {
    if (
      glyph.character === UNKNOWN &&
      i + 1 < glyphs.length &&
      fitOfGlyphs(glyphs.slice(i + 1), baseline, screen) < ON_GRID
    )
      return true;
    const run = glyphs.slice(i, i + FOREIGN_RUN.cells);
    if (!isUnsure(glyph) || run.filter(isUnsure).length < FOREIGN_RUN.unsure) return false;
    return spell(run).includes(UNKNOWN) || fitOfGlyphs(run, baseline, screen) < ON_GRID;
  });
  if (start < 0) return [...glyphs];
  const rest = glyphs.slice(glyphs.findLastIndex(isUnsure) + 1);
  const end =
    glyphs.length - (rest.length > 1 && fitOfGlyphs(rest, baseline, screen) >= LEGIBLE_ALONE ? rest.length : 0);
  return glyphs.map((glyph, i) => (i >= start && i < end ? asUnknown(glyph) : glyph));
}

/** Without the rows at its ends that have no word and do not read well: buttons, corners and scroll bars. */
function trimmed(rows: readonly Row[], screen: Screen): Row[] {
  const belongs = ({ glyphs, baseline }: Row): boolean => {
    const text = spell(glyphs);
    const blobs = screen.blobsAt(boxOf(glyphs, baseline, screen.grid));
    const isButton = (blob: Blob): boolean => isSolid(blob) && boxes.height(blob.box) > screen.grid.ascent / 2;
    if (blobs.filter(isButton).length > blobs.length / 2) return false;
    if (
      WORD.test(text) &&
      screen.grid.baselines.some((each) => Math.abs(each - baseline) < 2 * DROP * screen.grid.ascent)
    )
      return true;
    if (isLoneBracket(glyphs)) return true;
    if (fitOfGlyphs(glyphs, baseline, screen) < ON_GRID) return false;
    return BRACKETS.test(text) || (legibilityOf(glyphs) >= LEGIBLE_ALONE && TELLING.test(text));
  };
  return rows.slice(Math.max(0, rows.findIndex(belongs)), rows.findLastIndex(belongs) + 1);
}

/** The edge of a window leaves specks before the first column, which would shift the indentation of every row. */
function withCleanMargin(rows: readonly Row[]): Row[] {
  const isSpeck = ({ character, chance }: Glyph): boolean =>
    SPECK.test(character) || (chance < LEGIBLE_ALONE && !/[\w{}()]/.test(character));
  const margin = Math.min(...rows.map(({ glyphs }) => glyphs.find((glyph) => !isSpeck(glyph))?.column ?? Infinity));
  return rows
    .map(({ baseline, glyphs }) => ({ baseline, glyphs: glyphs.filter(({ column }) => column >= margin) }))
    .filter(({ glyphs }) => glyphs.length > 0);
}

/** Those that letters showed, and those of the rows between and around them, which may hold no more than a brace. */
function findBaselines({ baselines, leading, ascent }: Grid, height: number): number[] {
  const steps = (from: number, to: number): number => Math.abs(to - from) / leading;
  const isInStep = (a: number, b: number | undefined): boolean =>
    b !== undefined && Math.abs(steps(a, b) - Math.round(steps(a, b))) < ROW_SLACK / 2;
  // Brackets alone pass for a row that lies a little too low.
  const steady = baselines.filter((baseline, i) => {
    const [above, below] = [baselines[i - 1], baselines[i + 1]];
    return above === undefined || !isInStep(above, below) || isInStep(baseline, above);
  });
  const all: number[] = [];
  for (const [i, baseline] of steady.entries()) {
    const [above, below] = [all.at(-1) ?? -Infinity, steady[i + 1] ?? Infinity];
    for (let n = MOST_BLANK_ROWS + 1; n > 0; n--)
      if (baseline - n * leading > above + (1 - ROW_SLACK) * leading) all.push(baseline - n * leading);
    all.push(baseline);
    const reach =
      isInStep(baseline, below) || below === Infinity
        ? Math.min(steps(baseline, below), steps(baseline, height) + 1)
        : 2;
    for (let n = 1; n < reach + ROW_SLACK && baseline + (n + 1 - ROW_SLACK) * leading < below; n++)
      all.push(baseline + n * leading);
  }
  // Half a row cannot be read.
  return all.filter((baseline) => baseline >= 0.85 * ascent && baseline <= height + 1);
}

/** Rows need not be evenly spaced, so ink between two rows that neither accounts for gets a row of its own. */
function withStrayRows(baselines: readonly number[], { grid, blobsAt }: Screen): number[] {
  const { left, right } = boxes.around(grid.letters);
  return baselines.flatMap((baseline, i) => {
    const found = [baseline];
    const bottom = (baselines[i + 1] ?? baseline) - grid.ascent;
    for (let top = baseline + CELL_REACH.below * grid.ascent; bottom - top > grid.ascent; ) {
      const isBetween = ({ box }: Letter): boolean =>
        box.top >= top && box.bottom <= bottom && boxes.height(box) > grid.ascent / 2;
      const [first] = blobsAt({ left, top, right, bottom })
        .filter(isBetween)
        .sort((a, b) => a.box.bottom - b.box.bottom);
      if (!first) break;
      found.push(first.box.bottom);
      top = first.box.bottom + CELL_REACH.below * grid.ascent;
    }
    return found;
  });
}
