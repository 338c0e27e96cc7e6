// How time and memory grow with the input: `node bench/size.ts [pages] [scan] [files] [crowded] [bombs]`.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { measureBombs, measureCrowdedPages } from "./size/hostile.ts";
import { measureFiles, measurePages, measureScan } from "./size/large.ts";

const PARTS: Record<string, (folder: string) => void | Promise<void>> = {
  pages: measurePages,
  scan: measureScan,
  files: measureFiles,
  crowded: measureCrowdedPages,
  bombs: measureBombs,
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  const measure = PARTS[name];
  if (!measure) throw new Error(`${name} is none of ${Object.keys(PARTS).join(", ")}`);
  const folder = mkdtempSync(join(tmpdir(), "pdf-bench-"));
  try {
    await measure(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
