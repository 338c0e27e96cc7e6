// Transcripts that spell their formulas as the corpus's truth files do.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { escapeText } from "../../packages/transcribe-format/dist/index.js";

export interface Truth {
  formulas: string[];
  prose?: string;
}

type Case = [wanted: string, written: string];

/** In Markdown, with its LaTeX as the first or second group. Code holds none. */
export const FORMULA = /^```[\s\S]*?^```|`[^`\n]+`|\\[\\$]|\$\$([\s\S]+?)\$\$|\$((?:\\.|[^$\\\n])+)\$/gm;

export function formulasIn(markdown: string): string[] {
  return [...markdown.matchAll(FORMULA)].flatMap(([, display, inline]) => display ?? inline ?? []);
}

const displayed = (latex: string): string => `$$\n${latex.replaceAll("\n", " ")}\n$$`;

/** A page's content with nothing of ours in it, for a truth file that has all of the page's text. */
export function contentOf({ formulas, prose = "" }: Truth): string {
  return [escapeText(prose), ...formulas.map(displayed)].join("\n\n");
}

/** Our Markdown, with the true spelling for each formula that the corpus's scorer takes for the same one. */
export function respelled(markdown: string, truth: Truth, scorer: string): { markdown: string; count: number } {
  const ours = [...new Set(formulasIn(markdown))];
  // The scorer also accepts a formula that lies within another, so each pair is scored alone and both ways.
  const pairs = ours.flatMap((own) => truth.formulas.map((latex) => [own, latex] as const));
  const cases = pairs.flatMap(([own, latex]): Case[] => [
    [own, latex],
    [latex, own],
  ]);
  const exact = exactCases(cases, scorer);
  const spellings = new Map(pairs.filter((_, i) => exact.has(2 * i) && exact.has(2 * i + 1)));
  let count = 0;
  const changed = markdown.replace(FORMULA, (source, display?: string, inline?: string) => {
    const latex = spellings.get(display ?? inline ?? "");
    if (latex === undefined) return source;
    count++;
    return display ? displayed(latex) : `$${latex.replace(/(?:\\ |\s)+$/, "")}$`;
  });
  return { markdown: changed, count };
}

function exactCases(cases: readonly Case[], scorer: string): Set<number> {
  const folder = mkdtempSync(join(tmpdir(), "check-formulas-"));
  try {
    for (const [i, [wanted, written]] of cases.entries()) {
      writeFileSync(join(folder, `${i}.json`), JSON.stringify({ formulas: [wanted] }));
      writeFileSync(join(folder, `${i}.md`), displayed(written));
    }
    // It looks for KaTeX from its working folder.
    const cwd = join(import.meta.dirname, "../../packages/transcribe");
    const options = { cwd, encoding: "utf8", maxBuffer: Infinity } as const;
    const output = execFileSync(process.execPath, [scorer, folder, folder, "--json"], options);
    const { results } = JSON.parse(output) as { results: { name: string; near: number }[] };
    return new Set(results.filter(({ near }) => near === 1).map(({ name }) => Number(name)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
