import { splitWhere } from "../collections/statistics.ts";
import { haveSameMarks, isMarked, marksOf } from "../model/annotations.ts";
import type { Span } from "../model/blocks.ts";
import { isFormula } from "../model/formulas.ts";
import { spansToText } from "../text/typed.ts";

/** What `spansToText` gives, as spans without a look, among which formulas and marks stay whole. */
export function onOneLine(spans: readonly Span[]): Span[] {
  if (!spans.some(isFormula) && !spans.some(isMarked)) return [{ text: spansToText(spans) }];
  return splitWhere(spans, (a, b) => isFormula(a) || isFormula(b) || !haveSameMarks(a, b))
    .flatMap((group, i, groups): Span[] => {
      if (group.some(isFormula)) return group;
      // A stand-in for each neighbour keeps the space beside it from being trimmed.
      const [before, after] = [i > 0 ? "x" : "", i < groups.length - 1 ? "x" : ""];
      const text = spansToText([{ text: before }, ...group, { text: after }]);
      return [{ text: text.slice(before.length, text.length - after.length), ...marksOf(group[0] as Span) }];
    })
    .filter((span) => span.text !== "" || isFormula(span));
}
