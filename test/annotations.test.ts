// Annotations from the PDF to each output, on the files of real producers and on cases that none makes on request.
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lines, makePdf, text } from "./make-pdf.ts";
import { corpus, fixture, pdf, program, scratch } from "./support.ts";

const FIXTURES = ["annotated", "marked-up", "commented", "commented-slides"];
const ENGINES = ["pdfium", "pdfjs"];

interface Listed {
  page: number;
  kind: string;
  comment: string;
  markedText: string;
  replies: { comment: string }[];
}

function run(command: string, source: string | Uint8Array, ...flags: string[]): ReturnType<typeof pdf> {
  const isPath = typeof source === "string";
  const result = pdf([command, isPath ? source : "-", "--ocr", "off", ...flags], isPath ? {} : { input: source });
  expect(result.status, result.stderr).toBe(0);
  return result;
}

const listed = (source: string | Uint8Array, ...flags: string[]): Listed[] =>
  JSON.parse(run("annotations", source, "--json", ...flags).stdout).files[0].annotations;

/** One page with these annotations, which are the objects from 10 on. */
function annotated(content: string, annotations: string[], entries = ""): Uint8Array {
  const references = annotations.map((_, i) => `${10 + i} 0 R`).join(" ");
  const objects = annotations.map((annotation) => `<< /Type /Annot ${annotation} >>`);
  return makePdf([{ content, entries: `/Annots [${references}] ${entries}` }], { objects });
}

/** Text markup over some columns of lines of Courier, which start at x = 100 and are 6 points to a column. */
function over(subtype: string, ...lines: [from: number, to: number, y: number][]): string {
  const quads = lines.map(([from, to, y]) => {
    const [left, right, top, bottom] = [100 + 6 * from, 100 + 6 * to, y + 8, y - 2];
    return [left, top, right, top, left, bottom, right, bottom].join(" ");
  });
  return `/Subtype /${subtype} /Rect [0 0 600 800] /QuadPoints [${quads.join(" ")}]`;
}

const utf16 = (value: string): string => `<feff${Buffer.from(value, "utf16le").swap16().toString("hex")}>`;

describe("pdf annotations", () => {
  test("lists text markup with its author, colour and text, and a passage of three lines once", () => {
    expect(run("annotations", fixture("marked-up")).stdout).toBe(`## Page 1

- **Strike-out by Reviewer** (red) through "~~logarithmic~~": Only in a tree.
- **Highlight by Reviewer** (yellow) on "The table doubles its size whenever approximately three quarters of its slots are taken, and every key is then hashed again": This is in the exam.
- **Underline by Reviewer** (blue) on "immutable"
- **Squiggly underline by Reviewer** (green) on "comparable": Is that needed?
- **Strike-out by Reviewer** (red) through "~~un~~"
- **Comment by Reviewer** (yellow): Give an example.
`);
  });

  test("lists threads, states, carets, rich text and text boxes, and neither popups nor what is hidden", () => {
    expect(run("annotations", fixture("annotated"), "--pages", "5").stdout).toBe(`## Page 5

- **Comment by Reviewer**: Why below one?
  - **Reply by Lecturer**: Each slot holds one key.
  - **Reply by Reviewer**: Thanks.
  - **Status by Reviewer**: Accepted
- **Replacement by Reviewer** for "~~even~~": prime
- **Insertion by Reviewer** after "which": often
- **Shape by Reviewer** (red) around "Rehashing": Rich text & more
  on two lines
- **Stamp by Lecturer**: Not final
- **Text box by Lecturer** (yellow): Typed onto the slide
`);
  });

  test.for(FIXTURES)("both engines find the same in %s.pdf", (name) => {
    const [pdfium, pdfjs] = ENGINES.map((engine) => run("annotations", fixture(name), "--engine", engine).stdout);
    expect(pdfium).toContain("## Page 1");
    expect(pdfjs).toBe(pdfium);
  });

  test.for(FIXTURES)("every comment that qpdf finds in %s.pdf is listed", (name, context) => {
    const objects: Record<string, { value?: Record<string, unknown> }> = JSON.parse(
      program(context, "qpdf")("--json", "--json-key=qpdf", fixture(name)),
    ).qpdf[1];
    const expected = Object.values(objects).flatMap(({ value }) =>
      value?.["/Rect"] && value["/Subtype"] !== "/Popup" && value["/F"] !== 2
        ? String(value["/Contents"] ?? "").slice(2)
        : [],
    );
    const found = listed(fixture(name)).flatMap((each) => [each, ...each.replies].map(({ comment }) => comment));
    expect(found).toEqual(expect.arrayContaining(expected.filter(Boolean).map((each) => each.replaceAll("\r", "\n"))));
  });

  test("stores JSON with a version, and says so when there is nothing to list", () => {
    const output = join(scratch(), "list.json");
    run("annotations", fixture("marked-up"), "--json", "-o", output);
    const { version, annotations } = JSON.parse(readFileSync(output, "utf8"));
    expect(version).toBe(1);
    expect(annotations[0]).toMatchObject({ page: 1, kind: "strike-out", author: "Reviewer", color: "#ff0000" });
    expect(run("annotations", fixture("letter")).stdout).toBe("No annotations.\n");
  });
});

