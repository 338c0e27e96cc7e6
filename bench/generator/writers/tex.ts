import { FACES } from "../faces.ts";
import { rounded } from "../markup.ts";
import type { Block, Document, Paragraph, Point, Shape } from "../model.ts";
import { tableTex } from "./tex-table.ts";
import { ALIGNMENTS, bp, emphasised, escapeTex, fontSize } from "./tex-text.ts";

function paragraphTex(paragraph: Paragraph, leading: number): string {
  const { text, size, align = "left", indent = 0, label, trailer } = paragraph;
  const margin = indent + (label?.width ?? 0);
  const start = [
    fontSize(size, leading),
    trailer ? "" : ALIGNMENTS[align],
    `\\advance\\leftskip ${bp(margin)}\\noindent `,
    label ? `\\llap{\\makebox[${bp(label.width)}][l]{${emphasised(label.text, paragraph)}}}` : "",
  ];
  const end = trailer ? ` ${trailer.dotted ? "\\dotfill" : "\\hfill"}\\ ${emphasised(trailer.text, paragraph)}` : "";
  const keep = paragraph.keepWithNext ? "\\nopagebreak" : "";
  return `{${start.join("")}${emphasised(text, paragraph)}${end}\\par}${keep}\\vspace{${bp(paragraph.spaceAfter)}}\n`;
}

function shapeTex(shape: Shape, height: number): string {
  const at = ([x, y]: Point): string => `(${rounded(x)},${rounded(height - y)})`;
  if (shape.type === "label") {
    const side = { left: "l", center: "c", right: "r" }[shape.align];
    return `\\put${at(shape.at)}{\\makebox[0pt][${side}]{${fontSize(shape.size, 1)}${emphasised(shape.text, shape)}}}`;
  }
  const outline = (star: string): string =>
    shape.type === "circle"
      ? `\\put${at(shape.centre)}{\\circle${star}{${rounded(2 * shape.radius)}}}`
      : `${shape.closed ? `\\polygon${star}` : "\\polyline"}${shape.points.map(at).join("")}`;
  const fill = shape.fill ? `\\color[HTML]{${shape.fill}}${outline("*")}` : "";
  const pen = `\\linethickness{${bp(shape.lineWidth ?? 0.6)}}`;
  return fill + (shape.stroke ? `\\color[HTML]{${shape.stroke}}${pen}${outline("")}` : "");
}

function pictureTex(shapes: Shape[], width: number, height: number): string {
  const drawn = shapes.map((shape) => `{${shapeTex(shape, height)}}%\n`).join("");
  return `\\begin{picture}(${rounded(width)},${rounded(height)})%\n${drawn}\\end{picture}`;
}

function blockTex(block: Block, leading: number): string {
  switch (block.type) {
    case "paragraph":
      return paragraphTex(block, leading);
    case "table":
      return tableTex(block);
    case "drawing": {
      const content = block.tex ? `$\\displaystyle ${block.tex}$` : pictureTex(block.shapes, block.width, block.height);
      return `{\\centering ${content}\\par}\\vspace{${bp(block.spaceAfter)}}\n`;
    }
    case "beside": {
      const stacks = block.stacks.map((stack) => {
        const content = stack.map((inner) => blockTex(inner, leading)).join("");
        return `\\begin{minipage}[t]{${bp(block.stackWidth - 0.1)}}\\vspace{0pt}${content}\\end{minipage}`;
      });
      return `\\noindent${stacks.join("\\hfill")}\\par\n`;
    }
  }
}

export const engineFor = ({ face }: Document): string => (FACES[face].texFamily ? "pdflatex" : "xelatex");

function fontsTex({ face }: Document): string {
  const { family, texFamily } = FACES[face];
  if (texFamily) return `\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\renewcommand\\rmdefault{${texFamily}}`;
  return `\\usepackage{fontspec}\\setmainfont{${family}}\\XeTeXlinebreaklocale "zh" \\XeTeXlinebreakskip=0pt plus 1pt`;
}

export function toTex(document: Document): string {
  const { page, size, leading, sections } = document;
  const geometry = [
    `papersize={${bp(page.width)},${bp(page.height)}}`,
    `hmargin=${bp(page.margin.x)},vmargin=${bp(page.margin.y)}`,
    `columnsep=${bp(page.gutter)},footskip=${bp(page.margin.y / 2)}`,
  ];
  const foot = `\\hfil${fontSize(0.8 * size, 1)} ${escapeTex(page.footer ?? "")} \\thepage\\hfil`;
  const body = sections.map(({ blocks, backdrop }) => {
    const behind = `\\AddToHookNext{shipout/background}{\\put(0,-\\paperheight){${pictureTex(backdrop, page.width, page.height)}}}`;
    return (backdrop.length > 0 ? behind : "") + blocks.map((block) => blockTex(block, leading)).join("");
  });
  return String.raw`\documentclass[${page.columns > 1 ? "twocolumn" : ""}]{article}
\usepackage[${geometry.join(",")}]{geometry}
\usepackage[table]{xcolor}
\usepackage{amsmath,array,booktabs,graphicx,longtable,multirow,pict2e}
${fontsTex(document)}
\pagestyle{empty}
${page.footer === undefined ? "" : `\\makeatletter\\def\\@oddfoot{${foot}}\\makeatother`}
\parindent=0pt \parskip=0pt \aboverulesep=0pt \belowrulesep=0pt \LTpre=0pt \LTpost=0pt \unitlength=1bp
\hfuzz=1pt \tolerance=2000 \emergencystretch=4em \raggedbottom
\begin{document}
${fontSize(size, leading)}
${body.join("\\clearpage\n")}
\end{document}
`;
}
