import type { Random } from "../random.ts";
import type { Part, Sketch } from "./sketch.ts";

/** Graphviz places the parts itself. A run of cells is a record. */
export function toDot({ parts, edges, runs }: Sketch, random: Random, downwards: boolean): string {
  const runOf = (part: Part): number => runs.findIndex((run) => run.includes(part));
  const portOf = (part: Part): string => `n${parts.indexOf(part)}`;
  const idOf = (part: Part): string => (runOf(part) < 0 ? portOf(part) : `r${runOf(part)}:${portOf(part)}`);
  const shapeOf = ({ form, double }: Part): string => (form === "text" ? "plaintext" : double ? "doublecircle" : form);
  const font = `fontname="${random.pick(["Times", "Helvetica"])}"`;
  return [
    `digraph { rankdir=${downwards ? "TB" : "LR"}; margin=1; node [${font}]; edge [${font}];`,
    `edge [arrowhead=${random.pick(["normal", "vee", "empty"])}];`,
    ...runs.map(
      (run, i) => `r${i} [shape=record, label="{${run.map((cell) => `<${portOf(cell)}> ${cell.text}`).join("|")}}"];`,
    ),
    ...parts
      .filter((part) => runOf(part) < 0)
      .map((part) => `${idOf(part)} [shape=${shapeOf(part)}, label="${part.text}"];`),
    ...edges.map(({ from, to, arrow, label, dotted }) => {
      const traits = [
        label && `label="${label}"`,
        !arrow && "dir=none",
        dotted && "tailclip=false, dir=both, arrowtail=dot",
      ];
      return `${idOf(from)}${dotted ? ":c" : ""} -> ${idOf(to)} [${traits.filter(Boolean).join(", ")}];`;
    }),
    "}",
  ].join("\n");
}
