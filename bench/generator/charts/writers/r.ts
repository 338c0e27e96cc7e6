import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram, outputOf } from "../../programs.ts";
import { sliceColours } from "../content.ts";
import { type Axis, binWidth, type Chart, errorOf, hasBars, type Plotter, shownCategories } from "../model.ts";
import { figuresOf, includeFigures } from "./sheet.ts";

const LEGENDS = {
  inside: `"topright"`,
  right: `grconvertX(1.02, "npc"), grconvertY(0.8, "npc"), bty="n"`,
  below: `grconvertX(0.5, "npc"), grconvertY(0, "ndc"), xjust=0.5, yjust=0, horiz=TRUE, bty="n"`,
};
const FORMATS: Record<Axis["format"], string> = {
  plain: "TRUE",
  multiplier: "TRUE",
  percent: `paste0(at, "%")`,
  currency: `paste0("$", at)`,
  thousands: `format(at, big.mark=",", scientific=FALSE, trim=TRUE)`,
};

const text = (value = ""): string => JSON.stringify(value);
const vector = (values: (string | number)[]): string => `c(${values.map((value) => JSON.stringify(value))})`;

function pie(chart: Chart): string[] {
  const { look, series, categories } = chart;
  const values = series[0]?.values ?? [];
  const labels = shownCategories(chart).map((name, i) =>
    [look.legend === "direct" && name, look.printed && `${values[i]}%`].filter(Boolean).join(" "),
  );
  const colours = vector(sliceColours(chart).map((colour) => `#${colour}`));
  return [
    `par(mar=${look.legend === "direct" ? "c(2, 4, 4, 4)" : "c(1, 1, 3, 12)"}, xpd=NA)`,
    `pie(${vector(values)}, ${vector(labels)}, col=${colours}, clockwise=${look.grid ? "TRUE" : "FALSE"})`,
    look.legend === "direct" ? "" : `legend(1.4, 0.8, ${vector(categories)}, fill=${colours}, xpd=NA)`,
  ];
}

function bars(chart: Chart, limits: string): string[] {
  const { kind, look, series, stacked, rightAxis } = chart;
  const horizontal = kind === "horizontal";
  const count = rightAxis ? 1 : series.length;
  const paint = look.mono ? `density=c(20, 20, 40, 8)[1:${count}], angle=c(45, 135, 45, 135)[1:${count}]` : "";
  const ends = stacked ? "apply(m, 2, cumsum) - m / 2" : "m";
  const place = stacked ? "rep(x, each=nrow(m))" : "x";
  const spot = horizontal ? `${ends}, ${place}` : `${place}, ${ends}`;
  const error = errorOf(chart);
  return [
    `m <- m[1:${count}, , drop=FALSE]; fills <- ${look.mono ? `"black"` : `colours[1:${count}]`}`,
    `x <- barplot(m, beside=${stacked || count === 1 ? "FALSE" : "TRUE"}, horiz=${horizontal ? "TRUE" : "FALSE"}, col=fills, ${paint && `${paint}, `}` +
      `${horizontal ? "x" : "y"}lim=${limits}, names.arg=${vector(shownCategories(chart))}, axes=FALSE, xpd=FALSE, las=${look.turned ? 2 : 1})`,
    look.printed ? `text(${spot}, m, cex=0.7${stacked ? "" : `, pos=${horizontal ? 4 : 3}`})` : "",
    look.errorBars ? `arrows(x, m - ${error}, x, m + ${error}, angle=90, code=3, length=0.02)` : "",
    `key <- list(fill=fills${paint && `, ${paint}`})`,
    rightAxis
      ? `usr <- par("usr"); par(usr=c(usr[1:2], 0, ${rightAxis.max})); lines(x, ${vector(series[1]?.values ?? [])}, col=colours[2], lwd=2)
axis(4, las=0); mtext(${text(rightAxis.title)}, 4, 2.5); par(usr=usr)
key <- c(lapply(key, function(each) c(each, NA)), list(border=c("black", NA), lty=c(NA, 1), lwd=2, col=colours[2]))`
      : "",
  ];
}

