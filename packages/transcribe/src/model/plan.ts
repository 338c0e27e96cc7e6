import { openPdf, type PdfDocument, type PdfSource, type Warning } from "@pdf/core";
import type { ModelFacts, ModelSettings, Usage } from "@pdf/providers";
import { printTranscript } from "@pdf/transcribe-format";
import { BATCH_PAGES } from "../batch/draft.ts";
import { checkAgainst } from "../check/check.ts";
import { pagesOf } from "../slide.ts";
import { layOutForTranscript, type TranscribeOptions } from "../transcribe.ts";
import { estimatePictureTokens } from "./ask.ts";
import { Offline } from "./offline.ts";
import { briefFor, rulesFor } from "./prompt.ts";
import { needingEyes, packed } from "./select.ts";

export interface ModelPlanOptions extends TranscribeOptions {
  /** `provider/model`. No other model is tried. */
  model: string;
  /** Providers, keys, time-outs and retries. */
  settings?: ModelSettings;
  /** `auto`, the default, sends only the pages that need eyes. */
  modelPages?: "auto" | "all";
}

export interface ModelPlan {
  model: string;
  /** Of the PDF. */
  pageCount: number;
  /** The pages that would be sent. */
  pages: number[];
  /** Like the estimate, without second tries. */
  requests: number;
  estimate: Usage;
  warnings: Warning[];
}

/** What descriptions and drawings add to a page's draft. */
const ADDED_TOKENS_PER_PAGE = 100;

/** What `transcribeWithModel` would send. This sends nothing, writes nothing, and needs no key. */
export async function planModelTranscription(source: PdfSource, options: ModelPlanOptions): Promise<ModelPlan> {
  const [{ describeModel }, { estimateTokens }] = await Promise.all([import("@pdf/providers"), import("@pdf/read")]);
  const model = describeModel(options.model, options.settings);
  const document = await openPdf(source, options);
  const { offline, batches } = await planBatches(document, model, options).finally(() => document.close());
  const pages = batches.flat();
  const estimate = { inputTokens: 0, outputTokens: ADDED_TOKENS_PER_PAGE * pages.length };
  for (const batch of batches) {
    const draft = offline.draftOf(batch);
    estimate.inputTokens += estimateTokens(rulesFor(options) + (await briefFor(batch, draft, [])));
    estimate.outputTokens += estimateTokens(printTranscript(draft));
  }
  for (const page of offline.layout.pages)
    if (pages.includes(page.number)) estimate.inputTokens += estimatePictureTokens(page, model);
  const { warnings } = offline.layout;
  return { model: model.id, pageCount: document.pageCount, pages, requests: batches.length, estimate, warnings };
}

export async function planBatches(
  document: PdfDocument,
  model: ModelFacts,
  options: ModelPlanOptions,
): Promise<{ offline: Offline; batches: number[][] }> {
  if (!model.accepts.image) {
    const { ModelError } = await import("@pdf/providers");
    throw new ModelError("images_unsupported", `${model.id} takes no images: name a model that does`);
  }
  const layout = await layOutForTranscript(document, { ...options, onProgress: undefined });
  const offline = new Offline(document, layout, options);
  const { blocks } = offline;
  const chosen =
    options.modelPages === "all"
      ? blocks
      : needingEyes(
          blocks,
          layout.pages,
          await checkAgainst(printTranscript(blocks), layout.pages, document.pageCount),
        );
  const unreadable = layout.pages.filter((page) => page.unreadable).map(({ number }) => number);
  const runs = chosen.filter(({ firstPage }) => !unreadable.includes(firstPage)).map(pagesOf);
  return { offline, batches: packed(runs, Math.min(BATCH_PAGES, model.limits.images)) };
}
