import { expect, test } from "vitest";
import { faultOf, wordsOf } from "./faults.ts";

const cells = ["Net cost", "12", "12"].map((text) => ({ text }));
const documentWith = (table) => ({
  page: { width: 200, margin: { x: 20 } },
  sections: [{ blocks: [{ type: "table", cells, ...table }] }],
});
const wordAt = (left, text) => `5\t1\t0\t0\t0\t0\t${left}\t50\t30\t10\t100\t${text}`;
const sound = "Net\ncost 12 12\f";

test.for([
  [undefined, sound, [20, 60]],
  ['"12" is missing', "Net cost 12\f", []],
  ['"Net cost" is missing', "Net 12 12 cost\f", []],
  ["it has 2 pages, not 1", `${sound}\f`, []],
  ['"word" lies in the margin', sound, [160]],
  ['"word" overlaps another word', sound, [20, 40]],
])("the fault of a PDF: %s", ([fault, text, lefts]) => {
  const words = wordsOf(lefts.map((left) => wordAt(left, "word")).join("\n"));
  expect(faultOf(documentWith({}), { text, words })).toBe(fault);
});

test("a table that runs on must take several pages, whose end may cut a cell", () => {
  const document = documentWith({ runsOn: { cutsRows: true } });
  expect(faultOf(document, { text: "Net 12 12\fcost\f", words: [] })).toBeUndefined();
  expect(faultOf(document, { text: sound, words: [] })).toBe("its table does not run over pages");
});
