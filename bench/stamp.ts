// Times page numbering against qpdf's plain copy of the same file: whole processes, taking turns, in one run.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Our wall time over qpdf's, at most. */
const TARGET = 10;
const ROUNDS = 9;
const CLI = join(import.meta.dirname, "../apps/cli/dist/pdf.js");

/** The median seconds of each command. Each is given a new file to write. */
function race(commands: ((output: string) => string[])[]): number[] {
  const folder = mkdtempSync(join(tmpdir(), "pdf-bench-"));
  const times = commands.map((): number[] => []);
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [i, command] of commands.entries()) {
        const [program = "", ...args] = command(join(folder, `${round}-${i}.pdf`));
        const start = performance.now();
        execFileSync(program, args, { stdio: ["ignore", "ignore", "inherit"] });
        times[i]?.push((performance.now() - start) / 1000);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  return times.map((seconds) => seconds.sort((a, b) => a - b)[ROUNDS >> 1] ?? Number.NaN);
}

const corpus = process.env.PDF_CORPUS;
if (!corpus) console.log("skipped: set PDF_CORPUS to the corpus folder");
for (const name of corpus ? readdirSync(join(corpus, "long")) : []) {
  const input = join(corpus ?? "", "long", name);
  const [ours = 0, peer = 0] = race([
    (output) => [process.execPath, CLI, "stamp", input, "-o", output],
    (output) => ["qpdf", input, output],
  ]);
  const verdict = ours / peer < TARGET ? "within" : "OVER";
  console.log(
    `stamp, ${name}: ${ours.toFixed(2)} s, qpdf ${peer.toFixed(2)} s, ratio ${(ours / peer).toFixed(1)} (${verdict} ${TARGET})`,
  );
  if (verdict === "OVER") process.exitCode = 1;
}
