import { boxes, type Point } from "@pdf/core";
import type { Diagram, DiagramLink, DiagramNode } from "@pdf/extract";
import { nameColor } from "../figures/colors.ts";
import { listed } from "../figures/wording.ts";
import { colorOf, counted, gathered, isWorded, kindOf, labelOf, nameOf, quoted } from "./names.ts";

const ABUT_EMS = 0.22;
const LEAST_SURE_CELLS = 3;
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

  const contentOf = (cell: DiagramNode): string =>
    [textOf(cell) && quoted(textOf(cell)), cell.struck && "struck out"].filter(Boolean).join(" ") || "empty";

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
      const each = cells.map((cell, i) => (same ? "" : colors[i]) + contentOf(cell));
      const contents =
        same && !cells.some((cell) => textOf(cell) || cell.struck)
          ? ""
          : ` (${across ? "left to right" : "top to bottom"}: ${each.join(", ")})`;
      return `a ${across ? "row" : "column"} of ${cells.length} ${same ? colors[0] : ""}${cells.every(isLayer) ? "layers" : "cells"}${contents}`;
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

/** What is certain of the shapes of a figure that is not traced: its labelled rows and columns, and its accepting states. */
export function describeSureParts(diagram: Diagram): string {
  const shapes = diagram.nodes.filter(({ form }) => form !== "text" && form !== "picture");
  const runs = findRuns(shapes, ABUT_EMS * diagram.fontSize).filter(
    ({ cells }) => cells.filter(isWorded).length >= LEAST_SURE_CELLS,
  );
  const sure = shapes.filter(
    (node) => (node.double && isWorded(node)) || runs.some(({ cells }) => cells.includes(node)),
  );
  return describeShapes({ ...diagram, nodes: sure.map((node) => ({ ...node, parent: undefined })) });
}

const isLayer = ({ form }: DiagramNode): boolean => form === "other";

/** Shapes that share a whole side with the next: an array, a record, a memory layout, a pyramid. */
function findRuns(shapes: readonly DiagramNode[], slack: number): { cells: DiagramNode[]; across: boolean }[] {
  const free = new Set(shapes);
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= slack;
  return [true, false].flatMap((across) => {
    const follows = (one: DiagramNode, next: DiagramNode): boolean => {
      const [a, b] = [one.box, next.box];
      if (across) return near(a.right, b.left) && near(a.top, b.top) && near(a.bottom, b.bottom);
      const isFlush = near(a.left, b.left) && near(a.right, b.right);
      return near(a.bottom, b.top) && (isFlush || (isLayer(one) && isLayer(next) && boxes.overlapX(a, b) > slack));
    };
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

/** Sentences for the braces and guide lines, which art leaves out. */
export function describeAsides(diagram: Diagram): string[] {
  const { asides = [], nodes } = diagram;
  const sentences = asides.map(({ kind, nodes: indexes, label }) => {
    const names = indexes.map((index) => nameOf(nodes[index] as DiagramNode, diagram));
    if (kind === "frame") return `A frame picks out ${listed(names)}.`;
    if (kind === "guide") return `Guide lines, which are no connectors, run to the corners of ${listed(names)}.`;
    const named = label === undefined ? "" : ` labelled ${quoted(labelOf(nodes[label] as DiagramNode))}`;
    return `A brace${named} spans ${names.length > 2 ? `from ${names[0]} through ${names.at(-1)}` : listed(names)}.`;
  });
  return [...new Set(sentences.filter((_, i) => asides[i]?.nodes.length))];
}

function describeEnds({ from, to, heads, path, word }: DiagramLink, diagram: Diagram): string {
  const [source, target] = [from, to]
    .map((index) => diagram.nodes[index ?? -1])
    .map((node) => node && nameOf(node, diagram));
  if (source && target)
    return heads === 1
      ? `from ${source} to ${word ? `${quoted(word)} in ` : ""}${target}`
      : `${heads === 2 ? "both ways " : ""}between ${source} and ${target}`;
  const [first, last] = [path[0] as Point, path.at(-1) as Point];
  const eighth = Math.round((4 * Math.atan2(last.y - first.y, last.x - first.x)) / Math.PI);
  const directions = [eighth, ...(heads === 2 ? [eighth + 4] : [])].map((turns) => DIRECTIONS.at(turns % 8) as string);
  return [source && `from ${source}`, `pointing ${listed(directions)}`, target && `at ${target}`]
    .filter(Boolean)
    .join(" ");
}
