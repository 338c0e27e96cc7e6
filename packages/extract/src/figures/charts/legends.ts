import { type Box, boxes } from "@pdf/core";
import { connected } from "../../collections/connected.ts";
import { around, gapBetween, longSide } from "../../graphics/geometry.ts";
import { sameSize } from "../../text/lines/line.ts";
import { continues, hasLetters, joinLabels, type Label } from "./labels.ts";
import { colorOfLook, type Look, lookOfKey, markerOf, nameOfLook, sameColor } from "./looks.ts";
import { colorOf, isInvisible, type Mark, SLACK } from "./marks.ts";
import type { Scene } from "./scene.ts";

/** A name, and the sample of a bar, a line or a marker that stands beside it. */
export interface Entry {
  label: Label;
  key: Mark[];
  look: Look;
  /** Of the key. */
  box: Box;
}

export interface Legend {
  entries: Entry[];
  /** The keys and the frame. */
  marks: Mark[];
  box: Box;
}

const MAX_KEY_EMS = { width: 7, height: 1.8, gap: 2.2, shift: 0.75 };
/** A shorter stroke is a tick. */
const MIN_LINE_KEY_EMS = 0.7;
const MAX_ENTRY_GAP_EMS = { down: 3.5, across: 9 };
const MAX_PADDING_EMS = 3;
const MIN_LIKE_MARKS = 3;

/** Keys stand before their names, or in gnuplot after them. A row can be read both ways, and the fuller reading holds.
 * `bars` are the ids of the marks that are known to be data. */
export function findLegends(page: Scene, bars: ReadonlySet<number>): Legend[] {
  const scene = { ...page, marksAt: (box: Box) => page.marksAt(box).filter(({ id }) => !bars.has(id)) };
  const labels = scene.labels.filter(({ angle }) => angle === 0);
  const used = new Set<Mark | Label>();
  return ([-1, 1] as const)
    .flatMap((side) => groupEntries(entriesOf(labels, side, scene)))
    .filter(isLegend)
    .sort((a, b) => b.length - a.length)
    .flatMap((entries) => {
      const parts = entries.flatMap(({ key, label }) => [...key, label]);
      if (parts.some((part) => used.has(part))) return [];
      for (const part of parts) used.add(part);
      const legend = legendOf(entries, scene);
      return isAnnotation(legend, scene) ? [] : legend;
    });
}

/** A single name without a frame, beside one marker among others, is a remark on that point. */
function isAnnotation({ entries: [entry, other], marks }: Legend, scene: Scene): boolean {
  if (!entry?.look.body || other || entry.look.line || marks.length > entry.key.length) return false;
  const { body } = entry.look;
  return scene
    .marksAt(boxes.grow(entry.box, MAX_PADDING_EMS * entry.label.size))
    .some(
      (mark) => !entry.key.includes(mark) && mayBeMarker(mark, entry.label.size) && colorOf(mark) === colorOf(body),
    );
}

function entriesOf(labels: readonly Label[], side: 1 | -1, scene: Scene): Entry[] {
  const byKey = new Map<Mark, Entry>();
  for (const label of labels) {
    const key = keyBeside(label, side, scene);
    const [first] = key;
    if (!first) continue;
    const entry = { label, key, look: lookOfKey(key, label.size), box: boxes.around(key) };
    const miss = (each: Entry): number =>
      Math.abs(boxes.center(each.box).y - each.label.middle.y) + gapBetween(each.box, each.label.box);
    const rival = byKey.get(first);
    if (!rival || miss(entry) < miss(rival)) byKey.set(first, entry);
  }
  return [...byKey.values()];
}

