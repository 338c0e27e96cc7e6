import { boxes } from "@pdf/core";
import { share, splitWhere } from "../collections/statistics.ts";
import type { Placed } from "../model/analysis.ts";

const LEAST_LABELS = 6;
const LABEL_CHARACTERS = 20;
const NUMERIC_SHARE = 0.25;
const MAX_LABEL_LINES = 3;

/** Many short texts, among them numbers: the labels of a chart, or what stands over and in the cells of an array. */
export function areChartLabels(items: readonly Placed[]): boolean {
  const isLabel = ({ block }: Placed): boolean =>
    (block.kind === "paragraph" || block.kind === "picture") &&
    block.lines.length <= MAX_LABEL_LINES &&
    block.lines.every(({ text }) => text.length <= LABEL_CHARACTERS);
  if (items.length < LEAST_LABELS || !items.every(isLabel)) return false;
  return share(items, ({ block }) => /^\W?\d/.test(block.lines[0]?.text ?? "")) >= NUMERIC_SHARE;
}

/** Row by row, which keeps a bar's name with its value. */
export function acrossAndDown(items: readonly Placed[], rightToLeft: boolean): Placed[] {
  const middle = ({ box }: Placed): number => boxes.center(box).y;
  const rows = splitWhere(
    items.toSorted((a, b) => middle(a) - middle(b)),
    (item, _, [first = item]) =>
      middle(item) - middle(first) > Math.min(boxes.height(item.box), boxes.height(first.box)),
  );
  return rows.flatMap((row) => row.sort((a, b) => (rightToLeft ? -1 : 1) * (a.box.left - b.box.left)));
}
