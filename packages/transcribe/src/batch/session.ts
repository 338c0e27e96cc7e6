import { resolve } from "node:path";
import { type OpenOptions, openPdf, type PdfDocument, resolveSourcePath } from "@pdf/core";
import type { LayoutOptions } from "@pdf/extract";
import type { TranscriptBlock } from "@pdf/transcribe-format";
import { createWorkingFolder, findWorkingFolder, type WorkingFolder } from "@pdf/workdir-guard";
import type { TranscribeOptions } from "../transcribe.ts";
import { digestOfFile } from "./digest.ts";
import { BatchError } from "./errors.ts";
import { readRecord, writeRecord } from "./store.ts";

export type BatchOptions = OpenOptions & Pick<LayoutOptions, "onProgress">;

export interface StartOptions extends Omit<TranscribeOptions, "figures"> {
  /** The finished transcript shows each picture, chart, diagram and doubtful formula: from `NAME.assets`, or by a data URI. */
  figures?: "files" | "embed";
}

/** What the first call settles for all that follow. */
const SETTINGS = ["merge", "dropFurniture", "tables", "math", "ocr", "lang", "langData", "annotations"] as const;

interface Plan {
  /** SHA-256 of the PDF. */
  pdf: string;
  pages: number[];
  settings: Pick<TranscribeOptions, (typeof SETTINGS)[number]>;
  figures?: StartOptions["figures"];
}

interface Accepted {
  /** Of the blocks as they were given, to know them again. */
  digest: string;
  /** They take the place of earlier blocks for the same pages, so a widened one stands here in full. */
  blocks: TranscriptBlock[];
}

export interface Session {
  path: string;
  document: PdfDocument;
  folder: WorkingFolder;
  plan: Plan;
  /** It was begun by this call. */
  isNew: boolean;
  digests: string[];
  blocks: TranscriptBlock[];
  /** Every block that was ever accepted, the oldest first. */
  history: TranscriptBlock[];
  /** The pages that no block holds yet. */
  left: number[];
}

const PURPOSE = "batch";

/** Runs `use` on the transcription of a PDF that is under way. With `start`, one is begun if there is none. */
export async function withSession<T>(
  pdf: string | URL,
  options: BatchOptions & { start?: StartOptions },
  use: (session: Session) => Promise<T>,
): Promise<T> {
  const document = await openPdf(pdf, options);
  try {
    return await use(await loadSession(resolveSourcePath(pdf), document, options.start));
  } finally {
    await document.close();
  }
}

async function loadSession(path: string, document: PdfDocument, start?: StartOptions): Promise<Session> {
  const [pdf, found] = await Promise.all([digestOfFile(path), findWorkingFolder(path, PURPOSE)]);
  const stored = found && (await readRecord<Plan>(found, "plan"));
  if (!stored && !start)
    throw new BatchError("no_batch", `${document.name} is not being transcribed: start with pdf batch next`);
  const settings: Plan["settings"] = Object.fromEntries(SETTINGS.map((key) => [key, start?.[key]]));
  settings.langData &&= resolve(settings.langData);
  const plan = stored ?? { pdf, pages: document.selectPages(start?.pages), settings, figures: start?.figures };
  const folder = found ?? (await createWorkingFolder(path, PURPOSE));
  if (!stored) await writeRecord(folder, "plan", plan);

  const anew = `delete ${folder.path} with pdf clean to start anew`;
  if (plan.pdf !== pdf)
    throw new BatchError("pdf_changed", `${document.name} has changed since its first batch: restore it, or ${anew}`);
  if (start?.pages !== undefined && String(document.selectPages(start.pages)) !== String(plan.pages))
    throw new BatchError("batch_conflict", `${document.name} was begun with other pages: name none, or ${anew}`);

  const digests: string[] = [];
  const history: TranscriptBlock[] = [];
  let blocks: TranscriptBlock[] = [];
  for (;;) {
    const batch = await readRecord<Accepted>(folder, `batch-${digests.length + 1}`);
    if (!batch) break;
    digests.push(batch.digest);
    history.push(...batch.blocks);
    blocks = withBlocks(blocks, batch.blocks);
  }
  return { path, document, folder, plan, isNew: !stored, digests, blocks, history, left: pagesAfter(plan, blocks) };
}

export function withBlocks(blocks: readonly TranscriptBlock[], added: readonly TranscriptBlock[]): TranscriptBlock[] {
  const [from, to] = [added[0]?.firstPage ?? 0, added.at(-1)?.lastPage ?? 0];
  return [
    ...blocks.filter(({ lastPage }) => lastPage < from),
    ...added,
    ...blocks.filter(({ firstPage }) => firstPage > to),
  ];
}

export function pagesAfter({ pages }: Plan, blocks: readonly TranscriptBlock[]): number[] {
  const last = blocks.at(-1)?.lastPage ?? 0;
  return pages.filter((page) => page > last);
}

/** One new file takes the whole batch, so that a kill can neither split it nor harm an earlier one. */
export async function storeBatch({ folder, digests, document }: Session, batch: Accepted): Promise<void> {
  await writeRecord(folder, `batch-${digests.length + 1}`, batch).catch((error: { code?: string }) => {
    if (error.code !== "output_exists") throw error;
    const message = `${document.name} got other blocks for these pages meanwhile: go on with pdf batch next`;
    throw new BatchError("batch_conflict", message);
  });
}
