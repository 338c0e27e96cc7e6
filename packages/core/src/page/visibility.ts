import * as boxes from "./box.ts";
import { index, neighbours } from "./box-index.ts";
import type { Box, Color, HiddenReason, PageContent, Picture, Shape, TextRun } from "./content.ts";
import { pathContains } from "./path.ts";
import type { TextObject } from "./runs.ts";

export interface PaintedText {
  runs: TextRun[];
  object: TextObject;
}

/** Tells, by drawing the page with and without them, which of these runs change no pixel. */
export type PixelProbe = (suspects: readonly TextRun[]) => TextRun[];

type Layer = Shape | Picture;

/** A word of which this much is in view can still be made out. */
const VISIBLE_SHARE = 0.3;
const COVERED_SHARE = 0.95;
/** Colours that differ by less than this in every channel, of 255, look the same. */
export const SAME_COLOR = 6;
const WHITE: Color = 0xffffff;
/** A picture that fills this much of the page may be a scan of it. */
const SCAN_SHARE = 0.7;

/**
 * Sets `hidden` on the runs that nobody can see. Geometry finds the suspects. It knows nothing of masks, patterns and
 * blend modes, so pixels have the last word where the engine can draw.
 */
export function markHiddenText(painted: readonly PaintedText[], page: PageContent, probe?: PixelProbe): void {
  const bounds = { left: 0, top: 0, right: page.width, bottom: page.height };
  const hasUnpainted = painted.some(({ object }) => !object.painted);
  const layers = [
    ...page.shapes.filter((shape) => shape.fill && (shape.subpaths.length > 0 || hasUnpainted)),
    ...page.pictures,
  ].sort((a, b) => a.order - b.order);
  const layersAt = index<Layer>(layers);
  // Missing the bottom of a pile can raise a false suspicion, which only pixels clear.
  const topLayersAt = probe ? neighbours<Layer>(layers) : layersAt;
  const suspects = new Map<TextRun, HiddenReason>();
  const unpainted: TextRun[] = [];

  for (const { object, runs } of painted) {
    const whole = boxes.around(runs);
    const near = topLayersAt(whole);
    if (!isInDoubt(object, whole, near)) continue;
    for (const run of runs) {
      const core = coreOf(run);
      if (!isInView(core, bounds)) run.hidden = "off-page";
      else if (!isInView(core, object.clip)) run.hidden = "clipped";
      else if (!object.painted) unpainted.push(run);
      else {
        // Without pixels, a picture is taken to be transparent.
        const over = near.filter((layer) => layer.order > run.order && (probe || !("id" in layer)));
        if (over.some((layer) => covers(layer, core)) || (probe && coverTogether(over, core)))
          suspects.set(run, "covered");
        else if (blendsIn(object.color, run, near)) suspects.set(run, "background");
        else if (object.optional && probe) suspects.set(run, "unpainted");
      }
    }
    if (whole.right > object.clip.right && object.clip.right < bounds.right) markCutOff(runs, object.clip);
  }

  const unseen = probe && suspects.size > 0 ? probe([...suspects.keys()]) : [...suspects.keys()];
  for (const run of unseen) run.hidden = suspects.get(run);
  for (const run of unpainted) if (!standsForArtwork(run, layersAt(run.box), page)) run.hidden = "unpainted";
  revealTextUnderScan(page, bounds);
}

function markCutOff(runs: readonly TextRun[], clip: Box): void {
  const last = runs.findLast(({ hidden }) => !hidden);
  if (last?.angle !== 0 || coreOf(runs.at(-1) as TextRun).right <= clip.right) return;
  last.cutOff = true;
  last.box.right = Math.min(last.box.right, clip.right);
  last.length = last.box.right - last.origin.x;
}

