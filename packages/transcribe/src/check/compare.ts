import type { LocatedBlock } from "@pdf/transcribe-format";
import { withoutAnnotations } from "../annotations/quotes.ts";
import { compareChartTables } from "./chart-tables.ts";
import { compareSigns } from "./compare-signs.ts";
import { compareWords } from "./compare-words.ts";
import type { PageEvidence } from "./evidence.ts";
import type { Finding } from "./finding.ts";
import { compareFormulas } from "./formulas/compare.ts";
import { splitIntoPieces } from "./pieces.ts";
import { readWritten } from "./written.ts";

/** What the block lacks of each of its pages, what it has that none of them does, and which formulas it gets wrong. */
export async function compareBlock(whole: LocatedBlock, pages: readonly PageEvidence[]): Promise<Finding[]> {
  const located = withoutAnnotations(whole, pages);
  const ofCharts = compareChartTables(located.lines, pages);
  const block = { ...located, lines: [...ofCharts.lines] };
  const pieces = splitIntoPieces(block.lines, literalTest(pages));
  const { findings, texts } = await compareFormulas(block.lines, pieces, pages);
  const written = readWritten(pieces, texts);
  const hasFormula = texts.size > 0 || pages.some((page) => page.hasDoubtfulFormula || page.formulas.length > 0);
  const { ofWords, unfounded } = compareWords(block, written, pages, hasFormula);
  const ofSigns = compareSigns(block, written, pages, unfounded).filter(
    (sign) => !ofWords.some((words) => covers(words, sign)),
  );
  // What LaTeX that does not parse would show is not known.
  const isBroken = findings.some(({ rule }) => rule === "invalid-latex");
  const isExcused = ({ rule, text = "" }: Finding): boolean =>
    isBroken && rule === "missing-text" && !/[a-z]{4}/i.test(text);
  return [
    ...findings,
    ...ofCharts.findings,
    ...withStepsJoined([...ofWords, ...ofSigns].filter((finding) => !isExcused(finding))),
  ];
}

/** Whether a text stands on one of the pages, dollar signs and all. */
function literalTest(pages: readonly PageEvidence[]): (source: string) => boolean {
  const squeezed = (text: string): string => text.replace(/[\s*`\\|]/g, "");
  let shown: string | undefined;
  return (source) => {
    shown ??= squeezed(pages.flatMap(({ lines }) => lines.map(({ text }) => text)).join(""));
    return (
      (source.startsWith("$") || pages.some(({ lines }) => lines.some(({ text }) => text.includes("\\")))) &&
      shown.includes(squeezed(source))
    );
  };
}

/** A line that is lost or invented takes its signs with it. */
function covers(words: Finding, sign: Finding): boolean {
  const isSameLine = words.rule === sign.rule && words.line === sign.line && words.box === sign.box;
  return isSameLine && (words.severity === "error" || sign.severity === "warning");
}

/** Each step of a slide shows the same line again. */
function withStepsJoined(findings: readonly Finding[]): Finding[] {
  const joined = new Map<string | Finding, Finding>();
  for (const finding of findings) {
    const key = finding.rule === "missing-text" ? finding.message : finding;
    const same = joined.get(key);
    if (same) same.pages = [...new Set([...(same.pages ?? []), ...(finding.pages ?? [])])];
    else joined.set(key, finding);
  }
  return [...joined.values()];
}
