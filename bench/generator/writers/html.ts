import { FACES } from "../faces.ts";
import { type Attributes, element, escapeXml, given, hex, pt, rounded } from "../markup.ts";
import {
  BLACK,
  type Block,
  type Cell,
  type Document,
  itemAt,
  type Paragraph,
  range,
  type Shape,
  sum,
  type Table,
} from "../model.ts";

const css = (declarations: Attributes): string =>
  given(declarations)
    .map(([name, value]) => `${name}:${value}`)
    .join(";");
const styled = (name: string, style: Attributes, ...children: string[]): string =>
  element(name, { style: css(style) }, ...children);
const emphasis = ({ bold, italic, colour }: Cell | Paragraph): Attributes => ({
  "font-weight": bold && "bold",
  "font-style": italic && "italic",
  color: hex(colour),
});

function paragraphHtml(paragraph: Paragraph): string {
  const { text, size, align, indent = 0, label, trailer, spaceAfter, keepWithNext } = paragraph;
  const style = {
    ...emphasis(paragraph),
    display: "flex",
    "font-size": pt(size),
    "text-align": align,
    margin: `0 0 ${pt(spaceAfter)} ${pt(indent)}`,
    "break-after": keepWithNext && "avoid",
  };
  const body = escapeXml(text);
  if (!label && !trailer) return styled("p", { ...style, display: "block" }, body);
  const before = label ? styled("span", { flex: `0 0 ${pt(label.width)}` }, escapeXml(label.text)) : "";
  // A leader wraps, and all but its first line is clipped away.
  const leader = { flex: "1 1 0", height: "1lh", overflow: "hidden", margin: "0 0.4em", "text-align": "right" };
  const after = trailer ? styled("span", leader, trailer.dotted ? ". ".repeat(200) : "") + escapeXml(trailer.text) : "";
  return styled("div", style, before, element("span", {}, body), after);
}

function cellHtml(cell: Cell, table: Table, pictures: Buffer[]): string {
  const { padding, ruleColour, headerRows } = table;
  const rules = Object.entries(cell.borders).map(([side, width]) => [
    `border-${side}`,
    width > 0 && `${pt(width)} solid #${ruleColour}`,
  ]);
  const ownAlign = cell.row < headerRows ? "bottom" : table.verticalAlign;
  const style = {
    ...emphasis(cell),
    ...Object.fromEntries(rules),
    background: hex(cell.fill),
    "text-align": cell.align,
    "vertical-align": cell.rowSpan > 1 ? "middle" : ownAlign,
    "white-space": !cell.wraps && "nowrap",
    padding: [padding.y, padding.x, padding.y, padding.x + (cell.indent ?? 0)].map(pt).join(" "),
  };
  let content = escapeXml(cell.text) || (cell.picture ? "" : styled("div", { height: "1lh" }));
  if (cell.turned)
    content = styled("span", { display: "inline-block", "writing-mode": "vertical-rl", rotate: "180deg" }, content);
  if (cell.underlined) content = styled("div", { "border-bottom": `0.5pt solid ${hex(cell.colour)}` }, content);
  if (cell.picture) {
    const data = itemAt(pictures, cell.picture.index).toString("base64");
    content = `<div><img src="data:image/png;base64,${data}" style="width:${pt(cell.picture.size)}"></div>${content}`;
  }
  return element("td", { rowspan: cell.rowSpan, colspan: cell.columnSpan, style: css(style) }, content);
}

