import { findProgram } from "../../programs.ts";
import { runLatex } from "../../writers/latex.ts";
import { escapeTex } from "../../writers/tex-text.ts";
import type { Chart, Sheet } from "../model.ts";

/** Sets a sheet with pdfLaTeX, given the TeX of each of its charts. */
export async function setSheet(sheet: Sheet, figures: string[], folder: string, preamble = ""): Promise<void> {
  const { name, slide, heading, prose } = sheet;
  const body = slide
    ? `\\centerline{${figures.join("\\hfil ")}}`
    : figures
        .map((figure, i) => `\\centerline{${figure}}\\centerline{\\small Figure ${i + 1}: ${heading}.}`)
        .join("\\bigskip");
  const source = String.raw`\documentclass{article}
\usepackage[${slide ? "paperwidth=720bp,paperheight=450bp,margin=24bp" : "a4paper,margin=50bp"}]{geometry}
\usepackage{graphicx}${preamble}
\pagestyle{empty}\parindent=0pt\parskip=8pt
\begin{document}${slide ? "\\sffamily" : ""}
{\LARGE\bfseries ${heading}\par}
${escapeTex(prose[0])}\par
${body}\par
${escapeTex(prose[1])}
\end{document}`;
  await runLatex(findProgram(["pdflatex"], "texlive-latex-base"), name, source, folder);
}

const fileOf = ({ name }: Sheet, index: number): string => `${name}-figure${index}.pdf`;

/** Every chart of the sheets, with the file that a plotting program is to write it to. */
export function figuresOf(sheets: Sheet[]): { chart: Chart; file: string }[] {
  return sheets.flatMap((sheet) => sheet.charts.map((chart, i) => ({ chart, file: fileOf(sheet, i) })));
}

/** Sets the sheets around those files. */
export async function includeFigures(sheets: Sheet[], folder: string): Promise<void> {
  for (const sheet of sheets) {
    const figures = sheet.charts.map((_, i) => `\\includegraphics{${fileOf(sheet, i)}}`);
    await setSheet(sheet, figures, folder);
  }
}
