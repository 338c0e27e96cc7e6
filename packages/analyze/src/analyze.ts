import { openPdf } from "@pdf/core";
import { type Model, resolveModels, tryModels } from "@pdf/providers";
import { AnalyzeError, MEGABYTE } from "./errors.ts";
import { Asker } from "./request/ask.ts";
import { planNative } from "./request/native.ts";
import type { OpenPdf, Question } from "./request/question.ts";
import { isSupported, loadSource } from "./sources/load.ts";
import type { AnalyzeInput, AnalyzeOptions, AnalyzeResult, PdfReference } from "./types.ts";

const DEFAULT_PROMPT = "Analyze this PDF document.";
const DEFAULT_MAX_MB = 10;
const MOST_PDFS = 10;

/**
 * Answers a prompt about up to ten PDFs. Like OpenClaw's `pdf` tool, it returns two kinds of wrong input in
 * `details.error`, and throws for every other failure.
 */
export async function analyzePdfs(input: AnalyzeInput, options: AnalyzeOptions = {}): Promise<AnalyzeResult> {
  const references = referencesOf(input);
  const refusal = refuse(references, options);
  if (refusal) return refusal;
  const maxMb = input.maxBytesMb ?? options.pdfMaxBytesMb ?? DEFAULT_MAX_MB;
  if (!(maxMb > 0)) throw new AnalyzeError("invalid_input", `maxBytesMb must be a number above 0, not ${maxMb}`);
  const chain = await resolveModels({ ...options, model: input.model?.trim() || options.model });

  const { engine, pageTimeoutMs, limits, pool, signal } = options;
  // A signal warns of a leak past ten listeners, so the documents do not all listen to the caller's.
  const ownSignal = (): AbortSignal | undefined => signal && AbortSignal.any([signal]);
  const files: OpenPdf[] = [];
  try {
    for (const reference of references) {
      const source = await loadSource(reference, maxMb * MEGABYTE, options);
      const opening = {
        name: source.pdf,
        password: input.password,
        engine,
        pageTimeoutMs,
        limits,
        pool,
        signal: ownSignal(),
      };
      files.push({ ...source, document: await openPdf(source.data, opening) });
    }
    const question: Question = {
      files,
      options,
      prompt: input.prompt?.trim() ? input.prompt : DEFAULT_PROMPT,
      pages: input.pages?.trim() || undefined,
      select: input.select,
      extract: input.mode === "extract" || input.select === "relevant",
    };
    checkPagesAreHeeded(question, chain.models[0]);

    const asker = new Asker(question);
    const { value, model, attempts } = await tryModels(chain.models, (each) => asker.ask(each));
    const { text, native, pdfs } = value;
    const warnings = [...chain.warnings, ...value.warnings];
    return {
      content: [{ type: "text", text }],
      details: {
        model: model.id,
        native,
        attempts,
        ...(pdfs.length > 1 ? { pdfs } : pdfs[0]),
        usage: asker.usage,
        warnings,
      },
    };
  } finally {
    await Promise.all(files.map(({ document }) => document.close()));
  }
}

function referencesOf({ pdf, pdfs }: AnalyzeInput): PdfReference[] {
  const given = [pdf ?? [], pdfs ?? []].flat().map((each) => (typeof each === "string" ? each.trim() : each));
  const references = [...new Set(given)].filter(Boolean);
  if (references.length === 0)
    throw new AnalyzeError("pdf_required", "pdf required: provide a path or URL to a PDF document");
  return references;
}

function refuse(references: readonly PdfReference[], options: AnalyzeOptions): AnalyzeResult | undefined {
  const count = references.length;
  if (count > MOST_PDFS) {
    const text = `${count} PDFs are too many: ask about at most ${MOST_PDFS} at a time`;
    return { content: [{ type: "text", text }], details: { error: "too_many_pdfs", count, max: MOST_PDFS } };
  }
  const pdf = references.filter((each) => typeof each === "string").find((each) => !isSupported(each, options));
  if (pdf === undefined) return undefined;
  const text = `${pdf.slice(0, 200)} is not a reference that can be read: give a path, or a file://, http:// or https:// URL`;
  return { content: [{ type: "text", text }], details: { error: "unsupported_pdf_reference", pdf } };
}

/** A PDF that goes as it is goes whole. Only the first model is held to this: a fallback gets the pages extracted. */
function checkPagesAreHeeded({ pages, extract, files }: Question, { accepts, limits }: Model): void {
  if (pages && !extract && accepts.pdf && planNative(files, limits).obstacles.size < files.length)
    throw new AnalyzeError("pages_not_supported", "pages is not supported with native PDF providers");
}
