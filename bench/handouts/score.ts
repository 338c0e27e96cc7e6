// Makes handouts from the decks of the corpus, and counts the slides that keep their title and their place in the order.
// Usage: npm run bench:handouts -- [--half development|held-out] [--only TEXT] [--keep FOLDER] [--faults] [--uncut]
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { openPdf } from "../../packages/core/dist/index.js";
import { layOutDocument, type PageLayout, slidesOn, spansToText } from "../../packages/extract/dist/index.js";
import { outputOf, runCommand } from "../generator/programs.ts";
import { ARRANGEMENTS } from "./arrangements.ts";
import { makeHandout } from "./make.ts";

/** A prime, so that the last sheet of every arrangement is partly filled. */
const MOST_SLIDES = 23;

const { values: flags } = parseArgs({
  options: {
    half: { type: "string" },
    only: { type: "string", default: "" },
    keep: { type: "string" },
    faults: { type: "boolean" },
    uncut: { type: "boolean" },
  },
});

async function pagesOf(path: string, mostPages = Infinity): Promise<PageLayout[]> {
  const document = await openPdf(path);
  const pages = `1-${Math.min(mostPages, document.pageCount)}`;
  return (await layOutDocument(document, { ocr: "off", pages }).finally(() => document.close())).pages;
}

function titleOf({ blocks: [first] }: PageLayout): string {
  return first?.kind === "heading" ? spansToText(first.spans).replace(/\s/g, "") : "";
}

async function scoreHandouts(corpus: string, folder: string): Promise<void> {
  const decks = (await readdir(join(corpus, "slides/pdfs")))
    .sort()
    .filter((_, i) => !flags.half || (flags.half === "development") === (i % 2 === 0));
  const tallies = new Map(ARRANGEMENTS.map(({ name }) => [name, { right: 0, slides: 0 }]));
  for (const file of decks) {
    const [deck, name] = [join(corpus, "slides/pdfs", file), basename(file, ".pdf")];
    const chosen = ARRANGEMENTS.filter((each) => new RegExp(flags.only).test(`${name}.${each.name}`));
    if (chosen.length === 0) continue;
    // The handout has only these slides from which to learn the deck's habits.
    const count = Math.min(MOST_SLIDES, Number(await outputOf("qpdf", ["--warning-exit-0", "--show-npages", deck])));
    const original = join(folder, file);
    await outputOf("qpdf", ["--warning-exit-0", "--empty", "--pages", deck, `1-${count}`, "--", original]);
    const titles = (await pagesOf(original)).map(titleOf);
    for (const arrangement of chosen) {
      const path = join(folder, `${name}.${arrangement.name}.pdf`);
      if (!existsSync(path)) await makeHandout(deck, count, arrangement, path);
      const found = (await pagesOf(path)).flatMap((page) => {
        const slides = slidesOn(page).map(titleOf);
        return Array.from({ length: arrangement.slidesPerSheet }, (_, i) => slides[i]);
      });
      const wrong = titles.flatMap((title, i) => (found[i] === title ? [] : `${i + 1}: ${title} -> ${found[i]}`));
      const tally = tallies.get(arrangement.name) ?? { right: 0, slides: 0 };
      tally.right += count - wrong.length;
      tally.slides += count;
      if (flags.faults && wrong.length > 0) console.log(basename(path), wrong.length, wrong.slice(0, 2).join("; "));
    }
  }
  const all = [...tallies.values()].reduce((a, b) => ({ right: a.right + b.right, slides: a.slides + b.slides }));
  for (const [name, { right, slides }] of [...tallies, ["all", all] as const])
    if (slides > 0) console.log(`${name}\t${right}/${slides}\t${((100 * right) / slides).toFixed(1)}%`);
}

/** Names every PDF of the corpus that is cut up or turned. */
async function listCut(corpus: string): Promise<void> {
  const files = (await readdir(corpus, { recursive: true })).filter((file) => file.endsWith(".pdf")).sort();
  let read = 0;
  for (const file of files.filter((each) => new RegExp(flags.only).test(each))) {
    // Some are damaged or locked on purpose.
    const pages = await pagesOf(join(corpus, file), MOST_SLIDES).catch(() => []);
    if (pages.length > 0) read++;
    if (pages.some(({ slides }) => slides)) console.log(`cut\t${file}`);
  }
  console.log(`${read} PDFs read`);
}

await runCommand(async () => {
  const corpus = process.env.PDF_CORPUS;
  if (!corpus) throw new Error("set PDF_CORPUS to the folder of the corpus");
  if (flags.uncut) return listCut(corpus);
  const folder = flags.keep ?? (await mkdtemp(join(tmpdir(), "handouts-")));
  await mkdir(folder, { recursive: true });
  await scoreHandouts(corpus, folder).finally(() => (flags.keep ? undefined : rm(folder, { recursive: true })));
});
