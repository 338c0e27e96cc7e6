// The share of the corpus's slide pages that transcribing with a model sends by default. Nothing is sent.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { planModelTranscription } from "../packages/transcribe/dist/index.js";

const corpus = process.env.PDF_CORPUS;
if (!corpus) console.log("skipped: set PDF_CORPUS to the corpus folder");
else {
  const folder = join(corpus, "slides/pdfs");
  let [sent, all] = [0, 0];
  for (const file of readdirSync(folder)) {
    const options = { model: "anthropic/claude-sonnet-5-5", ocr: "off" } as const;
    const { pages, pageCount } = await planModelTranscription(join(folder, file), options);
    console.log(`${file}: ${pages.length} of ${pageCount} pages`);
    sent += pages.length;
    all += pageCount;
  }
  console.log(`in all: ${sent} of ${all} pages, ${Math.round((100 * sent) / all)}%`);
}
