import { type Command, Option } from "commander";
import { type ModelFlags, withModelOptions } from "../arguments/model-options.ts";
import { positive, type ReadFlags, withOcrOptions, withPdfOptions } from "../arguments/options.ts";

export interface AskFlags extends ReadFlags, ModelFlags {
  prompt?: string;
  extract?: boolean;
  select?: "first" | "relevant";
  maxPages?: number;
  maxBytesMb?: number;
}

const HELP = `
This sends the PDFs to a model. Set ANTHROPIC_API_KEY, GEMINI_API_KEY or OPENAI_API_KEY, or name a local model.

Examples:
  pdf ask report.pdf --prompt "What are the three main risks?"
  pdf ask old.pdf new.pdf --prompt "What changed?" --model google/gemini-3.8-flash
  pdf ask manual.pdf --prompt "How do I reset it?" --select relevant --model ollama/gemma3`;

export function addAsk(program: Command): void {
  const ask = program
    .command("ask")
    .description("ask a language model about up to ten PDFs")
    .argument("<files...>", "PDF files, folders of them or web addresses; - for standard input")
    .option("--prompt <text>", 'what to ask (default: "Analyze this PDF document.")');
  withModelOptions(ask)
    .option("--extract", "send text and page images, even to a model that takes PDFs")
    .addOption(
      new Option("--select <pages>", "which pages to extract if there are too many").choices(["first", "relevant"]),
    )
    .option(
      "--max-pages <count>",
      "extract at most so many of each PDF (default: 20)",
      positive(Number.isInteger, "a whole number"),
    )
    .option(
      "--max-bytes-mb <size>",
      "refuse a PDF that is larger (default: 10)",
      positive(Number.isFinite, "a number"),
    );
  withOcrOptions(withPdfOptions(ask))
    .addHelpText("after", HELP)
    .action(async (files: string[], flags: AskFlags) => (await import("../agents/run-ask.ts")).runAsk(files, flags));
}