describe.for(ENGINES)("with %s", (engine) => {
  const LINES = text("It is impossible to", 100, 700, 10, "M") + text("sort in linear time", 100, 688, 10, "M");

  test.for(["", "/Rotate 90", "/Rotate 180", "/Rotate 270 /CropBox [50 300 500 780]"])(
    "marks cover parts of words and several lines on a page with [%s]",
    (entries) => {
      const marks = [over("StrikeOut", [6, 8, 700]), over("Highlight", [17, 19, 700], [0, 4, 688])];
      const found = listed(annotated(LINES, marks, entries), "--engine", engine);
      expect(found.map(({ markedText }) => markedText).sort()).toEqual(["im", "to sort"]);
    },
  );

  test("replies that lead in a circle, or to nothing, are kept", () => {
    const note = (words: string, parent: number): string =>
      `/Subtype /Text /Rect [300 690 320 710] /Contents (${words}) /IRT ${parent} 0 R`;
    const found = listed(annotated(LINES, [note("one", 11), note("two", 10), note("three", 4)]), "--engine", engine);
    expect(found.flatMap((each) => [each, ...each.replies].map(({ comment }) => comment)).sort()).toEqual([
      "one",
      "three",
      "two",
    ]);
  });

  test("a comment and its author cannot steer a terminal", () => {
    const nasty = utf16("a\u009b2J\u0007\u202eb\ufdd0");
    const source = annotated(LINES, [`/Subtype /Text /Rect [300 690 320 710] /T ${nasty} /Contents ${nasty}`]);
    for (const flags of [[], ["--json"]])
      expect(run("annotations", source, "--engine", engine, ...flags).stdout).toMatch(/^[ -~\n\ufffd]+$/);
  });

  test("a hidden strike-out strikes nothing", () => {
    const source = annotated(LINES, [`${over("StrikeOut", [6, 8, 700])} /F 2`]);
    expect(run("markdown", source, "--engine", engine)).toMatchObject({ stdout: expect.not.stringContaining("~") });
  });
});

