import { boxes, type Point } from "@pdf/core";
import { median, sum } from "../../collections/statistics.ts";
import { boxToPath, distance, distanceToBox } from "../../graphics/geometry.ts";
import type { ChartValue } from "../../model/chart.ts";
import { hasLetters, intoParagraphs, isProse, type Label, MAX_LABEL_LENGTH } from "./labels.ts";
import { explainsAny, type Legend } from "./legends.ts";
import { entryFor } from "./names.ts";
import { formatNumber, parseQuantity, type Quantity } from "./numbers.ts";
import { except, type Reading } from "./reading.ts";
import type { Scene } from "./scene.ts";
import { Unreadable } from "./traces.ts";
import { FULL_TURN, type Wedge } from "./wedges.ts";

/** A smaller circle is an icon or a logo. */
const MIN_RADIUS_EMS = 2;
/** As a share of the whole: what the slices may lack of it, and by what a printed share may differ from the drawn one. */
const SHARE_SLACK = 0.012;
/** From the rim to a label, in ems and in radii, which add up. */
const MAX_LABEL_GAP = { ems: 2, radii: 0.4 };
/** From a label to the line through the middle of its slice. */
const MAX_LABEL_SHIFT_EMS = 2.2;
const NUMBER_AT_END = /^(.*?)[\s,;:(]*([$€£]?\d[\d.,]*\s?[%kM]?)\)?$/;
const NUMBER_AT_START = /^(\d[\d.,]*\s?%)[\s,;:]*(.*)$/;

interface Slice {
  wedge: Wedge;
  share: number;
  name?: string;
  value?: ChartValue;
  labels: Label[];
}

/** A label, which may hold a name, a number or both. */
interface Tag {
  label: Label;
  name: string;
  number?: { text: string; quantity: Quantity };
}

export function readPie(wedges: readonly Wedge[], legends: readonly Legend[], scene: Scene): Reading | undefined {
  const area = boxes.around(wedges);
  const { center, radius } = wedges.reduce((a, b) => (b.sweep > a.sweep ? b : a));
  const keyed = legends.flatMap(({ entries }) => entries.map(({ label }) => label));
  const isNear = ({ box, size }: Label): boolean =>
    distanceToBox(center, box) < radius * (1 + MAX_LABEL_GAP.radii) + MAX_LABEL_GAP.ems * size;
  const prose = intoParagraphs(scene.labels).filter(
    (label) => isProse(label) || label.parts.some(({ text }) => text.length > 2 * MAX_LABEL_LENGTH),
  );
  const near = except(scene.labels, [...keyed, ...prose]).filter(isNear);
  const em = median([...near, ...keyed].map(({ size }) => size));
  if (em === undefined || radius < MIN_RADIUS_EMS * em) return undefined;

  // Clockwise from the top, as a reader goes round.
  const fromTop = ({ middle }: Wedge): number => (middle + 2.25 * FULL_TURN) % FULL_TURN;
  const slices = wedges
    .toSorted((a, b) => a.mark.order - b.mark.order || fromTop(a) - fromTop(b))
    .map((wedge): Slice => ({ wedge, share: wedge.sweep / FULL_TURN, labels: [] }));
  const reading = { area, em, evidence: `${wedges.length} slices` };
  const hasShares = near.some(({ text }) => text.includes("%"));
  // A cycle is often drawn as a wheel of equal parts.
  if (!hasShares && slices.every(({ share }) => Math.abs(share - (slices[0] as Slice).share) < SHARE_SLACK))
    return undefined;
  try {
    if (Math.abs(sum(slices, ({ share }) => share) - 1) > SHARE_SLACK)
      throw new Unreadable("its slices do not make one whole");
    const own = nameByLegend(slices, legends);
    attachTags(slices, tagsOf(near, slices));
    if (slices.some(({ name }) => !name)) throw new Unreadable("its labels cannot be matched with its slices");
    const values = slices.map(({ value, share }) => value ?? measuredShare(share, slices));
    const chart = {
      kind: "pie",
      categories: slices.map(({ name = "" }) => name),
      series: [{ kind: "slices" as const, values }],
    } as const;
    return {
      ...reading,
      chart: { ...chart, series: [...chart.series] },
      told: slices.flatMap(({ labels }) => labels),
      parts: own,
    };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const own = legends.filter(
      (legend) =>
        legend.entries.length > 1 &&
        explainsAny(
          legend,
          wedges.map(({ mark }) => mark),
        ),
    );
    const isWhole = sum(slices, ({ share }) => share) > 1 - SHARE_SLACK;
    if (!hasShares && own.length === 0 && !(isWhole && near.length > 1)) return undefined;
    const parts = [...own, ...near.filter(({ size }) => size < 1.3 * em)];
    return { ...reading, chart: { kind: "pie", categories: [], series: [], unread: error.message }, told: [], parts };
  }
}

