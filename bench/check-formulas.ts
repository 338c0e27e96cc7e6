// What the check says of correct formulas, and how many planted mistakes it catches in signs and formulas.
// `node bench/check-formulas.ts [--odd] [--list] [--seed N]`: the files at even places in their folders, counted from 0,
// or those at odd places, which the check was developed on. `--list` prints each false fault and each miss.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { openPdf } from "../packages/core/dist/index.js";
import { compareBlock } from "../packages/transcribe/src/check/compare.ts";
import { gatherEvidence, type PageEvidence } from "../packages/transcribe/src/check/evidence.ts";
import { type Finding, isFault } from "../packages/transcribe/src/check/finding.ts";
import { layOutForTranscript, writeBlocks } from "../packages/transcribe/src/transcribe.ts";
import { locateBlocks, printTranscript } from "../packages/transcribe-format/dist/index.js";
import { IN_LATEX, IN_PROSE } from "./check-formulas/plant.ts";
import { contentOf, FORMULA, formulasIn, respelled, type Truth } from "./check-formulas/truth.ts";
import { Random } from "./generator/random.ts";

/** One printed block, and the pages that it is held against. */
interface Sample {
  name: string;
  markdown: string;
  pages: PageEvidence[];
}

const SETS = ["formulas/pdfs", "lecture-formulas/pdfs", "lectures", "slides/pdfs"];

const { values } = parseArgs({
  options: { odd: { type: "boolean" }, list: { type: "boolean" }, seed: { type: "string", default: "1" } },
});
const random = new Random(Number(values.seed));
const totals = new Map<string, Record<string, number>>();

function count(row: string, figures: Record<string, number>): void {
  const total = totals.get(row) ?? {};
  for (const [name, figure] of Object.entries(figures)) total[name] = (total[name] ?? 0) + figure;
  totals.set(row, total);
}

async function faultsOf(markdown: string, pages: readonly PageEvidence[]): Promise<Finding[]> {
  const [block] = locateBlocks(markdown);
  return block ? (await compareBlock(block, pages)).filter(isFault) : [];
}

async function checkCorrect(row: string, { name, markdown, pages }: Sample, formulas?: number): Promise<void> {
  const faults = await faultsOf(markdown, pages);
  count(`correct: ${row}`, {
    blocks: 1,
    formulas: formulas ?? formulasIn(markdown).length,
    "blocks with a fault": Number(faults.length > 0),
    faults: faults.length,
    "of them in the structure": faults.filter(({ rule }) => rule === "wrong-formula").length,
  });
  if (values.list) for (const { message } of faults) console.log(`fault: ${row}: ${name}: ${message}`);
}

/** Each mistake is checked alone. It is caught by a fault at a place that had none, other than one of syntax. */
async function checkPlanted(where: string, { name, markdown, pages }: Sample, mistakes: Mistake[]): Promise<void> {
  const placeOf = ({ rule, line, box }: Finding): string => JSON.stringify(rule === "missing-text" ? box : line);
  const before = new Set((await faultsOf(markdown, pages)).map(placeOf));
  for (const { kind, start, from, to } of mistakes) {
    // A line that has a fault already would prove nothing.
    const line = markdown.slice(0, start + from.search(/\S/)).split("\n").length;
    if (before.has(String(line))) continue;
    const faults = await faultsOf(markdown.slice(0, start) + to + markdown.slice(start + from.length), pages);
    const fresh = faults.filter((fault) => !before.has(placeOf(fault)));
    if (fresh.some(({ rule }) => rule === "invalid-latex")) continue;
    const figures = { planted: 1, caught: Number(fresh.length > 0) };
    for (const row of [kind, "all"]) count(`planted in ${where}: ${row}`, figures);
    if (values.list && fresh.length === 0)
      console.log(`miss: ${where}: ${name}: ${kind}: ${JSON.stringify([from, to])}`);
  }
}