function keyBeside({ box, middle, size }: Label, side: 1 | -1, scene: Scene): Mark[] {
  const edge = side < 0 ? box.left : box.right;
  const strip = boxes.grow(
    around({ x: edge + (side * MAX_KEY_EMS.gap * size) / 2, y: middle.y }, 0),
    (MAX_KEY_EMS.gap * size) / 2,
    size,
  );
  const shiftOf = (mark: Mark): number => Math.abs(boxes.center(mark.box).y - middle.y);
  const isKey = (mark: Mark): boolean =>
    !isInvisible(mark) &&
    boxes.width(mark.box) < MAX_KEY_EMS.width * size &&
    boxes.height(mark.box) < MAX_KEY_EMS.height * size &&
    shiftOf(mark) < MAX_KEY_EMS.shift * size &&
    boxes.overlapX(mark.box, box) < size / 4 &&
    (mark.form !== "line" || boxes.height(mark.box) < SLACK);
  const miss = (mark: Mark): number => 2 * shiftOf(mark) - boxes.overlapX(mark.box, box);
  const meetsAxis = (mark: Mark): boolean =>
    boxes.width(mark.box) < 1.2 * size &&
    scene.uprightAt(mark.box).some((edge) => boxes.height(edge.box) > MAX_KEY_EMS.width * size);
  const isSample = (mark: Mark): boolean =>
    mark.form !== "rule" || (boxes.width(mark.box) > MIN_LINE_KEY_EMS * size && !meetsAxis(mark));
  const [nearest] = scene
    .marksAt(strip)
    .filter((mark) => isKey(mark) && isSample(mark))
    .sort((a, b) => miss(a) - miss(b));
  if (!nearest) return [];
  const isAlong = (mark: Mark): boolean => Math.abs(shiftOf(mark) - shiftOf(nearest)) < size / 4;
  const key = scene.marksAt(nearest.box).filter((mark) => isKey(mark) && isAlong(mark));
  // A marker at the end of its line is data, and the name beside it a direct label.
  const isOnLine = scene
    .marksAt(boxes.grow(nearest.box, size))
    .some(
      (mark) =>
        mark.form === "line" &&
        !key.includes(mark) &&
        mark.stroke?.color === colorOf(nearest) &&
        mark.points.some((point) => boxes.contains(boxes.grow(nearest.box, size), point)) &&
        boxes.height(mark.box) > SLACK,
    );
  return isOnLine && nearest.form !== "rule" && nearest.form !== "line" && mayBeMarker(nearest, size) ? [] : key;
}

const mayBeMarker = ({ box }: Mark, em: number): boolean =>
  longSide(box) < em && Math.abs(boxes.width(box) - boxes.height(box)) < em / 4;

function groupEntries(entries: readonly Entry[]): Entry[][] {
  const whole = entries.map((entry) => ({ entry, box: boxes.around([entry, entry.label]) }));
  const near = boxes.index(whole);
  return connected(whole, ({ entry: a, box }) => {
    const em = a.label.size;
    return near(boxes.grow(box, MAX_ENTRY_GAP_EMS.across * em, MAX_ENTRY_GAP_EMS.down * em)).filter(({ entry: b }) => {
      const [one, other] = [boxes.center(a.box), boxes.center(b.box)];
      const linesUp = Math.min(Math.abs(one.x - other.x), Math.abs(one.y - other.y)) < em / 4;
      const isAlike = a.look.kind !== b.look.kind || Math.abs(boxes.width(a.box) - boxes.width(b.box)) < em / 2;
      return linesUp && isAlike && sameSize(em, b.label.size);
    });
  }).map((group) => group.map(({ entry }) => entry));
}

/** Ticks, bullets and the bars of one series all look alike. Keys do not. */
function isLegend(entries: readonly Entry[]): boolean {
  const looks = new Set(entries.map(({ look }) => nameOfLook(look)));
  if (entries.every(({ label }) => hasLetters(label))) return looks.size > entries.length / 2;
  const isEven = entries.every(
    ({ box }) => Math.abs(boxes.width(box) - boxes.width((entries[0] as Entry).box)) < SLACK / 2,
  );
  return looks.size === entries.length && entries.length > 1 && isEven;
}

