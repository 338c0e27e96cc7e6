import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { itemAt } from "../model.ts";
import { findProgram, outputOf } from "../programs.ts";
import { Random } from "../random.ts";
import { convertTexts } from "../writers/libreoffice.ts";
import { toDot } from "./dot.ts";
import { toImpress } from "./impress.ts";
import { KINDS } from "./kinds.ts";
import { toTikz } from "./tikz.ts";
import { truthOf } from "./truth.ts";

export const DIAGRAMS = "diagrams";

type Kind = keyof typeof KINDS;
const ALL = Object.keys(KINDS) as Kind[];
/** Graphviz lays out graphs, and nothing that depends on places. */
const PAIRS = [
  ...ALL.flatMap((kind) => [["tikz", kind] as const, ["impress", kind] as const]),
  ...(["list", "tree", "automaton", "flow"] as const).map((kind) => ["graphviz", kind] as const),
];

export async function produceDiagrams(seeds: number[], outputDir: string): Promise<void> {
  const [pdfs, truths] = ["pdfs", "truth"].map((name) => join(outputDir, DIAGRAMS, name)) as [string, string];
  for (const folder of [pdfs, truths]) mkdirSync(folder, { recursive: true });
  const scratch = mkdtempSync(join(tmpdir(), "pdf-generator-"));
  try {
    const slides = new Map<string, string>();
    const names: string[] = [];
    for (const seed of seeds) {
      const [producer, kind] = itemAt(PAIRS, seed % PAIRS.length);
      const name = `${String(seed).padStart(4, "0")}-${producer}-${kind}`;
      const random = new Random(seed);
      const sketch = KINDS[kind](random);
      names.push(name);
      // A record has no slash.
      if (producer === "graphviz") for (const part of sketch.parts) part.struck = false;
      writeFileSync(join(truths, `${name}.json`), JSON.stringify(truthOf(sketch)));
      if (producer === "impress") slides.set(`${name}.fodp`, toImpress(sketch, random));
      else if (producer === "tikz") {
        writeFileSync(join(scratch, `${name}.tex`), toTikz(sketch, random));
        await outputOf(findProgram(["pdflatex"], "texlive-pictures"), ["-interaction=batchmode", name], scratch);
      } else {
        writeFileSync(join(scratch, `${name}.dot`), toDot(sketch, random, kind === "tree"));
        await outputOf(findProgram(["dot"], "graphviz"), ["-Tpdf", `-o${name}.pdf`, `${name}.dot`], scratch);
      }
    }
    await convertTexts(slides, scratch);
    for (const name of names) copyFileSync(join(scratch, `${name}.pdf`), join(pdfs, `${name}.pdf`));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
