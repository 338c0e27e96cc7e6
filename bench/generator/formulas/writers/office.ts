// An OpenDocument text in which each formula is an embedded object. It has to be a zip: in a flat file, LibreOffice
// stretches every formula to one default size.
import { strToU8, zipSync } from "fflate";
import { element, escapeXml, pt } from "../../markup.ts";
import { findProgram, requireFamilies } from "../../programs.ts";
import { convertTexts, libreOfficeProgram } from "../../writers/libreoffice.ts";
import { NAMESPACES } from "../../writers/odf.ts";
import type { Block, Run } from "../handout.ts";
import type { Tree } from "../tree.ts";
import { starMathOf } from "./star-math.ts";
import { fontOf, type Job, type Typesetter } from "./typesetter.ts";

/** The family of the text. Formulas keep their default fonts, Liberation Serif and OpenSymbol. */
const FAMILIES: Record<string, string> = { serif: "Liberation Serif", sans: "Liberation Sans" };
const HEADING_SIZE = 16;
const MEDIA = "application/vnd.oasis.opendocument";
const ROOT = {
  ...NAMESPACES,
  "xmlns:config": "urn:oasis:names:tc:opendocument:xmlns:config:1.0",
  "xmlns:ooo": "http://openoffice.org/2004/office",
  "xmlns:xlink": "http://www.w3.org/1999/xlink",
  "office:version": "1.3",
};

/** A formula, with its size in points. */
interface Embedded {
  tree: Tree;
  size: number;
  displayed: boolean;
}

const part = (name: string, ...children: string[]): string => element(`office:document-${name}`, ROOT, ...children);
const objectName = (index: number): string => `Formula${index}`;

function settings(values: Record<string, string | number | boolean>): string {
  const items = Object.entries(values).map(([name, value]) => {
    const type = typeof value === "number" ? "short" : typeof value;
    return element("config:config-item", { "config:name": name, "config:type": type }, String(value));
  });
  const set = element("config:config-item-set", { "config:name": "ooo:configuration-settings" }, ...items);
  return part("settings", element("office:settings", {}, set));
}

function objectFiles({ tree, size, displayed }: Embedded, index: number): [string, string][] {
  const source = element("annotation", { encoding: "StarMath 5.0" }, escapeXml(starMathOf(tree)));
  // LibreOffice sets the annotation, and ignores the MathML before it.
  const math = element(
    "math",
    { xmlns: "http://www.w3.org/1998/Math/MathML" },
    element("semantics", {}, "<mi>x</mi>", source),
  );
  return [
    [`${objectName(index)}/content.xml`, math],
    [`${objectName(index)}/settings.xml`, settings({ BaseFontHeight: size, IsTextMode: !displayed })],
  ];
}

/** Adds the block's formulas to `objects`. */
function blockXml(block: Block, size: number, objects: Embedded[]): string {
  const formulaXml = (tree: Tree): string => {
    const link = { "xlink:href": `./${objectName(objects.length)}`, "xlink:type": "simple" };
    objects.push({ tree, size: block.type === "heading" ? HEADING_SIZE : size, displayed: block.type === "display" });
    return element(
      "draw:frame",
      { "draw:style-name": "formula", "text:anchor-type": "as-char" },
      element("draw:object", link),
    );
  };
  const runXml = (run: Run): string => {
    if (typeof run === "string") return escapeXml(run);
    if ("formula" in run) return formulaXml(run.formula);
    return element("text:span", { "text:style-name": run.style }, escapeXml(run.text));
  };
  const paragraph = (style: string, ...content: string[]): string =>
    element("text:p", { "text:style-name": style }, ...content);
  switch (block.type) {
    case "bullets":
      return block.items.map((item) => paragraph("item", "•<text:tab/>", ...item.map(runXml))).join("");
    case "display":
      return paragraph(
        "display",
        "<text:tab/>",
        formulaXml(block.formula),
        block.number ? `<text:tab/>(${block.number})` : "",
      );
    case "table": {
      const style = { "table:style-name": block.ruled ? "ruled" : "lined" };
      const cell = (runs: Run[]): string => element("table:table-cell", style, paragraph("cell", ...runs.map(runXml)));
      const rows = block.rows.map((cells) => element("table:table-row", {}, ...cells.map(cell)));
      const columns = element("table:table-column", {
        "table:style-name": "column",
        "table:number-columns-repeated": block.rows[0]?.length,
      });
      return element("table:table", { "table:style-name": "table" }, columns, ...rows);
    }
    default:
      return paragraph(block.type, ...block.runs.map(runXml));
  }
}