/** The part of a run's box that its letters surely reach into. */
export function coreOf({ box, style }: TextRun): Box {
  const inset = 0.15 * style.size;
  const least = 0.05;
  return boxes.grow(
    box,
    -Math.min(inset, boxes.width(box) / 2 - least),
    -Math.min(inset, boxes.height(box) / 2 - least),
  );
}

/** Most text is plainly visible, which is quicker to tell for a whole object than for each of its runs. */
function isInDoubt({ painted, optional, clip, color, order }: TextObject, box: Box, near: readonly Layer[]): boolean {
  if (
    !painted ||
    optional ||
    box.left < clip.left ||
    box.right > clip.right ||
    box.top < clip.top ||
    box.bottom > clip.bottom
  )
    return true;
  if (color !== undefined && looksSame(color, WHITE)) return true;
  return near.some(
    (layer) => layer.order > order || (color !== undefined && !("id" in layer) && looksSame(color, layer.fill?.color)),
  );
}

function isInView(box: Box, view: Box): boolean {
  return boxes.shareInside(box, view) >= VISIBLE_SHARE;
}

function covers(layer: Layer, box: Box): boolean {
  if (boxes.shareInside(box, layer.box) < COVERED_SHARE) return false;
  if ("id" in layer) return true;
  const { y } = boxes.center(box);
  return layer.fill?.opacity === 1 && [box.left, box.right].every((x) => pathContains(layer.subpaths, { x, y }));
}

/** As the cells of a table do that is laid over a slide. */
function coverTogether(layers: readonly Layer[], box: Box): boolean {
  const opaque = layers.filter((layer) => "id" in layer || layer.fill?.opacity === 1);
  return (
    opaque.length > 1 && opaque.reduce((sum, layer) => sum + boxes.shareInside(box, layer.box), 0) >= COVERED_SHARE
  );
}

function blendsIn(color: Color | undefined, run: TextRun, near: readonly Layer[]): boolean {
  if (color === undefined) return false;
  const middle = boxes.center(run.box);
  const ground = near.findLast(
    (layer) =>
      layer.order < run.order &&
      boxes.contains(layer.box, middle) &&
      ("id" in layer || pathContains(layer.subpaths, middle)),
  );
  if (!ground) return looksSame(color, WHITE);
  return !("id" in ground) && ground.fill?.opacity === 1 && looksSame(color, ground.fill.color);
}

function looksSame(a: Color, b: Color | undefined): boolean {
  for (let bits = 0; bits < 24; bits += 8) {
    if (b === undefined || Math.abs(((a >> bits) & 255) - ((b >> bits) & 255)) >= SAME_COLOR) return false;
  }
  return true;
}

/**
 * Invisible text is the only readable copy of letters that are drawn as a picture or as outlines: a scan's text layer,
 * or text with effects from an office program.
 */
function standsForArtwork(run: TextRun, near: readonly Layer[], page: PageContent): boolean {
  const middle = boxes.center(run.box);
  return (
    (page.pictures.length > 0 && near.some((layer) => "id" in layer && boxes.contains(layer.box, middle))) ||
    near.some((layer) => !("id" in layer) && looksLikeLetters(layer, run))
  );
}

function looksLikeLetters(shape: Shape, run: TextRun): boolean {
  const points = shape.subpaths.reduce((sum, subpath) => sum + subpath.points.length, 0);
  return points === 0 || (points > 8 && (shape.subpaths.length > 2 || boxes.height(shape.box) < 1.5 * run.style.size));
}

/** Some scanners paint the recognised text first, and the scan over it. A stamp on top does not change that. */
function revealTextUnderScan(page: PageContent, bounds: Box): void {
  const scan = page.pictures.findLast(({ box }) => boxes.shareInside(bounds, box) > SCAN_SHARE);
  if (!scan) return;
  const under = page.runs.filter((run) => run.hidden === "covered" && run.order < scan.order);
  if (under.length > 2 * page.runs.filter((run) => !run.hidden).length) for (const run of under) run.hidden = undefined;
}
