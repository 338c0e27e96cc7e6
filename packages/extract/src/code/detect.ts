import { groupBy, splitWhere } from "../collections/statistics.ts";
import type { Frame } from "../regions/frame.ts";
import { type Proposal, readingOf } from "../regions/proposal.ts";
import { isCodeLine, isComment, isTypewritten, linesThatReadAsCode } from "../text/code-syntax.ts";
import { type Line, level, mergeLines } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";

/** A table may be set in a fixed-width font too, but hardly holds statements. */
const CONFIDENCE = { font: 0.88, syntax: 0.94, numbered: 0.98 };
export const MAX_CODE_CONFIDENCE = Math.max(...Object.values(CONFIDENCE));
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
  const numbered = groupBy(phrases, ({ words }) => words[0]?.listed?.gutter);
  return [
    ...byFont
      .filter(([first = []]) => isSetAsCode(first))
      .map((run) => readingOf("code", run.flat(), CONFIDENCE.font, "fixed-width font")),
    ...bySyntax.map((listing) => readingOf("code", listing, CONFIDENCE.syntax, "statements")),
    ...[...numbered].flatMap(([gutter, own]) =>
      gutter ? readingOf("code", own, CONFIDENCE.numbered, "line numbers") : [],
    ),
  ];
}
