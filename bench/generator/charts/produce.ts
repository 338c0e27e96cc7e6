import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { itemAt } from "../model.ts";
import { Random } from "../random.ts";
import { sheetOf } from "./content.ts";
import { KINDS, type Sheet } from "./model.ts";
import { gnuplot } from "./writers/gnuplot.ts";
import { matplotlib } from "./writers/matplotlib.ts";
import { libreOffice } from "./writers/office.ts";
import { pgfplots } from "./writers/pgfplots.ts";
import { r } from "./writers/r.ts";

export const CHARTS = "charts";

const PLOTTERS = Object.entries({ matplotlib, pgfplots, libreoffice: libreOffice, r, gnuplot });

/** Producers and kinds take turns. Their counts share no factor, so any 60 seeds in a row cover every pair. */
export function chartSheetOf(seed: number): Sheet {
  const [producer] = itemAt(PLOTTERS, seed % PLOTTERS.length);
  const kind = itemAt(KINDS, seed % KINDS.length);
  return sheetOf(new Random(seed), `${String(seed).padStart(4, "0")}-${producer}-${kind}`, kind);
}

/** Writes a sheet with a chart or two for each seed. Its truth is the sheet's own description. */
export async function produceCharts(seeds: number[], outputDir: string): Promise<void> {
  const folder = join(outputDir, CHARTS);
  for (const part of ["pdfs", "truth"]) mkdirSync(join(folder, part), { recursive: true });
  for (const [turn, [, plot]] of PLOTTERS.entries()) {
    const sheets = seeds.filter((seed) => seed % PLOTTERS.length === turn).map(chartSheetOf);
    if (sheets.length === 0) continue;
    const work = mkdtempSync(join(tmpdir(), "pdf-generator-"));
    try {
      await plot(sheets, work);
      for (const sheet of sheets) {
        copyFileSync(join(work, `${sheet.name}.pdf`), join(folder, "pdfs", `${sheet.name}.pdf`));
        writeFileSync(join(folder, "truth", `${sheet.name}.json`), `${JSON.stringify(sheet)}\n`);
      }
    } finally {
      rmSync(work, { recursive: true, force: true });
    }
  }
}
