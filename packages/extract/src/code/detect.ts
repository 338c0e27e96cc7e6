import { share, splitWhere } from "../collections/statistics.ts";
import type { Frame } from "../regions/frame.ts";
import { type Proposal, readingOf } from "../regions/proposal.ts";
import { isCodeLine, isComment, isStatement, isTypewritten, linesThatReadAsCode } from "../text/code-syntax.ts";
import { type Line, level, makeLine, mergeLines, wordsOf } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";

/** A table may be set in a fixed-width font too, but hardly holds statements. */
const CONFIDENCE = { font: 0.88, syntax: 0.94, numbered: 0.98 };
export const MAX_CODE_CONFIDENCE = Math.max(...Object.values(CONFIDENCE));
const MIN_NUMBERED_LINES = 3;
/** The other lines may be blank, or have syntax that no pattern knows. */
const MIN_CODE_SHARE = 0.4;
const MAX_LEADING_EMS = 3;

/** Proposes the listings in a part of the page, which line up their numbers, operands and comments in columns. */
export function detectCode({ phrases }: Frame, page: readonly Line[]): Proposal[] {
  const lines = splitWhere(phrases, (phrase, previous) => !level(phrase.box, previous.box));
  const merged = lines.map(mergeLines);
  const isNumber = (phrase: Line): boolean => /^\d+$/.test(textOf(phrase));
  const isSetAsCode = (line: readonly Line[]): boolean =>
    line.some(isCodeLine) && line.every((phrase) => isCodeLine(phrase) || isComment(phrase) || isNumber(phrase));
  // A font that the whole page is set in sets nothing apart.
  const byFont =
    isTypewritten(page) || page.every((phrase) => (isCodeLine(phrase) ? !isComment(phrase) : isNumber(phrase)))
      ? []
      : splitWhere(lines, (a, b) => isSetAsCode(a) !== isSetAsCode(b));

  const phrasesOf = new Map(merged.map((line, i) => [line, lines[i] as Line[]]));
  const bySyntax = splitWhere(
    merged,
    (line, above) => Math.abs(line.baseline - above.baseline) > MAX_LEADING_EMS * line.size,
  )
    .map((run) => linesThatReadAsCode(run).flatMap((line) => phrasesOf.get(line) ?? []))
    .filter((listing) => listing.length > 0);
  return [
    ...byFont
      .filter(([first = []]) => isSetAsCode(first))
      .map((run) => readingOf("code", run.flat(), CONFIDENCE.font, "fixed-width font")),
    ...bySyntax.map((listing) => readingOf("code", listing, CONFIDENCE.syntax, "statements")),
    ...findNumberedListings(lines).map((run) => readingOf("code", run.flat(), CONFIDENCE.numbered, "line numbers")),
  ];
}

/** Lines of code that are counted in a gutter. */
function findNumberedListings(lines: readonly Line[][]): Line[][][] {
  const numberOf = ([first]: readonly Line[]): number => Number(first?.words[0]?.text);
  const isCode = (line: readonly Line[]): boolean => {
    const words = wordsOf(line).slice(1);
    return words.length > 0 && (isCodeLine(makeLine(words)) || isStatement(textOf(makeLine(words))));
  };
  return splitWhere(
    lines.filter((line) => Number.isInteger(numberOf(line))),
    (line, above) => numberOf(line) !== numberOf(above) + 1,
  ).filter(
    (run) =>
      run.length >= MIN_NUMBERED_LINES &&
      share(run, isCode) >= MIN_CODE_SHARE &&
      run.some((line) => /[(){};=]/.test(line.map(textOf).join(""))),
  );
}