function tableHtml(table: Table, pictures: Buffer[]): string {
  const { widths, shrinks, runsOn } = table;
  const rows = range(table.rowCount).map((row) => {
    const cells = table.cells.filter((cell) => cell.row === row).map((cell) => cellHtml(cell, table, pictures));
    return styled("tr", { "break-inside": runsOn?.cutsRows ? "auto" : "avoid" }, ...cells);
  });
  const style = {
    "border-collapse": "collapse",
    "table-layout": !shrinks && "fixed",
    width: !shrinks && pt(sum(widths)),
    "font-size": pt(table.size),
    "line-height": rounded(table.leading),
    margin: `0 auto ${pt(table.spaceAfter)} ${table.align === "center" ? "auto" : 0}`,
    "break-inside": !runsOn && "avoid",
    orphans: 1,
    widows: 1,
  };
  const columns = shrinks ? [] : widths.map((width) => `<col style="width:${pt(width)}">`);
  const head = runsOn?.repeatsHeader ? element("thead", {}, ...rows.splice(0, table.headerRows)) : "";
  return styled("table", style, ...columns, head, element("tbody", {}, ...rows));
}

function shapeSvg(shape: Shape): string {
  if (shape.type === "label") {
    const [x, y] = shape.at.map(rounded);
    const anchor = { left: "start", center: "middle", right: "end" }[shape.align];
    const type = { "font-size": rounded(shape.size), "font-weight": shape.bold && "bold", "text-anchor": anchor };
    return element("text", { x, y, ...type, fill: hex(shape.colour ?? BLACK) }, escapeXml(shape.text));
  }
  const paint = { fill: hex(shape.fill) ?? "none", stroke: hex(shape.stroke), "stroke-width": shape.lineWidth ?? 0.6 };
  if (shape.type === "circle") {
    return element("circle", { cx: shape.centre[0], cy: shape.centre[1], r: shape.radius, ...paint });
  }
  return element(shape.closed ? "polygon" : "polyline", {
    points: shape.points.flat().map(rounded).join(" "),
    ...paint,
  });
}

function svg(shapes: Shape[], width: number, height: number, style: Attributes): string {
  const frame = { width: pt(width), height: pt(height), viewBox: `0 0 ${width} ${height}` };
  return element("svg", { ...frame, style: css({ display: "block", ...style }) }, ...shapes.map(shapeSvg));
}

function blockHtml(block: Block, pictures: Buffer[]): string {
  switch (block.type) {
    case "paragraph":
      return paragraphHtml(block);
    case "table":
      return tableHtml(block, pictures);
    case "drawing":
      return svg(block.shapes, block.width, block.height, {
        margin: `0 auto ${pt(block.spaceAfter)}`,
        overflow: "visible",
      });
    case "beside": {
      const stacks = block.stacks.map((stack) =>
        styled("div", { width: pt(block.stackWidth) }, ...stack.map((inner) => blockHtml(inner, pictures))),
      );
      return styled("div", { display: "flex", gap: pt(block.gap), "break-inside": "avoid" }, ...stacks);
    }
  }
}

export function toHtml({ page, face, size, leading, sections }: Document, pictures: Buffer[]): string {
  const font = `font:${pt(size)}/${rounded(leading)} "${FACES[face].family}"`;
  const margin = `${pt(page.margin.y)} ${pt(page.margin.x)}`;
  const footer =
    page.footer === undefined
      ? ""
      : `@bottom-center{content:"${page.footer} " counter(page);${font};font-size:${pt(0.8 * size)}}`;
  // A slide's backdrop reaches into the margins, which a page of CSS keeps to itself.
  const sheet = `@page{size:${pt(page.width)} ${pt(page.height)};margin:${page.isSlide ? 0 : margin};${footer}}
    body{margin:0;${font}} section+section{break-before:page}`;
  const layout = page.isSlide
    ? { position: "relative", padding: `${margin} 0` }
    : page.columns > 1 && { columns: page.columns, "column-gap": pt(page.gutter), "column-fill": "auto" };
  const body = sections.map(({ blocks, backdrop }) => {
    const behind = { position: "absolute", top: 0, left: 0, "z-index": -1 };
    const ground = backdrop.length > 0 ? svg(backdrop, page.width, page.height - 1, behind) : "";
    return styled("section", layout || {}, ground, ...blocks.map((block) => blockHtml(block, pictures)));
  });
  return `<!doctype html><meta charset="utf-8"><style>${sheet}</style><body>${body.join("\n")}</body>`;
}
