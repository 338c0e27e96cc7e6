import { type Box, boxes } from "@pdf/core";
import { detectCode, MAX_CODE_CONFIDENCE } from "../code/detect.ts";
import { detectCharts } from "../figures/charts/detect.ts";
import { bestFigureIn, detectFigures } from "../figures/diagrams/detect.ts";
import { detectDots } from "../figures/dots.ts";
import { findRules } from "../graphics/rules.ts";
import { detectFormulas } from "../math/detect.ts";
import { detectNotation } from "../math/notation.ts";
import { detectProse } from "../prose/detect.ts";
import type { Frame } from "../regions/frame.ts";
import type { Proposal } from "../regions/proposal.ts";
import { MIN_CONFIDENCE, resolveOverlaps } from "../regions/resolve.ts";
import { detectTables } from "../tables/detect.ts";

/** A rival needs to see so much of the text around a table, and a chart's labels stand so far from its ink. */
const CONTEXT_EMS = 4;
/** In points: how far a stroke may reach beyond its region. */
const INK_SLACK = 2;
/** A shape belongs to the region that holds so much of it. */
const MIN_SHARE_INSIDE = 0.7;

/** All proposals for a frame. Those that are not `rejected` share no text. */
export function findRegions(frame: Frame, options: { figures: boolean }): Proposal[] {
  // Only the main frame has all of the text that a chart needs.
  const read = frame.turned ? detectCharts(frame) : [];
  const charts = [
    ...read,
    ...detectDots(frame).filter((dots) => !read.some(({ box }) => boxes.shareInside(dots.box, box) > 0.5)),
  ];
  if (charts.length === 0) return findOtherRegions(frame, options);
  const tables = detectTables(frame);
  resolveOverlaps([...charts, ...tables, ...findRivals(frame, tables)]);
  const won = charts.filter(({ rejected }) => !rejected);
  const beaten = tables.filter(({ box, rejected }) => rejected && won.some((chart) => boxes.touches(chart.box, box)));
  return [...charts, ...beaten, ...findOtherRegions(without(won, frame), options)];
}

/** What is left of a frame when the text and ink of some regions are gone. */
function without(regions: readonly Proposal[], frame: Frame): Frame {
  const taken = new Set(regions.flatMap(({ phrases }) => phrases));
  const areas = regions.map(({ box }) => boxes.grow(box, INK_SLACK));
  const shapes = frame.shapes.filter(
    ({ box }) => !areas.some((area) => boxes.shareInside(boxes.grow(box, INK_SLACK / 2), area) > MIN_SHARE_INSIDE),
  );
  return { ...frame, shapes, rules: findRules(shapes), phrases: frame.phrases.filter((phrase) => !taken.has(phrase)) };
}

function findOtherRegions(frame: Frame, { figures }: { figures: boolean }): Proposal[] {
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
