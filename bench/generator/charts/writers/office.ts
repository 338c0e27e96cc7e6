import { type Attributes, element, escapeXml, pt } from "../../markup.ts";
import { convertTexts } from "../../writers/libreoffice.ts";
import { sliceColours } from "../content.ts";
import { type Axis, type Chart, errorOf, hasBars, type Plotter } from "../model.ts";
import { figuresOf, includeFigures } from "./sheet.ts";

const NAMESPACES = Object.fromEntries(
  Object.entries({
    office: "office",
    meta: "meta",
    style: "style",
    text: "text",
    table: "table",
    draw: "drawing",
    chart: "chart",
    number: "datastyle",
    fo: "xsl-fo-compatible",
    svg: "svg-compatible",
  }).map(([prefix, name]) => [`xmlns:${prefix}`, `urn:oasis:names:tc:opendocument:xmlns:${name}:1.0`]),
);
const DASH_LENGTHS = [0, 5, 1.5, 10];
const SYMBOLS = ["circle", "square", "arrow-up", "diamond"];
/** In points: the room for titles and a legend. */
const MARGINS = 30;
const COLUMNS = "BCDE";

const documentOf = (type: string, ...parts: string[]): string =>
  element(
    "office:document",
    { ...NAMESPACES, "office:version": "1.3", "office:mimetype": `application/vnd.oasis.opendocument.${type}` },
    ...parts,
  );
const paragraph = (text: string): string => element("text:p", {}, escapeXml(text));
const titleOf = (text: string | undefined, style = "text"): string =>
  text ? element("chart:title", { "chart:style-name": style }, paragraph(text)) : "";
const isLine = (chart: Chart, i: number): boolean =>
  chart.kind === "twin" ? i === 1 : !hasBars(chart) && chart.kind !== "histogram" && chart.kind !== "pie";

function numberStyle({ format, max }: Axis): string {
  const digits = { "number:min-integer-digits": 1, "number:grouping": format === "thousands" && "true" };
  const number = element("number:number", { ...digits, "number:decimal-places": max > 100 && format !== "plain" && 0 });
  const sign = (text: string): string => element("number:text", {}, text);
  const parts = [format === "currency" ? sign("$") : "", number, format === "percent" ? sign("%") : ""];
  return element("number:number-style", { "style:name": "numbers" }, ...parts);
}

