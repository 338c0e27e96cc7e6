// A peer's side of the benchmark: each PDF of a folder to Markdown.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** @type {{ processPdf(bytes: Buffer): { markdown?: string } }} */
const { processPdf } = createRequire(import.meta.url)("@firecrawl/pdf-inspector");
const [input = "", output = ""] = process.argv.slice(2);
for (const name of readdirSync(input).filter((file) => file.endsWith(".pdf"))) {
  const { markdown = "" } = processPdf(readFileSync(join(input, name)));
  writeFileSync(join(output, name.replace(/\.pdf$/, ".md")), markdown);
}
