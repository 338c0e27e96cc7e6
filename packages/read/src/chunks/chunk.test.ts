import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { heading, prose } from "../../../../test/long-pdf.ts";
import { makePdf } from "../../../../test/make-pdf.ts";
import { opened } from "../../../../test/opened.ts";
import { fixture, scratch } from "../../../../test/support.ts";
import { chunkPdf, estimateTokens, readPdf } from "../index.ts";

const textsOf = (folder, { chunks }) => chunks.map(({ file }) => readFileSync(join(folder, file), "utf8"));
const wordsOf = (text) => text.replace(/<!-- page \d+, continued -->/g, "").match(/[\p{L}\p{N}]+/gu);

test("chunks have 15 pages, and the index describes each", async () => {
  const pages = Array.from({ length: 32 }, (_, i) => (i === 15 ? heading("Second half", 640) : "") + prose(i + 1, 4));
  const [document, folder] = [await opened(makePdf(pages)), scratch()];
  const { index } = await chunkPdf(document, folder);
  expect(readdirSync(folder)).toEqual(["chunk_001.txt", "chunk_002.txt", "chunk_003.txt", "index.json"]);
  expect(JSON.parse(readFileSync(join(folder, "index.json"), "utf8"))).toEqual(index);
  const texts = textsOf(folder, index);
  expect(texts.join("\n")).toBe((await readPdf(document)).text);
  expect(index.chunks.map(({ pages }) => pages)).toEqual(["1-15", "16-30", "31-32"]);
  expect(index.chunks[1]).toMatchObject({
    characters: texts[1].length,
    estimatedTokens: estimateTokens(texts[1]),
    firstLine: "Second half",
    headings: ["Second half"],
  });
});

test("under a budget they end before the weightiest heading in reach", async () => {
  const chapter = (number) =>
    heading(`${number} Chapter`, 740, 22) +
    prose(number, 6, 700) +
    heading(`${number}.1 Detail`, 580, 15) +
    prose(number, 6, 550);
  const folder = scratch();
  const { index } = await chunkPdf(await opened(makePdf([1, 2, 3].map(chapter))), folder, { maxTokens: 520 });
  expect(index.chunks.map(({ pages, headings }) => [pages, ...headings])).toEqual(
    [1, 2, 3].map((number) => [`${number}`, `${number} Chapter`, `${number}.1 Detail`]),
  );
});

test.for([200, 700])("no chunk is over %i tokens, and nothing is lost", async (maxTokens) => {
  const [document, folder] = [await opened(fixture("paper")), scratch()];
  const texts = textsOf(folder, (await chunkPdf(document, folder, { maxTokens })).index);
  expect(Math.max(...texts.map(estimateTokens))).toBeLessThanOrEqual(maxTokens);
  expect(wordsOf(texts.join(""))).toEqual(wordsOf((await readPdf(document, { maxTokens: 50_000 })).text));
});

test("other chunks are replaced only on request, and those left over are named", async () => {
  const [document, folder] = [await opened(fixture("paper")), scratch()];
  await chunkPdf(document, folder, { chunkSize: 1 });
  expect((await chunkPdf(document, folder, { chunkSize: 1 })).outcome).toBe("unchanged");
  await expect(chunkPdf(document, folder, { chunkSize: 2 })).rejects.toMatchObject({ code: "output_exists" });
  expect(await chunkPdf(document, folder, { chunkSize: 2, overwrite: true })).toMatchObject({
    outcome: "replaced",
    warnings: [{ code: "stale_chunks", message: expect.stringContaining("chunk_003.txt to chunk_004.txt") }],
  });
});
