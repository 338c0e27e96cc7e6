import { type Attributes, element, rounded } from "../markup.ts";
import { range } from "../model.ts";
import type { Random } from "../random.ts";
import type { Edge, Part, Sketch } from "./sketch.ts";

type Point = readonly [x: number, y: number];

/** A slide of Impress is about twice as large as one of Beamer. */
const SCALE = 1.9;
const TOP = 3;
const CURVE_STEPS = 24;
const LABEL_OFFSET = 0.3;
const HEADS = [
  "M10 0l-10 30h20z",
  "M10 0l-10 27 3 3 7-20 7 20 3-3z",
  "M10 0l-10 30 10-8 10 8z",
  "M10 0l-10 28c6-4 14-4 20 0z",
];
const SPACES = {
  office: "office:1.0",
  style: "style:1.0",
  text: "text:1.0",
  draw: "drawing:1.0",
  fo: "xsl-fo-compatible:1.0",
  svg: "svg-compatible:1.0",
};

const cm = (length: number): string => `${rounded(SCALE * length)}cm`;
const placed = (x: number, y: number, width: number, height: number): Attributes => ({
  "svg:x": cm(x - width / 2),
  "svg:y": cm(y - height / 2 + TOP / SCALE),
  "svg:width": cm(width),
  "svg:height": cm(height),
});

function shape(name: string, style: string, place: Attributes, text = ""): string {
  return element(`draw:${name}`, { "draw:style-name": style, ...place }, element("text:p", {}, text));
}

function outline(name: "polyline" | "polygon", style: string, points: readonly Point[], text = ""): string {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - left || 0.001, Math.max(...ys) - top || 0.001];
  const fine = (length: number): number => Math.round(1000 * SCALE * length);
  const place = {
    ...placed(left + width / 2, top + height / 2, width, height),
    "svg:viewBox": `0 0 ${fine(width)} ${fine(height)}`,
    "draw:points": points.map(([x, y]) => `${fine(x - left)},${fine(y - top)}`).join(" "),
  };
  return shape(name, style, place, text);
}

function drawPart({ form, x, y, width, height, text, double, struck, topWidth = 0 }: Part): string {
  const place = placed(x, y, width, height);
  const [left, right, top, bottom] = [x - width / 2, x + width / 2, y - height / 2, y + height / 2];
  if (form === "text") return shape("rect", "bare", place, text);
  if (form === "trapezoid")
    return outline(
      "polygon",
      "node",
      [
        [x - topWidth / 2, top],
        [x + topWidth / 2, top],
        [right, bottom],
        [left, bottom],
      ],
      text,
    );
  if (double)
    return shape("ellipse", "node", place) + shape("ellipse", "node", placed(x, y, 0.85 * width, 0.85 * height), text);
  const slash = struck
    ? outline("polyline", "line", [
        [left, bottom],
        [right, top],
      ])
    : "";
  return shape(form === "box" ? "rect" : "ellipse", "node", place, text) + slash;
}

/** Where a ray from a part's middle leaves it. */
function borderOf({ form, x, y, width, height }: Part, angle: number): Point {
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  const reach = form === "circle" ? width / 2 : Math.min(width / 2 / Math.abs(dx), height / 2 / Math.abs(dy));
  return [x + reach * dx, y + reach * dy];
}

