import { readFileSync } from "node:fs";
import { join } from "node:path";
import { textWidth } from "@pdf/extract";
import { describe, expect, test } from "vitest";
import { arrowsIn } from "../../../../test/read-art.ts";
import { corpus, fixture, root } from "../../../../test/support.ts";
import { transcribe } from "../index.ts";

const source = (name) => readFileSync(join(root, "fixtures/sources", name), "utf8");
const all = (text, pattern) => [...text.matchAll(pattern)];
/** `from>to` for each arrowhead, and `a-b` for a plain line. */
const edge = (a, b, { start, end }) =>
  start || end ? [end && `${a}>${b}`, start && `${b}>${a}`].filter(Boolean) : [[a, b].sort().join("-")];

const TRUTHS = {
  tikz: source("tikz.tex")
    .split("\\begin{frame}")
    .slice(1)
    .map((frame) => {
      const names = new Map(all(frame, /^\\node\[.*\] \((\w+)\).* \{(.*)\};/gm).map(([, id, label]) => [id, label]));
      const edges = all(frame, /^\\draw\[(<?)-(>?).*?\] \((\w+)\).*\((\w+)\);/gm);
      return {
        boxes: [...names.values()],
        edges: edges.flatMap(([, start, end, a, b]) => edge(names.get(a), names.get(b), { start, end })),
      };
    }),
  graphviz: source("graphviz.dot")
    .split(/^(?:di)?graph /m)
    .slice(1)
    .map((graph) => {
      const edges = all(graph, /^ {2}(\S+) -([->]) (\S+)(.*)/gm);
      return {
        boxes: [...new Set(edges.flatMap(([, a, , b]) => [a, b]))],
        edges: edges.flatMap(([, a, kind, b, rest]) => edge(a, b, { start: rest.includes("both"), end: kind === ">" })),
      };
    }),
  draw: source("draw.fodg")
    .split("<draw:page ")
    .slice(1)
    .map((page) => ({
      boxes: all(page, /draw:id="(.*?)"/g).map(([, id]) => id),
      edges: all(page, /connector draw:style-name="(\w+)".*start-shape="(.*?)" draw:end-shape="(.*?)"/g).flatMap(
        ([, style, a, b]) => edge(a, b, { start: style === "both", end: style !== "plain" }),
      ),
    })),
};

const transcripts = new Map();
async function contentsOf(path, options = {}) {
  const key = path + JSON.stringify(options);
  if (!transcripts.has(key)) transcripts.set(key, transcribe(path, { ocr: "off", ...options }));
  const { blocks, findings } = await transcripts.get(key);
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  return (page) => blocks.find((block) => block.lastPage >= page).content;
}
const diagramsIn = (content) =>
  all(content, /```text\n([^`]*)\n```\n\[DESCRIPTION\] (.*)/g).map(([, art, description]) => ({ art, description }));

describe.each(Object.entries(TRUTHS))("the diagrams of %s", (name, truths) => {
  test.each(truths.map((truth, i) => [i + 1, truth]))(
    "page %i has the boxes and arrows of its source",
    async (page, { boxes, edges }) => {
      const found = diagramsIn((await contentsOf(fixture(name)))(page));
      expect(found).toHaveLength(1);
      const [{ art, description }] = found;
      const [shapes, links] = description.split(/(?=(?:A|An|\d+) (?:\w+ )*(?:arrow|line)s?\b)(.*)/);
      const named = all(shapes.replace(/ with ".*?"/g, ""), /"(.*?)"/g).map(([, label]) => label);
      expect(named.sort()).toEqual(boxes.toSorted());
      const described = [
        ...all(links, /from "(.*?)" to "(.*?)"/g).flatMap(([, a, b]) => edge(a, b, { end: true })),
        ...all(links, /(both ways )?between "(.*?)" and "(.*?)"/g).flatMap(([, both, a, b]) =>
          edge(a, b, { start: both, end: both }),
        ),
      ];
      expect(described.sort()).toEqual(edges.toSorted());
      expect(links).not.toContain("pointing");
      expect(arrowsIn(art, boxes).sort()).toEqual(edges.filter((each) => each.includes(">")).sort());
      expect(art.replace(/[\u2e80-\u9fff]/g, "")).toMatch(/^[ -~\n]+$/);
      expect(Math.max(...art.split("\n").map(textWidth))).toBeLessThanOrEqual(100);
    },
  );
});

test("the sources are read", () => {
  const truths = Object.values(TRUTHS).flat();
  expect(truths).toHaveLength(24);
  expect(truths.every(({ boxes, edges }) => boxes.length > 1 && edges.length > 0)).toBe(true);
});

test("a description has the place, the colors, the labels of arrows and the groups", async () => {
  const page = await contentsOf(fixture("tikz"));
  expect(page(1)).toContain(
    '```text\n+-------+    +-------+\n| main  |--->| twice |\n+-------+    +-------+\n```\n[DESCRIPTION] Center: 2 light blue boxes ("main", "twice"). A black arrow from "main" to "twice".',
  );
  expect(page(2)).toMatch(/^- Each stage reads.*\n- The linker comes last\n\n```text/);
  expect(page(3)).toContain('from "Empty?" to "Count words" (labelled "no")');
  expect(page(7)).toContain('a light blue box with "Laptop" that holds [2 white boxes ("Browser", "Cache")]');
});

