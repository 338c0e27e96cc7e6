import { printTranscript } from "@pdf/transcribe-format";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { at, display, doubt, math, page, paragraph, table } from "../../../../test/blocks.ts";
import { writeBlocks } from "../transcribe.ts";
import { checkAgainst, checkTranscript } from "./check.ts";

const r = String.raw;
const printed = (content, lastPage = 1) =>
  printTranscript([{ firstPage: 1, lastPage, title: null, content, note: "" }]);
const faultsOf = (findings) => findings.filter(({ severity }) => severity === "error");
const rulesOf = (findings) => faultsOf(findings).map(({ rule }) => rule);

/** A page that paints the text of its blocks. */
function pageOf(blocks, number = 1, extra = {}) {
  return { ...page(blocks, number), painted: { lines: blocks.flatMap(({ lines }) => lines) }, ...extra };
}
const check = (blocks, content, extra = {}) => checkAgainst(printed(content), [pageOf(blocks, 1, extra)], 1);
const checkProse = (shown, content, extra = {}) =>
  check(
    shown.split("\n").map((line, i) => paragraph([line], at(100 + 30 * i))),
    content,
    extra,
  );
const PICTURE = { kind: "picture", id: "photo", box: at(300, 100, 200, 200), lines: [] };

describe("signs in prose", () => {
  test.for([
    ["a quantifier", "∀x P(x)", "∃x P(x)"],
    ["a lost negation", "p ∨ ¬q", "p ∨ q"],
    ["plus for minus", "take a − b", "take a + b"],
    ["a lost minus beside a hyphen and a bullet", "a well-known −5", "- a well-known 5"],
    ["a lost minus that is typed as a hyphen", "from -5 to 5", "from 5 to 5"],
    ["an added minus", "from 5 on", "from -5 on"],
    ["a lost stroke", "a ≠ b", "a = b"],
    ["a strict relation", "a ≤ b", "a < b"],
    ["a turned arrow", "p → q", "p ← q"],
    ["two signs that changed places", "income + gifts − taxes", "income − gifts + taxes"],
    ["an operator in code", "if (i <= n) i++;", "```c\nif (i < n) i++;\n```"],
    ["a sign too many", "a + b and c d", "a + b and c + d"],
  ])("catches %s", async ([, shown, content]) => {
    expect(rulesOf(await checkProse(shown, content))).not.toEqual([]);
  });

  test.for([
    ["a hyphen for a minus", "total−cost is −5", "total-cost is -5"],
    ["typed arrows and relations", "a → b ≤ c ≠ d ± 1", "a -> b <= c != d +/- 1"],
    ["arrows that TeX builds from pieces", "p =⇒ q −→ r ⇐⇒ s", r`$p \implies q \longrightarrow r \iff s$`],
    ["a stroke that is painted apart", "a \u0338= b", r`$a \ne b$`],
    ["signs as bullets", "→ first\n− second\n+ third", "- first\n- second\n- third"],
    ["Markdown's own marks", "Note a b\n1 2", "> Note\n\n+ a\n+ b\n\n| 1 | 2 |\n|---|:-:|"],
    ["mathematical shapes", "𝜕𝑦 ẏ 𝐶 14", r`$\partial y \dot{y}$ C¹⁴`],
    ["a wide accent that is typed", "ˆ price", "hat(price)"],
    ["signs that TeX paints otherwise", "R ▷◁ S ≇ T ĺım", r`$R \bowtie S \ncong T \lim$`],
    ["entities", "a < b ≥ c", "a &lt; b &ge; c"],
    ["dashes", "pages 3–5 — or so", "pages 3-5, or so"],
    ["prices", "from $5 to $10 & $20", "from $5 to $10 & $20"],
    ["a price before a formula", "pay $5 for x²", "pay $5 for $x^2$"],
    ["the shell's variables", "echo $# $_ $$", "echo $# $_ $$"],
    ["escaped brackets", "see [a_1] & [#]", r`see \[a_1\] & \[#\]`],
    ["an escaped bracket on its own line", "[\nend", "\\[\n\nend"],
    ["a description that quotes a line", "a < b", 'a < b\n\n[IMAGE] Top-left: an arrow to "a < b".'],
  ])("is fair to %s", async ([, shown, content]) => {
    expect(await checkProse(shown, content)).toEqual([]);
  });

  test("a finding names the sign and its place", async () => {
    expect(await checkProse("so ∀x holds", "so ∃x holds")).toMatchObject([
      { rule: "missing-text", text: "∀", message: 'missing: "∀" in "so ∀x holds"', box: at(100) },
      { rule: "invented-text", text: "∃", line: 5, column: 4 },
    ]);
  });

  test("a picture excuses a sign of its own, but not a change to the text", async () => {
    const blocks = [paragraph(["let x = 1"]), PICTURE];
    expect(rulesOf(await check(blocks, "let x = 1\n\n$x ≠ 0$"))).toEqual([]);
    expect(rulesOf(await check(blocks, "let x ≠ 1"))).toEqual(["invented-text"]);
    expect(rulesOf(await check([{ ...PICTURE, text: ["a b"] }], "$a + b$"))).toEqual([]);
  });

  test("a shape excuses an arrow of its own, but not one that was turned", async () => {
    const shapes = { shapes: [at(0)] };
    expect(rulesOf(await checkProse("from here there", "from here → there", shapes))).toEqual([]);
    expect(rulesOf(await checkProse("← back", "→ back", shapes))).toEqual(["invented-text"]);
  });

  test("the sign of one step does not stand in for that of another", async () => {
    const steps = ["one = first", "two = second"].map((line, i) => pageOf([paragraph([line])], i + 1));
    expect(await checkAgainst(printed("one = first\n\ntwo second", 2), steps, 2)).toMatchObject([
      { text: "=", pages: [2] },
    ]);
  });
});

