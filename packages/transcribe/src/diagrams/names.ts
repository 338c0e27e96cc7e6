import { boxes } from "@pdf/core";
import type { Diagram, DiagramNode } from "@pdf/extract";
import { nameColor } from "../figures/colors.ts";
import { inQuotes } from "../figures/wording.ts";
import { tally } from "../slide.ts";

const NOUNS: Record<DiagramNode["form"], [one: string, many: string]> = {
  box: ["box", "boxes"],
  rounded: ["rounded box", "rounded boxes"],
  ellipse: ["ellipse", "ellipses"],
  diamond: ["diamond", "diamonds"],
  other: ["shape", "shapes"],
  picture: ["picture", "pictures"],
  text: ["text", "texts"],
};

export const quoted = (text: string): string => inQuotes(text.replace(/\s+/g, " "));
export const labelOf = ({ lines }: DiagramNode): string => lines.join(" ");

export const isWorded = (node: DiagramNode): boolean => /[\p{L}\p{N}]/u.test(labelOf(node));

const NEUTRAL = /white|gray|black/;

/** Such as `blue` or `red-outlined`. A border is named where it tells more than the fill. */
export function colorOf({ fill, outline }: DiagramNode): string {
  const [inside, border] = [fill, outline].map((color) => (color === undefined ? "" : nameColor(color))) as [
    string,
    string,
  ];
  const bordered = border !== "" && (inside === "" || (NEUTRAL.test(inside) && !NEUTRAL.test(border)));
  return [bordered && `${border.replace(" ", "-")}-outlined`, inside].filter(Boolean).join(" ");
}

/** Such as `blue box`. */
export function kindOf(node: DiagramNode, count = 1): string {
  const isCircle = node.form === "ellipse" && Math.abs(boxes.width(node.box) / boxes.height(node.box) - 1) < 0.08;
  const noun = (isCircle ? ["circle", "circles"] : NOUNS[node.form])[Number(count > 1)];
  const border = node.double && (count > 1 ? "with double borders" : "with a double border");
  return [node.struck && "struck-out", colorOf(node), noun, border].filter(Boolean).join(" ");
}

/** Each different part once, with how often it occurs. */
export function gathered(parts: readonly string[]): string[] {
  return [...tally(parts)].map(([words, count]) => (count > 1 ? `${words} ${count} times` : words));
}

export function counted(count: number, words: string): string {
  return `${count > 1 ? count : /^[aeiou]/.test(words) ? "an" : "a"} ${words}`;
}

function ordinal(number: number): string {
  return number + (number % 100 > 10 && number % 100 < 14 ? "th" : (["th", "st", "nd", "rd"][number % 10] ?? "th"));
}

/** What to call the end of an arrow. Nodes that would have one name are numbered in reading order. */
export function nameOf(end: DiagramNode, diagram: Diagram): string {
  const node = classOf(end, diagram) ?? end;
  const name = plainNameOf(node, diagram);
  // A name that is repeated at the foot of its lifeline is no second node.
  const feet = new Set(diagram.links.map(({ lifeline, to }) => lifeline && to));
  const alike = diagram.nodes.filter((other, i) => !feet.has(i) && plainNameOf(other, diagram) === name);
  return alike.length > 1 ? `${name} (${ordinal(alike.indexOf(node) + 1)})` : name;
}

/** A member in a UML class: `+ draw()`, `- width: int`. */
const MEMBER = /^[-−+#~] ?\p{L}/u;

/** The cell with the name of the UML class whose members a cell lists. */
function classOf(cell: DiagramNode, diagram: Diagram): DiagramNode | undefined {
  if (cell.form !== "box" || !cell.lines.some((line) => MEMBER.test(line))) return undefined;
  const { left, top, right } = cell.box;
  const above = diagram.nodes.find(
    ({ box, lines }) =>
      lines.length > 0 &&
      box.top < top &&
      [box.left - left, box.right - right, box.bottom - top].every((off) => Math.abs(off) < diagram.fontSize / 4),
  );
  return above && (classOf(above, diagram) ?? above);
}

function plainNameOf(node: DiagramNode, { nodes, links }: Diagram): string {
  if (node.quoted && node.lines.length > 2)
    return `the lines ${quoted(node.lines[0] as string)} … ${quoted(node.lines.at(-1) as string)}`;
  if (node.lines.length > 0) return quoted(labelOf(node));
  const members = nodes.filter(({ parent, lines }) => nodes[parent ?? -1] === node && lines.length > 0);
  if (members.length > 0 && members.every(({ form }) => form === "text") && node.form === "box")
    return quoted(members.map(labelOf).join(" "));
  const member = members.find(isWorded) ?? members[0];
  if (member) return `the ${kindOf(node)} around ${quoted(labelOf(member))}`;
  const gapTo = ({ box }: DiagramNode): number =>
    -Math.min(boxes.overlapX(box, node.box), boxes.overlapY(box, node.box));
  const twin = nodes.find(
    (other) =>
      other.lines.length > 0 &&
      other.form === "box" &&
      Math.abs(gapTo(other)) < 1 &&
      boxes.overlapY(other.box, node.box) > 1,
  );
  if (twin) return `the empty cell ${twin.box.left < node.box.left ? "right" : "left"} of ${quoted(labelOf(twin))}`;
  const [caption] = nodes
    .filter((_, i) => !links.some(({ label }) => label === i))
    .filter(
      (other) =>
        other.form === "text" && isWorded(other) && gapTo(other) < boxes.height(other.box) / other.lines.length,
    )
    .filter(
      ({ box }) =>
        Math.max(boxes.overlapX(box, node.box) / boxes.width(box), boxes.overlapY(box, node.box) / boxes.height(box)) >
        0.5,
    )
    .sort((a, b) => gapTo(a) - gapTo(b));
  return `the ${kindOf(node)}${caption ? ` by ${quoted(labelOf(caption))}` : ""}`;
}
