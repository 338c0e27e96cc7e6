import { appendFileSync, copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseTranscript, printTranscript } from "@pdf/transcribe-format";
import { expect, test } from "vitest";
import { lines, makePdf, text } from "../../../../test/make-pdf.ts";
import { fixture, scratch } from "../../../../test/support.ts";
import { addBatch } from "./add.ts";
import { extendBlock } from "./extend.ts";
import { finishBatches } from "./finish.ts";
import { nextBatch } from "./next.ts";

const block = (firstPage, lastPage, content, title = "Steps") => ({ firstPage, lastPage, title, content, note: "" });
const STEPS = ["- Push the arguments", "- Call the function", "- Pop 12 bytes", "- Use the result"];
const WORDS = "alpha bravo charlie delta echo foxtrot golf hotel india".split(" ");

/** Pages 9 to 12 are one slide, built a bullet at a time across the end of the first batch. */
function deck() {
  const slide = (title, body) => text(title, 10, 78, 12, "B") + lines(body, 10, 58, 7);
  const plain = WORDS.map((word) => slide(`On ${word}`, [`Some words about ${word}`]));
  const built = STEPS.map((_, i) => slide("Steps", STEPS.slice(0, i + 1)));
  const home = scratch();
  const pdf = join(home, "Deck.pdf");
  writeFileSync(pdf, makePdf([...plain.slice(0, 8), ...built, plain[8]], { size: [160, 100] }));
  return { home, pdf };
}

async function afterFirstBatch() {
  const { home, pdf } = deck();
  const first = await nextBatch(pdf);
  expect(await addBatch(pdf, first.draft)).toMatchObject({ outcome: "added", pagesLeft: 3 });
  return { home, pdf, first };
}

