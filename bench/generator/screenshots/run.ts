// Writes slides with screenshots of code, transcribes them, and scores the Markdown. See docs/ocr.md.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { z } from "zod";
import { CLI } from "../../race.ts";
import { range } from "../model.ts";
import { outputOf, runCommand } from "../programs.ts";
import { produceScreenshots } from "./produce.ts";
import { type Score, scoreTranscript } from "./score.ts";

const USAGE = "usage: npm run screenshots -- DIR [--seeds FIRST-LAST] [--held-out] [--cli FILE] [--worst COUNT]";
const Truth = z.object({
  language: z.string(),
  lines: z.array(z.string()),
  groups: z.array(z.string()),
  remark: z.string(),
});

function summary(name: string, scores: readonly Score[]): string {
  const total = (key: "characters" | "errors" | "lines" | "indented" | "exact"): number =>
    scores.reduce((sum, score) => sum + score[key], 0);
  const shares = [
    1 - total("errors") / total("characters"),
    total("indented") / total("lines"),
    total("exact") / total("lines"),
  ];
  const cells = [String(scores.length), ...shares.map((share) => `${(100 * share).toFixed(2)}%`)];
  return name.padEnd(12) + cells.map((cell) => cell.padStart(13)).join("");
}

async function report(folder: string, cli: string, worst: number): Promise<string[]> {
  const written = mkdtempSync(join(tmpdir(), "pdf-screenshots-"));
  try {
    await outputOf(process.execPath, [cli, "transcribe", join(folder, "pdfs"), "--output-dir", written, "--quiet"]);
    const results = readdirSync(join(folder, "truth")).map((file) => {
      const name = basename(file, ".json");
      const truth = Truth.parse(JSON.parse(readFileSync(join(folder, "truth", file), "utf8")));
      return { name, ...truth, ...scoreTranscript(readFileSync(join(written, `${name}.md`), "utf8"), truth) };
    });
    const groups = [...new Set(results.flatMap((result) => result.groups))].sort();
    const tagged = (tag: Score["tag"]): string => `${results.filter((result) => result.tag === tag).length} ${tag}`;
    return [
      " ".repeat(12) +
        ["screenshots", "characters", "indentation", "whole lines"].map((head) => head.padStart(13)).join(""),
      summary("all", results),
      ...groups.map((group) =>
        summary(
          group,
          results.filter((result) => result.groups.includes(group)),
        ),
      ),
      `wrong lines that are not flagged: ${results.reduce((sum, { unflagged }) => sum + unflagged, 0)} of ${results.reduce((sum, { lines }) => sum + lines, 0)} lines`,
      `language tags: ${tagged("right")}, ${tagged("none")}, ${tagged("wrong")}`,
      ...results
        .toSorted((a, b) => b.errors - a.errors)
        .slice(0, worst)
        .flatMap(({ name, remark, errors, faults }) => [`\n${name} (${remark}): ${errors} errors`, ...faults]),
    ];
  } finally {
    rmSync(written, { recursive: true, force: true });
  }
}

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seeds: { type: "string" },
      "held-out": { type: "boolean" },
      cli: { type: "string", default: CLI },
      worst: { type: "string", default: "0" },
    },
  });
  const [folder] = positionals;
  if (!folder || positionals.length > 1 || !/^\d+$/.test(values.worst)) throw new Error(USAGE);
  if (values.seeds !== undefined) {
    const [first = 1, last = 0] = (/^(\d{1,8})-(\d{1,8})$/.exec(values.seeds) ?? []).slice(1).map(Number);
    if (last < first) throw new Error(USAGE);
    const seeds = range(last - first + 1).map((step) => first + step);
    await produceScreenshots(values["held-out"] ? "held-out" : "development", seeds, folder);
  }
  if (!existsSync(join(folder, "truth"))) throw new Error(`${folder} holds no screenshots: pass --seeds to write some`);
  console.log((await report(folder, values.cli, Number(values.worst))).join("\n"));
});
