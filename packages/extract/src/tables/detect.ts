import { type Box, boxes, type Shape } from "@pdf/core";
import { share } from "../collections/statistics.ts";
import { uncovered } from "../graphics/occlusion.ts";
import { RULE_SNAP } from "../graphics/rules.ts";
import { centredIn, type Frame } from "../regions/frame.ts";
import type { Proposal } from "../regions/proposal.ts";
import { MIN_CONFIDENCE } from "../regions/resolve.ts";
import type { Line } from "../text/lines/line.ts";
import { makeTable } from "./cells.ts";
import { weigh } from "./confidence.ts";
import { type Edges, findEdges, indexEdges } from "./edges.ts";
import { isTurned } from "./entries.ts";
import { findAlignedText } from "./extents/aligned-text.ts";
import { findRuledBands } from "./extents/bands.ts";
import { closedFrames, findLattices } from "./extents/lattices.ts";
import { adjustExtent } from "./extents/outskirts.ts";
import { findTaggedTables } from "./extents/tags.ts";
import { withLabels } from "./labels.ts";
import { type Columned, readColumns, readGrid } from "./read.ts";

const MIN_PHRASES = 2;
/** The parts of a table as sure as this are not worth reading as tables of their own. */
const SURE = 0.93;
/** What a table takes in beyond its extent may spoil it. Under this confidence, the extent is also read alone. */
const DOUBTFUL = 0.8;
/** Text that is mostly turned is read in its own frame. */
const MAX_TURNED_SHARE = 0.5;
const MAX_ROW_GAP_EMS = 2;

/** Look-ups for what lies in a box. */
interface Page {
  phrasesAt: (box: Box) => Line[];
  edgesAt: (box: Box) => Edges;
  shapesAt: (box: Box) => Shape[];
  framesAt: (box: Box) => { box: Box }[];
}

/** Proposes a table wherever edges, tags or aligned text suggest one. The proposals may overlap. */
export function detectTables(frame: Frame): Proposal[] {
  const { shapes, rules } = frame;
  const phrases = uncovered(frame.phrases, ({ words }) => words.at(-1)?.layer ?? 0, rules.covers);
  const edges = findEdges(frame);
  const phrasesAt = boxes.index(phrases);
  const [lattices, tagged] = [findLattices(edges), findTaggedTables(phrases)];
  const extents = [
    ...lattices,
    ...findRuledBands(edges.horizontal, phrasesAt),
    ...tagged,
    ...findAlignedText(phrases, phrasesAt),
  ];
  if (extents.length === 0) return [];
  const page: Page = {
    phrasesAt,
    edgesAt: indexEdges(edges),
    shapesAt: boxes.index(uncovered(shapes, ({ order }) => order, rules.covers)),
    framesAt: boxes.index(closedFrames(lattices, rules)),
  };
  const proposals: Proposal[] = [];
  const tried = new Set<string>();
  const sureOf = new Map<Line, Proposal>();
  const isNew = (text: readonly Line[]): boolean => {
    const sure = sureOf.get(text[0] as Line);
    return text.length >= MIN_PHRASES && !(sure && text.every((phrase) => sureOf.get(phrase) === sure));
  };

  for (const extent of extents) {
    const inside = centredIn(extent, phrasesAt);
    if (!isNew(inside) || share(inside, isTurned) > MAX_TURNED_SHARE) continue;
    const asItIs = readColumns(inside, extent, page.edgesAt);
    for (const box of new Set([adjustExtent(extent, asItIs, page.edgesAt, phrasesAt), extent])) {
      const text = box === extent ? inside : centredIn(box, phrasesAt);
      const key = `${text.length} ${Object.values(boxes.around(text))}`;
      if (!isNew(text) || tried.has(key)) break;
      tried.add(key);
      const proposal = propose(
        box === extent ? asItIs : readColumns(text, box, page.edgesAt),
        page,
        tagged.includes(extent),
      );
      if (!proposal) continue;
      proposals.push(proposal);
      if (proposal.confidence >= SURE) for (const phrase of proposal.phrases) sureOf.set(phrase, proposal);
      if (proposal.confidence >= DOUBTFUL || text.length < inside.length) break;
    }
  }
  return proposals;
}

function propose(columned: Columned, page: Page, isTagged: boolean): Proposal | undefined {
  const grid = readGrid(columned);
  const text = columned.phrases;
  if (!grid) return undefined;
  const shapes = page.shapesAt(boxes.grow(grid.box, RULE_SNAP));
  const frames = centredIn(grid.box, page.framesAt).length;
  const weight = weigh(grid, { shapes, frames, isTagged, cutsRow: cutsRow(text, grid.box, page) });
  if (weight.confidence < MIN_CONFIDENCE) return { kind: "table", box: grid.box, ...weight, phrases: [...text] };
  const first = text.reduce((a, b) => (b.order < a.order ? b : a));
  const plain = makeTable(grid, text);
  const isBoxed = [...grid.rows, ...grid.columns].every(({ ruled }) => ruled);
  const { table, labels } = isBoxed ? withLabels(plain, page.phrasesAt, first.size) : { table: plain, labels: [] };
  const placed = { block: table, box: table.box, order: first.order, tagOrder: first.words[0]?.tag?.index };
  return { kind: "table", box: table.box, ...weight, phrases: [...text, ...labels], placed };
}

/** Whether a phrase of the table is followed at once by one on its right that is outside. */
function cutsRow(text: readonly Line[], box: Box, { phrasesAt }: Page): boolean {
  const own = new Set(text);
  const em = (text[0] as Line).size;
  const beside = phrasesAt({ ...box, left: box.right, right: box.right + MAX_ROW_GAP_EMS * em }).filter(
    (phrase) => !own.has(phrase),
  );
  return beside.some((next) =>
    text.some(
      ({ order, baseline, words }) =>
        Math.abs(baseline - next.baseline) < 1 && order <= next.order && next.order <= order + words.length,
    ),
  );
}
