#!/usr/bin/env node
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { type EnqueueFlags, enqueue } from "./enqueue.ts";
import { limitOption, positiveNumber } from "./limits.ts";
import { EXTENSIONS, type FileJob, type QueueFlags, withQueue } from "./queue.ts";
import { showStatus } from "./status.ts";
import { printError } from "./terminal.ts";
import type { WorkFlags } from "./work.ts";

const HELP = `
Every machine must see the files under the same paths.

Examples:
  export PDF_REDIS_URL=redis://queue.example:6379
  pdf-worker enqueue markdown /shared/archive --output-dir /shared/text
  pdf-worker work --root /shared
  pdf-worker status`;

const program = new Command("pdf-worker")
  .description("Convert an archive of PDFs on several machines, through a queue in Redis.")
  .addHelpText("afterAll", HELP)
  .exitOverride();

function queueCommand(name: string, description: string): Command {
  const redis = new Option("--redis <url>", "the server, as redis://HOST:PORT or rediss://HOST:PORT");
  return program
    .command(name)
    .description(description)
    .addOption(redis.env("PDF_REDIS_URL").makeOptionMandatory())
    .option("--queue <name>", "one of several queues on that server", "pdf")
    .hook("preAction", (command) => {
      const url = command.opts<QueueFlags>().redis;
      // The client would take a URL without a host for this machine. The message leaves out what may be a password.
      if (!/^rediss?:\/\//.test(url) || !URL.canParse(url) || new URL(url).hostname === "")
        command.error("error: --redis takes a URL such as redis://HOST:PORT");
    });
}

function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}

queueCommand("enqueue", "queue a job for each PDF in a folder and its subfolders")
  .addArgument(new Argument("<task>", "what to make, as the pdf command does").choices(Object.keys(EXTENSIONS)))
  .argument("<folder>", "a folder of PDFs")
  .requiredOption("--output-dir <folder>", "where the results go, in the same subfolders")
  .addOption(new Option("--ocr <mode>", "which pages OCR reads").choices(["auto", "off", "force"]).default("auto"))
  .option("--lang <codes>", "the languages for OCR, such as deu or eng+fra (default: eng)")
  .option("--drop-furniture", "transcribe: leave out running headers, footers and page numbers")
  .option("--page-markers", "markdown: put <!-- page N --> before each page")
  .addOption(
    new Option("--math <form>", "transcribe, markdown: formulas as LaTeX (the default), or typed").choices([
      "latex",
      "text",
    ]),
  )
  .option("--force", "replace results that are out of date")
  .action((task: FileJob["task"], folder: string, flags: EnqueueFlags & QueueFlags, command: Command) => {
    if (flags.dropFurniture && task !== "transcribe") command.error("error: --drop-furniture is for transcribe");
    if (flags.pageMarkers && task !== "markdown") command.error("error: --page-markers is for markdown");
    if (flags.math && task === "text") command.error("error: --math is for transcribe and markdown");
    return withQueue(flags, async (queue) => {
      if (!(await enqueue(queue, task, folder, flags))) process.exitCode = 1;
    });
  });

queueCommand("work", "take jobs from the queue")
  .requiredOption("--root <folders...>", "read and write only inside these folders")
  .option("--jobs <count>", "threads, and files at once (default: one for each core, up to 8)", wholeNumber)
  .option("--until-empty", "end when no job is left, instead of waiting for more")
  .option("--lease <seconds>", "a worker that is silent for this long loses its files to others", wholeNumber, 60)
  .option("--page-timeout <seconds>", "give up on a page after this long (default: 30)", positiveNumber)
  .addOption(limitOption())
  .addOption(new Option("--lang-data <folder>", "a folder of .traineddata files for OCR").env("PDF_LANG_DATA"))
  .action(async (flags: WorkFlags & QueueFlags) => {
    const { work } = await import("./work.ts");
    await withQueue(flags, (queue, connection) => work(queue, connection, flags), { patient: true });
  });

queueCommand("status", "count the jobs, and list those that are active or have failed")
  .option("--json", "report as JSON")
  .action((flags: QueueFlags & { json?: boolean }) =>
    withQueue(flags, async (queue) => {
      if (!(await showStatus(queue, flags.json))) process.exitCode = 1;
    }),
  );

// A log that nobody reads any more is no reason to drop the files in hand.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) printError((error as Error).message);
  process.exitCode = error instanceof CommanderError ? error.exitCode && 2 : 1;
}
