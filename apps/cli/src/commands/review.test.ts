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
  const widths = await page.locator("img").evaluateAll((images) => images.map((image) => image.naturalWidth > 800));
  expect(widths).toEqual(new Array(14).fill(true));
  expect(await page.title()).toBe("L.pdf and L.md");
  expect(await page.locator("#page-14 .lines").innerText()).toContain(MARKUP);
  expect(await page.locator("#page-14 mark").innerText()).toContain("document.title");

  const [sheet, frame, block] = await Promise.all(
    ["img", ".sheet span", ".lines"].map((part) => page.locator(`#page-12 ${part}`).boundingBox()),
  );
  expect(block.x).toBeGreaterThan(sheet.x + sheet.width);
  expect(frame.x + frame.width).toBeLessThan(sheet.x + sheet.width / 2);
  expect((frame.y - sheet.y) / sheet.height).toBeCloseTo(0.55, 0.7);

  const shown = () => page.locator("section:visible h2").allInnerTexts();
  expect(await shown()).toHaveLength(11);
  await page.getByLabel("With findings (4)").check();
  expect(await shown()).toEqual(["Page 1", "Page 8", "Page 12", "Page 14"]);
  await page.getByLabel("With faults (3)").check();
  expect(await shown()).toEqual(["Page 8", "Page 12", "Page 14"]);
});

test("without a transcript it makes one, and can be run twice", () => {
  const cwd = scratch();
  const run = () => pdf(["review", fixture("impress"), "--pages", "8", "-o", "r.html"], { cwd }).stdout;
  expect(run()).toBe("r.html: no faults in a new transcript\n");
  expect(run()).toContain("already up to date");
  expect(readFileSync(join(cwd, "r.html"), "utf8")).not.toContain("<script");
});
