import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { parseTranscript, printTranscript, validateTranscript } from "../../packages/transcribe-format/dist/index.js";
import { stored } from "./stored.ts";

const NOTES = ["Ask about this.", "Zwei Zeilen, **fett** und 漢字:\n\n- $x^2$\n- `code`"];
const block = (pages, title, content) =>
  `# PAGE_${pages}:\n## Title\n${title}\n## Content\n${content}\n## Note\n\n---\n`;

test("a released transcript is valid, and is read without the loss of a byte", () => {
  const text = stored("transcript").read("lecture.md");
  expect(validateTranscript(text, { pageCount: 14 }).map(({ rule }) => rule)).toEqual(["note-filled", "note-filled"]);
  const blocks = parseTranscript(text);
  expect(blocks.slice(0, 2)).toMatchObject([
    { firstPage: 1, lastPage: 1, title: "The Call Stack", note: NOTES[0] },
    { firstPage: 2, lastPage: 4, title: "What a call must remember", note: NOTES[1] },
  ]);
  expect(printTranscript(blocks)).toBe(text);
});

test("its notes are carried into a new transcript, at their pages", () => {
  const { cwd, read, run } = stored("transcript");
  expect(run("transcribe lecture.pdf --no-merge --ocr off --force")).toMatchObject([{ outcome: "replaced" }]);
  const noted = parseTranscript(read("lecture.md")).filter(({ note }) => note !== "");
  expect(noted.map(({ firstPage, note }) => [firstPage, note])).toEqual([
    [1, NOTES[0]],
    [2, NOTES[1]],
  ]);
  expect(readdirSync(cwd)).toEqual(["lecture.md", "lecture.pdf"]);
});

test("released batches are resumed with their settings, finished and cleaned up", () => {
  const { cwd, read, run } = stored("batches");
  const accepted = [block("1", "By eye", "The first batch."), block("2-4", "A build", "- Early step\n- Late step")];
  const [next] = run("batch next lecture.pdf");
  expect(next).toMatchObject({ pagesDone: 4, pagesLeft: 2, lastBlock: accepted[1], pages: [{ page: 5 }, { page: 6 }] });
  // Pages 5 and 6 are a build, and the first call had --no-merge.
  expect(next.draft.match(/^# PAGE_.*/gm)).toEqual(["# PAGE_5:", "# PAGE_6:"]);

  const add = (text) => run("batch add lecture.pdf --accept-faults", text);
  expect(add(block("2-4", "A build", "- Late step"))).toMatchObject([{ outcome: "unchanged" }]);
  const rest = block("5-6", "The rest", "The last batch.");
  expect(add(rest)).toMatchObject([{ outcome: "added", pagesLeft: 0 }]);
  expect(run("batch finish lecture.pdf")).toMatchObject([{ outcome: "created" }]);
  expect(read("lecture.md")).toBe([...accepted, rest].join("\n"));
  expect(readdirSync(cwd)).toEqual(["lecture.md", "lecture.pdf"]);
});