test("only the next ten pages are drawn, a run resumes in its folder, and finishing leaves only the transcript", async () => {
  const { home, pdf, first } = await afterFirstBatch();
  expect(first).toMatchObject({ pagesDone: 0, pagesLeft: 13, lastBlock: undefined });
  expect(readdirSync(join(first.folder, "hr"))).toHaveLength(10);
  expect(first.pages[9]).toEqual({
    page: 10,
    lr: join(first.folder, "lr/page-10.jpg"),
    hr: join(first.folder, "hr/page-10.jpg"),
    draft: printTranscript([block(10, 10, STEPS.slice(0, 2).join("\n"))]),
  });
  await expect(finishBatches(pdf)).rejects.toMatchObject({ code: "batch_unfinished", message: /pages 11-13/ });

  const second = await nextBatch(pdf);
  expect(second).toMatchObject({ folder: first.folder, pagesDone: 10, lastBlock: /^# PAGE_9-10:/ });
  expect(second.draft).toMatch(/^# PAGE_9-12:/);
  expect(await addBatch(pdf, second.draft)).toMatchObject({ pages: [11, 12, 13], widened: [9, 10, 11, 12] });
  expect((await nextBatch(pdf)).pages).toEqual([]);
  expect(await finishBatches(pdf)).toMatchObject({ pages: 13, blocks: 10, findings: [], warnings: [] });
  expect(readdirSync(home).sort()).toEqual(["Deck.md", "Deck.pdf"]);
  expect(parseTranscript(readFileSync(join(home, "Deck.md")))[8]).toEqual(block(9, 12, STEPS.join("\n")));
  await expect(addBatch(pdf, second.draft)).rejects.toMatchObject({ code: "no_batch" });
});

test.for([
  ["the wider header and only what is new", block(9, 12, STEPS.slice(2).join("\n"), null)],
  ["a header from the last page", block(10, 12, STEPS.slice(1).join("\n"))],
  ["its own header and the same title", block(11, 12, STEPS.join("\n"))],
])("a first block with %s continues the last, also when added twice", async ([, given]) => {
  const { pdf, first } = await afterFirstBatch();
  expect(await addBatch(pdf, printTranscript([given]))).toMatchObject({ outcome: "added", findings: [] });
  for (const again of [printTranscript([given]), first.draft.replaceAll("\n", "\r\n")])
    expect(await addBatch(pdf, again)).toMatchObject({ outcome: "unchanged", pagesLeft: 1 });
  expect((await nextBatch(pdf)).lastBlock).toBe(printTranscript([block(9, 12, STEPS.join("\n"))]));
});

test("the draft of a build lacks what was rewritten, and edits of its file last", async () => {
  const { pdf } = deck();
  const { draft, draftFile } = await nextBatch(pdf);
  writeFileSync(draftFile, draft.replace("Push the arguments", "**Push** the arguments"));
  await nextBatch(pdf);
  await addBatch(pdf, readFileSync(draftFile));
  const second = await nextBatch(pdf);
  expect([second.continues, second.draft.includes("Push")]).toEqual([true, false]);
  await addBatch(pdf, second.draft);
  const { output, warnings } = await finishBatches(pdf);
  expect(parseTranscript(readFileSync(output))[8].content).toBe(STEPS.join("\n").replace("Push", "**Push**"));
  expect(warnings).toEqual([]);
});

test("one bad block rejects them all, with lines of the text that was given", async () => {
  const { pdf, first } = await afterFirstBatch();
  const { draft } = await nextBatch(pdf);
  const reasons = async (given, options) => {
    const { outcome, findings } = await addBatch(pdf, given, options);
    return [outcome, ...findings.map(({ rule, line }) => `${rule} ${line}`)];
  };
  const changed = draft.replace("12 bytes", "16 bytes");
  expect(await reasons(changed)).toEqual(["rejected", "missing-text 1", "invented-text 7"]);
  expect(await reasons(draft.replace("Some words about india", ""))).toEqual(["rejected", "missing-text 13"]);
  expect(await reasons(draft.slice(0, -5), { acceptFaults: true })).toEqual(["rejected", "end-rule 18"]);
  expect(await reasons(draft.slice(draft.indexOf("# PAGE_13")))).toEqual(["rejected", "page-gap 1"]);
  expect(await reasons(draft.replace("PAGE_13", "PAGE_13-99999999999"))).toEqual(["rejected", "page-unexpected 13"]);
  expect(await reasons(first.draft.replace("Some", "some"))).toEqual(["rejected", "page-overlap 1"]);
  expect(await reasons("")).toEqual(["rejected", "no-blocks 1"]);
  expect((await nextBatch(pdf)).pagesLeft).toBe(3);

  expect((await reasons(changed, { acceptFaults: true }))[0]).toBe("added");
  expect((await finishBatches(pdf)).findings).toHaveLength(2);
});

test("accepted blocks can be replaced, but only whole", async () => {
  const { pdf, first } = await afterFirstBatch();
  const replace = (given) => addBatch(pdf, printTranscript([given]), { replace: true });
  const second = block(2, 2, "*Some* words about bravo", "On bravo");
  expect(await replace(second)).toMatchObject({ outcome: "added", pages: [2], pagesLeft: 3 });
  expect((await replace(block(9, 9, STEPS[0]))).findings).toMatchObject([{ rule: "page-overlap" }]);
  expect((await replace({ ...second, content: "" })).outcome).toBe("rejected");
  await addBatch(pdf, (await nextBatch(pdf)).draft);
  await replace(block(9, 12, "- Pop *12* bytes\n- Use the result"));
  const blocks = parseTranscript(readFileSync((await finishBatches(pdf)).output));
  expect(blocks.slice(0, 8)).toEqual(parseTranscript(first.draft).slice(0, 8).with(1, second));
  expect(blocks[8].content).toBe(STEPS.join("\n").replace("12", "*12*"));
});

test("of two different batches for the same pages at once, exactly one is added", async () => {
  const { pdf } = deck();
  const { draft } = await nextBatch(pdf, { pages: "1" });
  const results = await Promise.allSettled(
    [draft, draft.replace("Some", "**Some**")].map((each) => addBatch(pdf, each)),
  );
  const winners = results.map((result) => result.value?.outcome === "added");
  expect(winners.toSorted()).toEqual([false, true]);
  expect((await nextBatch(pdf)).lastBlock.includes("**")).toBe(winners[1]);
});

test("a changed PDF, other pages, and a record of another release stop every step", async () => {
  const { pdf, first } = await afterFirstBatch();
  await expect(nextBatch(pdf, { pages: "1-3" })).rejects.toMatchObject({ code: "batch_conflict" });
  const original = readFileSync(pdf);
  appendFileSync(pdf, "% changed\n");
  for (const step of [() => nextBatch(pdf), () => addBatch(pdf, first.draft), () => finishBatches(pdf)])
    await expect(step()).rejects.toMatchObject({ code: "pdf_changed" });
  writeFileSync(pdf, original);
  expect((await nextBatch(pdf)).pagesDone).toBe(10);
  writeFileSync(join(first.folder, "batch-1.json"), '{"version":2}');
  await expect(nextBatch(pdf)).rejects.toMatchObject({ code: "batch_unreadable" });
});

test("the first call's options hold, and neither an old transcript nor a file in the folder is lost", async () => {
  const pdf = join(scratch(), "L.pdf");
  const output = pdf.replace(".pdf", ".md");
  copyFileSync(fixture("lecture"), pdf);
  writeFileSync(output, "old");
  const { folder, warnings } = await nextBatch(pdf, { pages: "7,13", dropFurniture: true });
  expect(warnings.map(({ code }) => code)).toContain("transcript_exists");
  const { draft } = await nextBatch(pdf);
  expect(draft).not.toContain("Systems Programming");
  await addBatch(pdf, draft);
  await expect(finishBatches(pdf)).rejects.toMatchObject({ code: "output_exists" });
  writeFileSync(join(folder, "mine.md"), "");
  const finished = await finishBatches(pdf, { force: true });
  expect(finished.warnings.map(({ code }) => code)).toEqual(["backup_kept", "clean_refused"]);
  expect(readFileSync(output, "utf8")).toBe(draft);
  expect(existsSync(join(folder, "mine.md"))).toBe(true);
});

const art = (state) => `\`\`\`text\n+---+\n| ${state} |\n+---+\n\`\`\`\n[DESCRIPTION] Left: a box.`;

test.for([
  ["keeps replaced text, and the footer last", "A\n\nOld\n\nFooter", "A\n\nNew\n\nFooter", "A\n\nOld\n\nNew\n\nFooter"],
  ["keeps each state of a drawing whole", art("1"), art("2"), `${art("1")}\n\n${art("2")}`],
  ["lets a listing grow", "```c\na;\n\nc;\n```", "```c\na;\n\nb;\nc;\n```", "```c\na;\n\nb;\nc;\n```"],
  ["lets a repeated line grow", "- A\n- Sum:", "- A\n- Sum: 42", "- A\n- Sum: 42"],
  ["keeps a grown line in its place", "What is a GPU?\n\nB", "What is a GPU? Tiles", "What is a GPU? Tiles\n\nB"],
  ["takes a new line for new", "- Stack", "- Stack overflow", "- Stack\n- Stack overflow"],
])("extending a block %s", ([, earlier, later, content]) => {
  expect(extendBlock(block(1, 2, earlier), block(3, 3, later))).toEqual(block(1, 3, content));
});

test("a part that was done by eye is finished with the offline blocks for the rest", async () => {
  const { home, pdf } = deck();
  const first = await nextBatch(pdf);
  await addBatch(pdf, first.draft.replace("Some words about alpha", "Some *words* about alpha"));
  expect(await finishBatches(pdf, { draftRest: true })).toMatchObject({
    pages: 13,
    drafted: [11, 12, 13],
    findings: [],
  });
  const written = readFileSync(join(home, "Deck.md"), "utf8");
  expect(written).toContain("Some *words* about alpha");
  expect(parseTranscript(written).at(-1)).toMatchObject({ lastPage: 13, title: "On india" });
  expect(readdirSync(home)).toEqual(["Deck.md", "Deck.pdf"]);
});

test("a drawing may show a label twice", async () => {
  const { pdf } = deck();
  await nextBatch(pdf);
  const art = "```text\n[alpha] --> [alpha]\n```\n[DESCRIPTION] Center: one box leads to another.";
  const added = await addBatch(pdf, printTranscript([block(1, 1, `Some words about alpha\n\n${art}`, "On alpha")]));
  expect(added).toMatchObject({ outcome: "added", findings: [] });
});
