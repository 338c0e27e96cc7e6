// `--figures` from end to end: the command, the three ways to transcribe, and the tools.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { transcribeWithModel } from "../packages/transcribe/dist/index.js";
import { filesIn, workspace } from "./agent-tools.ts";
import { MOCK_MODELS, startMockModels } from "./mock-models/server.ts";
import { faithful, SEEN } from "./mock-models/transcriber.ts";
import { cli, fixture, pdf, scratch } from "./support.ts";

const LINK = /^ *!\[(?:Figure|Formula) on page \d+\]\((.*)\)$/gm;
const linksIn = (markdown) => [...markdown.matchAll(LINK)].map(([, url]) => decodeURIComponent(url));
const withoutLinks = (markdown) => markdown.replace(/\n\n!\[(?:Figure|Formula) .*/g, "");

function desk(name = "L") {
  const cwd = scratch();
  copyFileSync(fixture("illustrated"), join(cwd, `${name}.pdf`));
  const run = (line, input) =>
    pdf(
      line.split(" ").map((word) => word.replace(/^L(?=\.)/, name)),
      { cwd, input },
    );
  const read = (file = `${name}.md`) => readFileSync(join(cwd, file), "utf8");
  const assets = () => readdirSync(join(cwd, `${name}.assets`)).map((file) => `${name}.assets/${file}`);
  return { cwd, run, read, assets };
}

test("the flag adds only links, each after its line, and a run without it leaves one file again", () => {
  const { cwd, run, read, assets } = desk();
  expect(run("transcribe L.pdf --ocr off").stdout).toMatch(
    /; \d figures and 1 formula are not in its words: pass --figures\n$/,
  );
  const plain = read();
  expect(run("transcribe L.pdf --ocr off --figures").status).toBe(1);
  expect(readdirSync(cwd).sort()).toEqual(["L.md", "L.pdf"]);

  expect(run("transcribe L.pdf --ocr off --figures --force").stdout).toMatch(/no faults; 9 figures in L.assets\n$/);
  expect(withoutLinks(read())).toBe(plain);
  expect(linksIn(read()).sort()).toEqual(assets().sort());
  expect(
    read()
      .match(/^(?:\[IMAGE\]|\[DESCRIPTION\]).*(?:\n\n!\[.*)+/gm)
      .flatMap(linksIn),
  ).toHaveLength(9);
  expect(run("check L.md --ocr off")).toMatchObject({ status: 0, stdout: expect.stringContaining("no faults,") });

  run("transcribe L.pdf --ocr off --force");
  expect(readdirSync(cwd).sort()).toEqual(["L.md", "L.pdf"]);
});

test("notes are kept with the figures that they link, and a lost file is noticed and made again", () => {
  const { cwd, run, read, assets } = desk();
  const line = "transcribe L.pdf --ocr off --pages 2-3 --figures --skip-unchanged";
  run(line);
  expect(run(line).stderr).toContain("1 skipped");
  const [first, second] = assets().sort();
  rmSync(join(cwd, second));
  expect(run("check L.md --no-pdf").stderr).toMatch(/the file of the figure in line \d+ is missing/);
  expect(run(line).stdout).toContain("3 figures");
  expect(assets()).toContain(second);

  writeFileSync(join(cwd, "L.md"), read().replace("## Note\n", `## Note\nCompare ![this](${first})\n`));
  expect(run(line).stdout).toContain("already up to date");
  expect(run("transcribe L.pdf --ocr off --pages 2-3 --force").stdout).toContain("1 note kept");
  expect(assets()).toEqual([first]);
});

test("standard output takes embedded figures only", () => {
  const { cwd, run } = desk();
  for (const command of ["transcribe", "markdown"]) {
    expect(run(`${command} L.pdf --figures -o -`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--embed-figures"),
    });
    expect(run(`${command} L.pdf --ocr off --pages 2 -o -`).stderr).toMatch(
      /^note: L.pdf: 1 figure is not in its words: .*--figures/,
    );
    expect(run(`${command} L.pdf --ocr off --pages 2 -o - --quiet`).stderr).toBe("");
    const { stdout, stderr } = run(`${command} L.pdf --ocr off --pages 2 --embed-figures -o -`);
    expect([linksIn(stdout), stderr]).toEqual([[expect.stringMatching(/^data:image\/png;base64,/)], ""]);
  }
  expect(readdirSync(cwd)).toEqual(["L.pdf"]);
});

test("markdown mirrors folders, and --json lists the files", () => {
  const { cwd, run, read } = desk();
  mkdirSync(join(cwd, "in/week 1"), { recursive: true });
  copyFileSync(join(cwd, "L.pdf"), join(cwd, "in/week 1/a.b.pdf"));
  expect(run("markdown in --ocr off --pages 2,12 --figures --output-dir out").stdout).toContain(
    "2 figures in a.b.assets",
  );
  const files = linksIn(read("out/week 1/a.b.md")).map((link) => join("out/week 1", link));
  const [report] = JSON.parse(run("markdown in --ocr off --pages 2,12 --figures --output-dir out --json").stdout).files;
  expect(report.figures).toMatchObject(files.map((file) => ({ file, kind: "figure", format: "png" })));
  expect(read("out/week 1/a.b.json")).toContain("](a.b.assets/page-2-");
});

test("on a full disk, neither the text nor a figure is written", () => {
  const { cwd } = desk();
  const args = [process.execPath, cli, ..."transcribe L.pdf --ocr off --figures --pages 2,12".split(" ")];
  const { status, stderr } = spawnSync("sh", ["-c", 'ulimit -f 16; exec "$@"', "sh", ...args], {
    cwd,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining("cannot be written")]);
  expect(readdirSync(cwd)).toEqual(["L.pdf"]);
});

test("by eye, the figures follow the author's lines, and the author's own link is pointed out", () => {
  const { run, read, assets } = desk();
  const { draft } = JSON.parse(run("batch next L.pdf --ocr off --pages 3-9 --figures --json").stdout).files[0];
  const written = draft.replace(/^\[IMAGE\] Right.*/m, "[IMAGE] On the right: hills, upside down.");
  const linking = run("batch add L.pdf --accept-faults", written.replace("down.", "down. ![x](/etc/x.png)"));
  expect(linking).toMatchObject({ status: 0, stdout: expect.stringContaining("was not cut from the page") });
  expect(run("batch add L.pdf --replace", written).status).toBe(0);
  expect(run("batch finish L.pdf").stdout).toMatch(/no faults; 5 figures in L.assets\n$/);
  expect(withoutLinks(read())).toBe(written);
  expect(read()).toMatch(/upside down\.\n\n!\[Figure on page 3\]/);
  expect(linksIn(read()).sort()).toEqual(assets().sort());
});

test("a model sees no link and makes none, and its descriptions get their figures", async () => {
  const { cwd } = desk();
  const forged = "![Figure on page 2](L.assets/page-2-00000000.png)";
  const { env, requests } = await startMockModels((request) => faithful(request).replace(SEEN, `${SEEN} ${forged}`));
  const { blocks, figures, failed } = await transcribeWithModel(join(cwd, "L.pdf"), {
    model: MOCK_MODELS.openai,
    settings: { env },
    pages: "2-3",
    ocr: "off",
    figures: { beside: join(cwd, "L.md") },
  });
  const content = blocks.map((block) => block.content).join("\n");
  expect([failed, requests.filter(({ text }) => text.includes(".assets"))]).toEqual([[], []]);
  expect(content).not.toContain(forged);
  expect(content.match(new RegExp(`${SEEN}.*\\n\\n!\\[`, "g"))).toHaveLength(3);
  expect(linksIn(content)).toEqual(figures.map(({ name }) => `L.assets/${name}`));
  expect(readdirSync(cwd)).toEqual(["L.pdf"]);
});

test("the review page shows the figures, and loads nothing", async ({ skip }) => {
  const executablePath = spawnSync("which", ["chromium"], { encoding: "utf8" }).stdout?.trim();
  if (!executablePath) skip("needs the program chromium");
  const { cwd, run } = desk("第三讲 (a b)");
  run("transcribe L.pdf --ocr off --pages 2-3 --figures");
  expect(run("review L.pdf --ocr off --pages 2-3 -o review.html")).toMatchObject({ status: 0, stderr: "" });
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(join(cwd, "review.html")).href);
  expect(await page.$$eval(".notes img", (images) => images.filter((image) => image.naturalWidth > 100).length)).toBe(
    3,
  );
  expect(requests.filter((url) => !url.startsWith("data:"))).toHaveLength(1);
});

test("the tool writes figures, but never outside the allowed roots", async () => {
  const { folder, outside, call } = workspace();
  const input = { pdf: "lecture.pdf", pages: "11", ocr: "off", force: true };
  expect((await call("pdf_transcribe", input)).text).toContain('1 figure is not in its words; figures: "files"');
  expect((await call("pdf_transcribe", { ...input, figures: "files" })).details).toMatchObject({ figures: 1 });
  expect(readdirSync(join(folder, "lecture.assets"))).toHaveLength(1);

  const before = filesIn(outside);
  symlinkSync(outside, join(folder, "other.assets"));
  const { details } = await call("pdf_transcribe", { ...input, figures: "files", output: "other.md" });
  expect([details.error, filesIn(outside)]).toEqual(["path_not_allowed", before]);
});

test("the shadow of a code box has no line", () => {
  const { stdout } = pdf(["transcribe", fixture("web-pictures"), "--pages", "1", "--ocr", "off", "-o", "-"]);
  expect(stdout.match(/^\[IMAGE\].*/gm)).toEqual([expect.stringContaining("filling the page")]);
});
