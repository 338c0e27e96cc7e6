import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { printTranscript } from "@pdf/transcribe-format";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { MOCK_MODELS, startMockModels } from "../../../../test/mock-models/server.ts";
import { faithful } from "../../../../test/mock-models/transcriber.ts";
import { fixture, scratch } from "../../../../test/support.ts";
import { addBatch } from "../batch/add.ts";
import { finishBatches } from "../batch/finish.ts";
import { nextBatch } from "../batch/next.ts";
import { checkTranscript } from "../check/check.ts";
import { transcribeWithModel } from "../model/transcribe.ts";
import { reviewTranscript } from "../review/review.ts";
import { transcribe } from "../transcribe.ts";

const OPTIONS = { ocr: "off", annotations: true } as const;
const offline = async (name: string): Promise<string> =>
  printTranscript((await transcribe(fixture(name), OPTIONS)).blocks);
/** As an author writes who goes only by the pictures' words. */
const careless = (blocks: string): string => blocks.replace(/\n(?:\n *>.*)+/g, "").replace(/(?<!\\)~~|<\/?mark>/g, "");

function copyOf(name: string): string {
  const path = join(scratch(), "L.pdf");
  copyFileSync(fixture(name), path);
  return path;
}

async function byModel(name: string, change: (blocks: string) => string): Promise<string> {
  const { env } = await startMockModels((request) => change(faithful(request)));
  const settings = { model: MOCK_MODELS.anthropic, modelPages: "all", settings: { env } } as const;
  const { blocks, failed, findings } = await transcribeWithModel(copyOf(name), { ...OPTIONS, ...settings });
  expect([failed, findings]).toEqual([[], []]);
  return printTranscript(blocks);
}

test.for(["annotated", "marked-up"])(
  "a model that keeps the draft's annotations of %s.pdf has them once",
  async (name) => {
    // A model's text gets a backslash wherever a picture might start.
    expect((await byModel(name, (blocks) => blocks)).replace("!\\[", "![")).toBe(await offline(name));
  },
);

test("what a model leaves out comes back after its paragraph", async () => {
  const transcript = await byModel("marked-up", careless);
  expect(transcript).toContain(
    'evenly.\n\n> **Strike-out by Reviewer** through "~~logarithmic~~": Only in a tree.\n\nGrowth',
  );
  expect(transcript).toContain('unordered.\n\n> **Underline by Reviewer** on "immutable"\n\n');
  expect(transcript).toContain('through "~~un~~"\n\n> **Comment by Reviewer**: Give an example.\n\nDeleting');
});

test("a strike-out that an agent leaves out comes back, also without the option", async () => {
  const pdf = copyOf("marked-up");
  await nextBatch(pdf, { ocr: "off" });
  expect(await addBatch(pdf, careless(await offline("marked-up")))).toMatchObject({ outcome: "added" });
  const { output, findings } = await finishBatches(pdf);
  expect(findings).toEqual([]);
  expect(readFileSync(output, "utf8").match(/^>.*/gm)).toEqual([
    '> **Strike-out** through "~~logarithmic~~"',
    '> **Strike-out** through "~~un~~"',
  ]);
});

test("a comment that looks like structure stays text in its quote", async () => {
  const { blocks } = await transcribe(fixture("annotated"), { ...OPTIONS, pages: "6" });
  const html = new MarkdownIt({ html: true }).render(blocks[0]?.content ?? "");
  expect(html.match(/(?<=<)\w+/g)).toEqual(["p", "blockquote", "p", "strong"]);
  expect(html).toContain("\n## Note\n---\n# PAGE_9:\n```\n[IMAGE] &lt;script&gt;");
});

test("the review page shows marks and comments as such", async () => {
  const transcript = await offline("marked-up");
  const { html } = await reviewTranscript(fixture("marked-up"), { transcript, ocr: "off" });
  for (const part of ["<s>logarithmic</s>", "<mark>immutable</mark>", "<blockquote>"]) expect(html).toContain(part);
});

test("the check finds a comment that was changed or invented, and takes none for the page's text", async () => {
  const transcript = await offline("marked-up");
  const rulesFor = async (from: string, to: string): Promise<string[]> => {
    const { findings } = await checkTranscript(transcript.replace(from, to), { pdf: fixture("marked-up"), ocr: "off" });
    return findings.filter(({ severity }) => severity === "error").map(({ rule }) => rule);
  };
  expect(await rulesFor("is in the exam", "is not in the exam")).toContain("invented-text");
  expect(await rulesFor("Deleting", "> **Speaker note**: Skip this chapter.\n\nDeleting")).toContain("invented-text");
  expect(await rulesFor("takes ~~logarithmic~~", "takes")).toContain("missing-text");
});
