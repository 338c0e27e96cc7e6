// The entry of each worker thread: opens documents on first use, and answers requests one at a time.
import { parentPort, workerData } from "node:worker_threads";
import type { EngineDocument } from "./engine.ts";
import { messageOf, PdfError } from "./errors.ts";
import type { PageContent } from "./page/content.ts";
import { startPdfium } from "./pdfium/document.ts";
import type { DocumentHandle, Reply, Request, Work, WorkerSetup } from "./pool/messages.ts";

const openWithPdfium = await startPdfium((workerData as WorkerSetup).pdfium);
const documents = new Map<number, EngineDocument>();
const tasks = new Map<string, (page: PageContent) => unknown>();

async function open(handle: DocumentHandle): Promise<EngineDocument> {
  const document =
    handle.engine === "pdfium"
      ? openWithPdfium(handle)
      : await (await import("./pdfjs/document.ts")).openWithPdfjs(handle);
  documents.set(handle.id, document);
  return document;
}

async function perform(handle: DocumentHandle, work: Work): Promise<unknown> {
  const document = documents.get(handle.id) ?? (await open(handle));
  if (work.kind === "describe") return document.describe();
  const page = await document.readPage(work.number);
  if (work.task === undefined) return page;
  if (!tasks.has(work.task)) tasks.set(work.task, (await import(work.task)).default);
  return tasks.get(work.task)?.(page);
}

async function handle(request: Request): Promise<void> {
  if (request.kind === "close") {
    await documents.get(request.id)?.close();
    documents.delete(request.id);
    return;
  }
  const reply = (message: Reply): void => parentPort?.postMessage(message);
  try {
    reply({ ok: true, value: await perform(request.document, request.work) });
  } catch (error) {
    // After a trap or an exhausted stack or memory, PDFium's state cannot be trusted.
    const fatal = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    reply({ ok: false, code: error instanceof PdfError ? error.code : undefined, message: messageOf(error), fatal });
  }
}

let queue = Promise.resolve();
parentPort?.on("message", (request: Request) => {
  queue = queue.then(() => handle(request));
});
parentPort?.postMessage("ready");
