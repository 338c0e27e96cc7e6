import { boxes, type Drawn } from "@pdf/core";
import { fitOneListing, joinListings } from "../code/join.ts";
import { makeCode } from "../code/listing.ts";
import { splitWhere } from "../collections/statistics.ts";
import type { Rules } from "../graphics/rules.ts";
import type { Placed } from "../model/analysis.ts";
import type { ListItem, Paragraph, Span } from "../model/blocks.ts";
import { isAddressText, isTypewritten } from "../text/code-syntax.ts";
import { type Line, typographyOf } from "../text/lines/line.ts";
import { GrowingText, spansOf, textOf } from "../text/lines/spans.ts";
import { stackLines } from "../text/lines/stacks.ts";
import { findMarker } from "../text/markers.ts";
import { findCode } from "./code-lines.ts";
import { type Entry, jointBefore, type Leading, measureLeading } from "./joints.ts";

/** One short word, such as a variable's name in a diagram. */
const LABEL = /^[\w.]{1,12}$/;

/** Its number was taken out of the text, and only a listing gives that back. */
const isListed = ({ words }: Line): boolean => words[0]?.listed !== undefined;

/** Groups lines into paragraphs, list items and code. */
export function groupIntoBlocks(lines: readonly Line[], rules: Rules, drawings: readonly Drawn[]): Placed[] {
  const drawingsAt = boxes.index(drawings);
  const stacks = stackLines(lines, rules).map((stack) =>
    stack.map((line) => ({ line, marker: isListed(line) ? undefined : findMarker(line, drawingsAt) })),
  );
  const leading = measureLeading(stacks);
  const code = new Set(
    isTypewritten(lines) && !lines.some(isListed) ? [] : stacks.flatMap((stack) => [...findCode(stack, leading)]),
  );
  const parts = stacks.flatMap((stack) =>
    splitWhere(stack, (entry, previous) =>
      code.has(entry) && code.has(previous)
        ? !fitOneListing(previous.line, entry.line)
        : code.has(entry) !== code.has(previous),
    ),
  );
  const isCode = (part: readonly Entry[]): boolean => code.has(part[0] as Entry);
  const linesOf = (part: readonly Entry[]): Line[] => part.map(({ line }) => line);
  const listings = joinListings(parts.filter(isCode).map(linesOf), lines, rules);
  return [
    ...parts.filter((part) => !isCode(part)).flatMap((part) => splitIntoParagraphs(part, leading)),
    ...listings.map(placeFixedWidth),
  ];
}

/** A fixed-width font sets apart labels and web addresses as well as listings. */
function placeFixedWidth(lines: readonly Line[]): Placed {
  const first = lines[0] as Line;
  const text = lines.map(textOf).join("");
  const entries = lines.map((line) => ({ line, marker: undefined }));
  if (lines.length === 1 && LABEL.test(text) && !isListed(first))
    return placeText(
      entries,
      spansOf(first).map((span) => ({ ...span })),
    );
  if (isAddressText(text)) return placeText(entries, [{ text }]);
  const block = makeCode(lines);
  return { block, box: block.box, order: first.order, tagOrder: first.words[0]?.tag?.index };
}

function splitIntoParagraphs(stack: readonly Entry[], leading: Leading): Placed[] {
  const placed: Placed[] = [];
  let start = 0;
  let text = new GrowingText();
  for (const [i, { line, marker }] of stack.entries()) {
    const joint = i === 0 ? "new" : jointBefore(stack, i, start, leading);
    if (joint === "new" && i > 0) {
      placed.push(placeText(stack.slice(start, i), text.finish()));
      start = i;
      text = new GrowingText();
    }
    if (joint === "new") text.add(spansOf(marker?.rest ?? line), "wrap");
    else text.add(spansOf(line), joint);
  }
  return [...placed, placeText(stack.slice(start), text.finish())];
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
  return { block, box: block.box, order: first.order, tagOrder: first.words.at(-1)?.tag?.index };
}
