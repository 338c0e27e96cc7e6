import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../setup.mjs";

/** By measure, such as `f1`. A scorer gives `null` where no document has a truth for it. */
export type Scores = Record<string, number | null>;

interface Method {
  command: "markdown" | "transcribe";
  /** A program in `bin/`, beside the corpus. */
  scorer: string;
  /** What the scorer takes as the truth, within the set's folder. */
  truth: string;
  /** A truth that is plain text is compared with formulas in their typed form. */
  math: "latex" | "text";
}

const TABLES: Method = { command: "markdown", scorer: "score-tables", truth: "truth", math: "text" };
const FORMULAS: Method = { command: "markdown", scorer: "score-formulas", truth: "truth", math: "latex" };
const METHODS: Record<string, Method> = {
  tables: TABLES,
  "paper-tables": TABLES,
  "office-tables": TABLES,
  pages: { command: "markdown", scorer: "score-markdown", truth: "truth", math: "text" },
  slides: { command: "transcribe", scorer: "score-slides", truth: ".", math: "latex" },
  formulas: FORMULAS,
  "lecture-formulas": FORMULAS,
};

/** Converts a set of the corpus with this build. It gives only the totals, because a set may have a held-out part. */
export function measure(corpus: string, set: string): Scores {
  const method = METHODS[set];
  if (!method) throw new Error(`there is no scorer for ${set}: use one of ${Object.keys(METHODS).join(", ")}`);
  const output = mkdtempSync(join(tmpdir(), "pdf-scores-"));
  try {
    // The truths have no tables for charts.
    const charts = method.command === "markdown" ? ["--charts", "labels"] : [];
    const flags = ["--output-dir", output, "--ocr", "off", "--math", method.math, ...charts, "--quiet"];
    runScript(join(root, "apps/cli/dist/pdf.js"), method.command, join(corpus, set, "pdfs"), ...flags);
    const scorer = join(corpus, "../bin", method.scorer);
    const { total }: { total: Scores } = JSON.parse(
      runScript(scorer, join(corpus, set, method.truth), output, "--json"),
    );
    return total;
  } finally {
    rmSync(output, { recursive: true, force: true });
  }
}

/** Its standard error is shown only if it fails. */
function runScript(...args: string[]): string {
  return execFileSync(process.execPath, args, { cwd: root, encoding: "utf8", maxBuffer: 2 ** 28, stdio: "pipe" });
}