function drawEdge({ from, to, arrow, label, bend = 0, dotted }: Edge): string {
  const straight = Math.atan2(to.y - from.y, to.x - from.x);
  const swing = (bend * Math.PI) / 180;
  const [out, back] = from === to ? [-2, -1.14] : [straight - swing, straight + Math.PI + swing];
  const [start, end] = [dotted ? ([from.x, from.y] as const) : borderOf(from, out), borderOf(to, back)];
  const pull = from === to ? 1 : 0.4 * Math.hypot(end[0] - start[0], end[1] - start[1]);
  const along = (t: number, axis: 0 | 1): number => {
    const part = axis === 0 ? Math.cos : Math.sin;
    const [near, far] = [start[axis] + pull * part(out), end[axis] + pull * part(back)];
    return (1 - t) ** 3 * start[axis] + 3 * t * (1 - t) ** 2 * near + 3 * t * t * (1 - t) * far + t ** 3 * end[axis];
  };
  const steps = bend === 0 && from !== to ? 1 : CURVE_STEPS;
  const points = range(steps + 1).map((i): Point => [along(i / steps, 0), along(i / steps, 1)]);
  const line = outline("polyline", dotted ? "pointer" : arrow ? "arrow" : "line", points);
  if (!label) return line;
  const [x, y] = [
    along(0.5, 0) + (LABEL_OFFSET + 0.05 * label.length) * Math.sin(straight),
    along(0.5, 1) - LABEL_OFFSET * Math.cos(straight),
  ];
  return line + shape("rect", "bare", placed(x, y, 1.5, 0.5), label);
}

/** A flat OpenDocument slide. Labels are text boxes of their own, which may be added after all the lines. */
export function toImpress({ parts, edges }: Sketch, random: Random): string {
  const style = (name: string, graphic: Attributes, size = 18): string =>
    element(
      "style:style",
      { "style:name": name, "style:family": "graphic" },
      element("style:graphic-properties", {
        "draw:textarea-vertical-align": "middle",
        "draw:textarea-horizontal-align": "center",
        ...graphic,
      }),
      element("style:paragraph-properties", { "fo:text-align": "center" }),
      element("style:text-properties", { "fo:font-size": `${size}pt` }),
    );
  const line = {
    "svg:stroke-width": `${random.pick([0, 0.03, 0.06])}cm`,
    "svg:stroke-color": "#000000",
    "draw:fill": "none",
  };
  const arrow = { ...line, "draw:marker-end": "Head", "draw:marker-end-width": `${random.pick([0.2, 0.3])}cm` };
  const bare = { "draw:stroke": "none", "draw:fill": "none" };
  const styles = [
    element(
      "style:page-layout",
      { "style:name": "Wide" },
      element("style:page-layout-properties", { "fo:page-width": "28cm", "fo:page-height": "15.75cm" }),
    ),
    style("node", { "draw:fill": "solid", "draw:fill-color": random.pick(["#ffffff", "#b4c7dc", "#ffd428"]) }),
    style("bare", bare),
    style("title", bare, 32),
    style("line", line),
    style("arrow", arrow),
    style("pointer", {
      ...arrow,
      "draw:marker-start": "Dot",
      "draw:marker-start-width": "0.2cm",
      "draw:marker-start-center": "true",
    }),
  ];
  const markers = [
    element("draw:marker", { "draw:name": "Head", "svg:viewBox": "0 0 20 30", "svg:d": random.pick(HEADS) }),
    element("draw:marker", { "draw:name": "Dot", "svg:viewBox": "0 0 20 20", "svg:d": "M10 0a10 10 0 1 0 0.01 0z" }),
  ];
  const drawn = edges.map(drawEdge).flatMap((markup) => markup.split(/(?=<draw:rect)/));
  const lines = random.chance(0.5) ? drawn : random.sample(drawn, drawn.length);
  const title = shape("rect", "title", placed(7, -0.8, 10, 1), "An example");
  const spaces = Object.entries(SPACES).map(([name, urn]) => [
    `xmlns:${name}`,
    `urn:oasis:names:tc:opendocument:xmlns:${urn}`,
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element(
    "office:document",
    {
      ...Object.fromEntries(spaces),
      "office:version": "1.3",
      "office:mimetype": "application/vnd.oasis.opendocument.presentation",
    },
    element("office:styles", {}, ...markers),
    element("office:automatic-styles", {}, ...styles),
    element(
      "office:master-styles",
      {},
      element("style:master-page", { "style:name": "Default", "style:page-layout-name": "Wide" }),
    ),
    element(
      "office:body",
      {},
      element(
        "office:presentation",
        {},
        element("draw:page", { "draw:master-page-name": "Default" }, title, ...parts.map(drawPart), ...lines),
      ),
    ),
  )}`;
}
