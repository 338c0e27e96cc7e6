import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { display, doubt, heading, item, math, page, paragraph, table } from "../../../../../test/blocks.ts";
import { blocksToMarkdown, tableToCsv, toMarkdown, toRecords, toText } from "../../index.ts";

const viewer = new MarkdownIt({ html: true });
const line = (...texts) => blocksToMarkdown([paragraph(texts)], { links: true });
const HALF = math("\\frac{a+b}{2}", "(a + b)/2");
const X = math("x");

describe("a formula in a line", () => {
  test("stands between dollar signs, or is typed", () => {
    const blocks = [heading(["On ", HALF]), paragraph(["Take ", HALF, "."]), item([HALF]), display(HALF)];
    expect(blocksToMarkdown(blocks).split("\n\n")).toEqual([
      "# On $\\frac{a+b}{2}$",
      "Take $\\frac{a+b}{2}$.",
      "- $\\frac{a+b}{2}$",
      "$$\n\\frac{a+b}{2}\n$$",
    ]);
    expect(blocksToMarkdown(blocks, { math: "text" })).toBe(
      "# On (a + b)/2\n\nTake (a + b)/2.\n\n- (a + b)/2\n\n(a + b)/2",
    );
    expect(toText([page(blocks)])).not.toContain("$");
  });

  test.each([
    [["(", X, "), ", X, "-axis"], "($x$), $x$-axis"],
    [[X, "2 and 3", X], "$x$ 2 and 3 $x$"],
    [["设", X, "为"], "设 $x$ 为"],
    [[X, X], "$x$ $x$"],
    [[X, { text: ", then", italic: true }], "$x$, *then*"],
    [["rank-", X], "rank- $x$"],
    [["$5 for ", X], "\\$5 for $x$"],
    [[{ text: "$HOME", code: true }, " is ", X], "`$HOME` is $x$"],
    [[{ text: "Let", italic: true }, " ", X, " ", { text: "be", italic: true }], "*Let* $x$ *be*"],
    [
      [
        { text: "see", url: "https://a.org" },
        { ...X, url: "https://a.org" },
      ],
      "[see](https://a.org) $x$",
    ],
    [["\ufffc ", X], "\ufffd $x$"],
  ])("is kept clear of its neighbours: %j", (texts, markdown) => {
    expect(line(...texts)).toBe(markdown);
  });

  test.each([
    ["\\sum_{i=1}^n x_i + \\mathbf{w}_t |y|", "\\sum_{i=1}^n x_i + \\mathbf{w}_t |y|"],
    ["\\left\\{x \\mid \\|x\\|<1\\right\\}", "\\left\\lbrace x \\mid \\Vert x\\Vert < 1\\right\\rbrace"],
    ["a^* b^*", "a^\\ast b^\\ast"],
    ["f(x)\\,dx\\,", "f(x)\\ dx"],
    ["[a](b)", "[a] (b)"],
    ["\\mathbf{x}_i + y_{jk}", "\\mathbf{x}_i + y _{jk}"],
    ["\\begin{pmatrix} 1 \\\\ 2 \\end{pmatrix}", "\\begin{pmatrix} 1 \\cr 2 \\end{pmatrix}"],
    ["x_\\text{a*b}", "x_{\\text{a}{\\ast}\\text{b}}"],
  ])("is spelt so that Markdown leaves it alone: %s", (latex, written) => {
    expect(line(math(latex))).toBe(`$${written}$`);
  });

  test("reaches a viewer that reads Markdown first just as it was written, whatever stands around it", () => {
    const sign = fc.constantFrom(
      ..."ab1_^*|<>[]()~&;!:{} ",
      "\\{",
      "\\}",
      "\\|",
      "\\\\",
      "\\,",
      "\\alpha",
      "\\text{<b>*_|}",
    );
    const formula = fc.array(sign, { maxLength: 6 }).map((signs) => math(`${signs.join("")}z`));
    const word = fc.constantFrom(..."*_\\[]()<>#!&|~-$1 ", "ab", "cd_", "中");
    const text = fc.record({
      text: fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => words.join("")),
      bold: fc.boolean(),
      italic: fc.boolean(),
    });
    const inCell = (spans) => ({ ...table([[""]]), cells: [{ ...table([[""]]).cells[0], spans }] });
    const setting = fc.constantFrom(paragraph, item, heading, inCell);
    fc.assert(
      fc.property(fc.array(fc.oneof(formula, text), { maxLength: 6 }), setting, (spans, blockOf) => {
        const markdown = blocksToMarkdown([blockOf([...spans, X])]);
        const written = [...markdown.matchAll(/\\.|(\$[^$]+\$)/g)].flatMap(([, found]) => found ?? []);
        expect(written).toHaveLength(spans.filter(({ latex }) => latex).length + 1);
        const texts = viewer
          .parse(markdown, {})
          .flatMap(({ children }) => children ?? [])
          .flatMap(({ type, content }) => (type === "text" ? content : []));
        for (const each of written) expect(texts.join("\n")).toContain(each);
      }),
      { seed: 15, numRuns: 4000 },
    );
  });
});

