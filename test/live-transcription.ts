// Has real models transcribe a small deck, with your own keys and at your own cost:
// node test/live-transcription.ts PROVIDER/MODEL...
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { summarizeFindings, transcribeWithModel } from "../packages/transcribe/dist/index.js";

const DECK = readFileSync(join(import.meta.dirname, "../fixtures/lecture.pdf"));

if (process.argv.length < 3) throw new Error("name the models to test, such as anthropic/claude-sonnet-5-5");
for (const model of process.argv.slice(2)) {
  const { sent, failed, usage, findings, warnings } = await transcribeWithModel(DECK, { model, modelPages: "all" });
  const passed = `${sent.length - failed.length} of ${sent.length} pages passed`;
  console.log(`${model}: ${passed} in ${usage.requests} requests; ${summarizeFindings(findings)}`);
  for (const { code, message } of warnings) if (code === "model_failed") console.log(message);
  if (failed.length > 0) process.exitCode = 1;
}
