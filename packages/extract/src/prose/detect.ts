import { boxes } from "@pdf/core";
import { share, splitWhere } from "../collections/statistics.ts";
import type { Frame } from "../regions/frame.ts";
import { type Proposal, readingOf } from "../regions/proposal.ts";
import { type Line, level, sameSize, wordsOf } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { isLoneMarker, startsWithBullet } from "../text/markers.ts";
import type { Word } from "../text/words/word.ts";

const CONFIDENCE = { narrow: 0.6, wide: 0.86, stretched: 0.9, list: 0.88, contents: 0.96 };
/** The cells of a table wrap too, but their lines are shorter than those of a column of prose. */
const NARROW_EMS = 8;
const WIDE_EMS = 18;
const MAX_LEADING_EMS = 1.7;
const MAX_UNEVENNESS_EMS = 0.1;
const MAX_STOP_SPACES = 3;
const MIN_CONTENTS_ENTRIES = 3;
const PAGE_NUMBER = /^(?:\d{1,4}|[ivx]{1,5})$/;
const LAST_NUMBER = /(?<![\w,]|\d\.)\w+$/;
const LEADER = /(?:[.·…] ?){3}/;
const WORD = /\p{L}{2}/u;
const ITEM_NUMBER = /^\d{1,2}$|^\[\w+\]$/;
const MIN_STRETCHED_WORDS = 3;
const MIN_LOWER_CASE_SHARE = 0.5;
const MAX_HEAD_DISTANCE_EMS = 3;
const MIN_WIDTH_SPREAD_EMS = 0.5;

/** Proposes the text that reads as paragraphs, as lists and as a table of contents. */
export function detectProse({ phrases, rules }: Frame): Proposal[] {
  const lines = splitWhere(
    phrases,
    (phrase, previous) => !level(phrase.box, previous.box) || phrase.box.left < previous.box.left,
  );
  const isUnruled = (line: readonly Line[]): boolean =>
    line.every(({ box }, i) => i === 0 || !rules.standsBetween((line[i - 1] as Line).box, box));
  return [
    ...findParagraphs(phrases),
    ...findStretchedLines(lines.filter(isUnruled)),
    ...findLists(lines),
    ...findContents(lines),
  ];
}

/** Lines that run on, one under the other. */
function findParagraphs(phrases: readonly Line[]): Proposal[] {
  const long = phrases.filter(({ box, size }) => boxes.width(box) > NARROW_EMS * size);
  const near = boxes.index(phrases);
  const next = new Map<Line, Line>();
  for (const line of long) {
    const { box, size } = line;
    const below = near({ ...box, top: box.bottom, bottom: line.baseline + MAX_LEADING_EMS * size - size / 2 }).find(
      (other) => !level(other.box, box) && sameSize(other.size, size) && Math.abs(other.box.left - box.left) < 2 * size,
    );
    if (below && /^[^\p{Lu}\d]/u.test(textOf(below))) next.set(line, below);
  }
  const followers = new Set(next.values());
  return [...next.keys()]
    .filter((line) => !followers.has(line))
    .map((first) => {
      const lines = new Set([first]);
      for (const line of lines) lines.add(next.get(line) ?? line);
      const ems = Math.max(...[...lines].map(({ box }) => boxes.width(box))) / first.size;
      const wideness = Math.min(1, (ems - NARROW_EMS) / (WIDE_EMS - NARROW_EMS));
      const confidence = CONFIDENCE.narrow + wideness * (CONFIDENCE.wide - CONFIDENCE.narrow);
      return readingOf("prose", [...lines], confidence, `${lines.size} lines run on`);
    });
}

