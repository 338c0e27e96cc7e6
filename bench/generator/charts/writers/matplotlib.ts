import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram, outputOf } from "../../programs.ts";
import { sliceColours } from "../content.ts";
import { binWidth, type Chart, errorOf, hasBars, type Plotter, shownCategories } from "../model.ts";
import { figuresOf, includeFigures } from "./sheet.ts";

const PREAMBLE = `import matplotlib
matplotlib.use("pdf")
import matplotlib.pyplot as plt, numpy as np
from matplotlib.ticker import StrMethodFormatter`;
const FORMATS = { percent: "{x:g}%", currency: `\\$\{x:g}`, thousands: "{x:,.0f}" };
const LEGENDS = {
  inside: "loc='best'",
  right: "loc='center left', bbox_to_anchor=(1.02, 0.5), frameon=False",
  below: "loc='upper center', bbox_to_anchor=(0.5, -0.42), ncol=4",
};
const HATCHES = ["///", "...", "xxx", ""];
const DASHES = ["-", "--", ":", "-."];
const MARKERS = "os^D";

const py = (value: unknown): string => JSON.stringify(value);

function pie(chart: Chart): string[] {
  const { look, series } = chart;
  const options = [
    `colors=${py(sliceColours(chart).map((colour) => `#${colour}`))}, startangle=${look.grid ? 90 : 0}`,
    look.legend === "direct" && `labels=${py(shownCategories(chart))}`,
    look.printed && "autopct='%.1f%%', pctdistance=0.75",
    look.hole && "wedgeprops=dict(width=0.5, edgecolor='w')",
    !look.hole && look.markers && `explode=[0.08]+[0]*${chart.categories.length - 1}`,
  ];
  return [
    `wedges = ax.pie(${py(series[0]?.values)}, ${options.filter(Boolean).join(", ")})[0]`,
    look.legend === "direct" ? "" : `ax.legend(wedges, ${py(chart.categories)}, ${LEGENDS.right})`,
  ];
}

function plots(chart: Chart): string[] {
  const { kind, look, series, stacked } = chart;
  const across = stacked || kind === "twin" ? 1 : series.length;
  return series.map(({ name, values, colour }, i) => {
    const [data, label] = [py(values), `label=${py(name)}`];
    const error = look.errorBars ? `, yerr=${errorOf(chart)}, capsize=2` : "";
    if (kind === "scatter") return `ax.scatter(x, ${data}, s=12, c='#${colour}', marker='${MARKERS[i]}', ${label})`;
    if (kind === "histogram") return `ax.bar(x, ${data}, ${binWidth(chart)}, color='#${colour}', edgecolor='w')`;
    if (hasBars(chart) && !(kind === "twin" && i === 1)) {
      const paint = look.mono ? `color='w', edgecolor='k', hatch='${HATCHES[i]}'` : `color='#${colour}'`;
      const place = `x + ${across > 1 ? ((i - (across - 1) / 2) * 0.8) / across : 0}, ${data}, ${0.8 / across}, base`;
      return [
        `bars = ax.${kind === "horizontal" ? "barh" : "bar"}(${place}, ${paint}, ${label}${error})`,
        look.printed ? `ax.bar_label(bars, fmt='%.10g', label_type='${stacked ? "center" : "edge"}', fontsize=6)` : "",
        stacked ? `base = base + np.array(${data})` : "",
      ].join("\n");
    }
    const paint = look.mono ? `color='k', linestyle='${DASHES[i]}'` : `color='#${colour}'`;
    const marker = look.markers && kind !== "curve" ? `, marker='${MARKERS[i]}', markersize=4` : "";
    const call = `${kind === "twin" ? "right" : "ax"}.${error ? "errorbar" : "plot"}`;
    const direct = `\nax.annotate(${py(name)}, (x[-1], ${values.at(-1)}), (6, 0), textcoords='offset points', va='center')`;
    return `${call}(x, ${data}, ${paint}, ${label}${marker}${error})${look.legend === "direct" ? direct : ""}`;
  });
}

function axes(chart: Chart): string[] {
  const { kind, look, axis, rightAxis, xs } = chart;
  const [c, v] = kind === "horizontal" ? "yx" : "xy";
  const format = axis.format === "plain" || axis.format === "multiplier" ? undefined : FORMATS[axis.format];
  const hidden = { box: [], open: ["top", "right"], none: ["top", "right", "left", "bottom"] }[look.frame];
  const turn = `rotation=${look.turned}${look.turned === 45 && look.markers ? ", ha='right'" : ""}`;
  const legend = look.legend === "none" || look.legend === "direct" ? undefined : LEGENDS[look.legend];
  return [
    `x = np.array(${py(xs ?? chart.categories.map((_, i) => i))}); base = np.zeros(len(x))`,
    rightAxis && `right = ax.twinx(); right.set(ylim=(0, ${rightAxis.max}), ylabel=${py(rightAxis.title)})`,
    ...plots(chart),
    kind === "log" && "ax.set_yscale('log')",
    // Most charts leave the limits to matplotlib, which puts a margin around the data.
    (look.hole || axis.min > 0 || rightAxis) && `ax.set_${v}lim(${axis.min}, ${axis.max})`,
    `ax.set(${v}label=${py(axis.title)}, ${c}label=${py(chart.xTitle ?? "")})`,
    !xs && `ax.set_${c}ticks(x, ${py(shownCategories(chart))}, ${turn})`,
    format && `ax.${v}axis.set_major_formatter(StrMethodFormatter(${py(format)}))`,
    look.grid && `ax.grid(axis='${xs ? "both" : v}', linestyle='${look.serif ? ":" : "-"}'); ax.set_axisbelow(True)`,
    `for side in ${py(hidden)}: ax.spines[side].set_visible(False)`,
    look.frame === "none" && "ax.tick_params(which='both', length=0)",
    legend && `ax.legend(handles=sum((a.get_legend_handles_labels()[0] for a in fig.axes), []), ${legend})`,
  ].map((line) => line || "");
}

function script(chart: Chart, file: string): string {
  const { width, height, fontSize, serif, grid } = chart.look;
  const settings = {
    "font.size": fontSize,
    "font.family": serif ? "serif" : "sans-serif",
    "pdf.fonttype": grid ? 42 : 3,
  };
  return [
    `plt.rcParams.update(${py(settings)})`,
    `fig, ax = plt.subplots(figsize=(${(0.85 * width) / 72}, ${(0.8 * height) / 72}))`,
    ...(chart.kind === "pie" ? pie(chart) : axes(chart)),
    `ax.set_title(${py(chart.title ?? "")})`,
    `fig.savefig(${py(file)}, bbox_inches='tight'); plt.close(fig)`,
  ].join("\n");
}

export const matplotlib: Plotter = async (sheets, folder) => {
  const scripts = figuresOf(sheets).map(({ chart, file }) => script(chart, file));
  writeFileSync(join(folder, "charts.py"), [PREAMBLE, ...scripts].join("\n"));
  await outputOf(process.env.PYTHON ?? findProgram(["python3"], "python3-matplotlib"), ["charts.py"], folder);
  await includeFigures(sheets, folder);
};
