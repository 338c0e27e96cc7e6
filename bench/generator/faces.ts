import type { Face } from "./model.ts";

interface Typeface {
  /** The family that Chromium, LibreOffice and XeLaTeX look up. */
  family: string;
  /** The nearest family of pdfLaTeX. A face without one is set by XeLaTeX. */
  texFamily?: string;
  /** At most how much wider than Helvetica its text runs. */
  stretch: number;
}

export const FACES: Record<Face, Typeface> = {
  times: { family: "Liberation Serif", texFamily: "ptm", stretch: 0.97 },
  helvetica: { family: "Liberation Sans", texFamily: "phv", stretch: 1.02 },
  palatino: { family: "P052", texFamily: "ppl", stretch: 1.06 },
  schoolbook: { family: "C059", texFamily: "pnc", stretch: 1.11 },
  modern: { family: "Latin Modern Roman", texFamily: "lmr", stretch: 1.12 },
  "wide-sans": { family: "DejaVu Sans", texFamily: "pag", stretch: 1.22 },
  mono: { family: "Liberation Mono", texFamily: "pcr", stretch: 1 },
  hei: { family: "Noto Sans CJK SC", stretch: 1.08 },
  song: { family: "Noto Serif CJK SC", stretch: 1.12 },
};
