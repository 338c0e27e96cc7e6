// The entry of each worker thread: opens documents on first use, and answers requests one at a time.
import { parentPort } from "node:worker_threads";
import type { EngineDocument } from "./engine.ts";
import { messageOf, PdfError } from "./errors.ts";
import type { PageContent } from "./page/content.ts";
import type { PageAccess } from "./page-access.ts";
import { startPdfium } from "./pdfium/document.ts";
import type { Pixels } from "./pixels.ts";
import type { DocumentHandle, Reply, Request, Work } from "./pool/messages.ts";

/** The main thread compiles PDFium while this one starts. */
let receiveModule: (module: WebAssembly.Module) => void;
const started = new Promise<WebAssembly.Module>((resolve) => {
  receiveModule = resolve;
}).then(startPdfium);
void started.then(() => parentPort?.postMessage("ready"));

type Task = (page: PageContent | PageAccess | Pixels, settings: unknown) => unknown;

const handles = new Map<number, DocumentHandle>();
const documents = new Map<number, EngineDocument>();
const tasks = new Map<string, Task>();

async function open(handle: DocumentHandle): Promise<EngineDocument> {
  const document =
    handle.engine === "pdfium"
      ? (await started)(handle)
      : await (await import("./pdfjs/document.ts")).openWithPdfjs(handle);
  documents.set(handle.id, document);
  return document;
}

async function close(id: number): Promise<void> {
  await documents.get(id)?.close();
  documents.delete(id);
}

/** Adds to `transfer` the pixels of its result, which are handed over instead of copied. */
async function perform(handle: DocumentHandle, work: Work, transfer: ArrayBuffer[]): Promise<unknown> {
  const document = documents.get(handle.id) ?? (await open(handle));
  if (work.kind === "describe") return document.describe();
  if (work.kind === "outline") return document.readOutline();
  if (work.kind === "rewrite") return document.rewrite?.() ?? Promise.reject(new Error("PDFium cannot open it"));
  if (work.kind === "draw") {
    const { pixels, missingFonts } = await document.drawPage(work.number, work.request);
    if (!pixels) return { missingFonts };
    const lent = work.task === undefined ? pixels.data : await (await loadTask(work.task))(pixels, work.settings);
    const data = new Uint8Array(lent as Uint8Array);
    transfer.push(data.buffer);
    return { missingFonts, pixels: { ...pixels, data } };
  }
  if (work.kind === "images") {
    const found = await document.readImages(work.number);
    for (const { pixels } of found.images) if (pixels) transfer.push(pixels.data.buffer as ArrayBuffer);
    return found;
  }
  if (work.kind === "inspect") {
    const access: PageAccess = {
      read: () => document.readPage(work.number, false),
      draw: (views) => document.drawViews(work.number, views),
    };
    return (await loadTask(work.task))(access, work.settings);
  }
  const page = await document.readPage(work.number, work.internalLinks);
  if (work.task === undefined) return page;
  return (await loadTask(work.task))(page, work.settings);
}

async function loadTask(module: string): Promise<Task> {
  if (!tasks.has(module)) tasks.set(module, (await import(module)).default);
  return tasks.get(module) as Task;
}

async function handle(request: Request): Promise<void> {
  if (request.kind === "open") {
    handles.set(request.document.id, request.document);
    return;
  }
  if (request.kind === "close") {
    handles.delete(request.id);
    return close(request.id);
  }
  const reply = (message: Reply, transfer?: ArrayBuffer[]): void => parentPort?.postMessage(message, transfer);
  try {
    const transfer: ArrayBuffer[] = [];
    if (documents.get(request.id)?.isBloated?.()) await close(request.id);
    const value = await perform(handles.get(request.id) as DocumentHandle, request.work, transfer);
    reply({ ok: true, value }, transfer);
  } catch (error) {
    // After a trap or an exhausted stack or memory, PDFium's state cannot be trusted.
    const fatal = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    const refusal =
      error instanceof PdfError ? error : fatal && error.cause instanceof PdfError ? error.cause : undefined;
    reply({ ok: false, code: refusal?.code, message: messageOf(refusal ?? error), fatal });
  }
}

let queue: Promise<unknown> = started;
parentPort?.on("message", (message: Request[] | WebAssembly.Module) => {
  if (Array.isArray(message)) for (const request of message) queue = queue.then(() => handle(request));
  else receiveModule(message);
});
