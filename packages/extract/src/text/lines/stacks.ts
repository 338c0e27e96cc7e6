import { boxes } from "@pdf/core";
import type { Rules } from "../../graphics/rules.ts";
import { isCodeLine } from "../code-syntax.ts";
import type { Line } from "./line.ts";

/** Double-spaced text has its lines this far apart at most. */
const TEXT_REACH_EMS = 2.6;
/** Code goes on after two blank lines. */
const CODE_REACH_EMS = 4.2;
/** A closing brace can stand wholly left of the indented line above it. */
const CODE_SIDEWAYS_EMS = 6;

/** Groups lines that stand under one another, with nothing between them and no fork into columns. */
export function stackLines(lines: readonly Line[], rules: Rules): Line[][] {
  const rank = new Map(lines.map((line, i) => [line, i]));
  const adjacent = (a: Line, b: Line): boolean => Math.abs((rank.get(a) ?? 0) - (rank.get(b) ?? 0)) === 1;
  const [under, over] = findNeighbours(lines, adjacent);

  const nearestOf = (line: Line, found: readonly Line[] = []): Line | undefined => {
    if (found.length <= 1) return found[0];
    const distance = (other: Line): number => Math.abs(other.baseline - line.baseline);
    const least = found.reduce((min, other) => Math.min(min, distance(other)), Infinity);
    const nearest = found.filter((other) => distance(other) < least + 0.5 * line.size);
    if (nearest.length === 1) return nearest[0];
    // With a label or a second column beside the next line, painting order tells which one goes on.
    return nearest.find((other) => adjacent(line, other) && Math.abs(other.box.left - line.box.left) < 4 * line.size);
  };
  const next = new Map<Line, Line>();
  for (const line of lines) {
    const below = nearestOf(line, under.get(line));
    if (below && nearestOf(below, over.get(below)) === line && !rules.liesBetween(line.box, below.box))
      next.set(line, below);
  }
  const followers = new Set(next.values());
  return lines
    .filter((line) => !followers.has(line))
    .map((first) => {
      const stack: Line[] = [];
      for (let line: Line | undefined = first; line; line = next.get(line)) stack.push(line);
      return stack;
    });
}

/** For each line, the lines within reach under it, and those over it. */
function findNeighbours(
  lines: readonly Line[],
  adjacent: (a: Line, b: Line) => boolean,
): [Map<Line, Line[]>, Map<Line, Line[]>] {
  const near = boxes.neighbours(lines);
  const isCode = (line: Line): boolean => isCodeLine(line) || "{}".includes(line.words[0]?.text.charAt(0) ?? " ");
  const under = new Map<Line, Line[]>();
  const over = new Map(lines.map((line): [Line, Line[]] => [line, []]));
  for (const line of lines) {
    const { box, baseline, size } = line;
    const reach = (isCode(line) ? CODE_REACH_EMS : TEXT_REACH_EMS) * size;
    const sideways = CODE_SIDEWAYS_EMS * size;
    const found = near({
      left: box.left - sideways,
      right: box.right + sideways,
      top: box.bottom - size / 2,
      bottom: baseline + reach,
    }).filter((other) => {
      const distance = other.baseline - baseline;
      if (distance <= 0.5 * Math.min(size, other.size) || distance >= reach * Math.min(1, other.size / size))
        return false;
      return boxes.overlapX(box, other.box) > 0 || (adjacent(line, other) && (isCode(line) || isCode(other)));
    });
    under.set(line, found);
    for (const other of found) over.get(other)?.push(line);
  }
  return [under, over];
}
