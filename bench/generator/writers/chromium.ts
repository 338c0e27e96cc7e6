import { join } from "node:path";
import { chromium } from "playwright-core";
import { findProgram } from "../programs.ts";
import { toHtml } from "./html.ts";
import type { Writer } from "./writer.ts";

export const chromiumProgram = (): string => findProgram(["chromium", "chromium-browser", "google-chrome"], "chromium");
const COUNT_OVERFLOWS = `[...document.querySelectorAll("td")].filter((td) => td.scrollWidth > td.clientWidth + 1).length`;

export const chromiumWriter: Writer = {
  requirePrograms: chromiumProgram,
  async write(jobs, folder, pictures) {
    const overflows = new Map<string, string>();
    const browser = await chromium.launch({ executablePath: chromiumProgram() });
    try {
      const page = await browser.newPage({ offline: true });
      for (const { name, document } of jobs) {
        await page.setContent(toHtml(document, pictures));
        if ((await page.evaluate<number>(COUNT_OVERFLOWS)) > 0) overflows.set(name, "text overflows its cell");
        const path = join(folder, `${name}.pdf`);
        await page.pdf({ path, preferCSSPageSize: true, printBackground: true, tagged: false });
      }
    } finally {
      await browser.close();
    }
    return overflows;
  },
};