describe("a formula that was read for sure", () => {
  const against = (latex, typed, content) => check([display(math(latex, typed))], content);

  test.for([
    [r`\frac{a+b}{2}`, "(a + b)/2", [r`$\dfrac{a+b}2$`, r`\({a+b \over 2}\)`, "$(a+b)/2$", "(a + b)/2"]],
    [r`x_i^2 \le 1`, "xᵢ² ≤ 1", [r`$x^{2}_{i}\leq 1$`, "$ {x_i}^2 ≤ 1 $", r`$x_i^2\leqslant\,1.$`, "xᵢ² <= 1"]],
    [r`\sin(x)`, "sin(x)", [r`$\mathrm{sin}\left(x\right)$`, r`$\text{sin}\bigl(x\bigr)$`, r`$\operatorname{sin}(x)$`]],
    [r`f'_1(\hat{x}_i)`, "f′₁(x̂ᵢ)", [r`$f_1^{\prime}(\widehat{x_i})$`]],
    [r`\hat{y} \in \mathbb{R}`, "ŷ ∈ ℝ", [r`$\hat y\in ℝ$`, r`$\mathbf{\hat{y}} \in \Bbb R$`]],
    [r`\sum_{i=1}^n a_i`, "∑ i=1 n aᵢ", [r`$\sum\limits^n_{i=1}a_i$`, r`$\Sigma_{i=1}^{n} a_i$`]],
    [r`\max_x \|x\|`, "maxₓ ‖x‖", [r`$\underset{x}{\max}\lVert x\rVert$`, r`$\max_x ||x||$`]],
    [r`1, \dots, n`, "1, …, n", ["$1,...,n$", r`$1,\cdots,n$`]],
    [r`a = b + c \tag{3}`, "a = b + c (3)", ["$a =$ $b + c$ (3)", r`$$a=b+c \qquad (3)$$`, "*a* = $b+c$ (3)"]],
    [
      r`\begin{aligned} a &= b \\ &= c^2 \end{aligned}`,
      "a = b\n= c²",
      ["$$a = b$$\n\n$$= c^2$$", "$a=b=c^2$", "```math\n\\begin{align*}a&=b\\\\\n&=c^2\\end{align*}\n```"],
    ],
    [
      r`\begin{pmatrix} a & b \\ c & d \end{pmatrix}`,
      "a b\nc d",
      [r`$\left(\begin{array}{cc}a&b\\c&d\\\end{array}\right)$`, r`$\Big(\begin{matrix}a&b\cr c&d\end{matrix}\Big)$`],
    ],
    [
      r`\begin{cases} 1 & \text{if } x > 0 \\ 0 & \text{else} \end{cases}`,
      "1 if x > 0\n0 else",
      ["$$\\left\\{\\begin{aligned} 1 \\quad & \\mbox{if $x>0$} \\\\\n0 & \\mathrm{else}\\end{aligned}\\right.$$"],
    ],
    [r`\mathrm{H}_2\mathrm{O}`, "H₂O", [r`$\ce{H2O}$`, "H<sub>2</sub>O"]],
  ])("%s may be spelled otherwise", async ([latex, typed, spellings]) => {
    for (const content of spellings) expect(await against(latex, typed, content), content).toEqual([]);
  });

  test.for([
    [r`\frac{a}{b}`, "a/b", [r`\frac{b}{a}`, "b/a", "ab"]],
    [r`\frac{a+b}{2}`, "(a + b)/2", [r`a+\frac{b}{2}`, "a+b/2", r`\frac{a-b}{2}`]],
    ["x^2 y", "x²y", ["x_2 y", "x2y", "x y^2", "x^{2y}", "X^2 y", "x^3 y"]],
    ["x_i^j", "x i j", ["x_j^i", "x_{i^j}", "x_{ij}"]],
    ["a - b", "a − b", ["b - a", "a + b", "ab"]],
    [r`\sqrt{x+1}`, "√(x + 1)", [r`\sqrt{x}+1`, "x+1", r`\sqrt[x]{+1}`]],
    [r`\overline{AB}`, "AB", ["AB", r`\bar{A}\bar{B}`, r`\bar{A}B`, r`\vec{AB}`]],
    ["(a+b)c", "(a + b)c", ["a+bc", "a+(bc)"]],
    ["|x-y|", "|x − y|", ["x-y"]],
    ["n!", "n!", ["n"]],
    [r`\forall x \neg p`, "∀x ¬p", [r`\exists x \neg p`, r`\forall x p`, r`\neg \forall x p`]],
    [r`\begin{bmatrix} a & b \\ c & d \end{bmatrix}`, "a b\nc d", [r`\begin{bmatrix} a & c \\ b & d \end{bmatrix}`]],
    [r`\begin{bmatrix} a \\ b \end{bmatrix}`, "a\nb", [r`\begin{bmatrix} a & b \end{bmatrix}`]],
  ])("%s may not be changed", async ([latex, typed, changes]) => {
    for (const change of changes) expect(rulesOf(await against(latex, typed, `$${change}$`)), change).not.toEqual([]);
  });

  test("a fault says once what differs, and where", async () => {
    expect(await against("x^2 + 1", "x² + 1", "$x_2 + 1$")).toEqual([
      {
        rule: "wrong-formula",
        severity: "error",
        message:
          'the formula "x_2 + 1" is not the page\'s "x^2 + 1": it has "2" in a subscript where the page has "2" in a superscript',
        line: 5,
        column: 1,
        text: "$x_2 + 1$",
        pages: [1],
        box: at(260),
      },
    ]);
    expect(rulesOf(await against("a - b", "a − b", "$a + b$"))).toEqual(["wrong-formula"]);
  });

  test("two may be joined, and a change in either is still found", async () => {
    const blocks = [paragraph([math("x^2 = 1", "x² = 1"), " and ", math("y_n < 3", "yₙ < 3")])];
    expect(await check(blocks, r`$x^2=1 \text{ and } y_n<3$`)).toEqual([]);
    expect(rulesOf(await check(blocks, r`$x^2=1 \text{ and } y^n<3$`))).toEqual(["wrong-formula"]);
  });

  test("one may not turn into its neighbour", async () => {
    const blocks = [paragraph([math("x^2", "x²"), " or ", math("x_2", "x₂")])];
    expect(rulesOf(await check(blocks, "$x_2$ or $x_2$"))).toEqual(["wrong-formula"]);
  });

  test("one that is typed is not taken for a similar one from a picture", async () => {
    const blocks = [display(math("a^2 + b", "a² + b")), PICTURE];
    expect(rulesOf(await check(blocks, "a² + b\n\n$a_2 + b$"))).toEqual([]);
  });

  test("a symbol that our reading left in the text may join the formula", async () => {
    const blocks = [paragraph(["1"]), display(math(r`\int_0 f(x)`, "∫₀ f(x)"))];
    expect(await check(blocks, r`$\int_0^1 f(x)$`)).toEqual([]);
    expect(rulesOf(await check(blocks, r`1 $\int_0^1 f(x)$`))).toEqual(["wrong-formula"]);
  });

  test("a change is found where our reading took in the words around it", async () => {
    const blocks = [display(math(r`s = x^2 + y \text{ holds for every one}`, "s = x² + y holds for every one"))];
    expect(await check(blocks, "$s = x^{2} + y$ holds for every one")).toEqual([]);
    expect(rulesOf(await check(blocks, "$s = x_2 + y$ holds for every one"))).toEqual(["wrong-formula"]);
  });

  test("a figure's label may be quoted in LaTeX", async () => {
    expect(await against(r`\alpha \le 1`, "α ≤ 1", r`[IMAGE] Top: a plot of $\beta$ for $\alpha\leq1$.`)).toEqual([]);
  });

  test("a page may paint its glyphs in any order and grouping, and a sign from two", async () => {
    const blocks = [display(math(r`\Delta x\,dy \in \emptyset`, "Δx dy ∈ ∅"))];
    const painted = { lines: ["xd", "/ 0", "yΔ ∈"].map((text) => ({ text, box: at(260) })) };
    for (const content of [r`$\Delta x\,dy \in \emptyset$`, "Δx dy ∈ ∅"])
      expect(await check(blocks, content, { painted })).toEqual([]);
  });

  test("cells are compared, where Markdown escapes a bar", async () => {
    const blocks = [table([["size", math("|x|^2", "|x|²")]])];
    expect(await check(blocks, "| size | $\\|x\\|^{2}$ |\n|---|---|")).toEqual([]);
    expect(rulesOf(await check(blocks, "| size | $\\|x\\|_2$ |\n|---|---|"))).toEqual(["wrong-formula"]);
  });

  test("it may grow from step to step", async () => {
    const steps = [math("a^2 = b", "a² = b"), math("a^2 = b + c", "a² = b + c")].map((formula, i) =>
      pageOf([display(formula)], i + 1),
    );
    expect(await checkAgainst(printed("$a^{2}=b+c$", 2), steps, 2)).toEqual([]);
    expect(rulesOf(await checkAgainst(printed("$a_2=b+c$", 2), steps, 2))).toEqual(["wrong-formula"]);
  });

  test("a typeface, punctuation, and anything on a page that OCR read are only doubts", async () => {
    const doubted = [{ rule: "wrong-formula", severity: "warning" }];
    expect(await against(r`\mathbb{R}^n`, "ℝⁿ", "$R^n$")).toMatchObject(doubted);
    expect(await against("f(x; y)", "f(x; y)", "$f(x, y)$")).toMatchObject(doubted);
    expect(await check([display(math("x^2", "x²"))], "$x_2$", { ocr: { confidence: 1 } })).toMatchObject(doubted);
  });

  test("a broken font map does not put it in doubt", async () => {
    expect(rulesOf(await check([display(math("x^2", "x²"))], "$x_2$", { garbled: true }))).toEqual(["wrong-formula"]);
  });

  test.for(["latex", "text"])("passes as we write it with math: %s", async (mode) => {
    const set = math(r`\{x^* \mid x < y\}\,\|z\|`, "{x* | x < y} ‖z‖");
    const pages = [pageOf([paragraph(["Let ", set, " cost $5"]), display(set), paragraph([doubt("a \ufffd b")])])];
    const blocks = writeBlocks({ kind: "document", pages, warnings: [] }, [], { math: mode });
    expect(await checkAgainst(printTranscript(blocks), pages, 1)).toEqual([]);
  });
});

