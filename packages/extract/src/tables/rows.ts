import { boxes } from "@pdf/core";
import { groupBy, median, share, splitWhere } from "../collections/statistics.ts";
import type { Rule } from "../graphics/rules.ts";
import type { Line } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { type Boundary, inOrder, ROW_SLACK_EMS, ruledBoundaries, slotOf } from "./boundaries.ts";
import { MAX_HEAD_LINES } from "./columns.ts";
import { type Entry, firstLine, lastLine, looksAlike, shareColumn } from "./entries.ts";
import { areTwoFigures, isNumber, readsOn } from "./values.ts";

/** Entries side by side: a row, or one line of a row. */
type Course = Entry[];

/** A gap this much wider than another is of another kind. */
const GAP_STEP_EMS = 0.25;
/** No two lines of a cell lie further apart. */
const MAX_LINE_GAP_EMS = 0.8;
/** Where one band between rules holds more of the lines than this, the rules only set off the head or the total. */
const MAX_BAND_SHARE = 0.6;
/** Under a single rule, more full lines than this are rows rather than the lines of wrapped cells. */
const MAX_FULL_LINES_SHARE = 0.8;
const UNDERLINE_SLACK_EMS = 0.2;

/** The boundaries between a table's rows, from its horizontal edges and from how its entries follow each other. */
export function findRows(
  entries: readonly Entry[],
  columns: readonly Boundary[],
  horizontal: readonly Rule[],
): Boundary[] {
  const middle = ({ box }: Entry): number => boxes.center(box).y;
  const ruled = ruledBoundaries(
    horizontal.map(({ box }) => box.top),
    entries.map(middle),
  );
  // A label that a rule runs up to stands beside the rows on both sides of it.
  const isOnRule = ({ box }: Entry): boolean => {
    const slack = ROW_SLACK_EMS * boxes.height(box);
    return slotOf(ruled, box.top + slack) !== slotOf(ruled, box.bottom - slack);
  };
  const sorted = entries.filter((entry) => !isOnRule(entry)).sort((a, b) => middle(a) - middle(b));
  const bands = [...groupBy(sorted, (entry) => slotOf(ruled, middle(entry))).values()].map(intoCourses);
  const columnCount = columns.length + 1;
  const rulesPartRows = doRulesPartRows(bands, columns);
  const gaps = bands.flatMap((band) => band.slice(1).map((course, i) => gapBetween(band[i] as Course, course)));
  const tightest = Math.max(0, Math.min(...gaps));
  const fullGaps = bands.flatMap((band) =>
    band.flatMap((course, i) =>
      i > 0 && opensRow(course, columnCount) ? gapBetween(band[i - 1] as Course, course) : [],
    ),
  );
  const spacing = { tightest, betweenRows: median(fullGaps) ?? tightest };

  const cuts = bands.flatMap((band, i) => {
    // Which lines of the head belong together differs from column to column.
    if (
      i === 0 &&
      bands.length > 1 &&
      band.length <= MAX_HEAD_LINES &&
      (rulesPartRows || band.length < bands.flat().length / 2)
    )
      return band.slice(1).map((course, k) => cutBetween(band[k] as Course, course));
    if (isBoxed(columns) && isPaintedAsOneRow(band)) return [];
    if (rulesPartRows && !holdsRecords(band, columnCount)) return [];
    const rows = splitWhere(band, (course, above, row) => startsRow(course, above, row.flat(), columnCount, spacing));
    return rows.slice(1).map((row, i) => cutBetween((rows[i] as Course[]).flat(), row.flat()));
  });
  return inOrder(ruled, cuts);
}

function intoCourses(entries: readonly Entry[]): Course[] {
  const courses = splitWhere(
    entries,
    (entry, _, course) =>
      course.some(
        (other) => shareColumn(entry, other) && boxes.overlapY(entry.box, other.box) < boxes.height(other.box) / 2,
      ) || course.every((other) => boxes.overlapY(entry.box, other.box) < GAP_STEP_EMS * firstLine(entry).size),
  );
  // A label that is centred beside two rows may stand in the space between them.
  const mayFloat = courses.map((course, i) => {
    const [above, below] = [courses[i - 1], courses[i + 1]];
    const isFree = (entry: Entry): boolean =>
      ![...(above ?? []), ...(below ?? [])].some((other) => shareColumn(entry, other));
    return above !== undefined && below !== undefined && course.length <= above.length && course.every(isFree);
  });
  const gaps = courses.flatMap((course, i) =>
    i > 0 && !mayFloat[i] && !mayFloat[i - 1] ? gapBetween(courses[i - 1] as Course, course) : [],
  );
  const usual = median(gaps) ?? Infinity;
  return courses.filter(
    (course, i) =>
      !mayFloat[i] ||
      gapBetween(courses[i - 1] as Course, courses[i + 1] as Course) >
        Math.min(usual, 2 * sizeOf(course)) + sizeOf(course) / 2,
  );
}

const sizeOf = (course: Course): number => firstLine(course[0] as Entry).size;

/** Between the entries that do not reach into the other course. */
function gapBetween(upper: Course, lower: Course): number {
  const { from, to } = spaceBetween(upper, lower);
  return to - from;
}

