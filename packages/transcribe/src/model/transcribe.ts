import { tmpdir } from "node:os";
import { join } from "node:path";
import { describePages, openPdf, type PdfSource, resolveSourcePath, type Warning } from "@pdf/core";
import type { Figure } from "@pdf/figures";
import type { Usage } from "@pdf/providers";
import { printTranscript, type TranscriptBlock } from "@pdf/transcribe-format";
import { createWorkingFolder, findWorkingFolder, type WorkingFolder, WriteError } from "@pdf/workdir-guard";
import { digestOf, digestOfFile } from "../batch/digest.ts";
import { tidyUp } from "../batch/finish.ts";
import { checkAgainst } from "../check/check.ts";
import { illustrate, type Transcript } from "../transcribe.ts";
import type { Asking } from "./ask.ts";
import { type ModelPlanOptions, planBatches } from "./plan.ts";
import { type Outcome, runBatches } from "./run.ts";

export interface ModelTranscribeOptions extends ModelPlanOptions {
  /** Requests under way at once. 3 by default. */
  concurrency?: number;
  /** Called before the working folder goes. If it throws, the replies stay for the next run. */
  save?(blocks: TranscriptBlock[], figures: Figure[]): unknown;
}

export interface ModelTranscript extends Transcript {
  model: string;
  /** The pages that the model was asked for. */
  sent: number[];
  /** Those of them that keep their offline block, since the model failed at them. */
  failed: number[];
  /** Of this run: what an earlier one paid for does not count. */
  usage: Usage & { requests: number };
}

const PURPOSE = "model";
const DEFAULT_CONCURRENCY = 3;

/** Has a vision model complete the offline transcript, and takes from it only what passes the check. */
export async function transcribeWithModel(
  source: PdfSource,
  options: ModelTranscribeOptions,
): Promise<ModelTranscript> {
  const { concurrency = DEFAULT_CONCURRENCY } = options;
  if (!Number.isInteger(concurrency) || concurrency < 1)
    throw new RangeError("concurrency must be a whole number from 1");
  // Without a name, the chain of defaults would choose whom the pages are sent to.
  const { describeModel, resolveModels } = await import("@pdf/providers");
  const { id } = describeModel(options.model, options.settings);
  const [model] = (await resolveModels({ ...options.settings, model: id })).models;
  const document = await openPdf(source, options);
  let place: Place | undefined;
  let isPaid = false;
  try {
    const { offline, batches } = await planBatches(document, model, options);
    const spent = { requests: 0, inputTokens: 0, outputTokens: 0 };
    const warnings = new Map(offline.layout.warnings.map((warning) => [warning.message, warning]));
    let outcome: Outcome = { accepted: [], failed: new Map() };
    if (batches.length > 0) {
      const pdf = await (source instanceof Uint8Array ? digestOf([source]) : digestOfFile(resolveSourcePath(source)));
      place = await placeFor(source);
      const asking: Asking = { model, offline, folder: place.folder, pdf, spent, warnings };
      outcome = await runBatches(asking, batches, concurrency).finally(() => {
        isPaid = spent.requests > 0;
      });
    }
    const written = offline.completing(outcome.accepted);
    const { blocks, warnings: aboutFigures, ...made } = await illustrate(document, offline.layout, options, written);
    for (const warning of aboutFigures) warnings.set(warning.message, warning);
    const findings = await checkAgainst(printTranscript(blocks), offline.layout.pages, document.pageCount);
    await options.save?.(blocks, made.figures);
    return {
      ...made,
      blocks,
      pageCount: document.pageCount,
      findings,
      model: model.id,
      sent: batches.flat(),
      failed: [...outcome.failed.keys()].sort((a, b) => a - b),
      usage: spent,
      warnings: [...warnings.values(), ...warnAboutFailures(outcome), ...(place ? await tidyUp(place.folder) : [])],
    };
  } catch (error) {
    const isKept = place && place.kind !== "temporary" && (isPaid || place.kind === "resumed");
    if (place && !isKept) await tidyUp(place.folder);
    if (place && isKept && error instanceof Error && !options.signal?.aborted)
      error.message += ` (the replies so far stay in ${place.folder.path}, and the same run goes on from there)`;
    throw error;
  } finally {
    await document.close();
  }
}

interface Place {
  folder: WorkingFolder;
  /** A temporary folder serves where there is no room beside the PDF. No later run finds it. */
  kind: "new" | "resumed" | "temporary";
}

async function placeFor(source: PdfSource): Promise<Place> {
  if (!(source instanceof Uint8Array)) {
    const path = resolveSourcePath(source);
    const earlier = await findWorkingFolder(path, PURPOSE);
    if (earlier) return { folder: earlier, kind: "resumed" };
    try {
      return { folder: await createWorkingFolder(path, PURPOSE), kind: "new" };
    } catch (error) {
      if (!(error instanceof WriteError)) throw error;
    }
  }
  return { folder: await createWorkingFolder(join(tmpdir(), "transcript.pdf"), PURPOSE), kind: "temporary" };
}

/** One for each block. */
function warnAboutFailures({ failed }: Outcome): Warning[] {
  const byReason = new Map<string, number[]>();
  for (const [page, [reason = ""]] of [...failed].sort(([a], [b]) => a - b))
    byReason.set(reason, [...(byReason.get(reason) ?? []), page]);
  return [...byReason].map(([reason, pages]) => ({
    code: "model_failed",
    pages,
    message: `${describePages(pages)}: the offline block is kept, as the model's was not usable: ${reason.replace(/^pages? \S+ /, "")}`,
  }));
}
