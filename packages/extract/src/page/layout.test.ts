import { describe, expect, test } from "vitest";
import { layOut } from "../../../../test/layout.ts";
import { lines, makePdf, stream, text } from "../../../../test/make-pdf.ts";
import { fixture } from "../../../../test/support.ts";
import { blocksToMarkdown } from "../index.ts";

async function markdownOf(source, pages) {
  const layout = await layOut(source, pages);
  return blocksToMarkdown(layout.pages.flatMap((page) => page.blocks).filter((block) => !block.furniture));
}

const drawn = (content) => markdownOf(makePdf([content]));

describe("words", () => {
  test("ligatures, TeX's accents and broken words come out as typed", async () => {
    const markdown = await markdownOf(fixture("paper"));
    for (const words of ["Efficient Buffers", "a café in Zürich", "crème brûlée", "façade", "A well-chosen limit"])
      expect(markdown).toContain(words);
    expect(markdown).not.toMatch(/[\ufb00-\ufb04\u00ad]|[a-z]- [a-z]/);
  });

  test("text drawn twice is kept once, and a doubled letter twice", async () => {
    expect((await markdownOf(fixture("impress"), "5")).match(/One pass is enough/g)).toHaveLength(1);
    const doubled = text("all", 50, 700) + text("ill", 50, 650) + text("all", 50.4, 700) + text("l", 58, 650);
    expect(await drawn(doubled)).toBe("all\n\nilll");
  });

  test("part of a word that is printed again is kept once", async () => {
    const code = (value, column) => text(value, 50 + 7.2 * column, 700, 12, "M");
    expect(await drawn(code("run(", 0) + code("run(fast", 0) + code(")", 8) + code(");", 8))).toContain("run(fast);\n");
  });

  test("a word that is printed again letter by letter is kept once", async () => {
    const letters = [..."Stroked"].map((letter, i) =>
      text(letter, 50 + 7.2 * i, 700, 12, "M").replace("BT", `${i / 9} g BT`),
    );
    expect(await drawn(text("Stroked", 50, 700, 12, "M") + letters.join(""))).toBe("`Stroked`");
  });

  test("TeX's ligatures in a bitmap font are no white space", async () => {
    const font = `<< /Type /Font /Subtype /Type3 /FontBBox [0 0 500 700] /FontMatrix [0.001 0 0 0.001 0 0]
      /FirstChar 11 /LastChar 117 /Widths [${"500 ".repeat(107)}] /CharProcs << /a11 10 0 R /a13 10 0 R /u 10 0 R >>
      /Encoding << /Differences [11 /a11 13 /a13 117 /u] >> >>`;
    const form = `/Subtype /Form /BBox [0 0 600 800] /Resources << /Font << /T ${font} >> >>`;
    const objects = [
      stream("500 0 0 0 450 700 d1 0 0 450 700 re f"),
      stream("BT /T 12 Tf 50 700 Td <0d750b> Tj ET", form),
    ];
    const page = { content: "/X Do", resources: "/XObject << /X 11 0 R >>" };
    expect(await markdownOf(makePdf([page], { objects }))).toBe("fluff");
  });

  test("a distant shadow and overstruck letters are kept once", async () => {
    const shadowed = `0.6 g ${text("A quarter of it", 104, 499, 18)} 0 g ${text("A quarter of it", 100, 500, 18)}`;
    expect(await drawn(shadowed)).toBe("A quarter of it");
    expect(await drawn("BT /M 12 Tf 50 700 Td [(N) 600 (N) (O) 600 (O) (O) 600 (O) (N) 600 (N)] TJ ET")).toBe("`NOON`");
  });

  test("a word that overlaps another by chance is no copy of its part", async () => {
    const words = ["this", "is", "what", "a", "cat"].map((word, i) =>
      text(word, [50, 64, 71, 85, 89][i], 700, 12, "M"),
    );
    expect((await drawn(words.join(""))).replace(/[^a-z]/g, "")).toHaveLength("thisiswhatacat".length);
  });

  test("any mark can say what its glyphs stand for", async () => {
    expect(await drawn(`/P << /ActualText (Bye) >> BDC ${text("xyz", 50, 700)} EMC`)).toBe("Bye");
  });

  test("code that is printed over other code ends, with all its text", async () => {
    const piled = ["//alpha", "//beta", "//gamma"];
    const code = (line, y) => text(line, 50, y, 12, "M");
    const markdown = await drawn(
      code("start();", 714) + piled.map((line) => code(line, 700)).join("") + code("return;", 686),
    );
    for (const line of piled) expect(markdown).toContain(line);
    expect(markdown.split("\n").length).toBeLessThan(20);
  });

  test("text stays where a copy under it is covered", async () => {
    const covered = `${text("Header", 50, 700)} 1 g 40 690 100 30 re f 0 g ${text("Header", 50, 700)}`;
    expect(await drawn(covered)).toBe("Header");
  });

  test("the overhang of an italic f hides no space", async () => {
    const italic = Buffer.from(makePdf(["BT /I 10 Tf 50 700 Td [(of) -250 (systems)] TJ ET"]))
      .toString("latin1")
      .replace("/Helvetica-Oblique", "/Times-Italic".padEnd(18));
    expect(await markdownOf(Buffer.from(italic, "latin1"))).toBe("*of systems*");
  });

  test("a place where a word may break is no hyphen", async () => {
    const hint = `/Span << /ActualText <FEFF00AD> >> BDC ${text(" ", 68, 700)} EMC\n`;
    expect(await drawn(text("sun", 50, 700) + hint + text("light", 69.3, 700))).toBe("sunlight");
  });

  test("a line through words strikes them out, and a line under them does not", async () => {
    expect(await drawn(`${text("Was 30 now 20", 50, 700)} 76 703.3 13.5 0.5 re 118 698 13.5 0.5 re f`)).toBe(
      "Was ~~30~~ now 20",
    );
  });

  test("letterspaced words stay words", async () => {
    expect(await drawn(`2 Tc ${text("WIDE TITLE", 50, 700)}`)).toBe("WIDE TITLE");
  });

  test("CJK gets no spaces, and right-to-left and vertical text is in reading order", async () => {
    const markdown = await markdownOf(fixture("scripts"));
    expect(markdown).toContain("用来保存参数和返回地址。函数结束以后，这块空间会被自动释放。");
    expect(markdown).toContain("함수가 끝나면 프로그램은 원래 위치로 돌아갑니다.");
    expect(markdown).toContain(
      "السلام عليكم. في هذا الدرس 25 مثالا، ولا يحتاج الطالب إلى خبرة سابقة في البرمجة لكي يفهمها.",
    );
    expect(markdown).toContain("תוכנית בשפת Python (שפה קלה ללימוד) ונראה");
    expect(markdown).toMatch(
      /^朝早く起きて、川沿いの道をゆっくり歩いた。.*明るくなった。\s+駅前の店で.*「今日もよい一日になる」/m,
    );
  });

  test("turned text is read along its line", async () => {
    expect(await drawn(`0 1 -1 0 300 100 cm ${lines(["Read this line first,", "and then this one."], 0, 0)}`)).toBe(
      "Read this line first, and then this one.",
    );
  });

  test("hidden text stays out, and is counted", async () => {
    const { pages, warnings } = await layOut(fixture("impress"), "7");
    expect(blocksToMarkdown(pages[0].blocks)).not.toContain("Hidden");
    expect(blocksToMarkdown(pages[0].blocks)).toContain("White on dark is readable.");
    expect(warnings).toMatchObject([
      { code: "hidden_text", pages: [7], message: expect.stringContaining("18 covered") },
    ]);
  });

  test("form values stand beside their labels", async () => {
    const { pages } = await layOut(fixture("form"));
    const texts = pages[0].blocks.flatMap((block) => block.lines.map((line) => line.text));
    expect(texts.join(" ").replace(/ +/g, " ")).toContain(
      "Event: Compiler workshop Projector needed: ☒ Catering needed: ☐ Room: Seminar room",
    );
  });
});

