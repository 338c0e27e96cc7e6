import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { sum } from "../../model.ts";
import { findProgram, outputOf } from "../../programs.ts";
import { sliceColours } from "../content.ts";
import { binWidth, type Chart, errorOf, hasBars, type Plotter, shownCategories } from "../model.ts";
import { figuresOf, includeFigures } from "./sheet.ts";

const FORMATS = { plain: "%g", percent: "%g%%", currency: "$%g", thousands: "%.0f", multiplier: "%.1s%c" };
const KEYS = { inside: "top right", right: "outside right", below: "below", direct: "off", none: "off" };
const BORDERS = {
  box: "set border",
  open: "set border 3; set tics nomirror out",
  none: "unset border; set tics scale 0",
};
const POINTS = [7, 5, 9, 2];
const PATTERNS = [4, 1, 5, 0];

const text = (value = ""): string => JSON.stringify(value);

/** gnuplot has no pies of its own, so its users draw arcs. */
function pie(chart: Chart): string[] {
  const values = chart.series[0]?.values ?? [];
  const angleAt = (count: number): number => (360 * sum(values.slice(0, count))) / sum(values);
  const slices = shownCategories(chart).flatMap((name, i) => {
    const middle = ((angleAt(i) + angleAt(i + 1)) * Math.PI) / 360;
    const [x, y] = [Math.cos(middle), Math.sin(middle)];
    const label = text(chart.look.printed ? `${name} (${values[i]}%)` : name);
    return [
      `set object circle at 0,0 size 1 arc [${angleAt(i)}:${angleAt(i + 1)}] fc rgb "#${sliceColours(chart)[i]}" fs solid`,
      `set label ${label} at ${1.1 * x},${1.2 * y} ${x < 0 ? "right" : "left"}`,
    ];
  });
  return [...slices, "unset border; unset tics; unset key; set size ratio -1", "plot [-2:2][-1.4:1.4] -9"];
}

function plot(chart: Chart, i: number): string {
  const { kind, look, series, stacked } = chart;
  const { name, colour } = series[i] ?? { name: "", colour: "" };
  const y = `$${i + 2}`;
  const paint = `lc rgb "#${look.mono ? "000000" : colour}" title ${text(name)}`;
  if (kind === "histogram") return `$data u 1:2:(${binWidth(chart)}) w boxes fs solid 0.5 ${paint}`;
  if (kind === "scatter") return `$data u 1:(${y}) w points pt ${look.serif ? i + 1 : POINTS[i]} ps 0.4 ${paint}`;
  if (!hasBars(chart) || (kind === "twin" && i === 1)) {
    const style = look.markers && kind !== "curve" ? `linespoints pt ${POINTS[i]} ps 0.4` : "lines";
    const errors = look.errorBars ? `, $data u 1:(${y}):(${errorOf(chart)}) w yerrorbars pt 0 lc "black" notitle` : "";
    return `$data u 1:(${y}) ${kind === "twin" ? "axes x1y2 " : ""}w ${style} dt ${look.mono ? i + 1 : 1} ${paint}${errors}`;
  }
  const across = stacked || kind === "twin" ? 1 : series.length;
  const x = `$1+${across > 1 ? ((i - (across - 1) / 2) * 0.8) / across : 0}`;
  const base = ["0", ...series.slice(0, stacked ? i : 0).map((_, below) => `$${below + 2}`)].join("+");
  const swapped = (along: string, up: string): string => (kind === "horizontal" ? `${up}:${along}` : `${along}:${up}`);
  const sides = swapped(`(${x}-${0.4 / across}):(${x}+${0.4 / across})`, `(${base}):(${base}+${y})`);
  const fill = look.mono ? `pattern ${PATTERNS[i]}` : "solid";
  const spot = swapped(`(${x})`, `(${base}+${y}${stacked ? "/2." : ""})`);
  const offset = stacked ? "" : kind === "horizontal" ? "left offset 0.3,0" : "offset 0,0.5";
  const labels = `, $data u ${spot}:(sprintf("%.10g", ${y})) w labels font ",6" ${offset} notitle`;
  return `$data u ${swapped(`(${x})`, `(${y})`)}:${sides} w boxxyerror fs ${fill} ${paint}${look.printed ? labels : ""}`;
}

function axes(chart: Chart): string[] {
  const { kind, look, axis, rightAxis, xs, series, categories } = chart;
  const [c, v] = kind === "horizontal" ? "yx" : "xy";
  const ticks = shownCategories(chart).map((label, i) => `${text(label)} ${i}`);
  const last = xs?.at(-1) ?? categories.length - 1;
  return [
    "$data << END",
    ...categories.map((_, i) => [xs?.[i] ?? i, ...series.map(({ values }) => values[i])].join(" ")),
    "END",
    `${BORDERS[look.frame]}; set key ${KEYS[look.legend]}${look.serif ? " reverse Left" : ""}`,
    `set ${v}range [${axis.min}:${axis.max}]; set ${v}label ${text(axis.title)}; set ${c}label ${text(chart.xTitle)}`,
    kind === "log" ? `set logscale y${look.hole ? `; set format y "10^{%L}"` : ""}` : "",
    kind === "log" ? "" : `set format ${v} ${text(FORMATS[axis.format])}`,
    xs ? "" : `set ${c}range [-0.6:${last + 0.6}]; set ${c}tics (${ticks})`,
    look.turned ? `set xtics rotate by ${look.turned} right` : "",
    look.grid ? `set grid ${xs ? "" : `${v}tics`}` : "",
    rightAxis
      ? `set ytics nomirror; set y2tics; set y2range [0:${rightAxis.max}]; set y2label ${text(rightAxis.title)}`
      : "",
    look.legend === "direct" ? "set rmargin 16" : "",
    ...(look.legend === "direct" ? series : []).map(
      ({ name, values }) => `set label ${text(name)} at ${last},${values.at(-1)} left offset 1,0`,
    ),
    `plot ${series.map((_, i) => plot(chart, i)).join(", ")}`,
  ];
}

function script(chart: Chart, file: string): string {
  const { width, height, fontSize, serif } = chart.look;
  const font = text(`${serif ? "Liberation Serif" : "DejaVu Sans"},${1.3 * fontSize}`);
  return [
    `reset; set terminal pdfcairo size ${width / 72},${(height + 30) / 72} font ${font}`,
    `set output ${text(file)}; set title ${text(chart.title)}`,
    ...(chart.kind === "pie" ? pie(chart) : axes(chart)),
    "unset output",
  ].join("\n");
}

export const gnuplot: Plotter = async (sheets, folder) => {
  const scripts = figuresOf(sheets).map(({ chart, file }) => script(chart, file));
  writeFileSync(join(folder, "charts.gp"), scripts.join("\n"));
  await outputOf(findProgram(["gnuplot"], "gnuplot-nox"), ["charts.gp"], folder);
  await includeFigures(sheets, folder);
};
