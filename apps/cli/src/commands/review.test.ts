import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { fixture, pdf, scratch } from "../../../../test/support.ts";

const MARKUP = `</div><img src=x onerror="document.title='run'"><script>document.title='run'</script> &lt;`;

test("in Chromium, pages stand beside their blocks, findings are marked and filtered, and text stays text", async ({
  skip,
}) => {
  const executablePath = spawnSync("which", ["chromium"], { encoding: "utf8" }).stdout?.trim();
  if (!executablePath) skip("needs the program chromium");
  const cwd = scratch();
  copyFileSync(fixture("lecture"), join(cwd, "L.pdf"));
  const markdown = pdf(["transcribe", "L.pdf", "-o", "-"], { cwd })
    .stdout.replace("- Limited to a few megabytes\n", "")
    .replace("Questions?", () => `Questions?\n${MARKUP}`)
    .replace(/# PAGE_8:.*?\n---\n/s, "")
    .replace("## Note\n", "## Note\nMine\n");
  writeFileSync(join(cwd, "L.md"), markdown);
  expect(pdf(["review", "L.pdf"], { cwd }).stdout).toBe("L.review.html: 3 faults, 1 doubt in L.md\n");

  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const address = pathToFileURL(join(cwd, "L.review.html")).href;
  await page.goto(address);
  expect(requests.filter((url) => !url.startsWith("data:"))).toEqual([address]);
  const widths = await page
    .locator(".sheet img")
    .evaluateAll((images) => images.map((image) => image.naturalWidth > 800));
  expect(widths).toEqual(new Array(14).fill(true));
  expect(await page.title()).toBe("L.pdf and L.md");
  expect(await page.locator("#page-14 .lines").innerText()).toContain(MARKUP);
  expect(await page.locator("#page-14 .notes").innerText()).toContain("<script>document.title='run'</script>");
  expect(await page.locator("#page-1 .own").innerText()).toBe("Mine");
  expect(await page.locator("#page-14 mark").innerText()).toContain("document.title");

  const [sheet, frame, block] = await Promise.all(
    [".sheet img", ".sheet span", ".notes"].map((part) => page.locator(`#page-12 ${part}`).boundingBox()),
  );
  expect(sheet.x).toBeGreaterThan(block.x + block.width);
  expect(frame.x + frame.width).toBeLessThan(sheet.x + sheet.width / 2);
  expect((frame.y - sheet.y) / sheet.height).toBeCloseTo(0.55, 0.7);

  const shown = () => page.locator("section:visible .place").allInnerTexts();
  expect(await shown()).toHaveLength(11);
  await page.getByLabel("With findings (4)").check();
  expect(await shown()).toEqual(["Page 1", "Page 8", "Page 12", "Page 14"]);
  await page.getByLabel("With faults (3)").check();
  expect(await shown()).toEqual(["Page 8", "Page 12", "Page 14"]);
});

test("in Chromium, the notes are rendered, the source is a click away, and a phone needs no sideways scrolling", async ({
  skip,
}) => {
  const executablePath = spawnSync("which", ["chromium"], { encoding: "utf8" }).stdout?.trim();
  if (!executablePath) skip("needs the program chromium");
  const cwd = scratch();
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
  const open = async (name, pages) => {
    pdf(["review", fixture(name), "--pages", pages, "--ocr", "off", "-o", `${name}.html`], { cwd });
    await page.goto(pathToFileURL(join(cwd, `${name}.html`)).href);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(390);
  };

  await open("study", "1-6");
  expect(await page.locator("#page-1 pre").innerText()).toContain("#include <stdio.h>\nstruct item {");
  expect(await page.locator("#page-5 tr").allInnerTexts()).toContain("Probing\t11\t22");
  expect(await page.locator("#page-6 ol").getAttribute("start")).toBe("2");
  expect(await page.locator("#page-6 ul").innerText()).toMatch(/^1\. Load the input\s+3\. Write/);
  expect(await page.locator("#page-3 .sheet").isVisible()).toBe(false);
  await page.locator("#page-3").getByLabel("Source").check();
  expect(await page.locator("#page-3 .sheet").isVisible()).toBe(true);
  await page.getByLabel("Contents").check();
  await page.getByRole("link", { name: "Steps out of turn" }).click();
  expect(page.url()).toMatch(/#page-6$/);

  await open("structures", "7-9");
  expect(await page.locator(".notes img").count()).toBe(3);
  await page.getByLabel("Doubtful or not traced (2)").check();
  expect(await page.locator("section:visible .place").allInnerTexts()).toEqual(["Page 8", "Page 9"]);

  await open("formulas", "1");
  expect(await page.locator(".notes math mfrac").count()).toBeGreaterThan(0);
  expect(await page.locator(".notes").innerText()).not.toMatch(/\$|\\frac/);
});

test("without a transcript it makes one, and can be run twice", () => {
  const cwd = scratch();
  const run = () => pdf(["review", fixture("impress"), "--pages", "8", "-o", "r.html"], { cwd }).stdout;
  expect(run()).toBe("r.html: no faults in a new transcript\n");
  expect(run()).toContain("already up to date");
  expect(readFileSync(join(cwd, "r.html"), "utf8")).not.toContain("<script");
});
