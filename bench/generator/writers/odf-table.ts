import { element, escapeXml, hex, pt } from "../markup.ts";
import { type Cell, cellsAcross, itemAt, range, sum, type Table } from "../model.ts";
import { type Context, spacer, textProperties } from "./odf-styles.ts";

function pictureXml({ index, size }: NonNullable<Cell["picture"]>, { styles, pictures }: Context): string {
  const graphic = { "style:vertical-pos": "top", "style:vertical-rel": "baseline", "fo:border": "none" };
  const frame = { "draw:style-name": styles.name("graphic", { graphic }), "text:anchor-type": "as-char" };
  const image = element(
    "draw:image",
    {},
    element("office:binary-data", {}, itemAt(pictures, index).toString("base64")),
  );
  return element("draw:frame", { ...frame, "svg:width": pt(size), "svg:height": pt(size) }, image);
}

function cellContent(cell: Cell, { size, leading }: Table, context: Context): string {
  const { styles, family } = context;
  const text = textProperties({ ...cell, size }, family);
  const line = (content: string, isTall: boolean): string => {
    const paragraph = {
      "fo:text-align": cell.align,
      "fo:margin-left": pt(cell.indent ?? 0),
      "fo:line-height": !isTall && pt(size * leading),
      "fo:border-bottom": cell.underlined && `0.5pt solid ${hex(cell.colour)}`,
    };
    return element("text:p", { "text:style-name": styles.name("paragraph", { paragraph, text }) }, content);
  };
  if (cell.turned) {
    const turn = styles.name("text", { text: { "style:text-rotation-angle": 90 } });
    return line(element("text:span", { "text:style-name": turn }, escapeXml(cell.text)), true);
  }
  const picture = cell.picture ? line(pictureXml(cell.picture, context), true) : "";
  return picture + (picture && !cell.text ? "" : line(escapeXml(cell.text), false));
}

function cellXml(cell: Cell, table: Table, context: Context): string {
  const { padding, ruleColour, headerRows } = table;
  const sides = Object.entries(cell.borders).flatMap(([side, width]) => [
    [`fo:border-${side}`, width > 0 ? `${pt(width)} solid #${ruleColour}` : "none"],
    [`fo:padding-${side}`, pt(side === "top" || side === "bottom" ? padding.y : padding.x)],
  ]);
  const ownAlign = cell.row < headerRows ? "bottom" : table.verticalAlign;
  const properties = {
    ...Object.fromEntries(sides),
    "fo:background-color": hex(cell.fill),
    "style:vertical-align": cell.rowSpan > 1 ? "middle" : ownAlign,
  };
  const attributes = {
    "table:style-name": context.styles.name("table-cell", { "table-cell": properties }),
    "table:number-rows-spanned": cell.rowSpan,
    "table:number-columns-spanned": cell.columnSpan,
  };
  return element("table:table-cell", attributes, cellContent(cell, table, context));
}

export function tableXml(table: Table, context: Context): string {
  const { styles } = context;
  const { widths, runsOn } = table;
  const columns = widths.map((width) => {
    const style = styles.name("table-column", { "table-column": { "style:column-width": pt(width) } });
    return element("table:table-column", { "table:style-name": style });
  });
  const rowStyle = styles.name("table-row", {
    "table-row": { "fo:keep-together": runsOn?.cutsRows ? "auto" : "always" },
  });
  const rows = range(table.rowCount).map((row) => {
    const cells = cellsAcross(table, row).map((cell, column) =>
      cell.row === row && cell.column === column ? cellXml(cell, table, context) : element("table:covered-table-cell"),
    );
    return element("table:table-row", { "table:style-name": rowStyle }, ...cells);
  });
  const head = runsOn?.repeatsHeader ? element("table:table-header-rows", {}, ...rows.splice(0, table.headerRows)) : "";
  const properties = {
    "style:width": pt(sum(widths)),
    "table:align": table.align,
    "table:border-model": "collapsing",
    "style:may-break-between-rows": String(Boolean(runsOn)),
  };
  const style = styles.name("table", { table: properties });
  return (
    element("table:table", { "table:style-name": style }, ...columns, head, ...rows) + spacer(context, table.spaceAfter)
  );
}
