import { existsSync } from "node:fs";
import { extname } from "node:path";
import { defineTool } from "../define.ts";
import { bytesOf, findInput, type InputFile, optionsFor, withoutPdf } from "../files.ts";
import { OCR, PDF, required, text } from "../parameters.ts";
import { faultsOf, listFindings } from "../results/findings.ts";
import { oneLine } from "../results/wording.ts";
import type { Tool, ToolContext } from "../types.ts";

export const checkTool: Tool = defineTool({
  name: "pdf_check",
  title: "Check a transcript",
  description:
    "Check a per-page Markdown transcript against the format and its PDF: missing pages, missing text, invented text, wrong formulas. Give either file, and the other is looked for beside it. Mend every fault; a doubt only asks for a look.",
  readOnly: true,
  parameters: {
    transcript: text("The path of the Markdown file."),
    pdf: text("The path of the PDF."),
    password: PDF.password,
    pages: text('The pages that the transcript is meant to hold, such as "1-10". Default: all.'),
    ...OCR,
  },
  async handle({ password, pages, ocr, lang, ...named }, context) {
    const { checkTranscript, summarizeFindings } = await import("@pdf/transcribe");
    const given = named.pdf === undefined ? undefined : await findInput(named.pdf, context);
    const name = named.transcript ?? `${withoutPdf(required(given, "transcript or pdf", "pdf_check").home)}.md`;
    const transcript = await findInput(name, context);
    const pdf = given ?? (await findPdfBeside(transcript, context));
    const options = { ...optionsFor(pdf?.name, password, context), pages, ocr, lang, pdf: pdf?.source };
    const { findings, warnings } = await checkTranscript(await bytesOf(transcript), options);
    if (!pdf)
      warnings.push({ code: "no_pdf", message: "no PDF lies beside it, so only the format was checked: pass pdf" });
    const faults = faultsOf(findings).length;
    const verdict = `${name}: ${summarizeFindings(findings)}${pdf ? `, checked against ${pdf.name}` : " in the format"}`;
    return {
      text: [oneLine(verdict), ...listFindings(findings)].join("\n"),
      details: { transcript: name, pdf: pdf?.name, passed: faults === 0, faults, doubts: findings.length - faults },
      warnings,
    };
  },
});

async function findPdfBeside({ home, isInbound }: InputFile, context: ToolContext): Promise<InputFile | undefined> {
  const stem = home.slice(0, home.length - extname(home).length);
  const path = isInbound ? undefined : [`${stem}.pdf`, `${stem}.PDF`].find(existsSync);
  return path === undefined ? undefined : findInput(path, context);
}
