// Rows between tall delimiters.
import { type Box, boxes } from "@pdf/core";
import { splitWhere } from "../collections/statistics.ts";
import { RULE } from "./drawn.ts";
import { byLeft, type Item, type Pool, paintedBetween, textOf } from "./item.ts";
import { intoLines } from "./rows.ts";
import { readRow } from "./scripts.ts";
import { BAR, CLOSING, isDelimiter, OPENING } from "./signs.ts";

const MIN_HEIGHT_EMS = 1.15;
/** The two delimiters of a pair begin and end within this share of their height. */
const MAX_MISMATCH_SHARE = 0.12;
const MAX_WIDTH_EMS = 45;
const MIN_GUTTER_EMS = 0.58;
/** After a brace without a partner, a wider gap ends the cases. */
const MAX_CASE_GAP_EMS = { paintedInTurn: 8, other: 2.2 };

export interface Fence {
  open: Item;
  close: Item | undefined;
  inside: Box;
}

/** The pairs of tall delimiters, and the braces that open cases. */
export function findFences(items: readonly Item[]): Fence[] {
  const tall = items
    .filter(
      (item) =>
        isDelimiter(textOf(item)) &&
        item.centred &&
        boxes.height(item.ink) > MIN_HEIGHT_EMS * Math.min(item.size, boxes.width(item.box) * 2.5),
    )
    .sort(byLeft);
  const open: Item[] = [];
  const fences: Fence[] = [];
  for (const item of tall) {
    const text = textOf(item);
    const slack = MAX_MISMATCH_SHARE * boxes.height(item.ink);
    const partner = OPENING.test(text)
      ? -1
      : open.findLastIndex(
          (other) =>
            (CLOSING.test(text) ? !BAR.test(textOf(other)) : textOf(other) === text) &&
            Math.abs(other.ink.top - item.ink.top) < slack &&
            Math.abs(other.ink.bottom - item.ink.bottom) < slack &&
            item.box.left - other.box.right < MAX_WIDTH_EMS * item.size,
        );
    const [first] = partner < 0 ? [] : open.splice(partner, 1);
    if (first)
      fences.push({
        open: first,
        close: item,
        inside: { ...first.ink, left: boxes.center(first.ink).x, right: boxes.center(item.ink).x },
      });
    else if (!CLOSING.test(text)) open.push(item);
  }
  const braces = open.filter((item) => textOf(item) === "{");
  return [
    ...fences,
    ...braces.map((brace) => ({
      open: brace,
      close: undefined,
      inside: { ...brace.ink, left: boxes.center(brace.ink).x, right: brace.ink.right + MAX_WIDTH_EMS * brace.size },
    })),
  ];
}

export function readMatrix({ open, close, inside }: Fence, pool: Pool): void {
  if (!pool.has(open) || (close && !pool.has(close))) return;
  const within = pool
    .at(inside)
    .filter(
      (item) =>
        item !== open && item !== close && textOf(item) !== RULE && boxes.contains(inside, boxes.center(item.ink)),
    );
  const lines = close ? intoLines(within) : casesOf(open, within);
  if (lines.length < 2) return;
  const entries = lines.flat().sort(byLeft);
  const size = Math.max(...entries.map((item) => item.size));
  let reach = -Infinity;
  const starts = entries.flatMap(({ box }) => {
    const startsColumn = box.left - reach > MIN_GUTTER_EMS * size;
    reach = Math.max(reach, box.right);
    return startsColumn ? box.left : [];
  });
  const rows = lines.map((line) =>
    starts.map((start, i) =>
      readRow(line.filter(({ box }) => box.left >= start && box.left < (starts[i + 1] ?? Infinity))),
    ),
  );
  const term = { kind: "matrix", open: textOf(open), close: close ? textOf(close) : "", rows } as const;
  pool.join(term, [open, ...entries, ...(close ? [close] : [])], open, { size, isMath: true });
}

function casesOf(brace: Item, within: Item[]): Item[][] {
  const [own = []] = splitWhere(within.sort(byLeft), (item, _, group) => {
    const gap = (item.box.left - boxes.around(group).right) / item.size;
    return (
      gap > MAX_CASE_GAP_EMS[paintedBetween([item], group) === 0 ? "paintedInTurn" : "other"] ||
      (gap > 1 &&
        /^\($/.test(textOf(item)) &&
        Math.abs(item.axis - brace.axis) < item.size / 4 &&
        gap > MAX_CASE_GAP_EMS.other)
    );
  });
  if (own.length === 0 || boxes.around(own).left - brace.box.right > brace.size) return [];
  const lines = intoLines(own);
  // The sentence goes on after the cases, level with the middle of the brace.
  return lines.filter((line) =>
    lines.some((other) => other !== line && boxes.overlapX(boxes.around(line), boxes.around(other)) > 0),
  );
}
