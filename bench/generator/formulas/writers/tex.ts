import { findProgram, requireFamilies } from "../../programs.ts";
import { runLatex } from "../../writers/latex.ts";
import { escapeTex } from "../../writers/tex-text.ts";
import type { Block, Run } from "../handout.ts";
import { latexOf } from "./latex-formula.ts";
import { fontOf, type Job, OPEN_TYPE, openTypeFamilies, type Typesetter } from "./typesetter.ts";

export const BEAMER = "beamer";

const PACKAGES: Record<string, string> = {
  "computer-modern": "",
  [BEAMER]: "",
  txfonts: "\\usepackage{txfonts}",
  mathpazo: "\\usepackage{mathpazo}",
  lmodern: "\\usepackage[T1]{fontenc}\\usepackage{lmodern}",
  pxfonts: "\\usepackage{pxfonts}",
  mathptmx: "\\usepackage{mathptmx}",
  euler: "\\usepackage{palatino}\\usepackage[mathbf]{euler}",
};
/** STIX Math 1 declares no script for mathematics, so unicode-math would set Latin Modern in its place. */
const UNICODE_FONTS = Object.keys(OPEN_TYPE).filter((font) => font !== "stix");
const STYLES = { italic: "textit", bold: "textbf", code: "texttt", raised: "textsuperscript" };
const FAULT = /^(Overfull \\[hv]box|Missing character|Package unicode-math Warning: The first font).*/m;

/** Keeps to the text font's own glyphs: Computer Modern's companion font may exist only as bitmaps. */
const plain = (text: string): string =>
  escapeTex(text)
    .replaceAll("\\$", "\\symbol{36}")
    .replace(/[²³]/g, (power) => `\\textsuperscript{${power.normalize("NFKC")}}`);

function runTex(run: Run): string {
  if (typeof run === "string") return plain(run);
  return "formula" in run ? `$${latexOf(run.formula)}$` : `\\${STYLES[run.style]}{${plain(run.text)}}`;
}

const line = (runs: Run[]): string => runs.map(runTex).join("");
const within = (name: string, body: string): string => `\\begin{${name}}${body}\n\\end{${name}}`;

function blockTex(block: Block, onSlide: boolean): string {
  switch (block.type) {
    case "heading":
      return `\\${onSlide ? "frametitle" : "section*"}{${line(block.runs)}}`;
    case "paragraph":
      return `\\par ${line(block.runs)}`;
    case "footnote":
      return `\\par\\vfill{\\footnotesize ${line(block.runs)}\\par}`;
    case "bullets":
      return within("itemize", block.items.map((item) => `\n\\item ${line(item)}`).join(""));
    case "display":
      return within("equation*", ` ${latexOf(block.formula)}${block.number ? `\\tag{${block.number}}` : ""}`);
    case "table": {
      const rule = (at: number): string => (block.ruled || at === 0 || at === block.rows.length - 1 ? "\\hline" : "");
      const rows = block.rows.map((cells, at) => `${cells.map(line).join(" & ")}\\\\${rule(at)}`);
      const tabular = within("tabular", `{${block.ruled ? "|l|c|r|" : "lcr"}}\\hline\n${rows.join("\n")}`);
      return within("center", `\\renewcommand\\arraystretch{1.5}${tabular}`);
    }
  }
}

function toTex({ font, handout: { pages, size, justified } }: Job, fonts: string): string {
  const onSlides = font === BEAMER;
  const kind = onSlides
    ? `\\documentclass[${size}pt]{beamer}\\setbeamertemplate{navigation symbols}{}`
    : `\\documentclass[${size}pt]{article}\\usepackage[a4paper,margin=2cm]{geometry}\\pagestyle{empty}` +
      "\\renewcommand\\labelitemi{$\\bullet$}";
  const bodies = pages.map((blocks) => blocks.map((block) => blockTex(block, onSlides)).join("\n"));
  const body = bodies.map((page) => (onSlides ? within("frame", `\n${page}`) : page)).join("\n");
  const breaks = `\\hyphenpenalty=10000\\emergencystretch=6em ${justified ? "" : "\\raggedright"}`;
  return [kind, "\\usepackage{amsmath}", fonts, within("document", `\n${breaks}\n${body}`)].join("\n");
}

function unicodeMath(font: string): string {
  const { math, text } = fontOf(OPEN_TYPE, font);
  const bold = "\\AtBeginDocument{\\renewcommand\\boldsymbol{\\symbfit}}";
  return `\\usepackage{unicode-math}\\setmainfont{${text}}\\setmathfont{${math}}${bold}`;
}

function engine(name: string, debianPackage: string, fonts: string[], preamble: (font: string) => string): Typesetter {
  const program = (): string => findProgram([name], debianPackage);
  return {
    fonts,
    async require(jobs) {
      program();
      await requireFamilies(openTypeFamilies(jobs.filter(({ font }) => font in OPEN_TYPE)));
    },
    async write(jobs, folder) {
      const faults = new Map<string, string>();
      for (const job of jobs) {
        const fault = FAULT.exec(await runLatex(program(), job.name, toTex(job, preamble(job.font)), folder));
        if (fault) faults.set(job.name, fault[0]);
      }
      return faults;
    },
  };
}

/** Slides are so common in courses that they get a second turn. */
export const pdfLatex = engine(
  "pdflatex",
  "texlive-xetex",
  [...Object.keys(PACKAGES), BEAMER],
  (font) => `\\usepackage{amssymb}${fontOf(PACKAGES, font)}`,
);
export const luaLatex = engine("lualatex", "texlive-luatex", UNICODE_FONTS, unicodeMath);
export const xeLatex = engine("xelatex", "texlive-xetex", UNICODE_FONTS, unicodeMath);
