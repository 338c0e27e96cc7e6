import { boxes } from "@pdf/core";
import { isCodeLine } from "../code/detect.ts";
import type { Line } from "../lines/line.ts";
import type { Rules } from "../tables/rules.ts";

/** Double-spaced text has its lines this far apart at most. */
const TEXT_REACH_EMS = 2.6;
/** Code goes on after two blank lines. */
const CODE_REACH_EMS = 4.2;
/** A closing brace can stand wholly left of the indented line above it. */
const CODE_SIDEWAYS_EMS = 6;

/** Groups lines that stand under one another, with nothing between them and no fork into columns. */
export function stackLines(lines: readonly Line[], rules: Rules): Line[][] {
  const near = boxes.index(lines);
  const code = new Set(lines.filter((line) => isCodeLine(line) || /^[{}]/.test(line.words[0]?.text ?? "")));

  /** The one nearest line below (1) or above (-1). */
  const neighbour = (line: Line, direction: 1 | -1): Line | undefined => {
    const isCode = code.has(line);
    const reach = (isCode ? CODE_REACH_EMS : TEXT_REACH_EMS) * line.size;
    const distance = (other: Line): number => direction * (other.baseline - line.baseline);
    const found = near(boxes.grow(line.box, CODE_SIDEWAYS_EMS * line.size, reach)).filter((other) => {
      const related = boxes.overlapX(line.box, other.box) > 0 || ((isCode || code.has(other)) && adjacent(line, other));
      return related && distance(other) > 0.5 * Math.min(line.size, other.size) && distance(other) < reach;
    });
    const least = Math.min(...found.map(distance));
    const nearest = found.filter((other) => distance(other) < least + 0.5 * line.size);
    if (nearest.length <= 1) return nearest[0];
    // With a label or a second column beside the next line, painting order tells which one goes on.
    return nearest.find((other) => adjacent(line, other) && Math.abs(other.box.left - line.box.left) < 4 * line.size);
  };
  const rank = new Map(lines.map((line, i) => [line, i]));
  const adjacent = (a: Line, b: Line): boolean => Math.abs((rank.get(a) ?? 0) - (rank.get(b) ?? 0)) === 1;

  const next = new Map<Line, Line>();
  for (const line of lines) {
    const below = neighbour(line, 1);
    if (below && neighbour(below, -1) === line && !rules.liesBetween(line.box, below.box)) next.set(line, below);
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