function stylesOf(chart: Chart): string[] {
  const { kind, look, axis, rightAxis, series } = chart;
  const font = {
    "fo:font-size": pt(look.fontSize),
    "fo:font-family": look.serif ? "Liberation Serif" : "Liberation Sans",
  };
  const style = (name: string, own: Attributes = {}, graphic: Attributes = {}, numbers?: string): string =>
    element(
      "style:style",
      { "style:name": name, "style:family": "chart", "style:data-style-name": numbers },
      element("style:chart-properties", own),
      element("style:graphic-properties", graphic),
      element("style:text-properties", font),
    );
  const line = { "draw:stroke": look.frame === "none" ? "none" : "solid", "svg:stroke-color": "#b3b3b3" };
  const scale = ({ min, max }: Axis): Attributes => ({
    "chart:display-label": "true",
    "chart:minimum": min,
    "chart:maximum": max,
  });
  const printed = look.printed && (hasBars(chart) || kind === "pie");
  const seriesStyles = series.map(({ colour }, i) => {
    const dashed = look.mono && kind !== "scatter" && i > 0;
    const symbol = kind === "scatter" || (look.markers && kind !== "curve");
    const own = {
      "chart:symbol-type": isLine(chart, i) && symbol ? "named-symbol" : "none",
      "chart:symbol-name": SYMBOLS[i],
      "chart:symbol-width": "5pt",
      "chart:symbol-height": "5pt",
      "chart:data-label-number": printed && (kind === "pie" ? "percentage" : "value"),
      "chart:data-label-text": kind === "pie" && look.legend === "direct" && "true",
    };
    const stroke = {
      "draw:stroke": kind === "scatter" ? "none" : dashed ? "dash" : "solid",
      "draw:stroke-dash": `dash${i}`,
    };
    const paint = `#${look.mono && isLine(chart, i) ? "000000" : colour}`;
    const graphic = isLine(chart, i) ? { ...stroke, "svg:stroke-width": "1.5pt" } : { "draw:stroke": "none" };
    return style(`series${i}`, own, { ...graphic, "svg:stroke-color": paint, "draw:fill-color": paint });
  });
  const error = {
    "chart:error-category": "constant",
    "chart:error-upper-indicator": "true",
    "chart:error-lower-indicator": "true",
  };
  return [
    numberStyle(axis),
    style("text"),
    style("turned", { "style:rotation-angle": 90 }),
    style("plot", { "chart:stacked": chart.stacked && "true", "chart:vertical": kind === "horizontal" && "true" }),
    style("wall", {}, { ...line, "draw:stroke": look.frame === "box" ? "solid" : "none", "draw:fill": "none" }),
    style("grid", {}, { "svg:stroke-color": "#dddddd" }),
    style(
      "x",
      { "chart:display-label": "true", "text:line-break": String(!look.turned), "style:rotation-angle": look.turned },
      line,
    ),
    style(
      "y",
      {
        ...(kind === "pie" ? {} : scale(axis)),
        "chart:logarithmic": kind === "log" && "true",
        "chart:gap-width": kind === "histogram" ? 0 : 80,
        "chart:link-data-style-to-source": "false",
      },
      line,
      "numbers",
    ),
    rightAxis ? style("right", { ...scale(rightAxis), "chart:axis-position": "end" }, line) : "",
    style("error", { ...error, "chart:error-upper-limit": errorOf(chart), "chart:error-lower-limit": errorOf(chart) }),
    ...seriesStyles,
    ...sliceColours(chart).map((colour, i) => style(`slice${i}`, {}, { "draw:fill-color": `#${colour}` })),
  ];
}

function tableOf({ categories, series, xs, kind }: Chart): string {
  const cell = (value: string | number): string =>
    element(
      "table:table-cell",
      typeof value === "number"
        ? { "office:value-type": "float", "office:value": value }
        : { "office:value-type": "string" },
      paragraph(String(value)),
    );
  const row = (values: (string | number)[]): string => element("table:table-row", {}, ...values.map(cell));
  const rows = categories.map((category, i) =>
    row([category, ...series.map(({ values }) => values[i] ?? 0), ...(xs && kind !== "histogram" ? [xs[i] ?? 0] : [])]),
  );
  return element(
    "table:table",
    { "table:name": "local-table" },
    element("table:table-header-columns", {}, element("table:table-column")),
    element(
      "table:table-columns",
      {},
      element("table:table-column", { "table:number-columns-repeated": series.length + 1 }),
    ),
    element("table:table-header-rows", {}, row(["", ...series.map(({ name }) => name), ...(xs ? ["x"] : [])])),
    element("table:table-rows", {}, ...rows),
  );
}

