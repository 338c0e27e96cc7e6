import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pdftotext, setUntilSound } from "../produce.ts";
import { outputOf } from "../programs.ts";
import { faultOf } from "./faults.ts";
import { FORMULAS, type FormulaSample, formulaSampleOf } from "./samples.ts";
import { truthOf } from "./truth.ts";

/** Writes a handout with formulas for each seed, with its truth. */
export async function produceFormulas(seeds: number[], outputDir: string): Promise<void> {
  const samples = seeds.map((seed) => formulaSampleOf(seed));
  const batches = [...new Set(samples.map(({ typesetter }) => typesetter))].map((typesetter) => ({
    typesetter,
    own: samples.filter((sample) => sample.typesetter === typesetter),
  }));
  for (const { typesetter, own } of batches) await typesetter.require(own);
  pdftotext();

  const folder = join(outputDir, FORMULAS);
  for (const part of ["pdfs", "truth"]) mkdirSync(join(folder, part), { recursive: true });
  for (const { typesetter, own } of batches) {
    await setUntilSound<FormulaSample>(own, {
      write: typesetter.write,
      faultIn: async (pdf, { handout }) => faultOf(handout, await outputOf(pdftotext(), ["-raw", pdf, "-"])),
      keep(pdf, { name, handout }) {
        copyFileSync(pdf, join(folder, "pdfs", `${name}.pdf`));
        writeFileSync(join(folder, "truth", `${name}.json`), `${JSON.stringify(truthOf(handout), null, 1)}\n`);
      },
      redraw: formulaSampleOf,
    });
  }
}
