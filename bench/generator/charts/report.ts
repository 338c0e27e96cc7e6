import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sum } from "../model.ts";
import { outputOf } from "../programs.ts";
import { breakdown } from "../scores.ts";
import type { Sheet } from "./model.ts";
import { type Score, scoreSheet } from "./score.ts";

const percent = (part: number, whole: number): string => `${((100 * part) / (whole || 1)).toFixed(1)}%`.padStart(6);

function measure(scores: Score[]): string {
  const given = sum(scores.map((score) => score.given));
  const right = given - sum(scores.map(({ wrong }) => wrong.length));
  return `${percent(scores.filter(({ read }) => read).length, scores.length)} read, ${percent(right, given)} of ${given} values right`;
}

/** Scores `pdf markdown`, and lists the charts with wrong values and then those that were not read. */
export async function reportCharts(cli: string, folder: string, worst: number): Promise<string[]> {
  const written = mkdtempSync(join(tmpdir(), "pdf-generator-"));
  try {
    const flags = ["--output-dir", written, "--ocr", "off", "--quiet"];
    await outputOf(process.execPath, [cli, "markdown", join(folder, "pdfs"), ...flags]);
    const scores = readdirSync(join(folder, "truth")).flatMap((file) => {
      const sheet: Sheet = JSON.parse(readFileSync(join(folder, "truth", file), "utf8"));
      return scoreSheet(sheet, readFileSync(join(written, `${sheet.name}.md`), "utf8"));
    });
    const failed = scores
      .filter(({ read, wrong }) => !read || wrong.length > 0)
      .sort((a, b) => b.wrong.length - a.wrong.length);
    return [
      "Charts",
      ...breakdown(scores, measure),
      ...failed
        .slice(0, worst)
        .map(({ name, wrong }) => `  ${name}  ${wrong.length > 0 ? `${wrong.length} wrong: ${wrong[0]}` : "not read"}`),
    ];
  } finally {
    rmSync(written, { recursive: true, force: true });
  }
}
