// Asks real models, with your own keys and at your own cost: node test/live-models.ts PROVIDER/MODEL...
// The test runner does not collect this file, so nothing is sent unless it is run by hand.
import { analyzePdfs } from "../packages/analyze/dist/index.js";
import { ModelError, resolveModels } from "../packages/providers/dist/index.js";
import { lines, makePdf, text } from "./make-pdf.ts";

const PROSE = new Array<string>(5).fill("This page of the stock report has enough text to go without a picture.");
const worded = { name: "stock.pdf", data: makePdf([lines([...PROSE, "The depot holds 7319 crates."], 50, 700)]) };
const drawn = { name: "shape.pdf", data: makePdf([`${text("Figure 1", 50, 700)} 0 0 1 rg 150 250 300 300 re f`]) };
const CRATES = "How many crates does the depot hold? Answer in digits.";

async function answer(input: Parameters<typeof analyzePdfs>[0]): Promise<string> {
  return (await analyzePdfs(input)).content[0].text;
}

async function endingOfLongReply(model: string): Promise<string> {
  const [first] = (await resolveModels({ model })).models;
  const parts = [{ type: "text" as const, text: "Write out the numbers from one to five hundred in words." }];
  return first.complete({ parts, maxOutputTokens: 32 }).then(
    () => "complete",
    (error: unknown) => (error instanceof ModelError ? error.code : Promise.reject(error)),
  );
}

const CHECKS: [name: string, run: (model: string) => Promise<string>, expected: RegExp][] = [
  ["reads a PDF", (model) => answer({ pdf: worded, prompt: CRATES, model }), /7,?319/],
  ["reads extracted text", (model) => answer({ pdf: worded, prompt: CRATES, model, mode: "extract" }), /7,?319/],
  [
    "sees a page's image",
    (model) => answer({ pdf: drawn, prompt: "What colour is the square?", model, mode: "extract" }),
    /blue/i,
  ],
  ["is known to be cut off", endingOfLongReply, /^reply_cut_off$/],
];

const models = process.argv.slice(2);
if (models.length === 0) {
  console.error("name the models to test, such as anthropic/claude-sonnet-5-5");
  process.exitCode = 2;
}
for (const model of models) {
  for (const [name, run, expected] of CHECKS) {
    const result = await run(model).catch((error: Error) => error);
    const passed = typeof result === "string" && expected.test(result);
    console.log(passed ? `ok: ${model} ${name}` : `FAILED: ${model} ${name}: ${String(result).slice(0, 300)}`);
    if (!passed) process.exitCode = 1;
  }
}
