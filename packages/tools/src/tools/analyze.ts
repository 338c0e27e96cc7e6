import { z } from "zod";
import { defineTool } from "../define.ts";
import { rootsOf } from "../files.ts";
import { PAGES, PDF, text } from "../parameters.ts";
import type { Tool, ToolContext } from "../types.ts";

export const analyzeTool: Tool = defineTool({
  name: "pdf_analyze",
  title: "Ask a model about PDFs",
  description:
    "Send up to 10 PDFs and a prompt to a language model, and get its answer without reading them yourself. Good for a summary or a comparison. For exact wording, use pdf_read or pdf_search, which send nothing anywhere.",
  readOnly: true,
  usesNetwork: true,
  parameters: {
    prompt: text("What to ask."),
    pdf: text("The path or URL of one PDF."),
    pdfs: z.array(z.string()).optional().describe("The paths or URLs of up to 10."),
    ...PAGES,
    password: PDF.password,
    model: text("provider/model. Default: the one that is configured."),
    maxBytesMb: z.number().optional().describe("Refuse a PDF that is larger. Default: 10, or as configured."),
    mode: z
      .enum(["auto", "extract"])
      .optional()
      .describe(
        "extract sends text and page images even to a model that takes PDFs. With such a model, pages needs it.",
      ),
    select: z
      .enum(["first", "relevant"])
      .optional()
      .describe("Which pages of a long PDF are extracted: the first (default), or those that match the prompt."),
  },
  async handle(input, context) {
    const { analyzePdfs } = await import("@pdf/analyze");
    const { settings, ...access } = context;
    const { content, details } = await analyzePdfs(input, { ...settings, ...access, allowedRoots: rootsOf(context) });
    return { text: content[0].text, details: { ...details }, warnings: details.error ? [] : details.warnings };
  },
});

/** Whether the settings lead to a model that can be authenticated. Nothing is sent. */
export async function canAnalyze({ settings }: ToolContext = {}): Promise<boolean> {
  try {
    await (await import("@pdf/providers")).resolveModels(settings);
    return true;
  } catch {
    // The reason makes no difference here, and a call to the tool gives it.
    return false;
  }
}
