import { rounded } from "../markup.ts";
import type { Random } from "../random.ts";
import type { Edge, Part, Sketch } from "./sketch.ts";

const TIPS = ["to", "latex", "stealth", "Stealth", "Latex", "Triangle", "Straight Barb", "Computer Modern Rightarrow"];

/** A Beamer slide. */
export function toTikz({ parts, edges }: Sketch, random: Random): string {
  const fill = random.pick(["white", "blue!15", "yellow!30", "none"]);
  const labels = random.pick(["auto", "auto", "fill=white,inner sep=1.5pt"]);
  const idOf = (part: Part): string => `n${parts.indexOf(part)}`;
  const at = (x: number, y: number): string => `(${rounded(x)},${rounded(-y)})`;
  const drawPart = (part: Part): string => {
    const { form, x, y, width, height, text, topWidth = 0 } = part;
    const [top, bottom] = [y - height / 2, y + height / 2];
    const corners = [
      at(x - topWidth / 2, top),
      at(x + topWidth / 2, top),
      at(x + width / 2, bottom),
      at(x - width / 2, bottom),
    ];
    const size = `draw,fill=${fill},inner sep=0,minimum width=${rounded(width)}cm,minimum height=${rounded(height)}cm`;
    const style = { box: size, circle: `circle,${size}${part.double ? ",accepting" : ""}`, text: "", trapezoid: "" }[
      form
    ];
    return [
      form === "trapezoid" ? `\\draw[fill=${fill}] ${corners.join(" -- ")} -- cycle;` : "",
      `\\node[${style}] (${idOf(part)}) at ${at(x, y)} {${text}};`,
      part.struck ? `\\draw (${idOf(part)}.south west) -- (${idOf(part)}.north east);` : "",
    ].join("");
  };
  const drawEdge = ({ from, to, arrow, label, bend, dotted }: Edge): string => {
    const way = from === to ? "loop above" : bend ? `bend left=${bend}` : "";
    const start = `(${idOf(from)}${dotted ? ".center" : ""})`;
    const node = label ? `node[${from === to ? "" : labels}] {${label}}` : "";
    return `${dotted ? `\\fill ${start} circle (2pt);` : ""}\\draw[${arrow ? "->" : ""}] ${start} to[${way}] ${node} (${idOf(to)});`;
  };
  return [
    "\\documentclass[aspectratio=169]{beamer}\\usepackage{tikz}\\usetikzlibrary{automata,arrows.meta}",
    `\\usetheme{${random.pick(["default", "Madrid", "Boadilla"])}}\\title{Structures}`,
    "\\begin{document}\\begin{frame}{An example}\\centering",
    `\\begin{tikzpicture}[>=${random.pick(TIPS)},${random.pick(["thin", "thick", "semithick"])},shorten >=${random.pick([0, 0, 1])}pt]`,
    ...parts.map(drawPart),
    ...edges.map(drawEdge),
    "\\end{tikzpicture}\\end{frame}\\end{document}",
  ].join("\n");
}
