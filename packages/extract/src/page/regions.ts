import { type Box, boxes } from "@pdf/core";
import { RULE_SNAP } from "../graphics/rules.ts";
import { detectCode, MAX_CODE_CONFIDENCE } from "../code/detect.ts";
import { detectFigures, MAX_FIGURE_CONFIDENCE } from "../figures/diagrams/detect.ts";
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
  if (!figures && mayBeFigure(frame, tables, rivals))
    rivals.push(...detectFigures(frame).map(({ placed, ...reading }) => reading));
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
  return [...detectProse({ ...frame, phrases }), ...detectCode(frame), ...detectNotation({ ...frame, phrases })];
}

/** Where figures are not asked for, they are worth a look only for a doubtful table with more ink than level rules. */
function mayBeFigure({ shapes }: Frame, tables: readonly Proposal[], rivals: readonly Proposal[]): boolean {
  const isDoubtful = (table: Proposal): boolean => {
    if (table.rejected || table.confidence < MIN_CONFIDENCE || table.confidence >= MAX_FIGURE_CONFIDENCE) return false;
    const near = surroundingsOf(table);
    return shapes.some(
      ({ box }) => boxes.height(box) > RULE_SNAP && boxes.touches(box, near) && boxes.shareInside(near, box) < 1,
    );
  };
  if (!tables.some(isDoubtful)) return false;
  const trial = [...tables, ...rivals].map((proposal) => ({ ...proposal }));
  resolveOverlaps(trial);
  return trial.slice(0, tables.length).some(isDoubtful);
}