function plotOf(chart: Chart, type: string): string {
  const { kind, look, series, categories, rightAxis } = chart;
  const column = (letter = "A"): string => `local-table.$${letter}$2:.$${letter}$${categories.length + 1}`;
  const axis = (name: string, style: string, ...parts: string[]): string =>
    element("chart:axis", { "chart:dimension": name.at(-1), "chart:name": name, "chart:style-name": style }, ...parts);
  const [across, up] = kind === "horizontal" ? ["turned", "text"] : ["text", "turned"];
  const all = series.map((_, i) =>
    element(
      "chart:series",
      {
        "chart:style-name": `series${i}`,
        "chart:values-cell-range-address": column(COLUMNS[i]),
        "chart:label-cell-address": `local-table.$${COLUMNS[i]}$1`,
        "chart:class": `chart:${rightAxis && i === 1 ? "line" : kind === "pie" ? "circle" : type}`,
        "chart:attached-axis": rightAxis && i === 1 ? "secondary-y" : "primary-y",
      },
      type === "scatter" ? element("chart:domain", { "table:cell-range-address": column(COLUMNS[series.length]) }) : "",
      look.errorBars ? element("chart:error-indicator", { "chart:style-name": "error", "chart:dimension": "y" }) : "",
      ...(kind === "pie" ? categories : []).map((_, at) =>
        element("chart:data-point", { "chart:style-name": `slice${at}` }),
      ),
    ),
  );
  const names = element("chart:categories", { "table:cell-range-address": column() });
  const grid = element("chart:grid", { "chart:class": "major", "chart:style-name": "grid" });
  return element(
    "chart:plot-area",
    { "chart:style-name": "plot", "chart:data-source-has-labels": "both" },
    axis("primary-x", "x", titleOf(chart.xTitle, across), type === "scatter" ? "" : names),
    axis("primary-y", "y", titleOf(chart.axis.title, up), look.grid ? grid : ""),
    rightAxis ? axis("secondary-y", "right", titleOf(rightAxis.title, "turned")) : "",
    ...all,
    element("chart:wall", { "chart:style-name": "wall" }),
  );
}

function frameOf(chart: Chart): string {
  const { kind, look, xs } = chart;
  const round = look.hole ? "ring" : "circle";
  const type = kind === "pie" ? round : hasBars(chart) || kind === "histogram" ? "bar" : xs ? "scatter" : "line";
  const size = { "svg:width": pt(look.width), "svg:height": pt(look.height + MARGINS) };
  const hasLegend = look.legend !== "none" && !(kind === "pie" && look.legend === "direct");
  const place = { below: "bottom", inside: "top", right: "end", direct: "end", none: "" }[look.legend];
  const dashes = DASH_LENGTHS.map((length, i) =>
    element("draw:stroke-dash", {
      "draw:name": `dash${i}`,
      "draw:dots1": 1,
      "draw:dots1-length": pt(length),
      "draw:distance": "3pt",
    }),
  );
  const body = element(
    "chart:chart",
    { ...size, "chart:class": `chart:${type}` },
    titleOf(chart.title),
    hasLegend ? element("chart:legend", { "chart:legend-position": place, "chart:style-name": "text" }) : "",
    plotOf(chart, type),
    tableOf(chart),
  );
  const object = documentOf(
    "chart",
    // Without this, the file is read as one of OpenOffice 2, whose charts had other defaults.
    element("office:meta", {}, element("meta:generator", {}, "LibreOffice/7.4$Linux LibreOffice_project/7")),
    element("office:styles", {}, ...dashes),
    element("office:automatic-styles", {}, ...stylesOf(chart)),
    element("office:body", {}, element("office:chart", {}, body)),
  );
  return element("draw:frame", size, element("draw:object", {}, object));
}

/** A page of Draw that the chart fills. Writer loses the categories of a chart in a flat file. */
function drawingOf(chart: Chart): string {
  const { width, height } = chart.look;
  const page = {
    "fo:page-width": pt(width),
    "fo:page-height": pt(height + MARGINS),
    "fo:margin-left": "0pt",
    "fo:margin-top": "0pt",
  };
  const layout = element("style:page-layout", { "style:name": "page" }, element("style:page-layout-properties", page));
  const master = element("style:master-page", { "style:name": "master", "style:page-layout-name": "page" });
  const sheet = element("draw:page", { "draw:master-page-name": "master" }, frameOf(chart));
  return `<?xml version="1.0" encoding="UTF-8"?>${documentOf(
    "graphics",
    element("office:styles"),
    element("office:automatic-styles", {}, layout),
    element("office:master-styles", {}, master),
    element("office:body", {}, element("office:drawing", {}, sheet)),
  )}`;
}

export const libreOffice: Plotter = async (sheets, folder) => {
  const drawings = figuresOf(sheets).map(
    ({ chart, file }) => [file.replace(/pdf$/, "fodg"), drawingOf(chart)] as const,
  );
  await convertTexts(new Map(drawings), folder, "pdf");
  await includeFigures(sheets, folder);
};
