import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { z } from "zod";
import { outputOf } from "../programs.ts";
import { partsOfName } from "../samples.ts";
import { packageFolder } from "./packages.ts";

const Scores = z.object({
  total: z.object({ exact: z.number(), renders: z.number(), prose: z.number() }),
  results: z.array(z.object({ name: z.string(), latex: z.string(), got: z.string().optional(), near: z.number() })),
});
type Scores = z.infer<typeof Scores>;

const columns = (key: string, ...cells: string[]): string =>
  key.padEnd(16) + cells.map((cell) => cell.padStart(9)).join("");

const line = (key: string, { total: { exact, renders, prose }, results }: Scores): string =>
  columns(key, String(results.length), ...[exact, renders, prose].map((share) => share.toFixed(3)));

/** The scorer gives totals for a whole folder only, so each producer's truth gets a folder of its own. */
function truthByProducer(truth: string, work: string): Map<string, string> {
  const folders = new Map<string, string>();
  for (const file of readdirSync(truth).filter((name) => name.endsWith(".json"))) {
    const { producer } = partsOfName(basename(file, ".json"));
    folders.set(producer, join(work, producer));
    mkdirSync(join(work, producer), { recursive: true });
    copyFileSync(join(truth, file), join(work, producer, file));
  }
  return new Map([...folders].sort());
}

/** Scores `pdf markdown` in all and by producer, and lists the formulas that were read worst. */
export async function reportFormulas(scorer: string, cli: string, folder: string, worst: number): Promise<string[]> {
  // The scorer looks for KaTeX from its working folder.
  const katex = packageFolder("katex");
  const work = mkdtempSync(join(tmpdir(), "pdf-generator-"));
  try {
    const [written, truth] = [join(work, "markdown"), resolve(folder, "truth")];
    const flags = ["--output-dir", written, "--ocr", "off", "--quiet"];
    await outputOf(process.execPath, [cli, "markdown", join(folder, "pdfs"), ...flags]);
    const score = async (truths: string): Promise<Scores> =>
      Scores.parse(JSON.parse(await outputOf(resolve(scorer), [truths, written, "--json"], katex)));

    const all = await score(truth);
    const lines = [columns("Formulas", "count", "exact", "renders", "prose"), line("all", all)];
    for (const [producer, own] of truthByProducer(truth, work)) lines.push(line(producer, await score(own)));
    const lowest = all.results
      .filter(({ near }) => near < 1)
      .sort((a, b) => a.near - b.near)
      .slice(0, worst);
    return [...lines, ...lowest.map(({ name, latex, got = "" }) => `  ${name}\n    true: ${latex}\n    got:  ${got}`)];
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
