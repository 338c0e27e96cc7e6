import type { Warning } from "@pdf/core";
import type { Command } from "commander";
import { type ReadFlags, withOcrOptions, withPdfOptions } from "../arguments/options.ts";
import { EXIT, printable } from "../reporting/terminal.ts";
import type { FileResult, FileTask } from "../running/run-files.ts";

interface CheckFlags extends ReadFlags {
  /** False after `--no-pdf`. */
  pdf?: string | false;
}

const HELP = `
Reports faults of the format, the words and signs that the transcript lacks or
that its pages do not have, and formulas that differ from the page's or do not
parse. Exits with 1 if there is a fault; doubts do not count.

Examples:
  pdf check Lecture.md
  pdf check notes.md --pdf Lecture.pdf --pages 1-10
  pdf check course/ --json`;

export function addCheck(program: Command): void {
  const check = program
    .command("check")
    .description("check transcripts against the format and their PDFs")
    .argument("<files...>", "transcripts, or the PDFs beside them, or folders of those; - for standard input")
    .option("--pdf <file>", "the PDF (default: the one beside the transcript)")
    .option("--no-pdf", "check only the format, and that LaTeX parses");
  withOcrOptions(withPdfOptions(check))
    .addHelpText("after", HELP)
    .action(async (_files: string[], flags: CheckFlags, command: Command) => {
      const { runFiles } = await import("../running/run-files.ts");
      let passed = true;
      await runFiles(command, { extension: "" }, async (task) => {
        const result = await checkFile(task, flags);
        passed &&= result.details.passed === true;
        return result;
      });
      if (!passed) process.exitCode ||= EXIT.failed;
    });
}

async function checkFile({ source, options }: FileTask, flags: CheckFlags): Promise<FileResult> {
  const [
    { checkTranscript, findMissingFigures, summarizeFindings },
    { listFindings },
    { findBeside, readTranscript, withExtension },
  ] = await Promise.all([
    import("@pdf/transcribe"),
    import("../reporting/findings.ts"),
    import("../transcripts/transcript-file.ts"),
  ]);
  const name = options.name ?? "";
  const isPdf = /\.pdf$/i.test(name);
  const file = isPdf ? withExtension(name, ".md") : name;
  const transcript = source instanceof Uint8Array ? source : await readTranscript(file);
  const beside = isPdf ? name : source instanceof Uint8Array ? undefined : await findBeside(file, ".pdf", ".PDF");
  const pdf = (flags.pdf ?? beside) || undefined;
  const { findings, warnings } = await checkTranscript(transcript, { ...options, pdf, name: pdf });
  if (typeof source === "string") warnings.push(...(await findMissingFigures(transcript, file)));

  const alone: Warning[] =
    pdf === undefined && flags.pdf !== false
      ? [{ code: "no_pdf", message: "no PDF lies beside it, so only the format was checked: pass --pdf" }]
      : [];
  const faults = findings.filter(({ severity }) => severity === "error");
  const summary = `${summarizeFindings(findings)}${pdf ? `, checked against ${pdf}` : " in the format"}`;
  const lines = flags.quiet
    ? listFindings(file, faults)
    : [...listFindings(file, findings), printable(`${file}: ${summary}`)];
  return {
    summary,
    details: { transcript: file, pdf, passed: faults.length === 0, findings },
    text: flags.json ? undefined : lines.map((line) => `${line}\n`).join(""),
    warnings: [...alone, ...warnings],
  };
}
