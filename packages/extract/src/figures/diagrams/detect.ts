import { type Box, boxes, type Shape } from "@pdf/core";
import { median, share } from "../../collections/statistics.ts";
import { isSlanted, RULE_SNAP } from "../../graphics/rules.ts";
import type { Placed } from "../../model/analysis.ts";
import type { Diagram } from "../../model/blocks.ts";
import type { Frame } from "../../regions/frame.ts";
import type { Proposal } from "../../regions/proposal.ts";
import { intoRows } from "../../text/lines/line.ts";
import { textOf } from "../../text/lines/spans.ts";
import { divideIntoFigures, type Figure, isPointer, labelsOfDiagram, labelsOfDrawing } from "./figures.ts";
import { shapesWorthALook } from "./glance.ts";
import { toGraph } from "./graph.ts";
import { judge } from "./judge.ts";
import { endsOf, type Link } from "./links.ts";
import { hasText } from "./nodes.ts";
import { readScene } from "./scene.ts";
import { findUnexplained } from "./unexplained.ts";

/** On a page without text, shapes are measured against text of this share of its height. */
const ASSUMED_TEXT_SHARE = 0.025;

/** A drawing that no reading explains is still one thing. Links explain more than places, unless they could be rules. */
const CONFIDENCE = { drawing: 0.75, chart: 0.9, arrangement: 0.88, graph: 0.97 };

/** The highest confidence that a figure in a box could have, by a glance at its ink. Level rules make no figure. */
export function bestFigureIn(area: Box, { shapes }: Frame): number {
  const ink = shapes.filter(
    ({ box }) => boxes.height(box) > RULE_SNAP && boxes.touches(box, area) && boxes.shareInside(area, box) < 1,
  );
  const mayLink = ({ stroke, subpaths }: Shape): boolean =>
    stroke?.dashed === true || subpaths.some(({ curved, points }) => curved || isSlanted(points, 1));
  return ink.length === 0 ? 0 : ink.some(mayLink) ? CONFIDENCE.graph : CONFIDENCE.chart;
}

/** Proposes the diagrams, charts and other drawings of a page, with their labels. */
export function detectFigures(input: Frame): Proposal[] {
  const { page, phrases } = input;
  const em = median(phrases.map(({ size }) => size)) ?? ASSUMED_TEXT_SHARE * page.height;
  const drawn = shapesWorthALook(input, em);
  if (drawn.length === 0) return [];

  const scene = readScene(input, drawn, em);
  const figures = divideIntoFigures(scene);
  const free = new Set(scene.texts.filter(({ prose }) => !prose));
  const pointers = scene.links.filter(isPointer);
  for (const text of pointers.flatMap(endsOf)) free.delete(text);
  for (const { texts } of figures) for (const text of texts) free.delete(text);

  const proposals: Proposal[] = [];
  for (const figure of figures.sort((a, b) => b.shapes.length - a.shapes.length)) {
    const wide = labelsOfDrawing(figure, [...free], em);
    const near = labelsOfDiagram(figure, [...free]);
    const verdict = judge(figure, { near, wide }, page, em);
    if (verdict === "none") {
      pointers.push(...figure.links.filter((link) => endsOf(link).some(({ prose }) => prose)));
      continue;
    }
    const labels = verdict === "diagram" ? near : wide;
    for (const label of labels) free.delete(label);
    const whole: Figure = { ...figure, texts: [...figure.texts, ...labels] };
    const own = [...whole.shapes.filter(({ children }) => children.length === 0), ...whole.texts];
    const text = own.flatMap((node) => node.phrases);
    const box = boxes.around([figure, ...text]);
    const lines = intoRows(text).flatMap((row) => row.map((phrase) => ({ text: textOf(phrase), box: phrase.box })));
    const block: Diagram = { kind: "diagram", box, lines, ...toGraph(whole, verdict === "diagram", em) };
    const links = figure.links.filter((link) => endsOf(link).length > 0);
    const linked =
      share(links, ({ heads, dashed, path }) => heads > 0 || dashed || isSlanted(path)) *
      (CONFIDENCE.graph - CONFIDENCE.arrangement);
    proposals.push({
      kind: verdict,
      box,
      confidence: verdict === "diagram" ? CONFIDENCE.arrangement + linked : CONFIDENCE[verdict],
      evidence: [
        `${figure.shapes.length} shapes`,
        `${links.length} links`,
        ...(verdict === "drawing" ? [findUnexplained(figure, em) ?? "no structure"] : []),
      ],
      phrases: text,
      divisible: true,
      placed: { block, box, order: Math.min(...text.map(({ order }) => order)) },
    });
  }
  return [...proposals, ...gatherPointers(pointers, em)];
}

/** One block for the arrows that are drawn into a page's text. The text stays where it is. */
function gatherPointers(pointers: readonly Link[], em: number): Proposal[] {
  const links = pointers.filter((link) => link.heads > 0 && endsOf(link).length === 2 && endsOf(link).every(hasText));
  if (links.length === 0) return [];
  const box = boxes.around(links);
  const texts = [...new Set(links.flatMap(endsOf))].filter(({ prose }) => !prose);
  const graph = toGraph(
    { box, links, texts, shapes: [], pictures: [], marks: [], clutter: [], rules: [], asides: [] },
    false,
    em,
  );
  const nodes = graph.nodes.map((node) => ({ ...node, quoted: true }));
  const placed: Placed = { block: { kind: "diagram", box, lines: [], ...graph, nodes }, box, order: Infinity };
  const evidence = [`${links.length} arrows in the text`];
  return [{ kind: "diagram", box, confidence: CONFIDENCE.graph, evidence, phrases: [], divisible: true, placed }];
}
