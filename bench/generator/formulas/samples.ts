import { itemAt } from "../model.ts";
import { Random } from "../random.ts";
import { DRAWS } from "../samples.ts";
import { handoutOf } from "./handout.ts";
import { katexPages, mathJaxPages, mathMlPages } from "./writers/browser.ts";
import { libreOffice } from "./writers/office.ts";
import { BEAMER, luaLatex, pdfLatex, xeLatex } from "./writers/tex.ts";
import type { Job, Typesetter } from "./writers/typesetter.ts";

export const FORMULAS = "formulas";

const TYPESETTERS = Object.entries({
  libreoffice: libreOffice,
  pdflatex: pdfLatex,
  lualatex: luaLatex,
  xelatex: xeLatex,
  katex: katexPages,
  mathjax: mathJaxPages,
  mathml: mathMlPages,
});

export interface FormulaSample extends Job {
  seed: number;
  typesetter: Typesetter;
}

/** Producers take turns, and so do the fonts of each. */
export function formulaSampleOf(seed: number, draw = 0): FormulaSample {
  const [producer, typesetter] = itemAt(TYPESETTERS, seed % TYPESETTERS.length);
  const font = itemAt(typesetter.fonts, Math.floor(seed / TYPESETTERS.length) % typesetter.fonts.length);
  const name = `${String(seed).padStart(4, "0")}-${producer}-${font}`;
  return { name, seed, typesetter, font, handout: handoutOf(new Random(seed * DRAWS + draw), font === BEAMER) };
}