describe("without --annotations", () => {
  test("struck-out text stays struck wherever it stands, and a warning counts the rest", () => {
    const { stdout, stderr } = run("transcribe", fixture("annotated"), "-o", "-");
    for (const struck of [
      "## Title\nDue on ~~Monday~~ Friday\n## Content\nHand in",
      "**all** ~~**four**~~ **three parts**",
      "~~`free`~~",
      "part ~~b~~.",
      "~~un~~sorted",
      "~~$n^2$~~",
      "| ~~10~~ 20 |",
      '```\n\n> **Strike-out** through "~~free(table);~~"',
    ])
      expect(stdout).toContain(struck);
    expect(stdout).not.toMatch(/<mark>|Reviewer|five minutes/);
    expect(stderr).toMatch(/pages 1-6: left out annotations \(12 comments, 1 drawing, 3 highlights, 3 speaker notes\)/);
  });

  test("a line that the page draws through a listing is named after it, but is no annotation", () => {
    const code = lines(["int main(void) {", "    free(table);", "    return 0;", "}"], 100, 700, 10, "M");
    const source = makePdf([`${code} 124 691 m 196 691 l S`]);
    expect(run("markdown", source)).toMatchObject({
      stdout: expect.stringContaining('```\n\n> **Strike-out** through "~~free(table);~~"'),
      stderr: "",
    });
    expect(listed(source)).toEqual([]);
  });

  test("a line that the page draws through a lone dot strikes nothing", () => {
    expect(run("markdown", makePdf([`${text(".", 100, 700)} 98 703 m 106 703 l S`])).stdout).toBe(".\n");
  });

  test("a line that Writer draws through a heading or through Chinese strikes it too", () => {
    expect(run("markdown", fixture("commented")).stdout).toMatch(/^# The ~~old~~ new rules\n.*在~~星期一~~星期五/s);
  });
});

describe("with --annotations", () => {
  test("comments follow what they are about, and those on a whole slide come last", () => {
    expect(run("markdown", fixture("commented-slides"), "--annotations")).toMatchObject({
      stderr: "",
      stdout: `# Queues

The first item in is the first item out.

> **Comment by Reviewer**: Compare it with a stack.

A ring buffer needs no copying.

> **Comment by Lecturer**: Allow ten minutes.
`,
    });
  });

  test("a build has each comment once, and a text box stands once", () => {
    const { stdout } = run("transcribe", fixture("annotated"), "--annotations", "-o", "-");
    expect(stdout).toContain(`## Content
- Probe the <mark>next</mark> slot.

  > **Comment by Reviewer**: Say what happens at the end.
- Mark deleted slots.

> **Speaker note**: Start with an example.
## Note

---`);
    expect(stdout.match(/Typed onto the slide/g)).toHaveLength(1);
  });

  test("the JSON of blocks tells comments from the page's text", () => {
    const { blocks } = JSON.parse(run("markdown", fixture("commented-slides"), "--annotations", "--json").stdout)
      .files[0];
    expect(blocks.filter(({ comment }: { comment?: boolean }) => comment)).toHaveLength(2);
  });

  test("a reading has the comments, and goes on with them", () => {
    const { stdout } = run("read", fixture("annotated"), "--annotations", "--max-tokens", "200");
    expect(stdout).toContain("> **Speaker note**: Spend five minutes here.");
    expect(stdout).toMatch(/To go on: pdf read .* --annotations /);
  });
});

describe.for(["without", "with"])("a transcript made %s --annotations", (preposition) => {
  const flags = preposition === "with" ? ["--annotations"] : [];
  test.for(FIXTURES)("of %s.pdf passes the check, and its draft passes batch add", (name) => {
    const cwd = scratch();
    copyFileSync(fixture(name), join(cwd, "L.pdf"));
    const step = (...args: string[]): { findings: unknown[]; draft: string } => {
      const { status, stdout } = pdf([...args, "--json"], { cwd });
      expect(status, stdout).toBe(0);
      return JSON.parse(stdout).files[0];
    };
    step("transcribe", "L.pdf", "--ocr", "off", "-o", "offline.md", ...flags);
    expect(step("check", "offline.md", "--pdf", "L.pdf", "--ocr", "off").findings).toEqual([]);
    step("batch", "next", "L.pdf", "--ocr", "off", ...flags);
    expect(step("batch", "add", "L.pdf", "--blocks", "offline.md").findings).toEqual([]);
    step("batch", "finish", "L.pdf");
    expect(readFileSync(join(cwd, "L.md"), "utf8")).toBe(readFileSync(join(cwd, "offline.md"), "utf8"));
  });
});

test("the review of a contract keeps its strike-out and its three comments", (context) => {
  const { stdout } = run("markdown", corpus(context, "cases/review-comments.pdf"), "--annotations");
  for (const part of ["within ~~sixty~~ days", "Replace with thirty", "Legal must approve", "Do not sign before"])
    expect(stdout).toContain(part);
});

test("on a handout's sheet, each annotation stays with its slide", () => {
  const slides = [0, 1, 2, 3, 4, 5].map((i) => {
    const [x, y] = [88 + 250 * (i % 2), 560 - 220 * Math.floor(i / 2)];
    const body = lines(["It is impossible to sort", `in ${i + 2} steps`], x + 12, y + 100, 10, "M");
    return `${x} ${y} 220 165 re S\n${text(`Topic ${"ABCDEF"[i]}`, x + 12, y + 138, 16, "B")}${body}`;
  });
  const note = (words: string, x: number, y: number): string =>
    `/Subtype /Text /Rect [${x} ${y - 10} ${x + 10} ${y}] /Contents (${words})`;
  const marks = [over("StrikeOut", [6, 8, 440]), note("On the slide", 520, 668), note("On the sheet", 20, 40)];
  const { stdout } = run("transcribe", annotated(slides.join(""), marks), "--annotations", "-o", "-");
  expect(stdout.match(/^### .*|^> .*/gm)).toEqual([
    "### Topic A",
    "### Topic B",
    "> **Comment**: On the slide",
    "### Topic C",
    '> **Strike-out** through "~~im~~"',
    "### Topic D",
    "### Topic E",
    "### Topic F",
    "> **Comment**: On the sheet",
  ]);
});