function legendOf(found: readonly Entry[], scene: Scene): Legend {
  const taken = new Set(found.map(({ label }) => label));
  const entries = found.map((entry) => {
    const lines = [entry.label];
    const isFree = (label: Label): boolean =>
      !taken.has(label) &&
      label.angle === 0 &&
      label.box.left > entry.label.box.left - SLACK &&
      label.box.left < entry.label.box.left + entry.label.size;
    const keyY = boxes.center(entry.box).y;
    const above = scene.labels.find((label) => isFree(label) && continues(entry.label, label));
    // A key is level with the first line of a wrapped name, or with the middle of it.
    if (above && keyY < entry.label.middle.y - entry.label.size / 3) lines.unshift(above);
    const goesOn = (label: Label): boolean =>
      continues({ ...label, upright: { ...label.upright, left: entry.label.box.left } }, lines.at(-1) as Label);
    for (const label of scene.labels) if (isFree(label) && !label.quantity && goesOn(label)) lines.push(label);
    for (const line of lines) taken.add(line);
    return { ...entry, label: joinLabels(lines) };
  });
  const em = (found[0] as Entry).label.size;
  entries.sort((a, b) => (Math.abs(a.box.top - b.box.top) < em / 2 ? a.box.left - b.box.left : a.box.top - b.box.top));
  const box = boxes.around(entries.flatMap((entry) => [entry, entry.label]));
  const padded = boxes.grow(box, MAX_PADDING_EMS * em);
  const frame = scene
    .marksAt(box)
    .filter((mark) => boxes.shareInside(box, mark.box) > 0.8 && boxes.shareInside(mark.box, padded) > 0.99);
  return { entries, marks: [...entries.flatMap(({ key }) => key), ...frame], box: boxes.around([{ box }, ...frame]) };
}

/** Whether some mark of a chart has the colour of one of the keys. */
export function explainsAny({ entries, marks: own }: Legend, marks: readonly Mark[]): boolean {
  const keys = new Set(own.map(({ id }) => id));
  const isData = (mark: Mark): boolean => !keys.has(mark.id) && (mark.form !== "rule" || entries.length > 1);
  const [first, second] = entries;
  // A lone marker with a name beside it is a labelled point, unless several others look like it.
  if (first?.look.kind === "marker" && !second)
    return (
      marks.filter(
        (body) =>
          isData(body) && body.form !== "rule" && first.look.body && markerOf(body) === markerOf(first.look.body),
      ).length >= MIN_LIKE_MARKS
    );
  return marks.some((mark) => isData(mark) && entries.some(({ look }) => sameColor(colorOfLook(look), colorOf(mark))));
}

/** Where a chart may be, and when its first mark was painted. */
export interface Site {
  box: Box;
  /** Without a frame, its data may lie beyond that box, up to here. */
  reach: Box;
  order: number;
}

/** A legend lies at most this far from its plot: in ems, or as a share of the plot's height. */
const MAX_LEGEND_GAP = { ems: 14, share: 0.9 };

/** The legends that belong to one of several charts, the nearest first. */
export function legendsOf(site: Site, legends: readonly Legend[], sites: readonly Site[]): Legend[] {
  const rivals = sites.filter(({ box }) => gapBetween(box, site.box) > 0);
  return legends
    .filter(({ box, entries: [first] }) => {
      const { size, order } = (first as Entry).label;
      const gapTo = (each: Site): number => Math.max(0, gapBetween(box, each.box));
      const gap = gapTo(site);
      if (
        gapBetween(box, site.reach) > Math.max(MAX_LEGEND_GAP.ems * size, MAX_LEGEND_GAP.share * boxes.height(site.box))
      )
        return false;
      return rivals.every((rival) => {
        if (gap === 0 || gapTo(rival) === 0) return gap === 0;
        // One legend may serve a row of charts, under or over which it stands.
        if (boxes.overlapY(rival.box, site.box) > 0 && [site, rival].every((each) => boxes.overlapX(each.box, box) > 0))
          return true;
        if (Math.max(gap, gapTo(rival)) > 3 * Math.min(gap, gapTo(rival))) return gap < gapTo(rival);
        // A legend is painted after its chart has begun, and before the next one does.
        const delayOf = (each: Site): number => (order > each.order ? order - each.order : Infinity);
        return delayOf(site) === delayOf(rival) ? gap < gapTo(rival) : delayOf(site) < delayOf(rival);
      });
    })
    .sort((a, b) => gapBetween(a.box, site.box) - gapBetween(b.box, site.box));
}
