import { boxes } from "@pdf/core";
import type { Block, Diagram } from "@pdf/extract";
import type { Slide } from "../slide.ts";

/** In font sizes. A smaller move is no change. */
const STILL_EMS = 0.5;

/** Each step's diagrams are compared with those of every other step. */
const states = new WeakMap<Diagram, string>();

function stateOf(diagram: Diagram): string {
  const state = states.get(diagram) ?? describeState(diagram);
  states.set(diagram, state);
  return state;
}

/** The same for two diagrams that look the same, wherever they stand. */
function describeState({ nodes, links, box, fontSize, colors, chart }: Diagram): string {
  const cell = (length: number): number => Math.round(length / (STILL_EMS * fontSize));
  return JSON.stringify([
    colors,
    chart,
    nodes.map(({ box: own, ...node }) => [node, cell(own.left - box.left), cell(own.top - box.top)]),
    links.map(({ path, ...link }) => [link, link.to === undefined && cell((path.at(-1)?.x ?? 0) - box.left)]),
  ]);
}

/** Whether a later block makes an earlier diagram needless. A drawing that is not traced has only its text to lose. */
export function supersedes(later: Block, earlier: Diagram): boolean {
  if (later.kind !== "diagram") return false;
  if (stateOf(later) === stateOf(earlier)) return true;
  const series = new Set(later.chart?.series.map((each) => JSON.stringify(each)));
  if (earlier.chart?.series.some((each) => !series.has(JSON.stringify(each)))) return false;
  const texts = new Set(later.lines.map(({ text }) => text));
  const isBare = !earlier.complete && earlier.nodes.every(({ quoted }) => !quoted);
  return isBare && boxes.touches(later.box, earlier.box) && earlier.lines.every(({ text }) => texts.has(text));
}

/** For each diagram that takes turns with another in one place, the pages that show it. */
export function pagesOfStates(body: readonly Block[], steps: readonly Slide[]): Map<Block, number[]> {
  const diagrams = body.filter((block) => block.kind === "diagram");
  const pagesOf = (diagram: Diagram): number[] =>
    steps
      .filter((step) => step.body.some((block) => block.kind === "diagram" && supersedes(diagram, block)))
      .map(({ lastPage }) => lastPage);
  const changing = diagrams.filter((diagram) =>
    diagrams.some((other) => other !== diagram && boxes.touches(other.box, diagram.box)),
  );
  return new Map(
    changing
      .map((diagram): [Block, number[]] => [diagram, pagesOf(diagram)])
      .filter(([, pages]) => pages.length < steps.length),
  );
}
