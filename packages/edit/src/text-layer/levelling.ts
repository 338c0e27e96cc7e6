// Poppler cuts a word wherever its baseline moves by half a point, and no search then finds it. So the words of a page
// that was scanned askew are set level, each over its own middle.
import type { Point, TextRun } from "@pdf/core";

/** A word on the page as it is displayed. Any `TextRun` is one. */
export interface LayerWord extends Pick<TextRun, "text" | "origin" | "angle" | "length" | "spaceAfter"> {
  style: { size: number };
}

/** In degrees. Text at a steeper angle was meant to slant. */
const MOST_SKEW = 20;
/** In ems. A line whose words need not move further shares one baseline, which keeps it one line for every viewer. */
const MOST_SHIFT = 0.4;

export function directionOf(clockwise: number): Point {
  return { x: Math.cos((clockwise * Math.PI) / 180), y: Math.sin((clockwise * Math.PI) / 180) };
}

const offsetOf = ({ x, y }: Point, along: Point): number => y * along.x - x * along.y;

export function levelled(words: readonly LayerWord[]): LayerWord[] {
  const lines: LayerWord[][] = [];
  for (const [i, word] of words.entries()) {
    const previous = words[i - 1];
    const along = directionOf(word.angle);
    const step = previous ? offsetOf(word.origin, along) - offsetOf(previous.origin, along) : Infinity;
    if (previous?.angle !== word.angle || Math.abs(step) > 0.1 * word.style.size) lines.push([]);
    lines.at(-1)?.push(word);
  }
  return lines.flatMap(levelledLine);
}

function levelledLine(line: LayerWord[]): LayerWord[] {
  const { angle: own, style } = line[0] as LayerWord;
  const angle = 90 * Math.round(own / 90);
  if (Math.abs(own - angle) > MOST_SKEW) return line;
  const [slant, along] = [directionOf(own), directionOf(angle)];
  const origins = line.map(({ origin, length }) => ({
    x: origin.x + (length * (slant.x - along.x)) / 2,
    y: origin.y + (length * (slant.y - along.y)) / 2,
  }));
  const offsets = origins.map((origin) => offsetOf(origin, along));
  const [least, most] = [Math.min(...offsets), Math.max(...offsets)];
  const shares = most - least <= 2 * MOST_SHIFT * style.size;
  return line.map((word, i) => {
    const { x, y } = origins[i] as Point;
    const shift = shares ? (least + most) / 2 - (offsets[i] as number) : 0;
    return { ...word, angle, origin: { x: x - shift * along.y, y: y + shift * along.x } };
  });
}
