import { type Box, boxes, type Shape } from "@pdf/core";
import { median, share } from "../../collections/statistics.ts";
import { longSide } from "../../graphics/geometry.ts";
import { marginOf } from "../../graphics/margins.ts";
import { isSlanted, RULE_SNAP } from "../../graphics/rules.ts";
import { liesInCorner } from "../../graphics/theme.ts";
import type { Diagram } from "../../model/blocks.ts";
import type { Frame } from "../../regions/frame.ts";
import type { Proposal } from "../../regions/proposal.ts";
import { intoRows } from "../../text/lines/line.ts";
import { textOf } from "../../text/lines/spans.ts";
import {
  divideIntoFigures,
  type Figure,
  goesOnAsProse,
  isPointer,
  labelsOfDiagram,
  labelsOfDrawing,
} from "./figures.ts";
import { shapesWorthALook } from "./glance.ts";
import { toGraph } from "./graph.ts";
import { judge } from "./judge.ts";
import { endsOf } from "./links.ts";
import { isShape, type Node } from "./nodes.ts";
import { gatherPointers, showLeftOver } from "./overlays.ts";
import { readScene } from "./scene.ts";
import { findUnexplained } from "./unexplained.ts";

/** On a page without text, shapes are measured against text of this share of its height. */
const ASSUMED_TEXT_SHARE = 0.025;

const LEAST_POINTER_EMS = 1.5;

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
  const free = new Set(scene.texts.filter((text) => !text.prose && !goesOnAsProse(text, scene.texts)));
  const pointers = scene.links.filter(isPointer);
  for (const text of pointers.flatMap(endsOf)) free.delete(text);
  for (const { texts } of figures) for (const text of texts) free.delete(text);

  const proposals: Proposal[] = [];
  for (const figure of figures.sort((a, b) => b.shapes.length - a.shapes.length)) {
    const wide = labelsOfDrawing(figure, [...free], em);
    const near = labelsOfDiagram(figure, [...free]);
    const verdict = judge(figure, { near, wide }, page, em);
    if (verdict === "none") {
      if (!marginOf(figure.box, page) && !liesInCorner(figure.box, page))
        pointers.push(...figure.links.filter(({ box }) => longSide(box) > LEAST_POINTER_EMS * em));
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
  const braces = scene.asides.filter(({ kind, nodes, label }) => kind === "brace" && label && !nodes.some(isShape));
  const isShown = (part: { box: Box }): boolean =>
    proposals.some(({ box }) => boxes.shareInside(boxes.grow(part.box, 1), box) > 0.5);
  const arrows = pointers.filter((link) => endsOf(link).length === 2 || !isShown(link));
  const inText = braces.filter((brace) => !isShown(brace) && !isShown(brace.label as Node));
  return [
    ...proposals,
    ...gatherPointers(arrows, inText, em),
    ...scene.leftOver.flatMap((ink) => showLeftOver(ink, em)),
  ];
}
