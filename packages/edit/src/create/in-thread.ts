import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { PdfError, type PdfErrorCode } from "@pdf/core";
import { EditError, type EditErrorCode } from "../errors.ts";
import type { Manuscript } from "./lay-out.ts";

/** An error would lose its class and its code between threads. */
export type Reply = { bytes: Uint8Array } | { name: string; code?: string; message: string };

/** The layout library works in one call, which can be stopped only by ending its thread. */
export async function layOutInThread(manuscript: Manuscript, signal: AbortSignal | undefined): Promise<Uint8Array> {
  // A URL cannot be cloned.
  const workerData = { ...manuscript, font: manuscript.font instanceof URL ? manuscript.font.href : manuscript.font };
  // The host's own flags, such as --input-type or a loader, are not meant for this entry.
  const worker = new Worker(createRequire(import.meta.url).resolve("#lay-out-thread"), {
    execArgv: [],
    workerData,
  });
  try {
    const [reply] = (await once(worker, "message", { signal })) as [Reply];
    if ("bytes" in reply) return reply.bytes;
    if (reply.name === "EditError") throw new EditError(reply.code as EditErrorCode, reply.message);
    throw reply.name === "PdfError"
      ? new PdfError(reply.code as PdfErrorCode, reply.message)
      : new Error(reply.message);
  } finally {
    await worker.terminate();
    signal?.throwIfAborted();
  }
}