function stylesXml({ font, handout: { size, justified } }: Job): string {
  const style = (name: string, family: string, ...properties: string[]): string =>
    element("style:style", { "style:name": name, "style:family": family }, ...properties);
  const of = (kind: string, attributes: Record<string, string>, ...children: string[]): string =>
    element(`style:${kind}-properties`, attributes, ...children);
  const paragraph = (name: string, layout = {}, text = {}, ...children: string[]): string =>
    style(
      name,
      "paragraph",
      of("paragraph", { "fo:margin-top": "2pt", "fo:margin-bottom": "4pt", ...layout }, ...children),
      of("text", { "fo:font-family": fontOf(FAMILIES, font), "fo:font-size": pt(size), ...text }),
    );
  const tab = (position: string, type: string): string =>
    element("style:tab-stop", { "style:position": position, "style:type": type });
  return [
    paragraph("paragraph", { "fo:text-align": justified ? "justify" : "start" }),
    paragraph("heading", {}, { "fo:font-size": pt(HEADING_SIZE), "fo:font-weight": "bold" }),
    paragraph("footnote", { "fo:margin-top": "16pt" }, { "fo:font-size": pt(size - 2) }),
    paragraph("item", { "fo:margin-left": "1cm", "fo:text-indent": "-0.5cm" }),
    paragraph("cell"),
    paragraph("display", {}, {}, element("style:tab-stops", {}, tab("8.5cm", "center"), tab("17cm", "right"))),
    style("italic", "text", of("text", { "fo:font-style": "italic" })),
    style("bold", "text", of("text", { "fo:font-weight": "bold" })),
    style("code", "text", of("text", { "fo:font-family": "Liberation Mono" })),
    style("raised", "text", of("text", { "style:text-position": "super 58%" })),
    style("table", "table", of("table", { "style:width": "12cm", "table:align": "center", "fo:margin-bottom": "6pt" })),
    style("column", "table-column", of("table-column", { "style:column-width": "4cm" })),
    style("ruled", "table-cell", of("table-cell", { "fo:border": "0.5pt solid #000000", "fo:padding": "2pt" })),
    style("lined", "table-cell", of("table-cell", { "fo:border-bottom": "0.5pt solid #000000", "fo:padding": "2pt" })),
    style(
      "formula",
      "graphic",
      of("graphic", {
        "style:vertical-pos": "middle",
        "style:vertical-rel": "text",
        "fo:margin": "0pt",
        "fo:border": "none",
        "fo:padding": "0pt",
      }),
    ),
  ].join("");
}

function sheetXml(): string {
  const sheet = { "fo:page-width": "21cm", "fo:page-height": "29.7cm", "fo:margin": "2cm" };
  const layout = element(
    "style:page-layout",
    { "style:name": "Sheet" },
    element("style:page-layout-properties", sheet),
  );
  const master = element("style:master-page", { "style:name": "Standard", "style:page-layout-name": "Sheet" });
  return part(
    "styles",
    element("office:styles"),
    element("office:automatic-styles", {}, layout),
    element("office:master-styles", {}, master),
  );
}

function manifestXml(files: string[], objects: Embedded[]): string {
  const entry = (path: string, type: string): string =>
    element("manifest:file-entry", { "manifest:full-path": path, "manifest:media-type": type });
  return element(
    "manifest:manifest",
    { "xmlns:manifest": "urn:oasis:names:tc:opendocument:xmlns:manifest:1.0", "manifest:version": "1.3" },
    entry("/", `${MEDIA}.text`),
    ...objects.map((_, index) => entry(`${objectName(index)}/`, `${MEDIA}.formula`)),
    ...files.map((path) => entry(path, "text/xml")),
  );
}

function toOdt(job: Job): Uint8Array {
  const objects: Embedded[] = [];
  const blocks = job.handout.pages.flat().map((block) => blockXml(block, job.handout.size, objects));
  const body = element("office:body", {}, element("office:text", {}, ...blocks));
  const files = new Map([
    ["content.xml", part("content", element("office:automatic-styles", {}, stylesXml(job)), body)],
    ["styles.xml", sheetXml()],
    ...objects.flatMap(objectFiles),
  ]);
  files.set("META-INF/manifest.xml", manifestXml([...files.keys()], objects));
  const entries = Object.fromEntries([...files].map(([path, xml]) => [path, strToU8(xml)]));
  return zipSync({ mimetype: strToU8(`${MEDIA}.text`), ...entries }, { level: 0 });
}

export const libreOffice: Typesetter = {
  fonts: Object.keys(FAMILIES),
  async require(jobs) {
    libreOfficeProgram();
    findProgram(["lomath"], "libreoffice-math");
    await requireFamilies(jobs.map(({ font }) => fontOf(FAMILIES, font)));
  },
  async write(jobs, folder) {
    await convertTexts(new Map(jobs.map((job) => [`${job.name}.odt`, toOdt(job)])), folder);
    return new Map();
  },
};
