// Crowded pages, and small files that ask for too much.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { withContentBomb, withGiantPicture, withNestedBookmarks, withNestedForms } from "../../test/bombs.ts";
import { CROWDED_PAGES } from "../../test/crowded-pages.ts";
import { makePdf } from "../../test/make-pdf.ts";
import { describe, measure, report, type Usage } from "./measure.ts";

const COUNTS = [4000, 16_000];
/** At four times the things, n log n takes under 5 times as long, and a quadratic step 16. */
const MOST_GROWTH = 6;

export function measureCrowdedPages(folder: string): void {
  const input = join(folder, "page.pdf");
  for (const [name, make] of Object.entries(CROWDED_PAGES)) {
    const [few, many] = COUNTS.map((count) => {
      writeFileSync(input, make(count));
      return measure(["transcribe", input, "--ocr", "off", "-o", "-"]);
    }) as [Usage, Usage];
    const growth = many.cpu / few.cpu;
    const isRead = many.status === 0 && !many.stderr.includes("cannot be read");
    report(`${name}: ${describe(few)}, then ${describe(many)}: x${growth.toFixed(1)}`, isRead && growth <= MOST_GROWTH);
  }
}

const BOMBS: Record<string, () => Uint8Array> = {
  "4 GB of content": () => withContentBomb(4000),
  "50 MB of content, 500 times": () => withContentBomb(50, 500),
  "a picture of 10,000 megapixels": () => withGiantPicture(100_000),
  "forms that draw a billion others": () => withNestedForms(10, 10),
  "forms 5,000 deep": () => withNestedForms(5000),
  "bookmarks 50,000 deep": () => withNestedBookmarks(50_000),
  "arrays 100,000 deep": () => makePdf([{ content: "", entries: `/X ${"[".repeat(1e5)}${"]".repeat(1e5)}` }]),
  "100,001 pages": () => makePdf(new Array<string>(100_001).fill("")),
};
const COMMANDS = [
  ["markdown", "--ocr", "off"],
  ["render", "--dpi", "30"],
  ["stamp"],
  ["watermark", "--text", "x"],
  ["split", "--pages", "1", "--every", "1"],
];
const ALLOWED_MB = 300;
/** For the whole process: two threads at their limit, and Node. */
const CAP = { megabytes: 2 * ALLOWED_MB + 250, seconds: 15 };

export function measureBombs(folder: string): void {
  const input = join(folder, "bomb.pdf");
  for (const [name, make] of Object.entries(BOMBS)) {
    writeFileSync(input, make());
    for (const [command = "", ...flags] of COMMANDS) {
      const output = ["--output-dir", join(folder, command), "--force"];
      const usage = measure([command, input, ...flags, ...output, "--max", `memory=${ALLOWED_MB}`]);
      const said = usage.stderr.replaceAll(input, "FILE").trim().split("\n")[0];
      const isCapped = usage.megabytes <= CAP.megabytes && usage.cpu <= CAP.seconds;
      report(`${name}, ${command}: ${describe(usage)}: ${said || "done"}`, isCapped && !said?.includes("unexpectedly"));
    }
  }
}
