import { boxes, type PageContent } from "@pdf/core";
import { median } from "../../collections/statistics.ts";
import { boxIntoFrame } from "../../graphics/frames.ts";
import { around } from "../../graphics/geometry.ts";
import type { Placed } from "../../model/analysis.ts";
import type { Diagram } from "../../model/blocks.ts";
import { type Frame, prepareFrame, withPhrases } from "../../page/frame.ts";
import { intoRows } from "../../tables/regions.ts";
import { type Line, makeLine } from "../../text/lines/line.ts";
import { textOf } from "../../text/lines/spans.ts";
import type { Word } from "../../text/words/word.ts";
import { divideIntoFigures, endsOf, type Figure, isPointer, labelsOfDiagram, labelsOfDrawing } from "./figures.ts";
import { shapesWorthALook } from "./glance.ts";
import { toGraph } from "./graph.ts";
import { judge } from "./judge.ts";
import type { Link } from "./links.ts";
import { hasText } from "./nodes.ts";
import { readScene, type SceneInput } from "./scene.ts";

/** On a page without text, shapes are measured against text of this share of its height. */
const ASSUMED_TEXT_SHARE = 0.025;

/** Takes the diagrams and other drawings out of a page's frames, with their labels. */
export function claimDiagrams(
  page: PageContent,
  frames: readonly Frame[],
): { diagrams: Placed<Diagram>[]; rest: readonly Frame[] } {
  const upright = frames.find(({ angle }) => angle === 0) ?? prepareFrame([], page, 0);
  const turned = frames.filter((frame) => frame !== upright);
  const standIns = new Map(
    turned.flatMap(({ phrases, angle }) => phrases.map((phrase) => [phrase, standInFor(phrase, angle)])),
  );
  const { diagrams, prose } = findDiagrams({
    page,
    phrases: [...upright.phrases, ...standIns.values()],
    rules: upright.rules,
    tables: upright.tables.map(({ block }) => block),
  });
  if (diagrams.length === 0) return { diagrams, rest: frames };
  const left = new Set(prose);
  const turnedRest = turned.map((frame) =>
    withPhrases(
      frame,
      frame.phrases.filter((phrase) => left.delete(standIns.get(phrase) as Line)),
      page,
    ),
  );
  return { diagrams, rest: [withPhrases(upright, [...left], page), ...turnedRest] };
}

/** Text at an angle as one word, in its place on the page. */
function standInFor(phrase: Line, angle: number): Line {
  const onPage = boxIntoFrame(phrase.box, -angle);
  const box = angle % 90 === 0 ? onPage : around(boxes.center(onPage), phrase.size / 2);
  return makeLine([{ ...(phrase.words[0] as Word), text: textOf(phrase), box, baseline: box.bottom }]);
}

function findDiagrams(input: SceneInput): { diagrams: Placed<Diagram>[]; prose: readonly Line[] } {
  const { page, phrases } = input;
  const nothing = { diagrams: [], prose: phrases };
  const em = median(phrases.map(({ size }) => size)) ?? ASSUMED_TEXT_SHARE * page.height;
  const drawn = shapesWorthALook(input, em);
  if (drawn.length === 0) return nothing;

  const scene = readScene(input, drawn, em);
  const figures = divideIntoFigures(scene);
  const free = new Set(scene.texts.filter(({ prose }) => !prose));
  const pointers = scene.links.filter(isPointer);
  for (const text of pointers.flatMap(endsOf)) free.delete(text);
  for (const { texts } of figures) for (const text of texts) free.delete(text);

  const claimed = new Set<Line>();
  const diagrams: Placed<Diagram>[] = [];
  for (const figure of figures.sort((a, b) => b.shapes.length - a.shapes.length)) {
    const wide = labelsOfDrawing(figure, [...free], em);
    const near = labelsOfDiagram(figure, [...free]);
    const verdict = judge(figure, { near, around: wide }, page, em);
    if (verdict === "none") {
      pointers.push(...figure.links.filter((link) => endsOf(link).some(({ prose }) => prose)));
      continue;
    }
    const labels = verdict === "diagram" ? near : wide;
    for (const label of labels) free.delete(label);
    const whole: Figure = { ...figure, texts: [...figure.texts, ...labels] };
    const own = [...whole.shapes.filter(({ children }) => children.length === 0), ...whole.texts];
    const text = own.flatMap((node) => node.phrases);
    for (const phrase of text) claimed.add(phrase);
    const box = boxes.around([figure, ...text]);
    const lines = intoRows(text).flatMap((row) => row.map((phrase) => ({ text: textOf(phrase), box: phrase.box })));
    const block: Diagram = { kind: "diagram", box, lines, ...toGraph(whole, verdict === "diagram", em) };
    diagrams.push({ block, box, order: Math.min(...text.map(({ order }) => order)) });
  }
  diagrams.push(...gatherPointers(pointers, em));
  if (diagrams.length === 0) return nothing;
  return { diagrams, prose: scene.phrases.filter((phrase) => !claimed.has(phrase)) };
}

/** One block for the arrows that are drawn into a page's text. The text stays where it is. */
function gatherPointers(pointers: readonly Link[], em: number): Placed<Diagram>[] {
  const links = pointers.filter((link) => link.heads > 0 && endsOf(link).length === 2 && endsOf(link).every(hasText));
  if (links.length === 0) return [];
  const box = boxes.around(links);
  const texts = [...new Set(links.flatMap(endsOf))].filter(({ prose }) => !prose);
  const graph = toGraph({ box, links, texts, shapes: [], pictures: [], marks: [], clutter: [], rules: [] }, false, em);
  const nodes = graph.nodes.map((node) => ({ ...node, quoted: true }));
  return [{ block: { kind: "diagram", box, lines: [], ...graph, nodes }, box, order: Infinity }];
}
