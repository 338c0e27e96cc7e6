import { type Box, boxes } from "@pdf/core";
import { share } from "../collections/statistics.ts";
import { RULE_SNAP } from "../graphics/rules.ts";
import { centredIn, type Frame } from "../regions/frame.ts";
import type { Proposal } from "../regions/proposal.ts";
import type { Line } from "../text/lines/line.ts";
import { makeTable } from "./cells.ts";
import { weigh } from "./confidence.ts";
import { findEdges, indexEdges } from "./edges.ts";
import { isTurned } from "./entries.ts";
import { findAlignedText } from "./extents/aligned-text.ts";
import { findRuledBands } from "./extents/bands.ts";
import { closedFrames, findLattices } from "./extents/lattices.ts";
import { adjustExtent } from "./extents/outskirts.ts";
import { findTaggedTables } from "./extents/tags.ts";
import { withLabels } from "./labels.ts";
import { readGrid } from "./read.ts";

const MIN_PHRASES = 2;
/** The parts of a table as sure as this are not worth reading as tables of their own. */
const SURE = 0.93;

/** Proposes a table wherever edges, tags or aligned text suggest one. The proposals may overlap. */
export function detectTables(frame: Frame): Proposal[] {
  const { phrases, shapes } = frame;
  const edges = findEdges(frame);
  const phrasesAt = boxes.index(phrases);
  const tagged = findTaggedTables(phrases);
  const lattices = findLattices(edges);
  const extents = [
    ...lattices,
    ...findRuledBands(edges.horizontal, phrasesAt),
    ...tagged,
    ...findAlignedText(phrases, phrasesAt),
  ];
  if (extents.length === 0) return [];
  const [edgesAt, shapesAt] = [indexEdges(edges), boxes.index(shapes)];
  const framesAt = boxes.index(closedFrames(lattices, frame.rules));
  const proposals: Proposal[] = [];
  const tried = new Set<string>();
  const sureOf = new Map<Line, Proposal>();
  const isNew = (text: readonly Line[]): boolean => {
    const sure = sureOf.get(text[0] as Line);
    return text.length >= MIN_PHRASES && !(sure && text.every((phrase) => sureOf.get(phrase) === sure));
  };

  for (const extent of extents) {
    const inside = centredIn(extent, phrasesAt);
    if (!isNew(inside) || share(inside, isTurned) > 0.5) continue;
    const box: Box = adjustExtent(extent, inside, edgesAt, phrasesAt);
    const text = box === extent ? inside : centredIn(box, phrasesAt);
    const key = `${text.length} ${Object.values(boxes.around(text))}`;
    if (!isNew(text) || tried.has(key)) continue;
    tried.add(key);
    const grid = readGrid(text, box, edgesAt);
    if (!grid) continue;
    const weight = weigh(grid, {
      shapes: shapesAt(boxes.grow(grid.box, RULE_SNAP)),
      frames: centredIn(grid.box, framesAt).length,
      isTagged: tagged.includes(extent),
    });
    const first = text.reduce((a, b) => (b.order < a.order ? b : a));
    const isBoxed = [...grid.rows, ...grid.columns].every(({ ruled }) => ruled);
    const plain = makeTable(grid, text);
    const { table, labels } = isBoxed ? withLabels(plain, phrasesAt, first.size) : { table: plain, labels: [] };
    const proposal: Proposal = {
      kind: "table",
      box: table.box,
      ...weight,
      phrases: [...text, ...labels],
      placed: { block: table, box: table.box, order: first.order, tagOrder: first.words[0]?.tag?.index },
    };
    proposals.push(proposal);
    if (proposal.confidence >= SURE) for (const phrase of proposal.phrases) sureOf.set(phrase, proposal);
  }
  return proposals;
}
