import { type Attributes, element, escapeXml, hex, pt } from "../markup.ts";
import { itemAt, type Label, type Paint, type Point, type Shape } from "../model.ts";
import { type Context, textProperties } from "./odf-styles.ts";

/** The points of a path are whole numbers, so they are written in hundredths. */
const PATH_UNITS = 100;
/** How far the middle of a line lies above its baseline, in font sizes. */
const MIDDLE_EMS = 0.35;

function labelText(label: Label, { styles, family }: Context): string {
  const paragraph = { "fo:text-align": label.align };
  const text = textProperties(label, family);
  const span = element("text:span", { "text:style-name": styles.name("text", { text }) }, escapeXml(label.text));
  return element("text:p", { "text:style-name": styles.name("paragraph", { paragraph, text }) }, span);
}

/** A shape that is placed from the corner of its page or paragraph, moved right by `shift`. */
export function shapeXml(
  shape: Shape,
  order: number,
  from: "page" | "paragraph",
  shift: number,
  context: Context,
): string {
  const paint: Paint = shape.type === "label" ? {} : shape;
  const graphic = {
    "draw:stroke": paint.stroke ? "solid" : "none",
    "svg:stroke-color": hex(paint.stroke),
    "svg:stroke-width": pt(paint.lineWidth ?? 0.6),
    "draw:fill": paint.fill ? "solid" : "none",
    "draw:fill-color": hex(paint.fill),
    "draw:textarea-horizontal-align": shape.type === "label" && shape.align,
    "draw:textarea-vertical-align": "middle",
    "fo:padding": pt(0),
    "style:wrap": "run-through",
    "style:run-through": "foreground",
    "style:horizontal-pos": "from-left",
    "style:horizontal-rel": from,
    "style:vertical-pos": "from-top",
    "style:vertical-rel": from,
  };
  const anchored = {
    "text:anchor-type": "paragraph",
    "draw:z-index": order,
    "draw:style-name": context.styles.name("graphic", { graphic }),
  };
  const frame = ([x, y]: Point, width: number, height: number): Attributes => ({
    ...anchored,
    "svg:x": pt(x + shift),
    "svg:y": pt(y),
    "svg:width": pt(width),
    "svg:height": pt(height),
  });
  if (shape.type === "label") {
    // The text of a rectangle neither wraps nor is clipped, so a tiny one serves as its anchor.
    const corner = [shape.at[0] - 0.5, shape.at[1] - MIDDLE_EMS * shape.size - 0.5] as const;
    return element("draw:rect", frame(corner, 1, 1), labelText(shape, context));
  }
  if (shape.type === "circle") {
    const { centre, radius } = shape;
    return element("draw:ellipse", frame([centre[0] - radius, centre[1] - radius], 2 * radius, 2 * radius));
  }
  if (shape.points.length === 2) {
    // LibreOffice scales a polyline wrongly when its box has no width or no height.
    const [[x1, y1], [x2, y2]] = [itemAt(shape.points, 0), itemAt(shape.points, 1)];
    const ends = { "svg:x1": pt(x1 + shift), "svg:y1": pt(y1), "svg:x2": pt(x2 + shift), "svg:y2": pt(y2) };
    return element("draw:line", { ...anchored, ...ends });
  }
  const [xs, ys] = [shape.points.map(([x]) => x), shape.points.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - left, Math.max(...ys) - top];
  const whole = (length: number): number => Math.round(length * PATH_UNITS);
  return element(shape.closed ? "draw:polygon" : "draw:polyline", {
    ...frame([left, top], width, height),
    "svg:viewBox": `0 0 ${whole(width)} ${whole(height)}`,
    "draw:points": shape.points.map(([x, y]) => `${whole(x - left)},${whole(y - top)}`).join(" "),
  });
}
