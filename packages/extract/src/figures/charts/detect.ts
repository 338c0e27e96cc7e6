import { boxes } from "@pdf/core";
import { median } from "../../collections/statistics.ts";
import type { Frame } from "../../regions/frame.ts";
import type { Proposal } from "../../regions/proposal.ts";
import { hasLoneNumbers, shapesWorthALook } from "./glance.ts";
import { readLabels } from "./labels.ts";
import { findLegends, type Legend, legendsOf, type Site } from "./legends.ts";
import { readMarks } from "./marks.ts";
import { readPie } from "./pies.ts";
import { findPlots, marksIn, type Plot } from "./plots.ts";
import { propose } from "./propose.ts";
import { readPlot } from "./read-plot.ts";
import type { Reading } from "./reading.ts";
import { onPage, sceneOf, turnScene } from "./scene.ts";
import { sketchesOfAxes, sketchOfBars } from "./sketches.ts";
import { findBarRows, plotOfBars } from "./unscaled.ts";
import { findWedges } from "./wedges.ts";

/** On a page without text, shapes are measured against text of this share of its height. */
const ASSUMED_TEXT_SHARE = 0.025;
/** Two readings whose plots share so much are of one chart. */
const MIN_SHARED_AREA = 0.3;

/** Proposes the charts of a frame, each with its data or with the reason why it was not read. */
export function detectCharts(frame: Frame): Proposal[] {
  const shapes = shapesWorthALook(frame);
  if (shapes.length === 0) return [];
  const upright = sceneOf(() => readLabels(frame), readMarks(frame, shapes), [...frame.pictures]);
  const scenes = [upright, turnScene(upright)];
  const barRows = scenes.flatMap((scene) => findBarRows(scene).map((bars) => ({ bars, scene })));
  // Against a level scale only bars are read.
  const hasRectangles = upright.marks.filter(({ form }) => form === "rectangle").length > 1;
  const plots = [
    ...(hasLoneNumbers(frame) ? scenes.slice(0, hasRectangles ? 2 : 1).flatMap(findPlots) : []),
    ...barRows.flatMap(({ bars, scene }) => plotOfBars(bars, scene) ?? []),
  ];
  const pies = findWedges(upright.marks);

  const barIds = new Set(barRows.flatMap(({ bars }) => bars.marks.map(({ id }) => id)));
  const legends = plots.length + pies.length > 0 ? findLegends(upright, barIds) : [];
  const candidates = [
    ...plots.map((plot) => ({ site: siteOf(plot), read: (own: Legend[]) => readPlot(plot, own) })),
    ...pies.map((wedges) => ({
      site: {
        box: boxes.around(wedges),
        reach: boxes.around(wedges),
        order: Math.min(...wedges.map(({ mark }) => mark.order)),
      },
      read: (own: Legend[]) => readPie(wedges, own, upright),
    })),
  ];
  const sites = candidates.map(({ site }) => site);
  const em = median(frame.phrases.map(({ size }) => size)) ?? ASSUMED_TEXT_SHARE * frame.page.height;
  const readings = [
    ...candidates.flatMap(({ site, read }) => read(legendsOf(site, legends, sites)) ?? []),
    ...barRows.flatMap(({ bars, scene }) => sketchOfBars(bars, scene, em) ?? []),
    ...sketchesOfAxes(upright, em),
  ];
  return readings.length > 0 ? propose(bestOf(readings), upright, frame) : [];
}

function siteOf(plot: Plot): Site {
  return {
    box: onPage(plot.area, plot.scene),
    reach: onPage(plot.reach, plot.scene),
    order: marksIn({ ...plot, reach: plot.area }).reduce((first, { order }) => Math.min(first, order), Infinity),
  };
}

/** One reading for each chart: the first that has its data, or else the first. */
function bestOf(readings: readonly Reading[]): Reading[] {
  const kept: Reading[] = [];
  for (const reading of readings.toSorted((a, b) => Number(!!a.chart.unread) - Number(!!b.chart.unread))) {
    const overlaps = ({ area }: Reading): boolean =>
      Math.max(boxes.shareInside(area, reading.area), boxes.shareInside(reading.area, area)) > MIN_SHARED_AREA;
    if (!kept.some(overlaps)) kept.push(reading);
  }
  return kept;
}
