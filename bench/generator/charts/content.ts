import { capitalised, list, NOUNS, phrase, sentences, title } from "../content/words.ts";
import { itemAt, range, sum } from "../model.ts";
import type { Random } from "../random.ts";
import { type Axis, type Chart, KINDS, type Kind, type Look, type Sheet } from "./model.ts";

const PALETTES = [
  list("1f77b4|ff7f0e|2ca02c|d62728|9467bd|8c564b"),
  list("4472c4|ed7d31|a5a5a5|ffc000|5b9bd5|70ad47"),
  list("1b9e77|d95f02|7570b3|e7298a|66a61e|e6ab02"),
  list("08519c|3182bd|6baed6|9ecae1|c6dbef|deebf7"),
];
const GREYS = list("404040|909090|d0d0d0|686868|b0b0b0|ececec");
const MONTHS = list("Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec");
const UNITS = list(" (ms)| (kg)| (GB/s)| per day||");
const SERIES_COUNTS: Partial<Record<Kind, [number, number]>> = {
  grouped: [2, 3],
  stacked: [2, 4],
  horizontal: [1, 3],
  lines: [1, 4],
  numeric: [1, 3],
  log: [1, 3],
  twin: [2, 2],
  scatter: [1, 2],
  curve: [1, 2],
};
/** The width of a letter in ems, roughly. */
const LETTER_EMS = 0.62;

const tidy = (value: number, digits = 3): number => Number(value.toPrecision(digits));

function categoriesOf(random: Random, kind: Kind): string[] {
  const count = random.int(3, kind === "pie" ? 6 : kind === "lines" ? 10 : 7);
  const year = random.int(1990, 2018);
  const nouns = random.sample(NOUNS, count);
  const names = [nouns.map(capitalised), nouns.map((noun) => `${capitalised(random.pick(NOUNS))} ${noun}`)];
  if (kind === "pie") return random.pick(names);
  return random.pick([
    ...names,
    MONTHS.slice(0, count),
    range(count).map((i) => String(year + i)),
    range(count).map((i) => `${year}-${String(i + 1).padStart(2, "0")}`),
  ]);
}

function xsOf(random: Random, kind: Kind): number[] | undefined {
  const step = random.pick([0.5, 1, 2, 5, 10, 100]);
  const first = step * random.int(0, 3);
  const steps = (count: number, width: number): number[] => range(count).map((i) => tidy(first + i * width, 6));
  if (kind === "numeric" || kind === "log") return steps(random.int(4, 11), step);
  if (kind === "histogram") return steps(random.int(9, 24), step).map((x) => x + step / 2);
  if (kind === "curve") return steps(random.int(60, 120), step / 10);
  if (kind !== "scatter") return undefined;
  return range(random.int(30, 90)).map(() => tidy(first + random.between(0, 10 * step), 4));
}

function axisOf(random: Random, kind: Kind, stacked: boolean): Axis {
  const name = capitalised(phrase(random));
  if (kind === "log") {
    const low = random.int(-2, 1);
    return { title: name, min: 10 ** low, max: 10 ** (low + random.int(2, 5)), format: "plain" };
  }
  if (kind === "histogram") return { title: "Count", min: 0, max: random.pick([40, 100, 250]), format: "plain" };
  const format = random.pick(["plain", "plain", "plain", "percent", "currency", "thousands", "multiplier"]);
  const sizes = {
    plain: [0.1, 1, 10, 100],
    percent: [10],
    currency: [10, 100],
    thousands: [1e3, 1e4],
    multiplier: [1e6],
  };
  const step = random.pick(sizes[format]) * random.pick([0.5, 1, 2]);
  const start = stacked || kind === "twin" ? 0 : random.pick([0, 0, 0, 0, -2, 3]);
  const [min, max] = [tidy(start * step), tidy((start + random.int(4, 6)) * step)];
  return { title: name + (format === "plain" ? random.pick(UNITS) : ""), min, max, format };
}

/** Shares of the axis, from 0 to 1. */
function sharesOf(random: Random, kind: Kind, count: number, xs: number[] = []): number[] {
  const [phase, slope] = [random.between(0, 6), random.pick([-0.5, 0.5])];
  const [least, most] = [Math.min(...xs), Math.max(...xs)];
  return range(count).map((i) => {
    const along = ((xs[i] ?? 0) - least) / (most - least) - 0.5;
    if (kind === "curve") return 0.45 + 0.6 * slope * along + 0.2 * Math.sin(phase + 7 * along);
    if (kind === "scatter") return 0.45 + slope * along + random.between(-0.12, 0.12);
    if (kind === "histogram") return 0.05 + 0.7 * Math.exp(-18 * along ** 2) + random.between(0, 0.15);
    return random.between(0.12, 0.8);
  });
}

