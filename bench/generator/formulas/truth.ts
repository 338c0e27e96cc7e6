import { type Block, type Handout, linesOf, type Run } from "./handout.ts";
import { latexOf } from "./writers/latex-formula.ts";

/** What the corpus's `score-formulas` reads. */
export interface Truth {
  formulas: string[];
  prose: string;
}

function formulasOf(block: Block): string[] {
  if (block.type === "display") return [latexOf(block.formula) + (block.number ? ` \\tag{${block.number}}` : "")];
  const runs = linesOf(block).flat();
  return runs.flatMap((run) => (typeof run === "object" && "formula" in run ? [latexOf(run.formula)] : []));
}

const textOf = (run: Run): string => (typeof run === "string" ? run : "text" in run ? run.text : "");

export function truthOf({ pages }: Handout): Truth {
  const blocks = pages.flat();
  const lines = blocks.flatMap(linesOf).map((runs) => runs.map(textOf).join(""));
  return { formulas: blocks.flatMap(formulasOf), prose: lines.filter(Boolean).join("\n") };
}