describe("lists", () => {
  test("nest, with bullets from symbol fonts", async () => {
    expect(await markdownOf(fixture("impress"), "2")).toContain(
      "- Chaining\n  - Each bucket holds a list\n  - Long lists slow every lookup\n- Open addressing",
    );
  });

  test("keep their numbers, and wrapped lines stay in their item", async () => {
    const content =
      text("9.", 56, 700) +
      lines(["A first item that is long enough to", "need a second line"], 75, 700) +
      text("10.", 50, 668) +
      text("Next", 75, 668);
    expect(await drawn(content)).toBe("9. A first item that is long enough to need a second line\n10. Next");
  });

  test("keep code under its item, and start at the margin under a numbered heading", async () => {
    const content =
      text("1. Setting up", 50, 730, 16, "B") +
      text("1. Install the package first:", 70, 700) +
      lines(["npm install", "npm test"], 90, 680, 10, "M") +
      text("2. Then read the whole manual", 70, 645);
    expect(await drawn(content)).toBe(
      "# 1. Setting up\n\n1. Install the package first:\n\n   ```\n   npm install\n   npm test\n   ```\n2. Then read the whole manual",
    );
  });

  test("may have drawn bullets, but an arrowhead is none", async () => {
    const bullet = `40 702 4 4 re f ${text("Item", 50, 700)}`;
    const arrow = `10 604 m 40 604 l S 40 601 m 46 604 l 40 607 l f ${text("Target", 50, 600)}`;
    expect(await drawn(bullet + arrow)).toBe("- Item\n\nTarget");
  });
});

