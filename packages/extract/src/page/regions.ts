import { type Box, boxes } from "@pdf/core";
import { detectCode, MAX_CODE_CONFIDENCE } from "../code/detect.ts";
import { bestFigureIn, detectFigures } from "../figures/diagrams/detect.ts";
import { detectFormulas } from "../math/detect.ts";
import { detectNotation } from "../math/notation.ts";
import { detectProse } from "../prose/detect.ts";
import type { Frame } from "../regions/frame.ts";
import type { Proposal } from "../regions/proposal.ts";
import { MIN_CONFIDENCE, resolveOverlaps } from "../regions/resolve.ts";
import { detectTables } from "../tables/detect.ts";

/** A rival needs to see so much of the text around a table, and a chart's labels stand so far from its ink. */
const CONTEXT_EMS = 4;

/** All proposals for a frame. Those that are not `rejected` share no text. */
export function findRegions(frame: Frame, { figures }: { figures: boolean }): Proposal[] {
  const tables = detectTables(frame);
  const rivals = findRivals(frame, tables);
  if (!figures) rivals.push(...findRivalFigures(frame, tables, rivals));
  const others = [detectFormulas, ...(figures ? [detectFigures] : [])].map((detect) => ({
    detect,
    proposals: detect(frame),
  }));
  let all = [...tables, ...rivals, ...others.flatMap(({ proposals }) => proposals)];
  resolveOverlaps(all);

  // A formula or a figure that reached into another region may still hold without that part.
  for (const { detect, proposals } of others) {
    if (!proposals.some(({ rejected }) => rejected)) continue;
    const rest = all.filter((proposal) => proposal.rejected || !proposals.includes(proposal));
    const won = rest.filter(({ rejected, placed }) => !rejected && placed);
    const taken = new Set(won.flatMap(({ phrases }) => phrases));
    const phrases = frame.phrases.filter((phrase) => !taken.has(phrase));
    all = [...rest, ...detect({ ...frame, phrases, settled: won.map(({ box }) => box) })];
  }
  return all;
}

const surroundingsOf = ({ box, phrases: [first] }: Proposal): Box => boxes.grow(box, CONTEXT_EMS * (first?.size ?? 0));

/** These readings make no blocks, since the prose stage sets their text. They matter only where a table wants it. */
function findRivals(frame: Frame, tables: readonly Proposal[]): Proposal[] {
  const contested = tables.filter(({ confidence }) => confidence >= MIN_CONFIDENCE && confidence < MAX_CODE_CONFIDENCE);
  if (contested.length === 0) return [];
  const bands = contested.map(surroundingsOf);
  const phrases = frame.phrases.filter(({ box }) => bands.some((band) => boxes.overlapY(band, box) > 0));
  const near = { ...frame, phrases };
  return [...detectProse(near), ...detectCode(near, frame.phrases), ...detectNotation(near)];
}

/** Where figures are not asked for, they are looked for only if one could beat a table that no other rival does. */
function findRivalFigures(frame: Frame, tables: readonly Proposal[], rivals: readonly Proposal[]): Proposal[] {
  const isDoubtful = (table: Proposal): boolean =>
    !table.rejected &&
    table.confidence >= MIN_CONFIDENCE &&
    table.confidence < bestFigureIn(surroundingsOf(table), frame);
  if (!tables.some(isDoubtful)) return [];
  const trial = [...tables, ...rivals].map((proposal) => ({ ...proposal }));
  resolveOverlaps(trial);
  if (!trial.slice(0, tables.length).some(isDoubtful)) return [];
  return detectFigures(frame).map(({ placed, ...reading }) => reading);
}