function cutBetween(upper: Course, lower: Course): number {
  const { from, to } = spaceBetween(upper, lower);
  return (from + to) / 2;
}

function spaceBetween(upper: Course, lower: Course): { from: number; to: number } {
  const slack = GAP_STEP_EMS * sizeOf(lower);
  const [bottoms, tops] = [upper.map(({ box }) => box.bottom), lower.map(({ box }) => box.top)];
  const [highest, lowest] = [Math.min(...bottoms), median(tops) as number];
  const from = Math.max(highest, ...bottoms.filter((bottom) => bottom < lowest + slack));
  return { from, to: Math.min(lowest, ...tops.filter((top) => top > from - slack)) };
}

const isBoxed = (columns: readonly Boundary[]): boolean => columns.every(({ ruled }) => ruled);
const hasCellsOfLines = (band: readonly Course[]): boolean => band.flat().some(({ lines }) => lines.length > 1);

/** A producer that paints cell by cell goes back to an earlier column for each new row. */
function isPaintedAsOneRow(band: readonly Course[]): boolean {
  const painted = band.flat().sort((a, b) => firstLine(a).order - firstLine(b).order);
  return hasCellsOfLines(band) && painted.every(({ last }, i) => last >= (painted[i - 1]?.first ?? 0));
}

function doRulesPartRows(bands: readonly Course[][], columns: readonly Boundary[]): boolean {
  const courses = bands.flat();
  if (bands.length === 2)
    return isBoxed(columns) && share(courses, (course) => course.length > columns.length) < MAX_FULL_LINES_SHARE;
  return (
    bands.length > (isBoxed(columns) ? 2 : 3) && bands.every((band) => band.length <= MAX_BAND_SHARE * courses.length)
  );
}

/** Whether a band between two rules is a group of rows. */
function holdsRecords(band: readonly Course[], columnCount: number): boolean {
  const isRecord = (course: Course): boolean =>
    course.some((entry) => entry.first > 0 && isNumber(textOf(firstLine(entry)))) && opensRow(course, columnCount);
  const paintsCells = hasCellsOfLines(band) && !isPaintedAsOneRow(band);
  const full = band.filter((course) => course.length > Math.max(1, columnCount / 2));
  const hasStub = (course: Course): boolean => course.some(({ first }) => first === 0);
  const isNew = (course: Course): boolean => course.every((entry) => !readsOn("", textOf(firstLine(entry))));
  return (
    band.filter(isRecord).length > 1 ||
    (full.length > 1 &&
      ((paintsCells && full.filter(hasStub).length > 1) ||
        (full.length === band.length && full.every(isNew) && band.length > 2)))
  );
}

function opensRow(course: Course, columnCount: number): boolean {
  return course.length > columnCount / 2 || (course.length > 1 && course.some(({ first }) => first === 0));
}

function startsRow(
  course: Course,
  above: Course,
  row: readonly Entry[],
  columnCount: number,
  { tightest, betweenRows }: { tightest: number; betweenRows: number },
): boolean {
  const [own, other] = [course, above].map(([entry]) => entry?.lines[0]?.words[0]?.tag?.row);
  if (own !== undefined && other !== undefined) return own !== other;
  const pairs = course.map((entry) => {
    const over = row.findLast((each) => shareColumn(each, entry));
    return { entry, over, upper: over ? textOf(lastLine(over)) : "", lower: textOf(firstLine(entry)) };
  });
  if (pairs.some(({ upper, lower }) => areTwoFigures(upper, lower))) return true;
  if (pairs.some(({ entry, over }) => over && (entry.lines.length > 1 || over.lines.length > 1))) return true;
  if (pairs.some(({ entry, over }) => over && over.last - over.first !== entry.last - entry.first && over.first > 0))
    return true;
  const [gap, size] = [gapBetween(above, course), sizeOf(course)];
  if (gap > MAX_LINE_GAP_EMS * size) return true;
  if (gap < betweenRows - GAP_STEP_EMS * size) return false;
  if (gap > tightest + GAP_STEP_EMS * size) return true;

  const stub = pairs.find(({ entry }) => entry.first === 0);
  if (!stub)
    return (
      pairs.length > 1 && pairs.length >= columnCount - 1 && !pairs.some(({ upper, lower }) => readsOn(upper, lower))
    );
  if (!stub.over || !looksAlike(lastLine(stub.over), firstLine(stub.entry)) || !readsOn(stub.upper, stub.lower))
    return true;
  // Names in lower case, as in a table of registers or keywords, fill their row and are short.
  const wrapped = pairs.filter(({ upper, lower }) => upper.includes(" ") && readsOn(upper, lower) && !isNumber(upper));
  return pairs.length === columnCount && wrapped.length <= columnCount / 2;
}

/** Whether a rule is part of a text: its underline, or the bar of a fraction. */
export function underlines({ box: rule }: Rule, { box, size }: Line): boolean {
  const slack = UNDERLINE_SLACK_EMS * size;
  return (
    rule.top > box.top - slack &&
    rule.top < box.bottom + slack / 2 &&
    rule.left > box.left - slack &&
    rule.right < box.right + slack
  );
}
