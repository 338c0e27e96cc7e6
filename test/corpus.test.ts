import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openPdf } from "../packages/core/dist/index.js";
import { transcribe } from "../packages/transcribe/dist/index.js";
import { parseTranscript, validateTranscript } from "../packages/transcribe-format/dist/index.js";
import { corpus, pdf, program, scratch } from "./support.ts";

const letters = (text) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
const ranges = (blocks) =>
  blocks.filter((block) => block.lastPage > block.firstPage).map((block) => [block.firstPage, block.lastPage]);

test.for(["slides/pdfs", "samples", "everyday", "long"])(
  "each file of %s gives a valid transcript or a known error",
  (set, context) => {
    const { files } = JSON.parse(pdf(["transcribe", corpus(context, set), "--output-dir", scratch(), "--json"]).stdout);
    expect(files.filter((file) => !file.ok).map((file) => file.error.code)).toEqual(
      set === "samples" ? ["password_required", "damaged_pdf"] : [],
    );
    for (const { input, output, pageCount, warnings } of files.filter((file) => file.ok)) {
      const markdown = readFileSync(output);
      expect(validateTranscript(markdown, { pageCount }), input).toEqual([]);
      const empty = parseTranscript(markdown).filter(
        (block) => !block.title && block.content.replace(/^\[IMAGE\].*/gm, "").trim() === "",
      );
      const warned = warnings.find((warning) => warning.code === "no_text")?.pages ?? [];
      expect(warned, input).toEqual(expect.arrayContaining(empty.map((block) => block.firstPage)));
    }
  },
);

test("titles and builds agree with the decks' sources, with and without page labels", async (context) => {
  const qpdf = program(context, "qpdf");
  const folder = corpus(context, "slides");
  for (const file of readdirSync(join(folder, "truth"))) {
    const { titles, groups } = JSON.parse(readFileSync(join(folder, "truth", file), "utf8"));
    const deck = join(folder, "pdfs", file.replace(".json", ".pdf"));
    const { blocks } = await transcribe(deck);
    for (const [i, title] of (titles ?? []).entries()) {
      if (title)
        expect(letters(blocks.find((block) => block.lastPage > i).title ?? ""), `${file} ${i + 1}`).toContain(
          letters(title),
        );
    }
    if (!groups) continue;
    expect(ranges(blocks), file).toEqual(groups);
    const unlabelled = join(scratch(), "deck.pdf");
    qpdf("--remove-page-labels", deck, unlabelled);
    expect(ranges((await transcribe(unlabelled)).blocks), file).toEqual(groups);
  }
});

test("merging keeps every word of every step", async (context) => {
  const folder = corpus(context, "slides/pdfs");
  const labelsOf = (line) => /: a (?:drawing|diagram).* with the text (".*?")\.(?: |$)/.exec(line)?.[1] ?? "";
  const wordsOf = ({ title, content }) =>
    `${title} ${content.replace(/^(?:\[DESCRIPTION\]|```|\*(?:Numbered|Highlighted): ).*/gm, "").replace(/^\[IMAGE\].*/gm, labelsOf)}`.match(
      /[\p{L}\p{N}]+/gu,
    );
  for (const file of readdirSync(folder)) {
    const [merged, apart] = await Promise.all(
      [true, false].map((merge) => transcribe(join(folder, file), { merge, ocr: "off" })),
    );
    for (const page of apart.blocks) {
      const kept = new Set(wordsOf(merged.blocks.find((block) => block.lastPage >= page.firstPage)));
      expect(
        wordsOf(page).filter((word) => !kept.has(word)),
        `${file} ${page.firstPage}`,
      ).toEqual([]);
    }
  }
});

test.for(["bash-reference", "riscv-unprivileged-2019"])(
  "the outline of %s comes out as headings, though it was removed",
  async (name, context) => {
    const qpdf = program(context, "qpdf");
    const manual = corpus(context, `long/${name}.pdf`);
    const flat = (entries) => entries.flatMap((entry) => [entry, ...flat(entry.children)]);
    const document = await openPdf(manual);
    const entries = flat(await document.readOutline().finally(() => document.close()));
    const bare = join(scratch(), "bare.pdf");
    qpdf("--empty", "--pages", manual, "--", bare);
    const headings = JSON.parse(pdf(["markdown", bare, "--json"]).stdout).files[0].blocks.filter(
      ({ type }) => type === "heading",
    );
    const found = entries.filter(({ title, page: target }) =>
      headings.some(({ page, text }) => page === target && letters(text).endsWith(letters(title))),
    );
    expect(found.length / entries.length).toBeGreaterThanOrEqual(0.95);
  },
);
