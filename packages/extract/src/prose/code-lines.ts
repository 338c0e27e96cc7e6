import { boxes } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import { isAddress, isCodeLine, isComment, isStatement, linesThatReadAsCode } from "../text/code-syntax.ts";
import { sameSize } from "../text/lines/line.ts";
import { textOf } from "../text/lines/spans.ts";
import { type Entry, jointBefore, type Leading } from "./joints.ts";

const MIN_PROSE_EMS = 15;

/** The lines of a stack that are code, by their font or by their syntax. */
export function findCode(stack: readonly Entry[], leading: Leading): Set<Entry> {
  const code = new Set<Entry>();
  for (const [i, entry] of stack.entries()) {
    if (entry.marker || !isCodeLine(entry.line)) continue;
    const above = stack[i - 1];
    const below = stack[i + 1];
    const alone =
      !(above && code.has(above)) && !(below && isCodeLine(below.line) && sameSize(below.line.size, entry.line.size));
    if (!alone || !(isAddress(entry.line) || (above && isPartOfSentence(stack, i, leading)))) code.add(entry);
  }
  const runs = splitWhere(
    stack,
    (entry, previous) => Boolean(entry.marker || previous.marker) || !sameSize(entry.line.size, previous.line.size),
  );
  for (const run of runs.filter((each) => !each.every((entry) => code.has(entry)))) {
    const lines = new Set(linesThatReadAsCode(run.map((entry) => entry.line)));
    for (const entry of run) if (lines.has(entry.line)) code.add(entry);
  }
  // Comments in another font, and the numbers of blank lines.
  const belongs = ({ line }: Entry): boolean => isComment(line) || /^\d+$/.test(textOf(line));
  for (const entries of code.size > 0 ? [stack, stack.toReversed()] : []) {
    for (const [i, entry] of entries.entries())
      if (code.has(entries[i - 1] as Entry) && belongs(entry)) code.add(entry);
  }
  return code;
}

/** A sentence may wrap so that one of its lines holds nothing but inline code. */
function isPartOfSentence(stack: readonly Entry[], i: number, leading: Leading): boolean {
  const above = (stack[i - 1] as Entry).line;
  if (
    boxes.width(above.box) < MIN_PROSE_EMS * above.size ||
    textOf(above).endsWith(":") ||
    isStatement(textOf((stack[i] as Entry).line))
  )
    return false;
  return jointBefore(stack, i, i - 1, leading) === "wrap";
}
