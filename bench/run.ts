// Times the product against its peers. Arguments choose the races whose names contain them.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { CLI, hold, type Race } from "./race.ts";
import { scanPages } from "./scans.ts";

const NODE = process.execPath;
const RENDERED_PAGES = 50;
const SCANNED_PAGES = 10;

const pdf = (...args: string[]): string[] => [NODE, CLI, ...args];
const pdfsIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".pdf"))
    .sort()
    .map((name) => join(folder, name));

/** That a side wrote so many files of a kind. */
const wrote =
  (count: number, extension: string) =>
  (folder: string): void => {
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(extension));
    if (files.length !== count) throw new Error(`${files.length} ${extension} files were written, not ${count}`);
  };
const printed =
  (least: number) =>
  (_folder: string, text: string): void => {
    if (text.length < least) throw new Error(`only ${text.length} characters were printed`);
  };

function racesOver(corpus: string): Race[] {
  const manuals = pdfsIn(join(corpus, "long"));
  const scoredBy =
    (scorer: string, truth: string) =>
    (folder: string): string => {
      const program = join(corpus, "../bin", scorer);
      if (!existsSync(program)) return "";
      return (
        execFileSync(program, [join(corpus, truth), folder], { encoding: "utf8" })
          .trim()
          .split("\n")
          .at(-1) ?? ""
      );
    };
  const parsing = (command: string, set: string, target: number, score?: Race["score"]): Race => {
    const input = join(corpus, set);
    const peer = (script: string): string[][] => [[NODE, join(import.meta.dirname, script), input, "."]];
    return {
      name: `${command}, ${set}`,
      ours: [pdf(command, input, "--output-dir", ".", "--ocr", "off", "--quiet")],
      peers: { LiteParse: peer("liteparse.mjs"), "pdf-inspector": peer("pdf-inspector.mjs") },
      target,
      verify: wrote(pdfsIn(input).length, ".md"),
      score,
    };
  };
  const rendering = (source: string): Race => ({
    name: `render, ${basename(source)}`,
    prepare: (cwd) =>
      execFileSync("qpdf", ["--empty", "--pages", source, `1-${RENDERED_PAGES}`, "--", "a.pdf"], { cwd }),
    ours: [pdf("render", "a.pdf", "--quiet")],
    peers: { pdftoppm: ["72", "300"].map((dpi) => ["pdftoppm", "-jpeg", "-r", dpi, "a.pdf", dpi]) },
    target: 0.6,
    mostMegabytes: 700,
    rounds: 3,
    verify: wrote(2 * RENDERED_PAGES, ".jpg"),
  });
  return [
    parsing("markdown", "long", 1),
    parsing("markdown", "pages/pdfs", 1.5, scoredBy("score-markdown", "pages/truth")),
    parsing("transcribe", "slides/pdfs", 1.5, scoredBy("score-slides", "slides")),
    {
      name: "text, long",
      ours: [pdf("text", ...manuals, "--output-dir", ".", "--ocr", "off", "--quiet")],
      peers: { pdftotext: manuals.map((manual, i) => ["pdftotext", manual, `${i}.txt`]) },
      target: 1.25,
      verify: wrote(manuals.length, ".txt"),
    },
    rendering(join(corpus, "long/riscv-unprivileged-2019.pdf")),
    rendering(join(corpus, "slides/pdfs/ppt-zakeri-pointers.pdf")),
    {
      name: "ocr, scans",
      prepare: (folder) => scanPages(corpus, SCANNED_PAGES, folder),
      ours: [pdf("text", ".")],
      peers: { Tesseract: [["tesseract", "images.txt", "-", "--dpi", "200"]] },
      target: 1.1,
      rounds: 3,
      verify: printed(1000 * SCANNED_PAGES),
    },
    { name: "version", ours: [pdf("--version")], peers: { node: [[NODE, "-e", "0"]] }, target: 2, rounds: 21 },
    ...manuals.flatMap((manual): Race[] => [
      {
        name: `probe, ${basename(manual)}`,
        ours: [pdf("probe", manual)],
        peers: { pdftotext: [["pdftotext", manual, "-"]] },
        target: 1,
        rounds: 11,
        verify: printed(100),
      },
      {
        name: `stamp, ${basename(manual)}`,
        ours: [pdf("stamp", manual, "-o", "out.pdf")],
        peers: { qpdf: [["qpdf", manual, "out.pdf"]] },
        target: 10,
        rounds: 9,
        verify: wrote(1, ".pdf"),
      },
    ]),
  ];
}

const corpus = process.env.PDF_CORPUS;
if (!corpus) console.log("skipped: set PDF_CORPUS to the corpus folder");
else {
  console.log(`Node ${process.version}, ${availableParallelism()} cores, medians of wall time`);
  const wanted = process.argv.slice(2);
  const races = racesOver(corpus).filter(
    ({ name }) => wanted.length === 0 || wanted.some((word) => name.includes(word)),
  );
  if (races.map(hold).includes(false)) process.exitCode = 1;
}
