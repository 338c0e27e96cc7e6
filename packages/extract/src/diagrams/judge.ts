import { boxes, type PageContent } from "@pdf/core";
import { textOf } from "../lines/spans.ts";
import { groupBy, sum } from "../statistics.ts";
import { liesInMargin } from "./decoration.ts";
import { endsOf, type Figure } from "./figures.ts";
import { connected, gapBetween, longSide, shortSide } from "./geometry.ts";
import { hasText, isOutlined, isShape, type Node } from "./nodes.ts";

export type Verdict = "diagram" | "drawing" | "none";

/** A smaller drawing is an icon or a logo. */
const LEAST_DRAWING_SHARE = 0.025;
const LEAST_LONE_ARROW_EMS = 4;
const LEAST_DRAWING_PARTS = 4;

/** What a figure is, given the labels that it would have as a diagram (`near`) and as a drawing (`around`). */
export function judge(
  figure: Figure,
  { near: labels, around }: { near: readonly Node[]; around: readonly Node[] },
  page: PageContent,
  em: number,
): Verdict {
  const { shapes, links, clutter, marks, box } = figure;
  const labelled = shapes.filter(({ phrases }) => phrases.length > 0);
  const connecting = links.filter((link) => endsOf(link).length === 2);
  if (liesInMargin(box, page) && connecting.length === 0) return "none";
  if (isChart(figure, around, em)) return "drawing";

  const sizeable = boxes.area(box) > LEAST_DRAWING_SHARE * page.width * page.height && shortSide(box) > 2.5 * em;
  const clutterAt = boxes.index(clutter);
  const heaps = connected(clutter, (piece) =>
    longSide(piece.box) < 8 * em ? clutterAt(piece.box).filter((other) => longSide(other.box) < 8 * em) : [],
  );
  const explained = labelled.length + connecting.length;
  const drawn =
    sizeable &&
    clutter.length > 0 &&
    clutter.length + marks.length + links.length + shapes.length >= LEAST_DRAWING_PARTS;
  if (heaps.length > explained + 1) return drawn ? "drawing" : "none";

  const joinsOwn = connecting.filter((link) => endsOf(link).every(({ prose }) => !prose));
  const curved = clutter.some((part) => "path" in part && longSide(part.box) > longSide(box) / 2);
  if (sizeable && curved && joinsOwn.length < 2 && labelled.length < 3) return "drawing";
  // Without a word, it is a logo or a sketch unless it is large and clean.
  const worded = labelled.length + labels.length + figure.texts.length > 0;
  const joined = joinsOwn.length > (joinsOwn.some((link) => link.heads > 0 || endsOf(link).every(isShape)) ? 0 : 1);
  if (joined && (worded || (sizeable && clutter.length === 0))) return "diagram";
  // A long arrow between labels, or a time line.
  const spans = links.some((link) => link.heads > 0 && !link.block && longSide(link.box) > LEAST_LONE_ARROW_EMS * em);
  if (spans && worded && !drawn && !links.flatMap(endsOf).some(({ prose }) => prose)) return "diagram";
  if (isArrangement(figure, labels, em)) return "diagram";
  return drawn ? "drawing" : "none";
}

/** Whether shapes say something by their places alone: cells, groups, a row of like boxes. */
function isArrangement({ shapes, links }: Figure, labels: readonly Node[], em: number): boolean {
  const labelled = shapes.filter(hasText);
  if (labelled.length > 2) return true;
  const abutting = shapes.filter((shape) =>
    shapes.some(
      (other) => other !== shape && isOutlined(shape) && Math.abs(gapBetween(shape.box, other.box)) < 0.2 * em,
    ),
  );
  const [first, second] = labelled;
  if (!first || !second)
    return (
      abutting.length > 2 && labelled.length + labels.length > 0 && shapes.every(({ box }) => shortSide(box) > 0.7 * em)
    );
  const alike = Math.abs(boxes.area(first.box) / boxes.area(second.box) - 1) < 0.1;
  return (
    abutting.length > 1 ||
    links.length > 0 ||
    (alike && isOutlined(first)) ||
    (second.parent === first && first.phrases.length > 0)
  );
}

const NUMBER = /^[-−+$€£]?\d[\d.,]*\s?[%kKMx×]?$/;
const LEAST_TICKS = 3;

/** Bars on a common base, or a plot beside a scale. */
function isChart({ shapes, clutter, marks, rules, links }: Figure, labels: readonly Node[], em: number): boolean {
  const worded = shapes.filter(
    ({ phrases, children }) => children.length === 0 && phrases.some((phrase) => /\p{L}{2}/u.test(textOf(phrase))),
  );
  if (worded.length > shapes.length / 3 + 1) return false;
  const steps = (values: readonly number[]): number =>
    new Set(values.map((value) => Math.round(value / (0.15 * em)))).size;
  const bars = shapes.filter(({ form, children }) => form === "box" && children.length === 0);
  const hasBars = (["bottom", "left"] as const).some((base) => {
    const [length, thickness] = base === "bottom" ? [boxes.height, boxes.width] : [boxes.width, boxes.height];
    const rows = groupBy(bars, ({ box }) => `${Math.round(box[base] / 2)} ${Math.round(thickness(box) / 2)}`);
    return [...rows.values()].some(
      (row) =>
        steps(row.map(({ box }) => length(box))) >= LEAST_TICKS &&
        sum(row, (bar) => Number(worded.includes(bar))) === 0,
    );
  });
  if (hasBars && links.length === 0) return true;
  const numbers = labels.flatMap(({ phrases }) => phrases).filter((phrase) => NUMBER.test(textOf(phrase)));
  const hasScale = [
    ({ box }: { box: Node["box"] }): number => box.right,
    ({ box }: { box: Node["box"] }): number => box.top,
  ].some((edge) =>
    [...groupBy(numbers, (number) => Math.round(edge(number) / (0.5 * em))).values()].some(
      (ticks) => ticks.length >= LEAST_TICKS,
    ),
  );
  const plotted = clutter.length > 0 || marks.length > 2 * LEAST_TICKS || hasBars;
  return hasScale && plotted && (rules.length > 0 || shapes.filter(hasText).length < LEAST_TICKS);
}