test("cells keep their addresses and indexes", async () => {
  expect((await contentsOf(fixture("tikz")))(6)).toMatch(
    /0x7f10 \| return address \|\n +\+-+\+.*\n0x7f08 \| +saved frame +\|<-+\| fp \|/,
  );
  const page = await contentsOf(fixture("figures"));
  const [{ art }] = diagramsIn(page(1));
  const [values, , indexes] = art.split("\n").slice(-3);
  const cellOf = (index) => values.slice(0, indexes.indexOf(index)).split("|").length - 2;
  expect(["0", "1", "2", "3", "4"].map(cellOf)).toEqual([0, 1, 2, 3, 4]);
  expect(page(1)).toContain('from "pivot" to "33"');
  expect(page(2)).toContain('from the empty cell right of "ant" to "bee"');
});

test("each state of a diagram is kept once", async () => {
  const states = diagramsIn((await contentsOf(fixture("figures")))(3)).map(({ description }) => description);
  expect(states).toEqual([
    expect.stringMatching(/on page 3:.* to "first"/),
    expect.stringMatching(/on pages 4-5:.* to "second"/),
  ]);
});

test.each([
  [7, "a plot", ["load", "time", "6"]],
  [8, "a dense graph", ["n1", "n10"]],
])("page %i, %s, is an [IMAGE] line with its text", async (number, _, texts) => {
  const content = (await contentsOf(fixture("figures")))(number);
  expect(content).not.toContain("```");
  for (const text of texts) expect(content.split("\n")[0]).toMatch(new RegExp(`^\\[IMAGE\\].*"${text}"`));
});

test("a tree of bare words is traced", async () => {
  expect((await contentsOf(fixture("figures")))(10)).toContain('between "predicate" and "balls"');
});

test("blocks, listings, highlights and themes are no diagrams", async () => {
  const drawn = /^\[DESCRIPTION\](?!.*a table of)|a drawing|a diagram/m;
  expect((await contentsOf(fixture("figures")))(9)).not.toMatch(/\[DESCRIPTION\]|\[IMAGE\]/);
  for (const name of ["impress", "paper", "form", "maths"]) {
    const { blocks } = await transcribe(fixture(name), { ocr: "off" });
    expect(blocks.map(({ content }) => content).join("\n")).not.toMatch(drawn);
  }
});

