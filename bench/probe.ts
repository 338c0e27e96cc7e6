// Times `pdf probe` against `pdftotext` on each long manual: whole processes, taking turns, in one run.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";

const ROUNDS = 11;
const CLI = join(import.meta.dirname, "../apps/cli/dist/pdf.js");

function time(program: string, ...args: string[]): number {
  const start = performance.now();
  const output = execFileSync(program, args, { maxBuffer: 2 ** 28, stdio: "pipe" });
  if (output.length === 0) throw new Error(`${program} printed nothing`);
  return (performance.now() - start) / 1000;
}

const middle = (seconds: number[]): number => seconds.toSorted((a, b) => a - b)[ROUNDS >> 1] as number;

const corpus = process.env.PDF_CORPUS;
if (!corpus) console.log("skipped: set PDF_CORPUS to the corpus folder");
else {
  console.log(`Node ${process.version}, ${availableParallelism()} cores, median of ${ROUNDS} rounds`);
  for (const name of readdirSync(join(corpus, "long"))) {
    const pdf = join(corpus, "long", name);
    const [probes, peers]: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      probes.push(time(process.execPath, CLI, "probe", pdf));
      peers.push(time("pdftotext", pdf, "-"));
    }
    const ratio = middle(probes) / middle(peers);
    const times = `probe ${middle(probes).toFixed(2)} s, pdftotext ${middle(peers).toFixed(2)} s`;
    console.log(`${name}: ${times}, ratio ${ratio.toFixed(2)} (${ratio < 1 ? "under" : "OVER"} 1)`);
    if (ratio >= 1) process.exitCode = 1;
  }
}
