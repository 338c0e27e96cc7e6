import type { Probe, Step } from "@pdf/read";
import type { Command } from "commander";
import { commandLine } from "../arguments/command-line.ts";
import { type ReadFlags, withPdfOptions } from "../arguments/options.ts";
import { counted, printable } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

interface ProbeFlags extends ReadFlags {
  outline?: boolean;
}

const HELP = `
Run it first on a PDF that you do not know. It prints under 1,000 tokens, and samples a long file.

Examples:
  pdf probe manual.pdf
  pdf probe manual.pdf --outline
  pdf probe scans/ --json`;

export function addProbe(program: Command): void {
  withPdfOptions(program.command("probe").description("tell what a PDF is, how long, and how best to read it"))
    .argument("<files...>", "PDF files or folders of them; - for standard input")
    .option("--outline", "list the whole outline, however long")
    .addHelpText("after", HELP)
    .action(async (files: string[], flags: ProbeFlags, command: Command) => {
      // A second thread takes longer to start than a sample takes to read.
      if (files.length === 1 && /\.pdf$/i.test(String(files))) command.setOptionValue("jobs", flags.jobs ?? 1);
      const { runFiles } = await import("../running/run-files.ts");
      await runFiles(command, { extension: ".txt", separator: "\n" }, (task) => probe(task, flags));
    });
}

async function probe(task: FileTask, flags: ProbeFlags): Promise<FileResult> {
  const [{ withDocument }, { probePdf }] = await Promise.all([import("../output/results.ts"), import("@pdf/read")]);
  const { warnings, ...found } = await withDocument(task, (document) =>
    probePdf(document, { ...task.options, wholeOutline: flags.outline }),
  );
  const wordStep = ({ action, ...options }: Step): string => commandLine(action, task, flags, options);
  const { next, alternative } = found.strategy;
  const strategy = { ...found.strategy, next: wordStep(next), alternative: alternative && wordStep(alternative) };
  const lines = [
    `${task.options.name}: ${counted(found.pageCount, "page")}, ${found.kind}`,
    ...describe(found),
    `strategy: ${strategy.advice}`,
    `next: ${strategy.next}`,
    ...(strategy.alternative ? [`or: ${strategy.alternative}`] : []),
  ];
  const text = flags.json ? undefined : `${lines.map(printable).join("\n")}\n`;
  return { summary: found.kind, details: { ...found, strategy }, text, warnings };
}

function describe(found: Omit<Probe, "warnings">): string[] {
  const { title, sampledPages, ocrPages, estimatedTokens, outline, outlineEntries } = found;
  const about = (tokens: number): string => Number(tokens.toPrecision(2)).toLocaleString("en");
  const yesOrNo = (value: boolean): string => (value ? "yes" : "no");
  const part =
    outline.length < outlineEntries ? `, ${outline.length} of ${outlineEntries} entries (--outline lists all)` : "";
  return [
    title && `title: ${title}`,
    sampledPages && `sampled: what follows is judged from ${counted(sampledPages, "page")}`,
    `characters a page: ${found.charactersPerPage}`,
    `tokens: about ${about(estimatedTokens.text)} as text${ocrPages ? " before OCR" : ""}, ${about(estimatedTokens.images)} as images`,
    `pages that need OCR: ${ocrPages ?? "none"}`,
    `encrypted: ${yesOrNo(found.encrypted)}`,
    `form: ${yesOrNo(found.hasForm)}`,
    outlineEntries > 0 ? `outline${part}:` : "outline: none",
    ...outline.map((line) => `  ${line}`),
  ].filter((line) => typeof line === "string");
}