/** Justification pulls a line's words apart by the same distance, which cells that hold words of any length are not. */
function findStretchedLines(lines: readonly Line[][]): Proposal[] {
  const isStretched = (line: readonly Line[]): boolean => {
    const words = wordsOf(line);
    if (
      line.length < 2 ||
      words.length < MIN_STRETCHED_WORDS ||
      share(words, ({ text }) => /^\p{Ll}/u.test(text)) < MIN_LOWER_CASE_SHARE
    )
      return false;
    const gaps = words
      .slice(1)
      .map((word, i) => ({ before: words[i] as Word, gap: word.box.left - (words[i] as Word).box.right }));
    const { size } = line[0] as Line;
    // TeX widens the space after a stop, and a typist doubles it.
    const spaces = gaps
      .filter(({ before, gap }) => gap > MAX_UNEVENNESS_EMS * size && !/[.,:;!?]$/.test(before.text))
      .map(({ gap }) => gap);
    const spread = (values: number[]): number => (Math.max(...values) - Math.min(...values)) / size;
    const isEven =
      spread(spaces) < MAX_UNEVENNESS_EMS &&
      gaps.every(({ gap }) => gap < MAX_STOP_SPACES * (spaces[0] ?? 0)) &&
      spread(words.map(({ box }) => boxes.width(box))) > MIN_WIDTH_SPREAD_EMS;
    return isEven || words.every(({ text }) => /^\p{Ll}{2,}[.,]?$/u.test(text));
  };
  return lines
    .filter(isStretched)
    .map((line) => readingOf("prose", line, CONFIDENCE.stretched, "words of a justified line"));
}

/** The runs of lines that pass a test. One that stands under column heads is a table's body, and is left out. */
function runsOf(lines: readonly Line[][], test: (line: readonly Line[]) => boolean): Line[][][] {
  const runs = splitWhere(
    lines.filter((line) => line.length > 1),
    (line, previous) => test(line) !== test(previous),
  );
  return runs.filter(([first = []], i) => {
    const heads = runs[i - 1]?.at(-1) ?? [];
    const [head, item] = [heads.at(-1), first.at(-1) as Line];
    const isHeaded =
      head !== undefined &&
      heads.length === first.length &&
      boxes.overlapX(head.box, item.box) > 0 &&
      !/^page$/i.test(textOf(head)) &&
      Math.abs(item.baseline - head.baseline) < MAX_HEAD_DISTANCE_EMS * item.size;
    return test(first) && !isHeaded;
  });
}

function findLists(lines: readonly Line[][]): Proposal[] {
  const isItem = ([label, text, more]: readonly Line[]): boolean =>
    !more &&
    (isLoneMarker(label as Line) || ITEM_NUMBER.test(textOf(label as Line))) &&
    /\p{L}/u.test(textOf(text as Line));
  const bulleted = lines.filter(([first, ...rest]) => startsWithBullet(first as Line) && !rest.some(startsWithBullet));
  return [
    ...runsOf(lines, isItem).map((run) =>
      readingOf("list", run.flat(), CONFIDENCE.list, `${run.length} labelled items`),
    ),
    ...bulleted.map((line) => readingOf("list", line, CONFIDENCE.list, "starts with a bullet")),
  ];
}

/** Titles followed by page numbers that never go down. */
function findContents(lines: readonly Line[][]): Proposal[] {
  const isEntry = (line: readonly Line[]): boolean => pageOf(line) !== undefined;
  return runsOf(lines, isEntry)
    .filter((run) => {
      const pages = run.map((line) => Number(pageOf(line))).filter((page) => page > 0);
      return run.length >= MIN_CONTENTS_ENTRIES && pages.every((page, i) => page >= (pages[i - 1] ?? 0));
    })
    .map((run) => readingOf("contents", run.flat(), CONFIDENCE.contents, `${run.length} rising page numbers`));
}

/** The page that a line of a table of contents names, after its title and perhaps a leader. */
function pageOf(line: readonly Line[]): string | undefined {
  const texts = line.map(textOf);
  const isLed = texts.some((text) => LEADER.test(text));
  const page = isLed ? LAST_NUMBER.exec(texts.at(-1) ?? "")?.[0] : texts.pop();
  const [title = "", ...more] = texts.slice(texts.length > 1 && !WORD.test(texts[0] ?? "") ? 1 : 0);
  const isTitle = WORD.test(title) && more.every((text) => WORD.test(text) || LEADER.test(text) || text === page);
  return isTitle && (isLed || more.length <= 1) && PAGE_NUMBER.test(page ?? "") ? page : undefined;
}