function nameByLegend(slices: readonly Slice[], legends: readonly Legend[]): Legend[] {
  const entries = slices.map(({ wedge }) => entryFor({ kind: "area", body: wedge.mark }, legends));
  if (entries.includes(undefined) || new Set(entries).size < slices.length) return [];
  for (const [i, slice] of slices.entries()) {
    const label = entries[i]?.label as Label;
    Object.assign(slice, { name: label.text, labels: [label] });
  }
  return legends.filter((legend) => legend.entries.some((entry) => entries.includes(entry)));
}

/** How far a label stands from the line through the middle of a slice. */
function shiftOf({ box, middle, size }: Label, { center, radius, inner, middle: angle }: Wedge): number {
  const at = (length: number): Point => ({
    x: center.x + length * Math.cos(angle),
    y: center.y + length * Math.sin(angle),
  });
  const ray = [at(Math.max(inner, radius / 3)), at(radius * (1 + MAX_LABEL_GAP.radii))];
  // A title may lie on that line too, but further from the rim.
  return (boxToPath(box, ray) + distanceToBox(at(radius), box) / 4 + distance(at(radius), middle) / 50) / size;
}

function tagsOf(labels: readonly Label[], slices: readonly Slice[]): Tag[] {
  const nearest = (label: Label): Slice =>
    slices.reduce((a, b) => (shiftOf(label, b.wedge) < shiftOf(label, a.wedge) ? b : a));
  const isOneLabel = ({ parts }: Label): boolean =>
    parts.filter(({ text }) => /\d\s?%/.test(text)).length < 2 &&
    (parts.length < 3 || new Set(parts.map(nearest)).size < 3);
  return intoParagraphs(labels, true)
    .flatMap((label) => (isOneLabel(label) ? label : label.parts))
    .map((label) => {
      const [, before, last] = NUMBER_AT_END.exec(label.text) ?? [];
      const [, first, after] = NUMBER_AT_START.exec(label.text) ?? [];
      const [text, name = ""] = first ? [first, after] : [last, before];
      const quantity = text === undefined ? undefined : parseQuantity(text);
      // A count and its share, as in `57 (24%)`, are one value.
      if (quantity && parseQuantity(name.replace(/[()]/g, "")))
        return { label, name: "", number: { text: label.text, quantity } };
      return text && quantity ? { label, name, number: { text, quantity } } : { label, name: label.text };
    });
}

/** Each slice takes the nearest number that agrees with its size, and the nearest name. */
function attachTags(slices: readonly Slice[], tags: readonly Tag[]): void {
  const pairs = slices
    .flatMap((slice) => tags.map((tag) => ({ slice, tag, shift: shiftOf(tag.label, slice.wedge) })))
    .sort((a, b) => a.shift - b.shift);
  const counts = slices.flatMap((slice) => {
    const own = pairs.find((pair) => pair.slice === slice && pair.shift < MAX_LABEL_SHIFT_EMS && pair.tag.number);
    return own?.tag.number ? own.tag.number.quantity.value / slice.share : [];
  });
  const agrees = ({ share }: Slice, { number }: Tag): boolean => {
    const whole = number?.quantity.suffix.includes("%")
      ? 100
      : counts.length === slices.length
        ? median(counts)
        : undefined;
    return (
      !!number &&
      !!whole &&
      Math.abs(number.quantity.value / whole - share) <= SHARE_SLACK + number.quantity.step / 2 / whole
    );
  };
  const used = new Set<Tag>();
  for (const { slice, tag, shift } of pairs) {
    if (slice.value || used.has(tag) || !tag.number || shift > 3 * MAX_LABEL_SHIFT_EMS || !agrees(slice, tag)) continue;
    if (slice.name && tag.name && tag.name !== slice.name) continue;
    used.add(tag);
    slice.value = { text: tag.number.text, value: tag.number.quantity.value };
    slice.labels.push(tag.label);
    if (tag.name) slice.name = tag.name;
  }
  if (
    tags.some(
      (tag) =>
        !used.has(tag) &&
        tag.number?.quantity.suffix.includes("%") &&
        pairs.some((pair) => pair.tag === tag && !pair.slice.value && pair.shift < MAX_LABEL_SHIFT_EMS),
    )
  )
    throw new Unreadable("its printed shares do not agree with its slices");
  const names = pairs.filter(
    ({ tag, shift }) => !used.has(tag) && shift < MAX_LABEL_SHIFT_EMS && hasLetters(tag.label),
  );
  for (const slice of slices.filter(({ name }) => !name)) {
    const tag = names.find((pair) => pair.slice === slice)?.tag;
    if (!tag || names.find((pair) => pair.tag === tag)?.slice !== slice) continue;
    slice.name = tag.label.text;
    slice.labels.push(tag.label);
  }
}

/** In percent, or in the unit of the other slices' printed values. */
function measuredShare(share: number, slices: readonly Slice[]): ChartValue {
  const count = slices.find(({ value }) => value && !value.text.includes("%"));
  const whole = count?.value ? count.value.value / count.share : 100;
  const digits = formatNumber(whole * share, 10 ** Math.floor(Math.log10(whole / (share < 0.02 ? 1000 : 100))));
  return {
    text: count ? digits : `${digits}%`,
    value: Number(digits),
    tolerance: Number((whole / 100).toPrecision(2)),
  };
}