function valueAt(share: number, { min, max }: Axis, kind: Kind): number {
  if (kind === "log") return tidy(min * (max / min) ** share);
  const value = min + share * (max - min);
  if (kind === "histogram") return Math.round(value);
  const unit = 10 ** Math.floor(Math.log10((max - min) / (kind === "curve" ? 5000 : 50)));
  return tidy(Math.round(value / unit) * unit, 6);
}

function lookOf(random: Random, kind: Kind, categories: string[], seriesCount: number, width: number): Look {
  const fontSize = width < 300 ? random.pick([6, 7]) : random.pick([8, 9, 10]);
  const isLine = kind === "lines" || kind === "numeric" || kind === "log";
  const places = ["inside", "inside", "right", "below", "below", isLine ? "direct" : "right", "none"] as const;
  const several = kind === "twin" ? "below" : random.pick(places);
  const single = kind === "pie" ? random.pick(["right", "direct"]) : random.pick(["none", "none", "none", "inside"]);
  const legend = seriesCount > 1 ? several : kind === "histogram" ? "none" : single;
  const room = ((legend === "right" ? 0.55 : 0.72) * width) / categories.length / (LETTER_EMS * fontSize);
  const fits = (texts: string[]): boolean => texts.every((text) => text.length + 1 <= room);
  const crowded = kind !== "horizontal" && kind !== "pie" && !fits(categories);
  const wrapped = crowded ? fits(categories.flatMap((text) => text.split(" "))) : random.chance(0.2);
  return {
    width,
    height: Math.round(Math.min(215, width * random.between(0.6, 0.8))),
    fontSize,
    serif: random.chance(0.3),
    grid: random.chance(0.5),
    frame: random.pick(["box", "box", "open", "open", "none"]),
    legend,
    turned: crowded && !wrapped ? random.pick([45, 45, 90]) : 0,
    wrapped,
    mono: random.chance(0.22),
    markers: random.chance(0.6),
    errorBars: (kind === "bars" || kind === "grouped" || kind === "numeric") && random.chance(0.2),
    printed: random.chance(kind === "pie" ? 0.7 : 0.3),
    hole: random.chance(0.3),
  };
}

function chartOf(random: Random, kind: Kind, width: number): Chart {
  const count = random.int(...(SERIES_COUNTS[kind] ?? [1, 1]));
  const stacked = kind === "stacked" || (kind === "horizontal" && count > 1 && random.chance(0.5));
  const xs = xsOf(random, kind);
  const categories = xs?.map(String) ?? categoriesOf(random, kind);
  const names = random.sample(NOUNS, count).map((noun) => capitalised(random.chance(0.5) ? noun : `net ${noun}`));
  const named = (axis: Axis, i: number): Axis => (kind === "twin" ? { ...axis, title: itemAt(names, i) } : axis);
  const axis = named(axisOf(random, kind, stacked), 0);
  const rightAxis = kind === "twin" ? named({ ...axisOf(random, kind, false), format: "plain" }, 1) : undefined;
  const look = lookOf(random, kind, xs ? [""] : categories, count, width);
  const colours = look.mono ? GREYS : random.pick(PALETTES);
  const series = names.map((name, i) => {
    const shares = sharesOf(random, kind, categories.length, xs);
    // Names at the ends of lines need room.
    if (look.legend === "direct" && kind !== "pie") shares[shares.length - 1] = 0.15 + 0.2 * i;
    const own = i === 1 && rightAxis ? rightAxis : axis;
    const values =
      kind === "pie"
        ? shares.map((share) => tidy((100 * share) / sum(shares)))
        : shares.map((share) => valueAt(stacked ? share / count : share, own, kind));
    return { name, values, colour: itemAt(colours, i) };
  });
  return {
    kind,
    title: random.chance(0.6) ? title(random) : undefined,
    xTitle: kind !== "pie" && (xs || random.chance(0.4)) ? capitalised(phrase(random)) : undefined,
    categories,
    xs,
    series,
    stacked,
    axis: kind === "pie" ? { title: "", min: 0, max: 100, format: "percent" } : axis,
    rightAxis,
    look,
  };
}

export const sliceColours = ({ look, series }: Chart): string[] =>
  look.mono ? GREYS : (PALETTES.find(([first]) => first === series[0]?.colour) ?? GREYS);

/** Two charts stand side by side on a slide, and one over the other on paper. */
export function sheetOf(random: Random, name: string, kind: Kind): Sheet {
  const slide = random.chance(0.4);
  const kinds = random.chance(0.3) ? [kind, random.pick(KINDS)] : [kind];
  const width = slide && kinds.length > 1 ? 290 : random.int(320, 430);
  return {
    name,
    slide,
    heading: title(random),
    prose: [sentences(random, slide ? 1 : 3), sentences(random, slide ? 1 : 3)],
    charts: kinds.map((own) => chartOf(random, own, width)),
  };
}