describe("a doubtful formula", () => {
  const blocks = [display(doubt("y = \ufffd x\ufffd − 2"))];

  test("may have any LaTeX that keeps its known glyphs", async () => {
    expect(rulesOf(await check(blocks, r`$$y = \int \frac{x_\theta}{-2}$$`))).toEqual([]);
  });

  test.for([r`y = \int x_i + 2`, r`y = \int x_i - 3`, r`y \le \int x_i - 2`])("may not be %s", async (latex) => {
    expect(rulesOf(await check(blocks, `$$${latex}$$`))).toEqual(["missing-text"]);
  });
});

describe("LaTeX that does not parse", () => {
  const blocks = [display(math(r`\frac{\alpha}{2}`, "α/2"))];

  test.for([
    [r`$\frac{\alpha}{2$`, "expected '}'"],
    [r`$\fract{\alpha}{2}$`, r`Undefined control sequence: \fract`],
    ["$$\n\\frac{\\alpha}{2}", "is never closed"],
    [r`$\def\a{\a\a}\a 2$`, "Too many expansions"],
    [`$${"{".repeat(9000)}2${"}".repeat(9000)}$`, "too intricate"],
  ])("is a fault (%#)", async ([content, reason]) => {
    expect((await check(blocks, content)).filter(({ rule }) => rule === "invalid-latex")).toMatchObject([
      { severity: "error", line: 5, message: expect.stringContaining(reason) },
    ]);
  });

  test("is found without the PDF, where prices are no formulas", async () => {
    const { findings } = await checkTranscript(printed("$5 & $6, \\[a_#\\], $x^2$\n\n$x^$"));
    expect(findings).toMatchObject([{ rule: "invalid-latex", line: 7, text: "$x^$" }]);
  });

  test("never makes the check throw", async () => {
    const part = fc.constantFrom(...r`$ $$ \[ \] \( \) \ \\ { } ^ _ & | \frac \left( \tag x 2 - ≠ ${"\n"}`.split(" "));
    await fc.assert(
      fc.asyncProperty(fc.array(part, { maxLength: 14 }), async (parts) => {
        expect(rulesOf(await check(blocks, parts.join("")))).not.toEqual([]);
      }),
      { seed: 6, numRuns: 500 },
    );
  });
});