describe("code", () => {
  test("keeps indentation and blank lines, and gets its language", async () => {
    expect(await markdownOf(fixture("lecture"), "7")).toContain(
      "```c\n#include <stdio.h>\n\nint factorial(int n) {\n    if (n <= 1) {\n        return 1;  /* the deepest frame */\n    }",
    );
    expect(await markdownOf(fixture("impress"), "5")).toContain(
      "```python\ndef count_words(lines):\n    counts = {}\n    for line in lines:\n        for word",
    );
  });

  test("takes in comments that were painted apart", async () => {
    const content =
      lines(["a = 1;", "b = 2;", "c = 3;"], 50, 700, 10, "M") +
      lines(["// one", "// two", "// three"], 110, 700, 10, "M");
    expect(await drawn(content)).toBe("```\na = 1;    // one\nb = 2;    // two\nc = 3;    // three\n```");
  });

  test("is known by its syntax in an ordinary font, without the line over it", async () => {
    const content =
      lines(["Try this at home", "while (n > 0) {"], 50, 700) + text("n = n - 1;", 72, 671.2) + text("}", 50, 656.8);
    expect(await drawn(content)).toBe("Try this at home\n\n```\nwhile (n > 0) {\n    n = n - 1;\n}\n```");
  });
});

describe("reading order", () => {
  test("goes down one column, then the next", async () => {
    expect(await markdownOf(fixture("lecture"), "12")).toMatch(/Stack\s+- Freed.*\n.*\n- Limited.*\s+## Heap/);
  });

  test("joins a paragraph across columns, and puts the footnote after it", async () => {
    expect(await markdownOf(fixture("paper"), "2")).toMatch(/more expensive than its predecessor\..*Some allocators/s);
  });

  test("keeps each entry of a contents list with its page number", async () => {
    expect(await markdownOf(fixture("paper"), "1")).toMatch(
      /Fixed increments \.\.\. 1\n2\.2 Geometric growth \.\.\. 1\n2\.3 Shrinking \.\.\. 1/,
    );
  });
});

describe("furniture", () => {
  const furnitureOf = ({ blocks }) => blocks.filter((block) => block.furniture).map((block) => block.lines[0].text);

  test("is what repeats, also when one page is asked for", async () => {
    expect(furnitureOf((await layOut(fixture("lecture"), "8")).pages[0])).toEqual(["Systems Programming", "5 / 11"]);
  });

  test.for([
    ["a number that is not the page's", (i) => text(`Points: ${[10, 25, 15][i]}`, 50, 40)],
    ["footnotes that look alike", (i) => text(`${i + 1}`, 50, 44, 6) + text("Ibid., as above.", 53.5, 40, 9)],
  ])("is never %s", async ([, foot]) => {
    const pages = ["Alpha", "Beta", "Gamma"].map(
      (word, i) => text(`${word} is the body of this page`, 50, 400) + foot(i),
    );
    expect((await layOut(makePdf(pages))).pages.flatMap(furnitureOf)).toEqual([]);
  });

  test("may stand close beside the last line", async () => {
    const pages = ["Alpha", "Beta", "Gamma"].map(
      (word, i) => text(i === 1 ? "The last line" : word, 440, i === 1 ? 40 : 400, 20) + text(`${i + 1}`, 570, 39, 14),
    );
    expect((await layOut(makePdf(pages))).pages.map(furnitureOf)).toEqual([["1"], ["2"], ["3"]]);
  });

  test("is never text that merely lies in the margin", async () => {
    const pages = ["Alpha", "Beta", "Gamma"].map(
      (word, i) => text(`${word} note`, 50, 770) + text("Body", 50, 400) + text(`Page ${i + 1}`, 50, 20),
    );
    expect((await layOut(makePdf(pages))).pages.map(furnitureOf)).toEqual([["Page 1"], ["Page 2"], ["Page 3"]]);
  });
});

test("boxes that arrows join are no table", async () => {
  const kinds = async (page) => (await layOut(fixture("lecture"), page)).pages[0].blocks.map((block) => block.kind);
  expect(await kinds("9")).toContain("table");
  expect(await kinds("10")).not.toContain("table");
});
