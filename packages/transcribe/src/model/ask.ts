import type { Warning } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";
import type { Model, ModelError, ModelFacts, Part, Usage } from "@pdf/providers";
import type { WorkingFolder } from "@pdf/workdir-guard";
import { digestOf } from "../batch/digest.ts";
import { readRecord, writeRecord } from "../batch/store.ts";
import type { Offline } from "./offline.ts";
import { briefFor, rulesFor } from "./prompt.ts";

/** One request. With `reasons`, it is the second try for its pages, and has the sharp pictures. */
export interface Question {
  pages: number[];
  reasons?: ReadonlyMap<number, readonly string[]>;
}

/** A failure here is one that the same request would meet again, and a smaller one may not. */
export type Answer = { text: string } | { failure: string };

export interface Asking {
  model: Model;
  offline: Offline;
  folder: WorkingFolder;
  /** SHA-256 of the PDF. */
  pdf: string;
  /** Of this run alone. */
  spent: Usage & { requests: number };
  warnings: Map<string, Warning>;
}

const OWN_TO_THE_REQUEST = new Set(["reply_cut_off", "reply_refused", "reply_empty", "request_too_large"]);
const POINTS_PER_INCH = 72;
const DPI = { lr: 72, hr: 300 };

/**
 * Every answer is kept in the working folder under the digest of its question. A run that starts again asks the same
 * questions, and so gets as far as the last one came without a request.
 */
export async function ask(asking: Asking, { pages, reasons }: Question): Promise<Answer> {
  const { model, offline, folder, spent } = asking;
  const system = rulesFor(offline.options);
  const objections = [...new Set(pages.flatMap((page) => reasons?.get(page) ?? []))];
  const brief = await briefFor(pages, offline.draftOf(pages), objections);
  const name = `reply-${(await digestOf([asking.pdf, model.id, system, brief])).slice(0, 32)}`;
  const known = await readRecord<Answer>(folder, name);
  if (known) return known;

  const pictures = await Promise.all(pages.map((page) => showPage(asking, page, reasons ? "hr" : "lr")));
  const parts: Part[] = [...pictures.flat(), { type: "text", text: brief }];
  const { usage, ...answer } = await model
    .complete({ system, parts, signal: offline.options.signal })
    .catch((error: ModelError) => {
      if (!OWN_TO_THE_REQUEST.has(error.code)) throw error;
      return { failure: error.message, usage: error.usage };
    });
  spent.requests++;
  spent.inputTokens += usage?.inputTokens ?? 0;
  spent.outputTokens += usage?.outputTokens ?? 0;
  await writeRecord(folder, name, answer);
  return answer;
}

async function showPage(
  { model, offline, folder, warnings }: Asking,
  page: number,
  size: keyof typeof DPI,
): Promise<Part[]> {
  const { renderPages } = await import("@pdf/render");
  const layout = offline.layout.pages.find(({ number }) => number === page) as PageLayout;
  const parts: Part[] = [];
  const drawn = await renderPages(
    offline.document,
    async ({ data }) => {
      await folder.write(`${size}/page-${page}.jpg`, data, { overwrite: true });
      parts.push({ type: "text", text: `Page ${page}:` }, { type: "image", data, mediaType: "image/jpeg" });
    },
    { pages: [page], format: "jpeg", dpi: dpiFor(layout, model, size) },
  ).catch((error: Error & { code?: string }) => {
    if (error.code !== "damaged_pdf" && error.code !== "timeout") throw error;
    parts.push({ type: "text", text: `Page ${page} has no picture: keep its draft.` });
    return { warnings: [{ code: "damaged_page", message: error.message, pages: [page] }] };
  });
  for (const warning of drawn.warnings) warnings.set(warning.message, warning);
  return parts;
}

/** Lowered as far as the provider's limit for a picture's longer side needs. */
function dpiFor({ width, height }: PageLayout, { limits }: ModelFacts, size: keyof typeof DPI): number {
  return Math.min(DPI[size], (POINTS_PER_INCH * limits.imageSide) / Math.max(width, height));
}

export function estimatePictureTokens(page: PageLayout, model: ModelFacts): number {
  const scale = dpiFor(page, model, "lr") / POINTS_PER_INCH;
  return model.estimateImageTokens(Math.ceil(page.width * scale), Math.ceil(page.height * scale));
}
