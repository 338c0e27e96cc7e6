// Times the product against a peer on the same files: whole processes, taking turns, in one run.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";

interface Race {
  name: string;
  /** Under `PDF_CORPUS`. */
  folder: string;
  command: string;
  /** Our wall time over the peer's, at most. */
  target: number;
}

const RACES: Race[] = [{ name: "transcribe, slides", folder: "slides/pdfs", command: "transcribe", target: 2 }];
const ROUNDS = 5;
const CLI = join(import.meta.dirname, "../apps/cli/dist/pdf.js");
const PEER = join(import.meta.dirname, "liteparse.mjs");

/** Seconds for one process, which must write a file for each PDF. */
function time(input: string, argsFor: (output: string) => string[]): number {
  const output = mkdtempSync(join(tmpdir(), "pdf-bench-"));
  try {
    const start = performance.now();
    execFileSync(process.execPath, argsFor(output), { stdio: ["ignore", "ignore", "inherit"] });
    const seconds = (performance.now() - start) / 1000;
    const expected = readdirSync(input).filter((file) => file.endsWith(".pdf")).length;
    if (readdirSync(output).length !== expected)
      throw new Error(`${argsFor(output)[0]} did not write ${expected} files`);
    return seconds;
  } finally {
    rmSync(output, { recursive: true });
  }
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

const corpus = process.env.PDF_CORPUS;
if (!corpus) console.log("skipped: set PDF_CORPUS to the corpus folder");
else {
  console.log(`Node ${process.version}, ${availableParallelism()} cores, median of ${ROUNDS} rounds`);
  for (const { name, folder, command, target } of RACES) {
    const input = join(corpus, folder);
    const rounds = Array.from({ length: ROUNDS }, () => ({
      ours: time(input, (output) => [CLI, command, input, "--output-dir", output, "--quiet"]),
      peer: time(input, (output) => [PEER, input, output]),
    }));
    const [ours, peer] = [median(rounds.map((round) => round.ours)), median(rounds.map((round) => round.peer))];
    const verdict = ours / peer <= target ? "within" : "OVER";
    console.log(
      `${name}: ${ours.toFixed(2)} s, LiteParse ${peer.toFixed(2)} s, ratio ${(ours / peer).toFixed(2)} (${verdict} ${target})`,
    );
    if (verdict === "OVER") process.exitCode = 1;
  }
}
