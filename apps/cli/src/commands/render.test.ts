import { spawnSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { cli, fixture, pdf, scratch } from "../../../../test/support.ts";
import { rejectedOverlay, toOverlay } from "../output/layout-overlay.ts";

test("writes the chosen pages, can be run twice, and replaces them only with --force", () => {
  const cwd = scratch();
  const run = (...args) =>
    pdf(["render", fixture("lecture"), "--output-dir", "out", "--pages", "2,10", "--format", "jpeg", ...args], { cwd });
  expect(run().stdout).toBe("out: 2 pages\n");
  expect(readdirSync(join(cwd, "out")).sort()).toEqual(["page-10.jpg", "page-2.jpg"]);
  expect(run().stdout).toBe("out: 2 pages, already up to date\n");
  expect(JSON.parse(run("--dpi", "36", "--json").stdout).files[0].error.code).toBe("output_exists");
  expect(JSON.parse(run("--dpi", "36", "--json", "--force").stdout).files[0]).toMatchObject({
    outcome: "replaced",
    pages: [{ page: 2, file: join("out", "page-2.jpg"), dpi: 36 }, { page: 10 }],
  });
});

test("by default it prints a new working folder with both sizes, which pdf clean deletes", async () => {
  const cwd = scratch();
  copyFileSync(fixture("paper"), join(cwd, "My paper.pdf"));
  const [first, second] = [1, 2].map(() => pdf(["render", "My paper.pdf", "--pages", "2"], { cwd }).stdout);
  expect(first).toMatch(/^My paper__working\.\w+\n$/);
  expect(second).not.toBe(first);
  const [low, high] = await Promise.all(
    ["lr", "hr"].map((size) => sharp(join(cwd, first.trim(), size, "page-2.jpg")).metadata()),
  );
  expect([low, high]).toMatchObject([72, 300].map((density) => ({ format: "jpeg", density })));
  expect(high.width / low.width).toBeCloseTo(300 / 72, 1);

  writeFileSync(join(cwd, second.trim(), "mine.txt"), "");
  const { status, stdout } = pdf(["clean", second.trim(), "", first.trim(), "--json"], { cwd });
  expect(status).toBe(1);
  expect(JSON.parse(stdout).files).toMatchObject([
    { error: { check: "contents" } },
    { error: { check: "path" } },
    { ok: true },
  ]);
  expect(readdirSync(cwd).sort()).toEqual(["My paper.pdf", second.trim()]);
});

test("a run that fails leaves no working folder", () => {
  const cwd = scratch();
  copyFileSync(fixture("form"), join(cwd, "form.pdf"));
  const { status, stderr } = pdf(["render", "form.pdf", "-", "--pages", "9"], { cwd, input: Buffer.from("%PDF") });
  expect(status).toBe(1);
  expect(stderr).toMatch(/there is no page 9.*\n.*standard input has no folder/);
  expect(readdirSync(cwd)).toEqual(["form.pdf"]);
});

test("several PDFs get a subfolder each, and a bad one does not stop the rest", () => {
  const cwd = scratch();
  const { status } = pdf(
    ["render", "missing.pdf", fixture("form"), fixture("paper"), "--output-dir", ".", "--pages", "1"],
    { cwd },
  );
  expect(status).toBe(1);
  expect(readdirSync(cwd, { recursive: true }).sort()).toEqual([
    "form",
    join("form", "page-1.png"),
    "paper",
    join("paper", "page-1.png"),
  ]);
});

test("--layout draws over the page, into a folder beside the PDF", () => {
  const cwd = scratch();
  copyFileSync(fixture("paper"), join(cwd, "paper.pdf"));
  expect(pdf(["render", "paper.pdf", "--layout", "--pages", "3"], { cwd }).stdout).toBe("paper_layout: 1 page\n");
  pdf(["render", "paper.pdf", "--output-dir", "plain", "--pages", "3"], { cwd });
  const [drawn, plain] = ["paper_layout", "plain"].map((folder) => readFileSync(join(cwd, folder, "page-3.png")));
  expect(drawn.equals(plain)).toBe(false);
});

test("--layout tells which readings lost, and why", () => {
  const { stdout } = pdf(["render", fixture("grids"), "--layout", "--pages", "8", "--output-dir", scratch(), "--json"]);
  const [{ readings }] = JSON.parse(stdout).files[0].pages;
  expect(readings).toContainEqual(expect.objectContaining({ kind: "contents", evidence: ["4 rising page numbers"] }));
  expect(rejectedOverlay(readings)).toMatchObject([
    { label: expect.stringMatching(/^no table \(0\.\d\d\): contents explains more/), dashed: true },
  ]);
});

test("the overlay numbers all but furniture, and names a kind that it does not know", () => {
  const blocks = [{ kind: "paragraph", furniture: true }, { kind: "heading", level: 2 }, { kind: "score" }];
  expect(toOverlay(blocks)).toMatchObject([
    { label: "furniture", dashed: true },
    { label: "1 h2" },
    { label: "2 score", color: expect.any(Number) },
  ]);
});

test.for([[["--dpi", "100"]], [["--format", "png"]], [["--layout", "--dpi", "0"]], [["--layout", "--format", "gif"]]])(
  "%j is wrong usage",
  ([args]) => {
    expect(pdf(["render", "any.pdf", ...args]).status).toBe(2);
  },
);

test("transcribing loads no picture or spreadsheet library", () => {
  const hook = `import { registerHooks } from "node:module";
    registerHooks({ resolve: (name, context, next) => (console.error(name), next(name, context)) });`;
  const args = [
    "--import",
    `data:text/javascript,${encodeURIComponent(hook)}`,
    cli,
    "transcribe",
    fixture("form"),
    "-o",
    "-",
  ];
  const { stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect(stderr).toContain("node:worker_threads");
  expect(stderr).not.toMatch(/sharp|canvas|excel|fflate|pdfjs/);
});
