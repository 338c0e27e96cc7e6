import type { Point } from "@pdf/core";
import type { Diagram, DiagramLink, DiagramNode } from "@pdf/extract";
import { nameColor } from "../figures/colors.ts";
import { listed } from "../figures/wording.ts";
import { colorOf, counted, gathered, isWorded, kindOf, labelOf, nameOf, quoted } from "./names.ts";

const ABUT_EMS = 0.22;
const DIRECTIONS = ["right", "down and right", "down", "down and left", "left", "up and left", "up", "up and right"];

/** The shapes of a diagram, with their colors and labels. Empty if it has none. */
export function describeShapes(diagram: Diagram, parent?: number): string {
  const { nodes, links, fontSize } = diagram;
  const shapes = nodes.filter((node) => node.parent === parent && node.form !== "text");
  const isGroup = (node: DiagramNode): boolean => nodes.some((other) => nodes[other.parent ?? -1] === node);
  const textsIn = (node: DiagramNode): DiagramNode[] =>
    nodes.filter((other) => nodes[other.parent ?? -1] === node && other.form === "text");
  const holdsShapes = (node: DiagramNode): boolean => describeShapes(diagram, nodes.indexOf(node)) !== "";
  const textOf = (node: DiagramNode): string => [node, ...textsIn(node)].map(labelOf).filter(Boolean).join(" ");

  const groups = shapes.filter((node) => isGroup(node) && holdsShapes(node));
  const plain = shapes.filter((node) => !groups.includes(node));
  const runs = findRuns(plain, ABUT_EMS * fontSize);
  const singles = plain.filter((node) => !runs.some(({ cells }) => cells.includes(node)));
  const marksOf = ({ marks }: DiagramNode): string =>
    marks ? ` with ${marks.reduce((a, b) => a + b)} small marks` : "";
  const kinds = [...new Set(singles.map((node) => kindOf(node) + marksOf(node)))];
  return [
    ...runs.map(({ cells, across }) => {
      const colors = cells.map((cell) => `${colorOf(cell)} `.trimStart());
      const same = new Set(colors).size === 1;
      const each = cells.map((cell, i) => (same ? "" : colors[i]) + (textOf(cell) ? quoted(textOf(cell)) : "empty"));
      const contents =
        same && !cells.some(textOf) ? "" : ` (${across ? "left to right" : "top to bottom"}: ${each.join(", ")})`;
      return `a ${across ? "row" : "column"} of ${cells.length} ${same ? colors[0] : ""}cells${contents}`;
    }),
    ...kinds.map((kind) => {
      const alike = singles.filter((node) => kindOf(node) + marksOf(node) === kind);
      const [first] = alike as [DiagramNode];
      const labels = gathered(alike.map(textOf).filter(Boolean).map(quoted));
      const marks = marksOf(first) + (first.marks && alike.length > 1 ? " each" : "");
      return `${counted(alike.length, kindOf(first, alike.length))}${marks}${labels.length > 0 ? ` (${labels.join(", ")})` : ""}`;
    }),
    ...groups.map((group) => {
      const title = textsIn(group).find(
        (text) =>
          isWorded(text) && !links.some(({ from, to, label }) => [from, to, label].includes(nodes.indexOf(text))),
      );
      const named = title ? ` with ${quoted(labelOf(title))}` : "";
      return `${counted(1, kindOf(group))}${named} that holds [${describeShapes(diagram, nodes.indexOf(group))}]`;
    }),
  ].join(parent === undefined ? "; " : ", ");
}

/** Boxes that share a whole side with the next: an array, a record, a memory layout. */
function findRuns(shapes: readonly DiagramNode[], slack: number): { cells: DiagramNode[]; across: boolean }[] {
  const free = new Set(shapes);
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= slack;
  return [true, false].flatMap((across) => {
    const follows = ({ box: a }: DiagramNode, { box: b }: DiagramNode): boolean =>
      across
        ? near(a.right, b.left) && near(a.top, b.top) && near(a.bottom, b.bottom)
        : near(a.bottom, b.top) && near(a.left, b.left) && near(a.right, b.right);
    return shapes.flatMap((first) => {
      if (!free.has(first)) return [];
      const cells = [first];
      for (const cell of cells)
        cells.push(...[...free].filter((other) => !cells.includes(other) && follows(cell, other)).slice(0, 1));
      if (cells.length === 1) return [];
      for (const cell of cells) free.delete(cell);
      return { cells, across };
    });
  });
}

/** Sentences that give each arrow and line by its ends. */
export function describeLinks(diagram: Diagram): string[] {
  const { nodes } = diagram;
  const links = diagram.links.filter(({ lifeline }) => !lifeline);
  const order = links.length < diagram.links.length ? " between their lifelines, from the top" : "";
  const inkOf = ({ color }: DiagramLink): string => (color === undefined ? "" : nameColor(color));
  return (["arrow", "line"] as const).flatMap((noun) => {
    const own = links.filter(({ heads }) => heads > 0 === (noun === "arrow"));
    if (own.length === 0) return [];
    const shared = new Set(own.map(inkOf)).size === 1 ? inkOf(own[0] as DiagramLink) : "";
    const each = own.map((link) => {
      const label = nodes[link.label ?? -1];
      const traits = [
        shared ? "" : inkOf(link),
        link.dashed ? "dashed" : "",
        link.diamond ? "with a diamond at the first" : "",
        label ? `labelled ${quoted(labelOf(label))}` : "",
      ].filter(Boolean);
      return describeEnds(link, diagram) + (traits.length > 0 ? ` (${traits.join(", ")})` : "");
    });
    const parts = gathered(each);
    const subject = counted(own.length, `${shared} ${noun}${own.length > 1 ? "s" : ""}`.trim());
    return `${subject.charAt(0).toUpperCase()}${subject.slice(1)}${noun === "arrow" ? order : ""}${own.length > 1 ? ":" : ""} ${parts.join("; ")}.`;
  });
}

function describeEnds({ from, to, heads, path }: DiagramLink, diagram: Diagram): string {
  const [source, target] = [from, to]
    .map((index) => diagram.nodes[index ?? -1])
    .map((node) => node && nameOf(node, diagram));
  if (source && target)
    return heads === 1
      ? `from ${source} to ${target}`
      : `${heads === 2 ? "both ways " : ""}between ${source} and ${target}`;
  const [first, last] = [path[0] as Point, path.at(-1) as Point];
  const eighth = Math.round((4 * Math.atan2(last.y - first.y, last.x - first.x)) / Math.PI);
  const directions = [eighth, ...(heads === 2 ? [eighth + 4] : [])].map((turns) => DIRECTIONS.at(turns % 8) as string);
  return [source && `from ${source}`, `pointing ${listed(directions)}`, target && `at ${target}`]
    .filter(Boolean)
    .join(" ");
}
