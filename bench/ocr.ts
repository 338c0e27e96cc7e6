// How well OCR reads: the scores of twenty scanned pages, and the agreement between scans of one page.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLI } from "./race.ts";
import { scanPages } from "./scans.ts";

const SCANNED_PAGES = 20;
const SAME_PAGE = ["ccitt", "jbig2", "skew", "rotated-skew", "cardinal"];

const run = (program: string, ...args: string[]): string =>
  execFileSync(program, args, { encoding: "utf8", stdio: "pipe" });
const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** The words that two texts share, in any order, over those of the longer. */
function agreement(a: readonly string[], b: readonly string[]): number {
  const left = [...b];
  const shared = a.filter((word) => left.includes(word) && left.splice(left.indexOf(word), 1));
  return shared.length / Math.max(a.length, b.length, 1);
}

function reportAgreement(corpus: string): void {
  const files = SAME_PAGE.map((name) => join(corpus, `everyday/scan-${name}.pdf`));
  const pages = run(process.execPath, CLI, "text", ...files)
    .split("\f")
    .map(wordsOf);
  const least = Math.min(...pages.flatMap((a, i) => pages.slice(i + 1).map((b) => agreement(a, b))));
  console.log(
    `${pages.length} scans of one page: any two agree on at least ${(100 * least).toFixed(1)}% of their words`,
  );
}

function reportScores(corpus: string, folder: string): void {
  const [read, truth] = [join(folder, "read"), join(folder, "truth")];
  scanPages(corpus, SCANNED_PAGES, folder);
  run(process.execPath, CLI, "markdown", folder, "--output-dir", read);
  mkdirSync(truth);
  for (const name of readdirSync(read).filter((file) => file.endsWith(".md")))
    copyFileSync(join(corpus, "pages/truth", name), join(truth, name));
  console.log(run(join(corpus, "../bin/score-markdown"), truth, read).trim());
}

const corpus = process.env.PDF_CORPUS;
if (!corpus) console.log("skipped: set PDF_CORPUS to the corpus folder");
else {
  const folder = mkdtempSync(join(tmpdir(), "pdf-bench-"));
  try {
    reportAgreement(corpus);
    reportScores(corpus, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
