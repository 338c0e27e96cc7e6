// The peer's side of the benchmark: each PDF of a folder to Markdown, without OCR.
// Plain JavaScript, since stripping types would add to the peer's time.
import { readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

// It is installed only for benchmarks, so the type checker must not look for it.
/** @type {{ LiteParse: new (options: object) => { parse(path: string): Promise<{ text: string }> } }} */
const { LiteParse } = createRequire(import.meta.url)("@llamaindex/liteparse");
const [input = "", output = ""] = process.argv.slice(2);
const parser = new LiteParse({
  outputFormat: "markdown",
  ocrEnabled: false,
  imageMode: "off",
  extractLinks: false,
  keepHeadersFooters: true,
  quiet: true,
});
for (const name of readdirSync(input).filter((file) => file.endsWith(".pdf"))) {
  writeFileSync(join(output, name.replace(/\.pdf$/, ".md")), (await parser.parse(join(input, name))).text);
}
