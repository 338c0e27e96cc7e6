// Scores `pdf tables` and `pdf markdown` on a folder that generate.ts wrote. See docs/generator.md.
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { z } from "zod";
import { CLI } from "../race.ts";
import { CHARTS } from "./charts/produce.ts";
import { reportCharts } from "./charts/report.ts";
import { DIAGRAMS } from "./diagrams/produce.ts";
import { reportDiagrams } from "./diagrams/report.ts";
import { reportFormulas } from "./formulas/report.ts";
import { FORMULAS } from "./formulas/samples.ts";
import { outputOf, runCommand } from "./programs.ts";
import { LOOK_ALIKES, TABLES } from "./samples.ts";
import { breakdown, f1Of } from "./scores.ts";

const USAGE = "usage: npm run generate:report -- DIR [--cli FILE] [--worst COUNT]";
const Scores = z.object({
  documents: z.array(z.object({ name: z.string(), f1: z.number(), precision: z.number(), recall: z.number() })),
});

function findScorer(name: string): string {
  const corpus = process.env.PDF_CORPUS;
  const scorer = corpus && join(corpus, "../bin", name);
  if (!scorer || !existsSync(scorer)) throw new Error(`${name} comes with the corpus: set PDF_CORPUS to its folder`);
  return scorer;
}

/** Hands on a folder with `NAME.md` for each PDF in which a table was found. */
async function withTables(cli: string, folder: string, use: (found: string) => Promise<string[]>): Promise<string[]> {
  const found = mkdtempSync(join(tmpdir(), "pdf-generator-"));
  try {
    const flags = ["--format", "markdown", "--output-dir", found, "--ocr", "off", "--quiet"];
    await outputOf(process.execPath, [cli, "tables", join(folder, "pdfs"), ...flags]);
    return await use(found);
  } finally {
    rmSync(found, { recursive: true, force: true });
  }
}

function reportTables(cli: string, folder: string, worst: number): Promise<string[]> {
  const scorer = findScorer("score-tables");
  return withTables(cli, folder, async (found) => {
    const { documents } = Scores.parse(JSON.parse(await outputOf(scorer, [join(folder, "truth"), found, "--json"])));
    const lowest = documents.toSorted((a, b) => a.f1 - b.f1).slice(0, worst);
    return [
      "Table F1",
      ...breakdown(documents, (group) => f1Of(group).toFixed(3)),
      ...lowest.map(({ name, f1 }) => `  ${name}  ${f1.toFixed(3)}`),
    ];
  });
}

function reportLookAlikes(cli: string, folder: string, worst: number): Promise<string[]> {
  return withTables(cli, folder, async (found) => {
    const documents = readdirSync(join(folder, "pdfs")).map((file) => ({ name: basename(file, ".pdf") }));
    const isMistaken = ({ name }: { name: string }): boolean => existsSync(join(found, `${name}.md`));
    const mistaken = documents.filter(isMistaken);
    return [
      "Look-alikes with a false table",
      ...breakdown(documents, (group) => `${((100 * group.filter(isMistaken).length) / group.length).toFixed(1)}%`),
      ...mistaken.slice(0, worst).map(({ name }) => `  ${name}`),
    ];
  });
}

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { cli: { type: "string", default: CLI }, worst: { type: "string", default: "0" } },
  });
  const [root] = positionals;
  if (!root || positionals.length > 1 || !/^\d+$/.test(values.worst)) throw new Error(USAGE);
  const parts = [
    { folder: join(root, TABLES.name), report: reportTables },
    { folder: join(root, LOOK_ALIKES.name), report: reportLookAlikes },
    { folder: join(root, CHARTS), report: reportCharts },
    { folder: join(root, DIAGRAMS), report: reportDiagrams },
    {
      folder: join(root, FORMULAS),
      report: (cli: string, folder: string, worst: number) =>
        reportFormulas(findScorer("score-formulas"), cli, folder, worst),
    },
  ].filter(({ folder }) => existsSync(folder));
  if (parts.length === 0) throw new Error(`${root} holds no generated documents: run npm run generate first`);
  for (const { folder, report } of parts) {
    console.log(`${(await report(values.cli, folder, Number(values.worst))).join("\n")}\n`);
  }
});