describe("the notations of lectures", () => {
  const notation = async (page) => (await contentsOf(fixture("notations")))(page);

  test("a bar that crosses a tree's trunk hangs its children from the root", async () => {
    const lines = all(await notation(14), /between "(\w+)" and "(\w+)"/g).map(([, a, b]) => `${a} ${b}`);
    expect(lines).toEqual(["Chief Ann", "Chief Bo", "Chief Cy", "Coach Di", "Coach Ed", "Coach Flo"]);
  });
  const web = async (page) => (await contentsOf(fixture("web-slides")))(page);
  const arrowsOf = (content) =>
    all(content, /from "([^"]*)" to "([^"]*)" \((?:dashed, )?labelled "(.*?)"/g).map(([, ...parts]) => parts.join(" "));

  test("a sequence diagram has its messages in order, between the names of their lifelines", async () => {
    expect(arrowsOf(await notation(1))).toEqual([
      "Client Server GET /users",
      "Server Database SELECT",
      "Database Server rows",
      "Server Client 200 OK",
    ]);
    expect(await notation(1)).toMatch(/\| GET \/users +\| +\|\n +\|-+>\| +\|\n.*\n +\| +\|-+>\|\n.*\n +\| +\|<-+\|/);
    expect(arrowsOf(await notation(2))).toEqual([
      "User App log in",
      "App App hash",
      "App Auth verify",
      "Auth App token",
      "Auth User mail",
    ]);
    expect(arrowsOf(await notation(3))).toEqual([
      "Sender Receiver SYN",
      "Receiver Sender SYN ACK",
      "Sender Receiver ACK",
    ]);
    expect(arrowsOf(await web(3))).toEqual([
      "Alice Gateway pay(10)",
      "Gateway Bank debit",
      "Bank Gateway done",
      "Gateway Alice receipt",
    ]);
  });

  test.each([
    [4, 'from "Circle" to "Shape". A black line between "Canvas" and "Shape" (with a diamond at the first'],
    [5, 'from the empty cell right of "12" to "99"; from'],
    [6, 'from "stack" pointing down; from "heap" pointing up.'],
    [7, 'from "Triple it" to "Read n"'],
    [8, "text without boxes. A black arrow pointing right."],
  ])("page %i says: %s", async (page, words) => {
    expect(diagramsIn(await notation(page))[0].description).toContain(words);
  });

  test.each([
    [9, "quadratic"],
    [10, "supply"],
    [12, "Kickoff"],
    [13, "Safe"],
  ])("page %i is a drawing with %s, and no arrow is invented", async (page, text) => {
    expect(await notation(page)).toMatch(new RegExp(`^\\[IMAGE\\].*"${text}"`));
    expect(await notation(page)).not.toMatch(/arrow|```/);
  });

  test("cards and agendas are text, a pie is a drawing, and the discs of CSS are nodes", async () => {
    expect(await web(1)).toMatch(/^\W*Fast\W+Starts in under a second on any laptop\.\W+Safe/);
    expect(await web(2)).toMatch(/^1\W+Introduction\s+2\W+Methods\s+3\W+Results$/);
    expect(await web(4)).toMatch(/^\[IMAGE\].*"25%"/);
    expect(await web(5)).toContain('2 blue circles ("A", "B"). A black arrow from "A" to "B"');
  });

  test("the name of a row of indexes stays beside it", async (context) => {
    const { blocks } = await transcribe(corpus(context, "slides/pdfs/beamer-bourke-arrays.pdf"), {
      ocr: "off",
      pages: "16",
    });
    expect(blocks[0].content).toMatch(/index[ |]+0[ |]+1[ |]+2/);
  });
});

test("an icon is no letter", async (context) => {
  const deck = corpus(context, "slides/pdfs/beamer-busato-memory.pdf");
  const { blocks } = await transcribe(deck, { ocr: "off", pages: "72" });
  const content = blocks.map((block) => block.content).join("\n");
  expect(content).toMatch(/`constexpr`\]\(\S+\) specifier/);
  expect(content).not.toMatch(/` W\b/);
});

test("tables can be pipe tables", async () => {
  const { blocks, findings } = await transcribe(fixture("tables"), { ocr: "off", tables: "markdown" });
  const content = blocks.map((block) => block.content).join("\n");
  expect(content).toMatch(/^\| ?-{3}/m);
  expect(content).not.toMatch(/\[DESCRIPTION\].*a table|<table/);
  expect(findings).toEqual([]);
});

test("PowerPoint's memory layout has its addresses on the lines between its cells", async (context) => {
  const page = await contentsOf(corpus(context, "slides/pdfs/ppt-hse-callstack.pdf"));
  const [{ art, description }] = diagramsIn(page(2));
  expect(all(art, /0x[\dA-F ]+ \+-+\+$/gm)).toHaveLength(5);
  expect(description).toContain("a column of 4 cells");
  expect(page(12)).toMatch(/arrows drawn into the text.* 2 orange arrows: from "/);
});

test("a level arrow that touches nothing stays level", async (context) => {
  const page = await contentsOf(corpus(context, "slides/pdfs/keynote-mirage.pdf"));
  const arts = diagramsIn(page(7)).map(({ art }) => art);
  expect(arts).toEqual([expect.stringMatching(/ -+> /), expect.stringMatching(/ -+> /)]);
});
