// Writes documents with known truth. See docs/generator.md.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { CHARTS, produceCharts } from "./charts/produce.ts";
import { DIAGRAMS, produceDiagrams } from "./diagrams/produce.ts";
import { produceFormulas } from "./formulas/produce.ts";
import { FORMULAS } from "./formulas/samples.ts";
import { range } from "./model.ts";
import { produce } from "./produce.ts";
import { runCommand } from "./programs.ts";
import { COLLECTIONS } from "./samples.ts";

const ALL = [
  ...COLLECTIONS.map((collection) => ({ name: collection.name, write: produce.bind(undefined, collection) })),
  { name: FORMULAS, write: produceFormulas },
  { name: CHARTS, write: produceCharts },
  { name: DIAGRAMS, write: produceDiagrams },
];
const NAMES = ALL.map(({ name }) => name).join("|");
const USAGE = `usage: npm run generate -- --seeds FIRST-LAST --output-dir DIR [--only ${NAMES}]`;

function parseSeeds(text: string): number[] {
  const [, first, last = first] = /^(\d{1,8})(?:-(\d{1,8}))?$/.exec(text) ?? [];
  if (first === undefined || Number(last) < Number(first))
    throw new Error(`--seeds takes a range such as 1-300, not "${text}"`);
  return range(Number(last) - Number(first) + 1).map((step) => Number(first) + step);
}

await runCommand(async () => {
  const text = { type: "string" } as const;
  const { values } = parseArgs({ options: { seeds: text, "output-dir": text, only: text } });
  const { "output-dir": outputDir, only } = values;
  const collections = ALL.filter(({ name }) => only === undefined || name === only);
  if (!values.seeds || !outputDir || collections.length === 0) throw new Error(USAGE);
  const seeds = parseSeeds(values.seeds);
  for (const collection of collections) {
    await collection.write(seeds, outputDir);
    console.log(`${join(outputDir, collection.name)}: ${seeds.length} written`);
  }
});