test("two dollar signs of the page never pair up, and a lone price stays as it is", () => {
  expect(line("from $5")).toBe("from $5");
  expect(line("from $5 ", { text: "up to", bold: true }, " $9\nor $7")).toBe("from \\$5 **up to** \\$9\nor \\$7");
  expect(blocksToMarkdown([table([["$5", "$6"]])])).toContain("| $5 | $6 |");
  expect(blocksToMarkdown([table([["$5", X]])])).toContain("| \\$5 | $x$ |");
});

describe("a displayed formula", () => {
  const written = (latex) => blocksToMarkdown([display(math(latex))]);

  test("has a line for each row", () => {
    expect(written("\\begin{aligned} a &= b \\\\ &= c \\end{aligned} \\tag{2}")).toBe(
      "$$\n\\begin{aligned} a &= b \\\\\n&= c \\end{aligned} \\tag{2}\n$$",
    );
  });

  test.each(["- x", "+ 1", "> 0", "1. x", "=", "---", "\\begin{matrix} a \\\\ - b \\\\ > c \\end{matrix}"])(
    "stays one paragraph: %s",
    (latex) => {
      expect(viewer.parse(written(latex), {}).map(({ type }) => type)).toEqual([
        "paragraph_open",
        "inline",
        "paragraph_close",
      ]);
    },
  );
});

describe("a table", () => {
  test("with real formulas is a pipe table, though its cells span", () => {
    const norms = table([["Norms"], [math("|x|"), math("\\sqrt{\\|x\\|}", "√‖x‖")]]);
    expect(blocksToMarkdown([norms])).toBe(
      "| Norms |  |\n| --- | --- |\n| $\\vert x\\vert$ | $\\sqrt{\\Vert x\\Vert}$ |",
    );
    expect(blocksToMarkdown([norms], { math: "text" })).toContain("<td>|x|</td><td>√‖x‖</td>");
    expect(tableToCsv(norms)).toContain("|x|,√‖x‖");
  });

  test("whose formulas read well typed keeps its spanning cells", () => {
    const results = table([["Results"], [math("\\beta_1 = 0", "β₁ = 0"), math("-0.5 \\pm 10^{-3}", "−0.5 ± 10⁻³")]]);
    expect(blocksToMarkdown([results])).toContain("<td>β₁ = 0</td><td>−0.5 ± 10⁻³</td>");
  });
});

describe.each(["latex", "text"] as const)("a doubtful formula, with math as %s,", (form) => {
  const written = (...blocks) => blocksToMarkdown(blocks, { math: form });
  const LINE = "[IMAGE] A formula that could not be read for sure";

  test("is an [IMAGE] line with what could be read", () => {
    expect(written(display(doubt("a*b\n= <i>")))).toBe(`${LINE}, with the text "a\\*b" / "= \\<i>".`);
    expect(written(paragraph([doubt("a")]))).toBe(`${LINE}, with the text "a".`);
  });

  test("leaves a mark in its sentence or cell", () => {
    expect(written(paragraph(["So ", doubt("a � b"), "(c)"]))).toBe(
      `So [?]\\(c)\n\n${LINE}, at the mark [?], with the text "a � b".`,
    );
    expect(written(table([[doubt("p"), doubt("q")]])).split("\n\n")).toEqual([
      "| [?] | [?] |\n| --- | --- |",
      `${LINE}, at mark 1 of 2 [?], with the text "p".`,
      `${LINE}, at mark 2 of 2 [?], with the text "q".`,
    ]);
  });

  test("does not end its list", () => {
    const html = viewer.render(written(item(["If ", doubt("p")]), item(["then"], 1), item(["else"])));
    expect(html).toMatch(/^<ul>\n<li>If \[\?\]\n\[IMAGE\].*\n<ul>\n<li>then<\/li>\n<\/ul>\n<\/li>\n<li>else/);
  });
});

test("records have the LaTeX beside the plain text", () => {
  const blocks = [
    display(HALF),
    paragraph(["$5 or ", HALF]),
    paragraph(["plain"]),
    display(doubt("x�")),
    table([[HALF, doubt("y")]]),
  ];
  const [formula, text, plain, unread, { cells }] = toRecords([page(blocks)]);
  expect(formula).toMatchObject({ text: "(a + b)/2", latex: "\\frac{a+b}{2}" });
  expect(text).toMatchObject({ text: "$5 or (a + b)/2", latex: "\\$5 or $\\frac{a+b}{2}$" });
  expect(plain).not.toHaveProperty("latex");
  expect(unread).toMatchObject({ text: "x�", doubtful: true });
  expect(cells).toMatchObject([{ text: "(a + b)/2", latex: "$\\frac{a+b}{2}$" }, { doubtful: true }]);
});

test("a paragraph that a page's end cuts at a formula is joined, with its formulas whole", () => {
  const first = paragraph(["A sentence that is long enough to have filled its line ends in ", math("f(x)")]);
  expect(toMarkdown([page([first]), page([paragraph([math("g(x)"), " and goes on."])], 2)])).toContain(
    "ends in $f(x)$ $g(x)$ and goes on.",
  );
});
