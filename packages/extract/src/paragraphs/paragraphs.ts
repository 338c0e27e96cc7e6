import { type Box, boxes } from "@pdf/core";
import type { ListItem, Paragraph, Placed, Span } from "../blocks.ts";
import { isAddress, isCodeLine, isComment, isTypewritten, readsAsCode } from "../code/detect.ts";
import { makeCode } from "../code/listing.ts";
import { type Line, sameSize, typographyOf } from "../lines/line.ts";
import { appendLine, spansOf, textOf } from "../lines/spans.ts";
import { findMarker } from "../lists/markers.ts";
import { splitWhere } from "../statistics.ts";
import type { Rules } from "../tables/rules.ts";
import { type Entry, jointBefore, type Leading, measureLeading } from "./joints.ts";
import { stackLines } from "./stacks.ts";

/** Groups lines into paragraphs, list items and code. */
export function groupIntoBlocks(lines: readonly Line[], rules: Rules, ornaments: readonly { box: Box }[]): Placed[] {
  const ornamentsAt = boxes.index(ornaments);
  const stacks = stackLines(lines, rules).map((stack) =>
    stack.map((line) => ({ line, marker: findMarker(line, ornamentsAt) })),
  );
  const leading = measureLeading(stacks);
  const typewritten = isTypewritten(lines);
  return stacks.flatMap((stack) => {
    const code = typewritten ? new Set<Entry>() : findCode(stack, leading);
    const parts = splitWhere(stack, (entry, previous) =>
      code.has(entry) && code.has(previous)
        ? Math.abs(entry.line.size / previous.line.size - 1) > 0.3
        : code.has(entry) !== code.has(previous),
    );
    return parts.flatMap((part) => (code.has(part[0] as Entry) ? placeCode(part) : splitIntoParagraphs(part, leading)));
  });
}

function findCode(stack: readonly Entry[], leading: Leading): Set<Entry> {
  const code = new Set<Entry>();
  for (const [i, entry] of stack.entries()) {
    if (entry.marker || !isCodeLine(entry.line)) continue;
    const above = stack[i - 1];
    const below = stack[i + 1];
    const alone = !(above && code.has(above)) && !(below && isCodeLine(below.line));
    // A sentence may wrap so that one of its lines holds nothing but inline code.
    if (alone && (isAddress(entry.line) || (above && endsSentenceIn(stack, i, leading)))) continue;
    code.add(entry);
  }
  const runs = splitWhere(
    stack,
    (entry, previous) => Boolean(entry.marker || previous.marker) || !sameSize(entry.line.size, previous.line.size),
  );
  for (const run of runs) if (readsAsCode(run.map((entry) => entry.line))) for (const entry of run) code.add(entry);
  // Comments in another font, and the numbers of blank lines.
  const belongs = (entry: Entry): boolean => isComment(entry.line) || /^\d+$/.test(textOf(entry.line));
  for (const entries of code.size > 0 ? [stack, stack.toReversed()] : []) {
    for (const [i, entry] of entries.entries())
      if (code.has(entries[i - 1] as Entry) && belongs(entry)) code.add(entry);
  }
  return code;
}

function endsSentenceIn(stack: readonly Entry[], i: number, leading: Leading): boolean {
  const above = (stack[i - 1] as Entry).line;
  return (
    boxes.width(above.box) > 15 * above.size &&
    !textOf(above).endsWith(":") &&
    jointBefore(stack, i, i - 1, leading) === "wrap"
  );
}

function placeCode(entries: readonly Entry[]): Placed {
  const lines = entries.map((entry) => entry.line);
  const block = makeCode(lines);
  return { block, box: block.box, order: (lines[0] as Line).order };
}

function splitIntoParagraphs(stack: readonly Entry[], leading: Leading): Placed[] {
  const placed: Placed[] = [];
  let start = 0;
  let spans: Span[] = [];
  for (const [i, { line, marker }] of stack.entries()) {
    const joint = i === 0 ? "new" : jointBefore(stack, i, start, leading);
    if (joint === "new" && i > 0) {
      placed.push(placeText(stack.slice(start, i), spans));
      start = i;
      spans = [];
    }
    if (joint === "new") appendLine(spans, spansOf(marker?.rest ?? line), "wrap");
    else appendLine(spans, spansOf(line), joint);
  }
  return [...placed, placeText(stack.slice(start), spans)];
}

function placeText(entries: readonly Entry[], spans: Span[]): Placed {
  const { line: first, marker } = entries[0] as Entry;
  const lines = entries.map((entry) => entry.line);
  const role = first.words.at(-1)?.tag?.role;
  const common = {
    box: boxes.around(lines),
    lines: lines.map((line) => ({ text: textOf(line), box: line.box })),
    spans,
    typography: typographyOf([marker?.rest ?? first, ...lines.slice(1)]),
    ...(role ? { role } : {}),
  };
  const block: Paragraph | ListItem = marker
    ? { kind: "list-item", ...common, depth: 0, ...(marker.label ? { label: marker.label } : {}) }
    : { kind: "paragraph", ...common };
  return { block, box: block.box, order: first.order };
}
