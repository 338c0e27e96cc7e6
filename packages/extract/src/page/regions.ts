import { detectCode } from "../code/detect.ts";
import { detectFigures, MAX_FIGURE_CONFIDENCE } from "../figures/diagrams/detect.ts";
import { detectFormulas } from "../math/detect.ts";
import { detectNotation } from "../math/notation.ts";
import { detectProse } from "../prose/detect.ts";
import type { Frame } from "../regions/frame.ts";
import type { Detector, Proposal } from "../regions/proposal.ts";
import { MIN_CONFIDENCE, resolveOverlaps } from "../regions/resolve.ts";
import { detectTables } from "../tables/detect.ts";

/** These make no blocks, since the prose stage sets their text. They matter only where a table wants that text. */
const RIVALS: Detector[] = [detectProse, detectCode, detectNotation];

/** All proposals for a frame. Those that are not `rejected` share no text. */
export function findRegions(frame: Frame, { figures }: { figures: boolean }): Proposal[] {
  const tables = detectTables(frame);
  const isContested = tables.some(({ confidence }) => confidence >= MIN_CONFIDENCE);
  const rivals = isContested ? RIVALS.flatMap((detect) => detect(frame)) : [];
  // Where figures are not asked for, they are looked for only to tell whether a doubtful table is one.
  const isDoubtful = tables.some(
    ({ confidence }) => confidence >= MIN_CONFIDENCE && confidence < MAX_FIGURE_CONFIDENCE,
  );
  if (!figures && isDoubtful) rivals.push(...detectFigures(frame).map(({ placed, ...reading }) => reading));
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
