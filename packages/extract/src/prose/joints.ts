import { boxes } from "@pdf/core";
import { groupBy, median } from "../collections/statistics.ts";
import { isAddress } from "../text/code-syntax.ts";
import { isRightToLeft, type Line, sameSize, shareOfText } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import type { Marker } from "../text/markers.ts";
import { isBold, UNSPACED, type Word } from "../text/words/word.ts";

/** How a line follows the one above: the text ran out of room, the author broke the line, or a new block starts. */
export type Joint = "wrap" | "break" | "new";

export interface Entry {
  line: Line;
  marker: Marker | undefined;
}

/** The usual distance between the lines of a paragraph, in ems, for a font size. */
export type Leading = (size: number) => number;

const DEFAULT_LEADING_EMS = 1.35;
const LEAST_LEADING_EMS = 1.15;
/** CJK fonts ask for more room than the Latin text around them. */
const LEAST_CJK_LEADING_EMS = 1.4;
/** A gap this much larger than the leading separates paragraphs. */
const PARAGRAPH_GAP = 1.17;
const INDENT_EMS = 0.7;
/** Lines around a line that show how wide its column is. */
const NEIGHBOURS = 5;

const ENDS_SENTENCE = /[.!?:。！？：]["”’')\]」）]*\d{0,2}$/;
/** Only lines as long as this tell the leading. */
const MIN_MEASURED_EMS = 12;
const WRAP_SLACK_EMS = 0.8;
const UNSPACED_WORD_EMS = 1.5;
const MIN_SPACE_EMS = 0.13;
const MAX_OFF_CENTRE_EMS = 0.4;
const MAX_FLUSH_EMS = 0.1;
/** A leader is looked for so far from the end of a line. */
const LEADER_CHARACTERS = 30;
const TAGGED_PARAGRAPH_GAP = 1.4;
const MIN_BOLD_SHARE = 0.9;
const MAX_RUN_ON_SIZE_STEP = 0.2;
/** Shorter lines in colours of their own are the entries of a navigation bar. */
const MIN_HEAD_EMS = 8;
const MIN_PROSE_EMS = 15;
const MAX_RAGGED_EMS = 0.2;
const MIN_OPENING_LINE_EMS = 25;
const startsLowercase = (line: Line): boolean => /^\p{Ll}/u.test(line.words[0]?.text ?? "") && !isAddress(line);

/** Learns the page's leading from lines that plainly go on in the next. */
export function measureLeading(stacks: readonly Entry[][]): Leading {
  const wraps = stacks.flatMap((stack) =>
    stack.flatMap(({ line, marker }, i) => {
      const above = stack[i - 1]?.line;
      if (!above || marker || !sameSize(above.size, line.size) || boxes.width(above.box) < MIN_MEASURED_EMS * line.size)
        return [];
      const goesOn = startsLowercase(line) || UNSPACED.test(textOf(line).charAt(0)) || isRightToLeft(line.words);
      if (!goesOn || ENDS_SENTENCE.test(textOf(above)) || !isFull(stack, i - 1)) return [];
      return { size: Math.round(line.size), ems: (line.baseline - above.baseline) / line.size };
    }),
  );
  const leadings = new Map(
    [...groupBy(wraps, (wrap) => wrap.size)].map(([size, same]) => [size, median(same.map((wrap) => wrap.ems))]),
  );
  return (size) => leadings.get(Math.round(size)) ?? DEFAULT_LEADING_EMS;
}

function columnAround(stack: readonly Entry[], i: number): Line[] {
  const { size } = (stack[i] as Entry).line;
  return stack
    .slice(Math.max(0, i - NEIGHBOURS), i + NEIGHBOURS + 1)
    .map((entry) => entry.line)
    .filter((line) => sameSize(line.size, size));
}

/** Whether the first word of the next line would not have fitted on this one. */
function isFull(stack: readonly Entry[], i: number): boolean {
  const { line } = stack[i] as Entry;
  const next = (stack[i + 1] as Entry).line;
  const column = boxes.around(columnAround(stack, i));
  const backwards = isRightToLeft(line.words);
  const slack = backwards ? line.box.left - column.left : column.right - line.box.right;
  const room = isCentered(line, next) ? boxes.width(column) - boxes.width(line.box) : slack;
  return room < firstWordWidth(next, backwards) + WRAP_SLACK_EMS * line.size;
}

function firstWordWidth(line: Line, backwards: boolean): number {
  const words = backwards ? line.words.toReversed() : line.words;
  if (UNSPACED.test(words[0]?.text.charAt(0) ?? "")) return UNSPACED_WORD_EMS * line.size;
  const end = words.findIndex(
    (word, i) => -boxes.overlapX(word.box, (words[i + 1] ?? word).box) > MIN_SPACE_EMS * line.size,
  );
  return boxes.width(boxes.around(end < 0 ? words : words.slice(0, end + 1)));
}

function isCentered(a: Line, b: Line): boolean {
  return (
    Math.abs(boxes.center(a.box).x - boxes.center(b.box).x) < MAX_OFF_CENTRE_EMS * a.size &&
    Math.abs(a.box.left - b.box.left) > MAX_FLUSH_EMS * a.size
  );
}

/** As an entry of a contents page does, after dots or a wide gap. */
function endsInPageNumber(line: Line): boolean {
  const [before, last] = line.words.slice(-2);
  if (!before || !last || !/(?:^|\.)(?:\d{1,4}|[ivx]{1,5})$/.test(last.text)) return false;
  return (
    last.box.left - before.box.right > 2 * line.size ||
    /(?:\. ?){3}[\w\s,–-]+$/.test(textOf(line).slice(-LEADER_CHARACTERS))
  );
}

const boldness = (line: Line): number => shareOfText(line.words, isBold);
const tagOf = (line: Line): Word["tag"] => line.words.at(-1)?.tag;

/** How line `i` of a stack follows the paragraph that starts at line `start`. */
export function jointBefore(stack: readonly Entry[], i: number, start: number, leading: Leading): Joint {
  const { line, marker } = stack[i] as Entry;
  const above = (stack[i - 1] as Entry).line;
  const item = (stack[start] as Entry).marker;
  const { size } = line;
  const pitch = (line.baseline - above.baseline) / Math.max(size, above.size);
  const sameTag = tagOf(line) !== undefined && tagOf(line) === tagOf(above);
  if (
    marker?.certain ||
    pitch >
      (sameTag ? TAGGED_PARAGRAPH_GAP : PARAGRAPH_GAP) *
        Math.max(leading(size), UNSPACED.test(textOf(line).charAt(0)) ? LEAST_CJK_LEADING_EMS : LEAST_LEADING_EMS)
  )
    return "new";

  if (endsInPageNumber(above)) return marker || boldness(line) !== boldness(above) ? "new" : "break";
  const full = isFull(stack, i - 1);
  if (
    !full &&
    i - 1 === start &&
    boldness(above) > MIN_BOLD_SHARE &&
    /^\w+\.\d+\S* \p{Lu}/u.test(textOf(above)) &&
    !/^\p{L}{2}/u.test(textOf(line))
  )
    return "new";
  const finished = ENDS_SENTENCE.test(textOf(above));
  const runsOn = full && !finished && startsLowercase(line) && !marker;
  if (!sameSize(size, above.size) && !(runsOn && Math.abs(size - above.size) < MAX_RUN_ON_SIZE_STEP * size))
    return "new";
  const prose = boxes.width(above.box) > MIN_PROSE_EMS * size;
  if (marker && (item || finished || !full || !prose || stack[i + 1]?.marker)) return "new";
  if (!sameTag && tagOf(line) && tagOf(above) && !(runsOn && prose)) return "new";
  if (
    (!full || (boxes.width(above.box) > MIN_HEAD_EMS * size && /^\p{Lu}/u.test(textOf(line)))) &&
    i - 1 === start &&
    !item &&
    above.words.every((word) => line.words.every((other) => other.style.color !== word.style.color))
  )
    return "new";
  if (Math.abs(boldness(line) - boldness(above)) > MIN_BOLD_SHARE && !runsOn) return "new";

  const backwards = isRightToLeft(above.words);
  const indentFrom = (other: Line): number =>
    (backwards ? other.box.right - line.box.right : line.box.left - other.box.left) / size;
  if (item) {
    const hangs = Math.abs(indentFrom(i - 1 === start ? item.rest : above)) < INDENT_EMS;
    if (!hangs && !sameTag && (finished || !startsLowercase(line))) return "new";
    return full || startsLowercase(line) ? "wrap" : "break";
  }
  const flushEnd = Math.abs(line.box.right - above.box.right) < MAX_RAGGED_EMS * size && !prose;
  if (!isCentered(line, above) && !flushEnd && !runsOn && !sameTag) {
    const indent = indentFrom(above);
    // Only a paragraph's first line may differ from the next: it is indented, or it hangs.
    if (Math.abs(indent) > INDENT_EMS && (i - 1 > start || !full || (indent > 0 && finished))) return "new";
  }
  if (full && (prose || startsLowercase(line) || (sameTag && UNSPACED.test(textOf(line).charAt(0)))))
    return finished && !prose ? "break" : "wrap";
  if (full || !finished) return startsLowercase(line) && prose ? "wrap" : "break";
  return i - 1 > start && prose && !sameTag
    ? "new"
    : boxes.width(line.box) > MIN_OPENING_LINE_EMS * size && !sameTag
      ? "new"
      : "break";
}