function lines(chart: Chart, limits: string): string[] {
  const { kind, look, series, xs, categories } = chart;
  const type = kind === "scatter" ? "p" : kind === "curve" || !look.markers ? "l" : look.hole ? "b" : "o";
  const count = series.length;
  const error = errorOf(chart);
  const key = [
    `col=${look.mono ? `"black"` : "colours"}`,
    type !== "p" && `lty=${look.mono ? `1:${count}` : 1}`,
    type !== "l" && `pch=c(${look.serif ? "1, 2, 3, 4" : "16, 15, 17, 18"})[1:${count}]`,
  ].filter(Boolean);
  return [
    `x <- ${vector(xs ?? categories.map((_, i) => i))}; key <- list(${key})`,
    `matplot(x, t(m), type="${type}", ${key}, ylim=${limits}, log="${kind === "log" ? "y" : ""}", axes=FALSE, ann=FALSE)`,
    xs ? "axis(1)" : `axis(1, x, ${vector(shownCategories(chart))}, las=${look.turned ? 2 : 1}, padj=0.5)`,
    look.grid ? "grid()" : "",
    look.errorBars ? `for (i in 1:${count}) segments(x, m[i, ] - ${error}, x, m[i, ] + ${error})` : "",
    look.legend === "direct" ? "text(max(x), m[, ncol(m)], names, pos=4, xpd=NA)" : "",
  ];
}

function histogram(chart: Chart): string[] {
  const { xs = [] } = chart;
  const half = binWidth(chart) / 2;
  const breaks = vector([(xs[0] ?? 0) - half, ...xs.map((x) => x + half)]);
  return [`hist(rep(${vector(xs)}, m), ${breaks}, col=colours, yaxt="n", ann=FALSE)`];
}

function axes(chart: Chart): string[] {
  const { kind, look, axis, series, rightAxis } = chart;
  const horizontal = kind === "horizontal";
  const limits = `c(${axis.min}, ${axis.max})`;
  const bottom = look.turned ? 8 : 3;
  const left = horizontal ? 9 : 4.5;
  const right = look.legend === "right" || look.legend === "direct" ? 8 : rightAxis ? 4 : 1;
  const legend = look.legend === "none" || look.legend === "direct" ? undefined : LEGENDS[look.legend];
  const [x, y] = horizontal ? [axis.title, chart.xTitle] : [chart.xTitle, axis.title];
  const side = horizontal ? 1 : 2;
  return [
    `par(mar=c(${bottom + (look.legend === "below" ? 3.5 : 1.5)}, ${left + 1.5}, 2.5, ${right}))`,
    `m <- rbind(${series.map(({ values }) => vector(values))}); names <- ${vector(series.map(({ name }) => name))}`,
    `colours <- ${vector(series.map(({ colour }) => `#${colour}`))}`,
    ...(kind === "histogram" ? histogram(chart) : hasBars(chart) ? bars(chart, limits) : lines(chart, limits)),
    `at <- axTicks(${side}); axis(${side}, at, ${FORMATS[axis.format]}, las=${look.serif ? 0 : 1}, tick=${look.frame === "none" ? "FALSE" : "TRUE"})`,
    look.frame === "box" ? "box()" : "",
    `title(xlab=${text(x)}, line=${bottom}); title(ylab=${text(y)}, line=${left})`,
    legend ? `do.call(legend, c(list(${legend}, legend=names, xpd=NA), key))` : "",
  ];
}

function script(chart: Chart, file: string): string {
  const { width, height, fontSize, serif, grid } = chart.look;
  const device = `pointsize=${fontSize}, family="${serif ? "Times" : "Helvetica"}", useDingbats=${grid ? "TRUE" : "FALSE"}`;
  return [
    `pdf(${text(file)}, ${width / 72}, ${(height + 45) / 72}, ${device})`,
    ...(chart.kind === "pie" ? pie(chart) : axes(chart)),
    `title(${text(chart.title)}); invisible(dev.off())`,
  ].join("\n");
}

export const r: Plotter = async (sheets, folder) => {
  const scripts = figuresOf(sheets).map(({ chart, file }) => script(chart, file));
  writeFileSync(join(folder, "charts.R"), scripts.join("\n"));
  await outputOf(findProgram(["Rscript"], "r-base-core"), ["charts.R"], folder);
  await includeFigures(sheets, folder);
};
