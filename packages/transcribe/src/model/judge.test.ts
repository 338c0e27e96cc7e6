import { printTranscript } from "@pdf/transcribe-format";
import { expect, test } from "vitest";
import { at, display, doubt, math, page, paragraph } from "../../../../test/blocks.ts";
import { judgeReply } from "./judge.ts";
import { Offline } from "./offline.ts";

const blocks = [
  paragraph(["Input output"], at(100)),
  display(math(String.raw`\frac{a}{b}`, "a/b"), at(200)),
  display(doubt("y = \ufffd x − 2"), at(300)),
];
const pages = [{ ...page(blocks), shapes: [at(100)], painted: { lines: blocks.flatMap(({ lines }) => lines) } }];
const offline = new Offline({ pageLabels: [] }, { kind: "document", pages, warnings: [] }, {});
const CORRECT = String.raw`Input → output $\dfrac ab$ $y = \int x - 2$`;

async function objectionsTo(content) {
  const reply = printTranscript([{ firstPage: 1, lastPage: 1, title: null, content, note: "" }]);
  return (await judgeReply(reply, [1], offline)).rejected.get(1) ?? [];
}

test("a model may respell a formula, complete a doubtful one, and type an arrow that is drawn", async () => {
  expect(await objectionsTo(CORRECT)).toEqual([]);
});

test.for([
  ["ab", "ba", 'it has "b" in a numerator where the page has "a" in a numerator'],
  ["- 2", "+ 2", 'missing: "−"'],
  ["dfrac", "fraction", "does not parse"],
])("a model that turns %s into %s is told why it is refused", async ([from, to, reason]) => {
  expect(await objectionsTo(CORRECT.replace(from, to))).toEqual([expect.stringContaining(reason)]);
});
