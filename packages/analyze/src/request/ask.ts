import type { Warning } from "@pdf/core";
import { type Model, ModelError, type Part, type Usage } from "@pdf/providers";
import { estimateTokens } from "@pdf/read";
import type { PdfDetails } from "../types.ts";
import { extractPdf } from "./extraction.ts";
import { planNative, roomForFiles } from "./native.ts";
import type { OpenPdf, Prepared, Question } from "./question.ts";
import { type Selection, selectPages } from "./select-pages.ts";

export interface Answer {
  text: string;
  native: boolean;
  pdfs: PdfDetails[];
  warnings: Warning[];
}

/** What has turned out about a model, beyond what was known of it. */
interface Findings {
  rejectsPdfs?: string;
  rejectsImages?: boolean;
}

/** Our estimate is cautious, but no tokenizer needs less than this share of it. */
const LEAST_COUNTED_SHARE = 0.4;
/** No context is smaller, so a lower count means that the server does not count. */
const LEAST_CONTEXT_TOKENS = 1000;

/** Some local servers cut a request down to their context without a word. Only their count of tokens shows it. */
function warnOfTruncation({ id }: Model, parts: readonly Part[], { inputTokens }: Usage): Warning[] {
  const sent = estimateTokens(parts.map((part) => (part.type === "text" ? part.text : "")).join(""));
  if (inputTokens < LEAST_CONTEXT_TOKENS || inputTokens >= LEAST_COUNTED_SHARE * sent) return [];
  const message = `${id} counted ${inputTokens} of about ${sent} tokens, so it may have read only a part: give it a larger context, or fewer pages`;
  return [{ code: "input_truncated", message }];
}

/** Puts one question to one model after another, and keeps what they share. */
export class Asker {
  readonly usage: Usage = { inputTokens: 0, outputTokens: 0 };
  private readonly question: Question;
  private readonly selections = new Map<OpenPdf, Selection>();

  constructor(question: Question) {
    this.question = question;
  }

  /** A model that turns PDFs or images down is asked again with the next plainer form. */
  async ask(model: Model, findings: Findings = {}): Promise<Answer> {
    const { files, prompt, options } = this.question;
    const prepared = await this.prepare(model, findings);
    const parts = prepared.flatMap((each) => each.parts);
    const has = (type: string): boolean => parts.some((part) => part.type === type);
    try {
      const reply = await model.complete({ parts: [...parts, { type: "text", text: prompt }], signal: options.signal });
      this.count(reply.usage);
      const warnings = files.flatMap(({ pdf }, i) =>
        (prepared[i]?.warnings ?? []).map((warning) => ({ ...warning, message: `${pdf}: ${warning.message}` })),
      );
      if (findings.rejectsImages)
        warnings.push({ code: "images_left_out", message: `${model.id} takes no images, so it got only text` });
      warnings.push(...warnOfTruncation(model, parts, reply.usage));
      return {
        text: reply.text,
        native: parts.every(({ type }) => type === "pdf"),
        pdfs: files.map(({ pdf, rewrittenFrom }, i) => ({
          pdf,
          ...(rewrittenFrom && { rewrittenFrom }),
          ...prepared[i]?.details,
        })),
        warnings,
      };
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      this.count(error.usage);
      const isAboutPdf =
        error.code === "request_too_large" ||
        (error.code === "request_rejected" && /pdf|document/i.test(error.message));
      if (has("pdf") && isAboutPdf)
        return this.ask(model, { ...findings, rejectsPdfs: "the provider turned the file down" });
      if (has("image") && error.code === "images_unsupported")
        return this.ask(model, { ...findings, rejectsImages: true });
      throw error;
    }
  }

  private async prepare({ id, accepts, limits }: Model, { rejectsPdfs, rejectsImages }: Findings): Promise<Prepared[]> {
    const { files, extract, pages, options } = this.question;
    const plan = accepts.pdf && !extract && !pages && !rejectsPdfs ? planNative(files, limits) : undefined;
    const extracted = plan?.obstacles.size ?? files.length;
    const images = accepts.image && !rejectsImages ? Math.floor(limits.images / extracted) : 0;
    const allowance = { ...limits, images, bytes: (plan?.room ?? roomForFiles(limits)) / extracted };

    const prepared: Prepared[] = [];
    for (const file of files) {
      const obstacle = plan?.obstacles.get(file) ?? rejectsPdfs;
      if (plan && !obstacle) {
        const parts = [{ type: "pdf" as const, data: file.data, name: file.fileName }];
        prepared.push({ parts, details: {}, warnings: [...file.document.warnings] });
        continue;
      }
      const selection = this.selections.get(file) ?? (await selectPages(file.document, this.question));
      this.selections.set(file, selection);
      const result = await extractPdf(file, selection, { id, allowance }, options);
      if (obstacle)
        result.warnings.unshift({ code: "not_native", message: `sent as extracted text, since ${obstacle}` });
      prepared.push(result);
    }
    return prepared;
  }

  private count(usage: Usage | undefined): void {
    this.usage.inputTokens += usage?.inputTokens ?? 0;
    this.usage.outputTokens += usage?.outputTokens ?? 0;
  }
}
