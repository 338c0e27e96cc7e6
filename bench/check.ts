// How many planted mistakes the check catches in the corpus's decks, and what it says of another tool's text.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { checkTranscript, type Finding, transcribe } from "../packages/transcribe/dist/index.js";
import { escapeText, printTranscript, type TranscriptBlock } from "../packages/transcribe-format/dist/index.js";

/** Each changes the content of every block that it can. */
const MISTAKES: Record<string, (content: string) => string> = {
  "a deleted bullet": (content) => content.replace(/^ *- .*\p{L}.*$/mu, ""),
  "a changed number": (content) =>
    content.replace(/^((?:- |\| )[^\n\d]*)(\d+)/m, (_, before, number) => before + (Number(number) + 1)),
  "an invented sentence": (content) => `This is the most important point of the lecture.\n\n${content}`,
};

const isFault = ({ severity }: Finding): boolean => severity === "error";
const corpus = process.env.PDF_CORPUS;
if (!corpus) console.log("skipped: set PDF_CORPUS to the corpus folder");
else {
  const totals = new Map<string, number[]>();
  const count = (name: string, blocks: readonly TranscriptBlock[], findings: readonly Finding[]): void => {
    const [all = 0, faults = 0, doubts = 0] = totals.get(name) ?? [];
    const own = blocks.map((block) =>
      findings.filter(({ pages = [] }) => pages.some((page) => page >= block.firstPage && page <= block.lastPage)),
    );
    const faulty = own.filter((found) => found.some(isFault)).length;
    const doubted = own.filter((found) => found.length > 0).length - faulty;
    totals.set(name, [all + blocks.length, faults + faulty, doubts + doubted]);
  };
  const folder = join(corpus, "slides/pdfs");
  for (const pdf of readdirSync(folder).map((file) => join(folder, file))) {
    const options = { pdf, ocr: "off" } as const;
    const check = async (blocks: TranscriptBlock[]): Promise<Finding[]> =>
      (await checkTranscript(printTranscript(blocks), options)).findings;
    const { blocks, findings } = await transcribe(pdf, options);
    count("our own transcript", blocks, findings);
    for (const [name, plant] of Object.entries(MISTAKES)) {
      const planted = blocks.map((block) => ({ ...block, content: plant(block.content) }));
      const changed = planted.filter(({ content }, i) => content !== blocks[i]?.content);
      count(name, changed, await check(planted));
    }
    const texts = execFileSync("pdftotext", [pdf, "-"], { encoding: "utf8", stdio: "pipe" }).split("\f").slice(0, -1);
    const foreign = texts.map((text, i) => {
      const content = text.split("\n").map((line) => escapeText(line));
      return { firstPage: i + 1, lastPage: i + 1, title: null, content: content.join("\n"), note: "" };
    });
    count("the text of pdftotext", foreign, await check(foreign));
  }
  for (const [name, [all, faults, doubts]] of totals)
    console.log(`${name}: of ${all} blocks, ${faults} have a fault and ${doubts} only a doubt`);
}
