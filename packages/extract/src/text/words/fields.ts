import { boxes, type Field, type TextRun } from "@pdf/core";
import { groupBy } from "../../collections/statistics.ts";

const TICKS: Partial<Record<Field["kind"], [off: string, on: string]>> = { checkbox: ["☐", "☒"], radio: ["○", "◉"] };
/** Stands for the font of a form's values. */
export const FIELD_FONT = "Field";
const LARGEST_SIZE = 10;
const GLYPH_EMS = 0.5;

/** A label stands no further than this from its field, in points. */
const LABEL_REACH = 250;

/** Adds form values as runs in their boxes, each next to the nearest text on its line, as if painted with it. */
export function withFieldValues(runs: TextRun[], fields: readonly Field[]): TextRun[] {
  if (fields.length === 0) return runs;
  const runsAt = boxes.index(runs);
  const byLabel = groupBy(runsOfFields(fields), (value) => {
    const { y } = boxes.center(value.box);
    const line = runsAt({
      left: value.box.left - LABEL_REACH,
      right: value.box.right + LABEL_REACH,
      top: y,
      bottom: y,
    });
    // A typed value follows its label; a tick may stand on either side of it.
    const before = value.text.length > 1 ? line.filter(({ box }) => box.left < value.box.left) : [];
    return (before.length > 0 ? before : line).sort(
      (a, b) => boxes.overlapX(b.box, value.box) - boxes.overlapX(a.box, value.box),
    )[0];
  });
  const placed = runs.flatMap((run) => [run, ...(byLabel.get(run) ?? [])].sort((a, b) => a.box.left - b.box.left));
  return [...placed, ...(byLabel.get(undefined) ?? [])];
}

function runsOfFields(fields: readonly Field[]): TextRun[] {
  return fields.flatMap(({ kind, value, box }) => {
    const lines = (TICKS[kind]?.[value ? 1 : 0] ?? value).split(/[\r\n]+/).filter((line) => line.trim());
    const size = Math.min(LARGEST_SIZE, (0.9 * boxes.height(box)) / lines.length);
    if (!(size > 0) || boxes.width(box) <= 0) return [];
    const style = { font: FIELD_FONT, size, weight: 400, italic: false, monospace: false, color: 0 };
    const first = lines.length === 1 && boxes.height(box) < 3 * size ? boxes.center(box).y - size / 2 : box.top;
    return lines.map((line, i): TextRun => {
      const top = first + 1.1 * size * i;
      const length = Math.min(boxes.width(box), Math.max(2, line.length) * GLYPH_EMS * size);
      return {
        text: line.replace(/\s+/g, " "),
        box: { left: box.left, top, right: box.left + length, bottom: top + size },
        origin: { x: box.left, y: top + 0.8 * size },
        style,
        direction: "ltr",
        angle: 0,
        length,
        spaceAfter: true,
        order: Number.MAX_SAFE_INTEGER,
      };
    });
  });
}
