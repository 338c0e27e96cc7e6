import { boxes, type Point } from "@pdf/core";
import { type Diagram, type DiagramLink, type DiagramNode, textWidth } from "@pdf/extract";
import { Canvas, MOST_COLUMNS } from "../figures/canvas.ts";
import { wrap } from "../figures/wrap.ts";
import { fitScale, type Need } from "./scale.ts";

/** Tried in turn while the art is too wide. */
const LABEL_WIDTHS = [48, 24, 12];
/** Columns around a name for its border, and around a message's label for the lifelines. */
const PADDING = 4;

/** Something that happens between two lifelines, which are counted from the left. */
interface Step {
  y: number;
  from: number;
  to: number;
  lines: string[];
  /** Missing for a note. */
  heads?: DiagramLink["heads"];
}

const widthOf = (lines: readonly string[]): number => Math.max(0, ...lines.map(textWidth));

/** A sequence diagram, with a row for each message. Nothing if it is too wide, or has links that are no messages. */
export function drawSequence(diagram: Diagram): string[] | undefined {
  const lifelines = diagram.links.filter(({ lifeline }) => lifeline).sort((a, b) => startOf(a).x - startOf(b).x);
  for (const labelWidth of LABEL_WIDTHS) {
    const linesOf = (index: number | undefined): string[] =>
      diagram.nodes[index ?? -1]?.lines.flatMap((line) => wrap(line, labelWidth)) ?? [];
    const steps = stepsOf(diagram, lifelines, linesOf);
    if (steps.some(({ from, to }) => from < 0 || to < 0)) return undefined;
    const [names, feet] = [lifelines.map(({ from }) => linesOf(from)), lifelines.map(({ to }) => linesOf(to))];
    const art = draw(names, steps, feet);
    if (widthOf(art) <= MOST_COLUMNS) return art;
  }
  return undefined;
}

const startOf = ({ path }: DiagramLink): Point => path[0] as Point;

function stepsOf(
  { nodes, links }: Diagram,
  lifelines: readonly DiagramLink[],
  linesOf: (index: number | undefined) => string[],
): Step[] {
  const laneOf = (index: number | undefined): number => lifelines.findIndex(({ from }) => from === index);
  const messages = links
    .filter(({ lifeline }) => !lifeline)
    .map((link): Step => {
      const { from, to, label, heads } = link;
      return { y: startOf(link).y, from: laneOf(from), to: laneOf(to), lines: linesOf(label), heads };
    });
  const drawn = new Set(links.flatMap(({ from, to, label }) => [from, to, label]));
  const laneLeftOf = ({ box }: DiagramNode): number =>
    lifelines.slice(1).filter((line) => startOf(line).x < boxes.center(box).x + 1).length;
  const notes = nodes.flatMap((node, i): Step[] =>
    drawn.has(i) ? [] : [{ y: node.box.top, from: laneLeftOf(node), to: laneLeftOf(node), lines: linesOf(i) }],
  );
  return [...messages, ...notes].sort((a, b) => a.y - b.y);
}

function draw(names: readonly string[][], steps: readonly Step[], feet: readonly string[][]): string[] {
  const halves = names.map((name, lane) => (widthOf([...name, ...(feet[lane] ?? [])]) + PADDING) >> 1);
  const column = fitScale(
    [
      ...[0, ...halves].map((half, lane): Need => [lane - 1, lane, half + (halves[lane] ?? 0) + 2]),
      ...steps.map(({ from, to, lines }): Need => {
        const left = Math.min(from, to);
        return [left, Math.max(from, to, left + 1), Math.max(widthOf(lines), PADDING) + PADDING];
      }),
    ],
    0,
  );
  const heightOf = (row: readonly string[][]): number => Math.max(...row.map(({ length }) => length)) + 2;
  const rowsOf = ({ from, to, lines, heads }: Step): number =>
    lines.length + (heads === undefined ? 0 : from === to ? 2 : 1);
  const end = steps.reduce((y, step) => y + rowsOf(step), heightOf(names));
  const canvas = new Canvas(column(names.length) + 1, end + 1 + heightOf(feet));
  const drawNames = (row: readonly string[][], top: number): void => {
    for (const [lane, lines] of row.entries()) {
      if (lines.length === 0) continue;
      const [x, half] = [column(lane), halves[lane] as number];
      canvas.frame({ left: x - half, right: x + half, top, bottom: top + heightOf(row) - 1 });
      for (const [i, line] of lines.entries()) canvas.write(x - (textWidth(line) >> 1), top + 1 + i, line);
    }
  };
  drawNames(names, 0);
  drawNames(feet, end + 1);
  let y = heightOf(names);
  for (const lane of names.keys()) for (let row = y; row <= end; row++) canvas.put(column(lane), row, "|");
  for (const { from, to, lines, heads } of steps) {
    const [left, right] = [column(Math.min(from, to)), column(Math.max(from, to))];
    for (const line of lines) canvas.write(left + 2, y++, line);
    if (heads === undefined) continue;
    const [back, forth] = [heads === 2 || to < from ? "<" : "-", heads === 2 || to > from ? ">" : "-"];
    const arrow = from === to ? ["---+", "<--+"] : [back + "-".repeat(right - left - 3) + forth];
    for (const line of arrow) canvas.write(left + 1, y++, line);
  }
  return canvas.lines();
}
