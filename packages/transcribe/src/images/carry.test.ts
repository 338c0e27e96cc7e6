import { locateBlocks, printTranscript } from "@pdf/transcribe-format";
import { expect, test } from "vitest";
import { carryImages } from "./carry.ts";
import { findForeignImages } from "./foreign.ts";

const block = (...pieces) => ({ firstPage: 1, lastPage: 1, title: null, content: pieces.join("\n\n"), note: "" });
const [A, B] = ["aaaaaaaa", "bbbbbbbb"].map((digest) => `![Figure on page 1](L.assets/page-1-${digest}.png)`);
const carried = (draft, written) => carryImages([block(...draft)], [block(...written)])[0].content.split("\n\n");

const LEFT = "[IMAGE] Left, small: a picture.";
const RIGHT = "[IMAGE] Right, small: a picture.";

test("a figure follows the line about its place, in whatever order the author writes", () => {
  const [cat, dog] = ["[IMAGE] On the right: a cat, facing left.", "[IMAGE] Upper left: a dog."];
  expect(carried([LEFT, A, RIGHT, B], [cat, dog])).toEqual([cat, B, dog, A]);
});

test("labels tell apart figures in one place, also after a drawing", () => {
  const draft = ["heap", "stack"].map((word) => `[IMAGE] Center: a drawing, with the text "${word}".`);
  const [stack, heap] = ["```text\n| stack |\n```\n[DESCRIPTION] Center: a box.", "[IMAGE] Center: the heap."];
  expect(carried([draft[0], A, draft[1], B], [stack, heap])).toEqual([stack, B, heap, A]);
});

test("the line of a logo does not take a figure, and lines without a place go by their order", () => {
  const [logo, cat] = ["[IMAGE] A logo.", "[IMAGE] A cat."];
  expect(carried([LEFT, RIGHT, A], [logo, cat])).toEqual([logo, cat, A]);
});

test("where it is not plain which line is meant, the figure gets its own", () => {
  const written = ["[IMAGE] A cat.", "[IMAGE] A dog.", "Footer"];
  expect(carried([LEFT, A, "Footer"], written)).toEqual([
    ...written.slice(0, 2),
    "[IMAGE] Left: a figure, as the page shows it.",
    A,
    "Footer",
  ]);
});

test("a formula that the author has written out is still shown, and not under a picture's line", () => {
  const doubt = '[IMAGE] Center: a formula that could not be read for sure, with the text "x".';
  expect(carried([doubt, A], ["$$\nx\n$$", "[IMAGE] Center: a cat."]).slice(-2)).toEqual([
    "[IMAGE] Center: a formula, as the page shows it.",
    A,
  ]);
});

test("a list stays whole, and a link in a listing is only text", () => {
  expect(carried([LEFT, A], [`- One\n  ${LEFT}\n- Two`])).toEqual([`- One\n  ${LEFT}\n  ${A}\n- Two`]);
  expect(carried([`\`\`\`\n${A}\n\`\`\``], [LEFT])).toEqual([LEFT]);
});

const linesWithImages = (content) =>
  findForeignImages(locateBlocks(printTranscript([block(content)]))).map(({ line }) => line);

test.for([A, "![a[b]c](/etc/x.png)", "![a\nb](x)", "[IMAGE] See ![[x.png]]", "[r]: x.png", '<IMG src="x">'])(
  "an author cannot link %s",
  (content) => expect(linesWithImages(`Text\n\n${content}`)).toEqual([7]),
);

test.for(["`![a](b)`", "```md\n![a](b)\n```", "![a]\\(b)", "vec![1, 2] and !\\[[x]]", "[^1]: note"])(
  "%s is only text",
  (content) => expect(linesWithImages(content)).toEqual([]),
);
