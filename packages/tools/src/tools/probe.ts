import type { Step } from "@pdf/read";
import { defineTool } from "../define.ts";
import { withDocument } from "../files.ts";
import { flag, PAGES, PDF } from "../parameters.ts";
import { callOf, counted, oneLine, wordCall } from "../results/wording.ts";
import type { Call, Tool } from "../types.ts";

export const probeTool: Tool = defineTool({
  name: "pdf_probe",
  title: "Probe a PDF",
  description:
    "Call this first on a PDF that you do not know. In under 1,000 tokens it tells the kind, the length, the outline, whether it is scanned or has a form, and the best way to read it.",
  readOnly: true,
  parameters: { ...PDF, ...PAGES, outline: flag("List the whole outline, however long.") },
  async handle(input, context) {
    const { probePdf } = await import("@pdf/read");
    const { pdf, pages, outline: wholeOutline } = input;
    const { warnings, outline, strategy, ...facts } = await withDocument(input, context, (document, options) =>
      probePdf(document, { ...options, pages, wholeOutline }),
    );
    const { title, sampledPages, ocrPages, estimatedTokens: tokens, outlineEntries } = facts;
    const next = callFor(strategy.next, pdf);
    const part =
      outline.length < outlineEntries ? ` (${outline.length} of ${outlineEntries}; outline: true lists all)` : "";
    const lines = [
      `${pdf}: ${counted(facts.pageCount, "page")}, ${facts.kind}${facts.encrypted ? ", encrypted" : ""}`,
      title && `title: ${title}`,
      sampledPages && `what follows is judged from ${counted(sampledPages, "page")}`,
      `tokens: about ${tokens.text} as text${ocrPages ? " before OCR" : ""}, ${tokens.images} as images`,
      ocrPages && `pages that need OCR: ${ocrPages}`,
      facts.hasForm && "it has form fields, which pdf_form lists",
      `strategy: ${strategy.advice}`,
      `next: ${wordCall(next)}`,
      strategy.alternative && `or: ${wordCall(callFor(strategy.alternative, pdf))}`,
      outlineEntries > 0 ? `outline${part}; pdf_read takes a title as section:` : "outline: none",
      ...outline.map((line) => `  ${line}`),
    ];
    const text = lines.flatMap((line) => (line ? oneLine(line) : [])).join("\n");
    return { text, details: { ...facts, strategy: strategy.name, next }, warnings };
  },
});

function callFor({ action, pages }: Step, pdf: string): Call {
  if (action === "chunk") return callOf("pdf_edit", { action, pdf, pages });
  return callOf(action === "read" ? "pdf_read" : "pdf_view", { pdf, pages });
}
