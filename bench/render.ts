// Times both pictures of 50 pages against Poppler: whole processes, taking turns, in one run.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";

const SOURCES = { manual: "long/riscv-unprivileged-2019.pdf", deck: "slides/pdfs/ppt-zakeri-pointers.pdf" };
const PAGES = 50;
const TARGET = { ratio: 0.6, megabytes: 700 };
const ROUNDS = 3;
const CLI = join(import.meta.dirname, "../apps/cli/dist/pdf.js");
const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

function race(source: string): { ours: number; peer: number; megabytes: number } {
  const cwd = mkdtempSync(join(tmpdir(), "pdf-bench-"));
  try {
    execFileSync("qpdf", ["--empty", "--pages", source, `1-${PAGES}`, "--", "a.pdf"], { cwd });
    const start = performance.now();
    const args = ["--import", REPORT_MEMORY, CLI, "render", "a.pdf", "--quiet"];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    const between = performance.now();
    for (const dpi of ["72", "300"]) execFileSync("pdftoppm", ["-jpeg", "-r", dpi, "a.pdf", dpi], { cwd });
    const peer = performance.now() - between;
    for (const size of ["lr", "hr"])
      if (readdirSync(join(cwd, stdout.trim(), size)).length !== PAGES) throw new Error(`${size}/ lacks pages`);
    return { ours: between - start, peer, megabytes: Number(stderr) / 1024 };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const corpus = process.env.PDF_CORPUS;
if (!corpus) console.log("skipped: set PDF_CORPUS to the corpus folder");
else {
  console.log(`Node ${process.version}, ${availableParallelism()} cores, the middle one of ${ROUNDS} rounds`);
  for (const [name, path] of Object.entries(SOURCES)) {
    const rounds = Array.from({ length: ROUNDS }, () => race(join(corpus, path)));
    const { ours = 0, peer = 0 } = rounds.toSorted((a, b) => a.ours / a.peer - b.ours / b.peer)[ROUNDS >> 1] ?? {};
    const megabytes = Math.round(Math.max(...rounds.map((round) => round.megabytes)));
    const within = ours / peer <= TARGET.ratio && megabytes <= TARGET.megabytes;
    const times = `${Math.round(ours)} ms, pdftoppm ${Math.round(peer)} ms, ratio ${(ours / peer).toFixed(2)}`;
    console.log(`render, ${name}: ${times}, ${megabytes} MB (${within ? "within" : "OVER"} the targets)`);
    if (!within) process.exitCode = 1;
  }
}
