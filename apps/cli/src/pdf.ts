#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { addAnnotations } from "./commands/annotations.ts";
import { addAsk } from "./commands/ask.ts";
import { addBatch } from "./commands/batch.ts";
import { addCheck } from "./commands/check.ts";
import { addChunk } from "./commands/chunk.ts";
import { addClean } from "./commands/clean.ts";
import { addCreate } from "./commands/create.ts";
import { addDecrypt } from "./commands/decrypt.ts";
import { addEncrypt } from "./commands/encrypt.ts";
import { addForm } from "./commands/form.ts";
import { addImages } from "./commands/images.ts";
import { addMarkdown } from "./commands/markdown.ts";
import { addMcp } from "./commands/mcp.ts";
import { addMerge } from "./commands/merge.ts";
import { addMeta } from "./commands/meta.ts";
import { addOcr } from "./commands/ocr.ts";
import { addProbe } from "./commands/probe.ts";
import { addRead } from "./commands/read.ts";
import { addRender } from "./commands/render.ts";
import { addReview } from "./commands/review.ts";
import { addRotate } from "./commands/rotate.ts";
import { addSearch } from "./commands/search.ts";
import { addSkills } from "./commands/skills.ts";
import { addSplit } from "./commands/split.ts";
import { addStamp } from "./commands/stamp.ts";
import { addTables } from "./commands/tables.ts";
import { addText } from "./commands/text.ts";
import { addTranscribe } from "./commands/transcribe.ts";
import { addWatermark } from "./commands/watermark.ts";
import { EXIT, JSON_VERSION, printable, printError } from "./reporting/terminal.ts";

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

// A reader such as `head` may close its end early. Files that are being written are still finished.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    if (stream === process.stdout) printError(`standard output cannot be written: ${error.message}`);
    process.exit(EXIT.failed);
  });
}

const program = new Command("pdf")
  .description("Turn PDFs, slide decks above all, into faithful per-page Markdown notes.")
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(`${printable(text.trim())}\n`) })
  .addHelpText("after", "\nExamples:\n  pdf transcribe Lecture.pdf\n  pdf transcribe --help");
addTranscribe(program);
addCheck(program);
addReview(program);
addBatch(program);
addClean(program);
addMarkdown(program);
addText(program);
addTables(program);
addImages(program);
addAnnotations(program);
addOcr(program);
addRender(program);
addStamp(program);
addWatermark(program);
addMerge(program);
addSplit(program);
addRotate(program);
addMeta(program);
addEncrypt(program);
addDecrypt(program);
addForm(program);
addCreate(program);
addProbe(program);
addRead(program);
addChunk(program);
addSearch(program);
addAsk(program);
addMcp(program);
addSkills(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
    const report = {
      version: JSON_VERSION,
      files: [],
      error: { code: "usage", message: error.message.replace(/^error: /, "") },
    };
    if (error.exitCode !== 0 && process.argv.includes("--json"))
      process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
  } else {
    printError(error instanceof Error ? error.message : String(error));
    process.exitCode = EXIT.failed;
  }
}
