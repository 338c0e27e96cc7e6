import { FACES } from "../faces.ts";
import { element, escapeXml, pt } from "../markup.ts";
import { type Beside, type Block, columnWidth, type Document, type Paragraph } from "../model.ts";
import { shapeXml } from "./odf-shapes.ts";
import { type Context, Styles, spacer, textProperties } from "./odf-styles.ts";
import { tableXml } from "./odf-table.ts";

export const NAMESPACES = Object.fromEntries(
  Object.entries({
    office: "office",
    style: "style",
    text: "text",
    table: "table",
    draw: "drawing",
    fo: "xsl-fo-compatible",
    svg: "svg-compatible",
  }).map(([prefix, name]) => [`xmlns:${prefix}`, `urn:oasis:names:tc:opendocument:xmlns:${name}:1.0`]),
);
const TAB = "<text:tab/>";

const columnsXml = (count: number, gap: number): string =>
  element("style:columns", { "fo:column-count": count, "fo:column-gap": pt(gap) });

function paragraphXml(block: Paragraph, { styles, family, leading, width }: Context): string {
  const { label, trailer, indent = 0 } = block;
  const left = indent + (label?.width ?? 0);
  const paragraph = {
    "fo:text-align": block.align,
    "fo:line-height": pt(block.size * leading),
    "fo:margin-left": pt(left),
    "fo:text-indent": pt(-(label?.width ?? 0)),
    "fo:margin-bottom": pt(block.spaceAfter),
    "fo:keep-with-next": block.keepWithNext && "always",
    "fo:orphans": 2,
    "fo:widows": 2,
  };
  const leader = trailer?.dotted ? { "style:leader-style": "dotted", "style:leader-text": "." } : {};
  const stops = [
    label ? element("style:tab-stop", { "style:position": pt(0) }) : "",
    trailer
      ? element("style:tab-stop", { "style:position": pt(width - left - 1), "style:type": "right", ...leader })
      : "",
  ];
  const text = textProperties(block, family);
  const style = styles.name("paragraph", { paragraph, text }, element("style:tab-stops", {}, ...stops));
  const pieces = [label?.text, block.text, trailer?.text].filter((piece) => piece !== undefined);
  return element("text:p", { "text:style-name": style }, pieces.map(escapeXml).join(TAB));
}

function besideXml({ stacks, stackWidth, gap }: Beside, context: Context): string {
  const style = context.styles.name("section", { section: {} }, columnsXml(stacks.length, gap));
  const columns = stacks.flatMap((stack, index) => [
    spacer(context, 1, { "fo:break-before": index > 0 && "column" }),
    ...stack.map((block) => blockXml(block, { ...context, width: stackWidth })),
  ]);
  return element("text:section", { "text:style-name": style, "text:name": style }, ...columns) + spacer(context, 1);
}

function blockXml(block: Block, context: Context): string {
  switch (block.type) {
    case "paragraph":
      return paragraphXml(block, context);
    case "table":
      return tableXml(block, context);
    case "beside":
      return besideXml(block, context);
    case "drawing": {
      const shift = (context.width - block.width) / 2;
      const shapes = block.shapes.map((shape, order) => shapeXml(shape, order, "paragraph", shift, context));
      return spacer(context, block.spaceAfter, { "fo:line-height": pt(block.height) }, shapes.join(""));
    }
  }
}

/** A flat OpenDocument text. */
export function toOdf({ page, face, size, leading, sections }: Document, pictures: Buffer[]): string {
  const styles = new Styles();
  const { family } = FACES[face];
  const context = { styles, family, leading, width: columnWidth(page), pictures };
  const body = sections.flatMap(({ blocks, backdrop }, index) => {
    const shapes = backdrop.map((shape, order) => shapeXml(shape, order, "page", 0, context));
    const start = spacer(context, 1, { "fo:break-before": index > 0 && "page" }, shapes.join(""));
    return [start, ...blocks.map((block) => blockXml(block, context))];
  });
  const footerHeight = page.footer === undefined ? 0 : page.margin.y / 2;
  const footerStyle = styles.name("paragraph", {
    paragraph: { "fo:text-align": "center", "fo:margin-top": pt(footerHeight / 2) },
    text: textProperties({ size: 0.8 * size }, family),
  });
  const number = element("text:page-number", { "text:select-page": "current" });
  const footer = element("text:p", { "text:style-name": footerStyle }, `${escapeXml(page.footer ?? "")} `, number);
  const sheet = {
    "fo:page-width": pt(page.width),
    "fo:page-height": pt(page.height),
    "fo:margin-left": pt(page.margin.x),
    "fo:margin-right": pt(page.margin.x),
    "fo:margin-top": pt(page.margin.y),
    "fo:margin-bottom": pt(page.margin.y - footerHeight),
  };
  const layout = element(
    "style:page-layout",
    { "style:name": "Sheet" },
    element("style:page-layout-properties", sheet, columnsXml(page.columns, page.gutter)),
    element("style:footer-style", {}, element("style:header-footer-properties", { "fo:min-height": pt(footerHeight) })),
  );
  const master = element(
    "style:master-page",
    { "style:name": "Standard", "style:page-layout-name": "Sheet" },
    footerHeight > 0 ? element("style:footer", {}, footer) : "",
  );
  const root = element(
    "office:document",
    { ...NAMESPACES, "office:version": "1.3", "office:mimetype": "application/vnd.oasis.opendocument.text" },
    element("office:styles"),
    element("office:automatic-styles", {}, styles.toXml(), layout),
    element("office:master-styles", {}, master),
    element("office:body", {}, element("office:text", {}, body.join("\n"))),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}`;
}
