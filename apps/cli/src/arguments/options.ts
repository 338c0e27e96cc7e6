import type { Limits } from "@pdf/core";
import type { OcrOptions } from "@pdf/extract";
import { type Command, InvalidArgumentError, Option } from "commander";

/** The flags of every command that reads PDFs. */
export interface ReadFlags extends OcrOptions {
  output?: string;
  outputDir?: string;
  pages?: string;
  password?: string;
  engine?: "pdfium" | "pdfjs";
  jobs?: number;
  pageTimeout?: number;
  max?: Partial<Limits>;
  force?: boolean;
  skipUnchanged?: boolean;
  annotations?: boolean;
  json?: boolean;
  quiet?: boolean;
}

export interface FigureFlags {
  figures?: boolean;
  embedFigures?: boolean;
}

export function withReadOptions(command: Command): Command {
  command
    .addOption(new Option("-o, --output <file>", "write to this file; - for standard output").conflicts("outputDir"))
    .option("--output-dir <folder>", "write a file for each input into this folder");
  return withInputOptions(command);
}

/** For a command that reads the text of pages. `runFiles` passes these on in each task's options. */
export function withOcrOptions(command: Command): Command {
  const help = "read scans, outlined text and broken fonts by OCR (auto), no page (off) or every page (force)";
  return withLanguageOptions(
    command.addOption(new Option("--ocr <mode>", help).choices(["auto", "off", "force"]).default("auto")),
  );
}

/** For a command that writes Markdown. */
export function mathOption(): Option {
  return new Option("--math <form>", "formulas as LaTeX (the default), or as one would type them").choices([
    "latex",
    "text",
  ]);
}

/** For a command that writes Markdown. */
export function withFigureOptions(command: Command): Command {
  return command
    .option("--figures", "save pictures, charts, diagrams and doubtful formulas in NAME.assets/, and link them")
    .option("--embed-figures", "put them into the Markdown itself instead, as data URIs");
}

/** For a command that writes Markdown. `runFiles` passes it on in each task's options. */
export function annotationsOption(): Option {
  return new Option("--annotations", "put comments and speaker notes at their places, and mark highlights");
}

/** For a command whose files depend on nothing but the PDF and the flags. */
export function withSkipping(command: Command): Command {
  return command.option("--skip-unchanged", "pass over each PDF that an earlier run with this flag has done");
}

export function withLanguageOptions(command: Command): Command {
  return command
    .option("--lang <codes>", "the languages for OCR, such as deu or eng+fra (default: eng)")
    .addOption(new Option("--lang-data <folder>", "a folder of .traineddata files for OCR").env("PDF_LANG_DATA"));
}

/** For a command that makes a folder of files from each PDF. */
export function withFolderOptions(command: Command): Command {
  command.option("--output-dir <folder>", "write into this folder; with several PDFs, into a subfolder for each");
  return withInputOptions(command);
}

function withInputOptions(command: Command): Command {
  command.argument("<files...>", "PDF files or folders of them; - for standard input");
  return withPdfOptions(command.option("--force", "replace an existing file"));
}

/** How to read a PDF, for a command that declares its own arguments. */
export function withPdfOptions(command: Command, takesPages = true): Command {
  if (takesPages) command.option("--pages <range>", "only these pages, such as 1-5, 1,3,7-9 or 5-");
  return command
    .addOption(new Option("--password <password>", "the password of an encrypted PDF").env("PDF_PASSWORD"))
    .addOption(new Option("--engine <name>", "read with this engine only").choices(["pdfium", "pdfjs"]))
    .option(
      "--jobs <count>",
      "worker threads (default: one for each core, up to 8)",
      positive(Number.isInteger, "a whole number"),
    )
    .addOption(timeoutOption())
    .addOption(limitOption())
    .option("--json", "report results, warnings and errors as JSON")
    .option("--quiet", "print only errors");
}

export function timeoutOption(): Option {
  return new Option("--page-timeout <seconds>", "give up on a page after this long (default: 30)").argParser(
    positive(Number.isFinite, "a number"),
  );
}

const LIMITS: readonly string[] = [
  "megabytes",
  "pages",
  "megapixels",
  "objects",
  "depth",
  "memory",
] satisfies (keyof Limits)[];

export function limitOption(): Option {
  return new Option("--max <name=number>", `change a limit: ${LIMITS.join(", ")}`).argParser(
    (text, earlier: Partial<Limits> | undefined) => {
      const [, name = "", value = ""] = /^(\w+)=(.*)$/.exec(text) ?? [];
      if (!LIMITS.includes(name))
        throw new InvalidArgumentError(`It must be like pages=200000, with one of ${LIMITS.join(", ")}.`);
      return { ...earlier, [name]: positive(Number.isFinite, "a number")(value) };
    },
  );
}

export function positive(isValid: (value: number) => boolean, kind: string): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (!isValid(value) || value <= 0) throw new InvalidArgumentError(`It must be ${kind} above 0.`);
    return value;
  };
}