interface Mistake {
  kind: string;
  start: number;
  from: string;
  to: string;
}

function mistakesIn(plants: typeof IN_LATEX, from: string, start: number): Mistake[] {
  return Object.entries(plants).flatMap(([kind, plant]) => {
    const to = plant(from, random);
    return to === undefined ? [] : { kind, start, from, to };
  });
}

function mistakesInLatex(markdown: string): Mistake[] {
  return [...markdown.matchAll(FORMULA)].flatMap(({ 1: display, 2: inline, index }) => {
    if (display !== undefined) return mistakesIn(IN_LATEX, display, index + 2);
    // No viewer ends a formula after a space.
    return inline ? mistakesIn(IN_LATEX, inline, index + 1).map((each) => ({ ...each, to: each.to.trimEnd() })) : [];
  });
}

function mistakesInProse(markdown: string): Mistake[] {
  const rows = markdown.split("\n");
  let inDisplay = false;
  return (locateBlocks(markdown)[0]?.lines ?? []).flatMap(({ text, kind, line }) => {
    if (text.trim() === "$$") inDisplay = !inDisplay;
    const start = rows.slice(0, line - 1).join("\n").length + 1;
    return inDisplay || !["title", "markdown", "code"].includes(kind) ? [] : mistakesIn(IN_PROSE, text, start);
  });
}

async function measure(corpus: string, set: string, file: string): Promise<void> {
  const document = await openPdf(join(corpus, set, file));
  const layout = await layOutForTranscript(document, { ocr: "off" }).finally(() => document.close());
  const evidence = gatherEvidence(layout.pages);
  const samplesOf = (math: "latex" | "text"): Sample[] =>
    writeBlocks(layout, document.pageLabels, { math }).map((block) => ({
      name: `${file}:${block.firstPage}`,
      markdown: printTranscript([block]),
      pages: evidence.filter(({ number }) => number >= block.firstPage && number <= block.lastPage),
    }));
  const samples = samplesOf("latex");
  for (const sample of samples) {
    await checkCorrect("ours", sample);
    await checkPlanted("our LaTeX", sample, mistakesInLatex(sample.markdown));
    await checkPlanted("our prose and code", sample, mistakesInProse(sample.markdown));
  }
  for (const sample of samplesOf("text")) await checkCorrect("ours, typed", sample);

  const [page] = samples;
  if (!page || !set.includes("formulas")) return;
  const truth: Truth = JSON.parse(readFileSync(join(corpus, set, `../truth/${basename(file, ".pdf")}.json`), "utf8"));
  const { markdown, count: formulas } = respelled(page.markdown, truth, join(corpus, "../bin/score-formulas"));
  await checkCorrect(`ours, spelled as in ${set}`, { ...page, markdown }, formulas);
  if (set !== "formulas/pdfs") return;
  const block = { firstPage: 1, lastPage: 1, title: null, content: contentOf(truth), note: "" };
  const whole = { ...page, markdown: printTranscript([block]) };
  await checkCorrect("the truth alone", whole);
  await checkPlanted("the truth", whole, mistakesInLatex(whole.markdown));
}

const corpus = process.env.PDF_CORPUS;
if (!corpus) console.log("skipped: set PDF_CORPUS to the corpus folder");
else {
  for (const set of SETS) {
    const files = readdirSync(join(corpus, set)).filter((file) => file.endsWith(".pdf"));
    for (const [i, file] of files.sort().entries())
      if (i % 2 === Number(values.odd ?? false)) await measure(corpus, set, file);
  }
  for (const [row, total] of [...totals].sort(([a], [b]) => a.localeCompare(b))) {
    const figures = Object.entries(total).map(([name, figure]) => `${figure} ${name}`);
    const { planted, caught = 0 } = total;
    console.log(`${row}: ${figures.join(", ")}${planted ? ` (${((100 * caught) / planted).toFixed(1)}%)` : ""}`);
  }
}
