import type { PageContent } from "@pdf/core";
import { median } from "../collections/statistics.ts";
import { reversed, turnAnnotations, turnBox, turnRun } from "../graphics/turn.ts";
import type { Turn } from "../model/analysis.ts";
import { isScanned } from "./need.ts";

/** In degrees. */
const SKEW = { least: 0.3, most: 20 };
const LEAST_STEPS = 20;

/** The text layer of a scan that lies askew, made level, with the way back. Missing for any other page. */
export function levelTextLayer(page: PageContent): { content: PageContent; turnBack: Turn } | undefined {
  if (page.shapes.length > 0 || !isScanned(page)) return undefined;
  const slants = page.runs.flatMap(({ origin, style }, i) => {
    const previous = page.runs[i - 1];
    if (!previous || Math.abs(origin.x - previous.box.right) > style.size) return [];
    return (Math.atan2(origin.y - previous.origin.y, origin.x - previous.origin.x) * 180) / Math.PI;
  });
  const angle = median(slants) ?? 0;
  if (slants.length < LEAST_STEPS || Math.abs(angle) < SKEW.least || Math.abs(angle) > SKEW.most) return undefined;

  const size = { width: page.width, height: page.height };
  const turn = { angle, from: size, to: size };
  const runs = page.runs.map((run) => {
    const turned = turnRun(run, turn);
    if (Math.min(run.angle, 360 - run.angle) > SKEW.most) return turned;
    // A word may slant with its line, or stand level over its own middle.
    const y = turned.origin.y + (run.length / 2) * Math.sin((turned.angle * Math.PI) / 180);
    return { ...turned, angle: 0, origin: { x: turned.origin.x, y } };
  });
  const fields = page.fields.map((field) => ({ ...field, box: turnBox(field.box, turn) }));
  const links = page.links.map((link) => ({ ...link, box: turnBox(link.box, turn) }));
  return { content: { ...page, runs, fields, links, ...turnAnnotations(page, turn) }, turnBack: reversed(turn) };
}
