import { type Drawing, itemAt, type Point, range, type Shape } from "../../model.ts";
import { DoesNotFit } from "../compose.ts";
import { textWidth } from "../measure.ts";
import { PALETTE, type Setting } from "../setting.ts";
import { box, circle, label, line, through } from "../shapes.ts";
import { capitalised, list, NOUNS, phrase } from "../words.ts";

/** The area inside the axes. */
interface Plot {
  left: number;
  top: number;
  width: number;
  height: number;
  size: number;
}

const GRID_COLOUR = "C8C8C8";
const CATEGORIES = [
  list("Jan|Feb|Mar|Apr|May|Jun|Jul|Aug"),
  list("Q1|Q2|Q3|Q4"),
  list("North|South|East|West|Centre"),
  range(8).map((step) => String(2016 + step)),
  range(8).map((step) => String(10 * (step + 1))),
];

/** The point at a share of the plot's width from the left, and of its height from the bottom. */
const pointAt = (plot: Plot, x: number, y: number): Point => [
  plot.left + x * plot.width,
  plot.top + (1 - y) * plot.height,
];

function axes({ random }: Setting, plot: Plot, names: string[], isLying: boolean): Shape[] {
  const { size } = plot;
  const ticks = random.int(3, Math.max(3, Math.min(6, Math.floor(plot.height / (2 * size)))));
  const [step, unit] = random.pick([
    [0.2, ""],
    [5, ""],
    [10, "%"],
    [25, ""],
    [100, ""],
    [500, ""],
  ]);
  const values = range(ticks + 1).map(
    (tick) => [tick / ticks, (tick * step).toFixed(step < 1 ? 1 : 0) + unit] as const,
  );
  const categories = names.map((name, index) => [(index + 0.5) / names.length, name] as const);
  const [across, up] = isLying ? [values, categories] : [categories, values];
  const grid = random.pick(["none", "values", "values", "both"]);
  const frame = random.chance(0.5)
    ? box([plot.left, plot.top], plot.width, plot.height, { stroke: "333333" })
    : line([pointAt(plot, 0, 1), pointAt(plot, 0, 0), pointAt(plot, 1, 0)]);
  const gridded = (ofValues: boolean): boolean => grid === "both" || (grid === "values" && ofValues);
  return [
    ...across.flatMap(([share, text]) => {
      const [x, y] = pointAt(plot, share, 0);
      const rule = gridded(isLying) ? [line(through(x, y, x, plot.top), GRID_COLOUR, 0.4)] : [];
      return [...rule, line(through(x, y, x, y + 3)), label([x, y + 3 + size], text, size)];
    }),
    ...up.flatMap(([share, text]) => {
      const [x, y] = pointAt(plot, 0, share);
      const rule = gridded(!isLying) ? [line(through(x, y, x + plot.width, y), GRID_COLOUR, 0.4)] : [];
      return [...rule, line(through(x - 3, y, x, y)), label([x - 5, y], text, size, "right")];
    }),
    frame,
  ];
}

function bars(setting: Setting, plot: Plot, count: number, colours: string[], isLying: boolean): Shape[] {
  const thickness = 0.7 / count / colours.length;
  const at = (along: number, value: number): Point =>
    isLying ? pointAt(plot, value, along) : pointAt(plot, along, value);
  return colours.flatMap((fill, series) =>
    range(count).map((index): Shape => {
      const [from, value] = [(index + 0.15) / count + series * thickness, setting.random.between(0.15, 0.95)];
      const points = [at(from, 0), at(from, value), at(from + thickness, value), at(from + thickness, 0)];
      return { type: "path", points, closed: true, fill };
    }),
  );
}

function stackedBars({ random, face }: Setting, plot: Plot, count: number, colours: string[]): Shape[] {
  const width = (0.7 * plot.width) / count;
  return range(count).flatMap((index) => {
    let reached = 0;
    return colours.flatMap((fill) => {
      const share = random.between(0.5, 1) / colours.length;
      reached += share;
      const [x, y] = pointAt(plot, (index + 0.15) / count, reached);
      const [height, text] = [share * plot.height, String(Math.round(100 * share))];
      const hasRoom = height > 1.5 * plot.size && width > textWidth(text, { face, size: plot.size });
      const value = hasRoom ? [label([x + width / 2, y + height / 2], text, plot.size, "center", "FFFFFF")] : [];
      return [box([x, y], width, height, { fill }), ...value];
    });
  });
}

function curves({ random }: Setting, plot: Plot, count: number, colours: string[], joined: boolean): Shape[] {
  const steps = joined ? count : 3 * count;
  return colours.flatMap((colour) => {
    const [start, end] = [random.between(0.15, 0.85), random.between(0.15, 0.85)];
    const points = range(steps).map((step) =>
      pointAt(plot, (step + 0.5) / steps, start + ((end - start) * step) / steps + random.between(-0.1, 0.1)),
    );
    const marks = !joined || count < 6 ? points.map((point) => circle(point, 1.8, { fill: colour })) : [];
    return joined ? [line(points, colour, 1.2), ...marks] : marks;
  });
}

/** Bars, lines or dots, with axes and a legend. */
export function chart(setting: Setting): Drawing {
  const { random, face } = setting;
  const size = Math.max(6, setting.size * random.between(0.7, 0.9));
  const width = Math.min(setting.width * random.between(0.85, 0.98), 50 * size);
  const height = Math.min(Math.max(width * random.between(0.5, 0.75), 14 * size), 0.6 * setting.height);
  const plot = { left: 4.8 * size, top: 2.6 * size, width: width - 6.5 * size, height: height - 6.5 * size, size };
  const style = random.pick(["bars", "lying", "stacked", "lines", "lines", "dots"]);
  const all = random.pick(CATEGORIES);
  const widest = Math.max(...all.map((name) => textWidth(name, { face, size })));
  const names = all.slice(0, Math.floor(style === "lying" ? plot.height / (1.6 * size) : plot.width / (widest + size)));
  if (names.length < 3 || plot.height < 5 * size) throw new DoesNotFit("the chart has no room for its labels");

  const colours = random.sample(PALETTE, random.int(style === "stacked" ? 2 : 1, 3)).map(([dark]) => dark);
  const series = random.sample(NOUNS, colours.length);
  const keyWidth = 2.5 * size + Math.max(...series.map((name) => textWidth(capitalised(name), { face, size })));
  if (keyWidth * colours.length > width - size) throw new DoesNotFit("the chart has no room for its legend");
  const legend = colours.flatMap((fill, index) => {
    const x = (width - keyWidth * colours.length) / 2 + index * keyWidth;
    const name = label([x + 1.3 * size, size], capitalised(itemAt(series, index)), size, "left");
    return [box([x, 0.6 * size], 0.8 * size, 0.8 * size, { fill }), name];
  });
  const data = (): Shape[] => {
    if (style === "stacked") return stackedBars(setting, plot, names.length, colours);
    if (style === "bars" || style === "lying") return bars(setting, plot, names.length, colours, style === "lying");
    return curves(setting, plot, names.length, colours, style === "lines");
  };
  const axisTitle = label([plot.left + plot.width / 2, height - 0.8 * size], capitalised(phrase(random)), size);
  const shapes = [...axes(setting, plot, names, style === "lying"), ...data(), ...legend, axisTitle];
  return { type: "drawing", width, height, shapes, spaceAfter: setting.size };
}
