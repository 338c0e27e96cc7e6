// What is drawn onto text that stays where it is: arrows and braces in prose or code, and dots and arrows in a table.

import { boxes } from "@pdf/core";
import type { Diagram } from "../../model/blocks.ts";
import type { Proposal } from "../../regions/proposal.ts";
import type { Aside } from "./asides.ts";
import type { Figure } from "./figures.ts";
import { toGraph } from "./graph.ts";
import { LEAST_PLOTTED_MARKS } from "./judge.ts";
import { endsOf, type Link } from "./links.ts";
import { hasText, plainNode } from "./nodes.ts";
import type { Scene } from "./scene.ts";

const NOTHING = { shapes: [], texts: [], pictures: [], links: [], marks: [], clutter: [], rules: [], asides: [] };
/** It takes no text, so no reading competes with it. */
const CONFIDENCE = 0.97;
const LEAST_ARROWS = 2;

/** One block for all that is drawn into a page's text. */
export function gatherPointers(pointers: readonly Link[], braces: readonly Aside[], em: number): Proposal[] {
  const links = pointers
    .filter(({ heads }) => heads > 0)
    .map((link) => (endsOf(link).length === 2 && endsOf(link).every(hasText) ? link : { ...link, doubtful: true }));
  if (links.length + braces.length === 0) return [];
  const asides = braces.map(({ label, ...brace }) => ({
    ...brace,
    label: label && plainNode("text", label.box, label.phrases),
  }));
  const ends = links.flatMap((link) => (link.doubtful ? [] : endsOf(link))).filter(({ prose }) => !prose);
  const texts = [...new Set([...ends, ...asides.flatMap(({ nodes, label }) => [...nodes, ...(label ? [label] : [])])])];
  const box = boxes.around([...links, ...asides]);
  return [
    overlay(
      { ...NOTHING, box, links, texts, asides },
      `${links.length + asides.length} arrows and braces in the text`,
      em,
    ),
  ];
}

export function showLeftOver({ box, marks, arrows }: Scene["leftOver"][number], em: number): Proposal[] {
  if (marks.length < LEAST_PLOTTED_MARKS && arrows.length < LEAST_ARROWS) return [];
  return [overlay({ ...NOTHING, box, clutter: [...marks, ...arrows] }, "ink in a table", em)];
}

function overlay(figure: Figure, evidence: string, em: number): Proposal {
  const { box } = figure;
  const graph = toGraph(figure, false, em);
  const nodes = graph.nodes.map((node) => ({ ...node, quoted: true }));
  const block: Diagram = { kind: "diagram", box, lines: [], ...graph, nodes };
  const placed = { block, box, order: Infinity, overlay: true };
  return { kind: "diagram", box, confidence: CONFIDENCE, evidence: [evidence], phrases: [], divisible: true, placed };
}
