import { sliceColours } from "../content.ts";
import { type Axis, binWidth, type Chart, errorOf, hasBars, type Plotter, shownCategories } from "../model.ts";
import { setSheet } from "./sheet.ts";

const PREAMBLE = String.raw`\usepackage{pgfplots,pgf-pie}\usetikzlibrary{patterns}\pgfplotsset{compat=1.16}`;
const PATTERNS = ["north east lines", "dots", "crosshatch", "horizontal lines"];
const DASHES = ["solid", "dashed", "dotted", "dashdotted"];
const MARKS = ["*", "square*", "triangle*", "x"];
const LEGENDS = {
  inside: "legend pos=north east",
  right: "legend pos=outer north east",
  below: "legend columns=-1, legend style={at={(0.5,-0.5)}, anchor=north, draw=none}",
};

const options = (all: (string | false | undefined)[]): string => all.filter(Boolean).join(", ");
const colourOf = (hex: string): string => {
  const [red, green, blue] = [0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
};

function pie(chart: Chart): string {
  const { look, categories, series } = chart;
  const colours = sliceColours(chart);
  const slices = categories.map((category, i) => `${series[0]?.values[i]}/${category}`);
  const style = options([
    `radius=${look.height / 90}, color={${colours.map((_, i) => `slice${i}`)}}`,
    look.legend !== "direct" && "text=legend",
    !look.printed && "hide number",
    look.hole && "explode=0.1",
  ]);
  return `${colours.map((hex, i) => `\\definecolor{slice${i}}{HTML}{${hex.toUpperCase()}}`).join("")}\\pie[${style}]{${slices}}`;
}

function plot(chart: Chart, i: number): string {
  const { kind, look, xs, series } = chart;
  const { name, values, colour } = series[i] ?? { name: "", values: [], colour: "000000" };
  const points = values.map((value, at) =>
    kind === "horizontal" ? `(${value},${at})` : `(${xs?.[at] ?? at},${value})`,
  );
  const isBar = kind === "histogram" || (hasBars(chart) && !(kind === "twin" && i === 1));
  const style = options([
    isBar && (look.mono ? `pattern=${PATTERNS[i]}` : `fill=${colourOf(colour)}`),
    !isBar && (look.mono ? `black, ${DASHES[i]}, mark options={solid}` : `color=${colourOf(colour)}, thick`),
    !isBar && (kind === "scatter" || (look.markers && kind !== "curve")) && `mark=${MARKS[i]}, mark size=1.6pt`,
    kind === "scatter" && "only marks",
    look.errorBars && `error bars/.cd, y dir=both, y fixed=${errorOf(chart)}`,
  ]);
  const direct = look.legend === "direct" ? ` node[right=2pt] {${name}}` : "";
  return `\\addplot[${style}] coordinates {${points.join(" ")}}${direct};`;
}

function valueAxis({ title, min, max, format }: Axis, v: string): string {
  const number = String.raw`\pgfmathprintnumber{\tick}`;
  return options([
    `${v}label={${title}}, ${v}min=${min}, ${v}max=${max}`,
    format !== "multiplier" && `scaled ${v} ticks=false, ${v}ticklabel style={/pgf/number format/fixed}`,
    format === "percent" && `${v}ticklabel={${number}\\%}`,
    format === "currency" && `${v}ticklabel={\\$${number}}`,
  ]);
}

function axes(chart: Chart): string {
  const { kind, look, xs, series, stacked, rightAxis, categories } = chart;
  const [c, v] = kind === "horizontal" ? ["y", "x"] : ["x", "y"];
  const [width, height] = [(look.legend === "right" ? 0.55 : 0.72) * look.width, 0.62 * look.height];
  const across = stacked || rightAxis ? 1 : series.length;
  const barWidth = (0.6 * (c === "x" ? width : height)) / categories.length / across;
  const labels = shownCategories(chart).map((label) => `{${label.replace("\n", "\\\\")}}`);
  const shared = options([
    `scale only axis, width=${width}bp, height=${height}bp`,
    !xs && `${c}min=-0.6, ${c}max=${categories.length - 0.4}`,
  ]);
  const legend = look.legend === "none" || look.legend === "direct" ? undefined : LEGENDS[look.legend];
  const own = options([
    shared,
    kind === "log" ? `ymode=log, ylabel={${chart.axis.title}}` : valueAxis(chart.axis, v),
    `${c}label={${chart.xTitle ?? ""}}, title={${chart.title ?? ""}}`,
    hasBars(chart) && `${v}bar${stacked ? " stacked" : "=1pt"}, bar width=${barWidth.toFixed(2)}bp`,
    kind === "histogram" && `ybar, bar width=${binWidth(chart)}`,
    hasBars(chart) &&
      look.printed &&
      "nodes near coords, nodes near coords style={font=\\tiny, /pgf/number format/precision=3}",
    !xs && `${c}tick={0,...,${categories.length - 1}}, ${c}ticklabels={${labels}}`,
    !xs && `${c}ticklabel style={align=center${look.turned ? `, rotate=${look.turned}, anchor=east` : ""}}`,
    look.grid && (xs ? "grid=major" : `${v}majorgrids`),
    (look.frame === "open" || rightAxis !== undefined) && "axis x line*=bottom, axis y line*=left",
    look.frame === "none" && "axis line style={draw=none}, tick style={draw=none}",
    look.legend === "direct" && "clip=false",
    legend,
  ]);
  const left = series.slice(0, rightAxis ? 1 : undefined);
  const entries = legend && !rightAxis ? `\\legend{${series.map(({ name }) => name)}}` : "";
  const key = rightAxis ? `\\addlegendentry{${left[0]?.name}}` : "";
  const first = `\\begin{axis}[${own}]\n${left.map((_, i) => plot(chart, i)).join("\n")}${entries}${key}\\end{axis}`;
  if (!rightAxis) return first;
  const second = options([shared, valueAxis(rightAxis, "y"), "axis y line*=right, axis x line=none", LEGENDS.inside]);
  return `${first}\\begin{axis}[${second}]${plot(chart, 1)}\\addlegendentry{${series[1]?.name}}\\end{axis}`;
}

function picture(chart: Chart): string {
  const { fontSize, serif } = chart.look;
  const font = `\\fontsize{${fontSize}}{${1.2 * fontSize}}${serif ? "\\rmfamily" : "\\sffamily"}`;
  return `{${font}\\begin{tikzpicture}${chart.kind === "pie" ? pie(chart) : axes(chart)}\\end{tikzpicture}}`;
}

export const pgfplots: Plotter = async (sheets, folder) => {
  for (const sheet of sheets) await setSheet(sheet, sheet.charts.map(picture), folder, PREAMBLE);
};
