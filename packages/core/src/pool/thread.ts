import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { messageOf, PdfError } from "../errors.ts";
import { limitError, MILLION } from "../limits.ts";
import type { DocumentHandle, Reply, Request, Work } from "./messages.ts";

export interface Job {
  document: DocumentHandle;
  work: Work;
  timeoutMs: number;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

interface Listener {
  onRoom(): void;
  /** The thread has ended. These jobs were waiting in it, and have not started. */
  onEnd(thread: Thread, unstarted: Job[]): void;
}

/** A thread asks for more when it is down to this many jobs. */
export const LOW_WATER = 4;
/** A page's data is garbage as soon as the page is done. A small nursery stays in the processor's cache. */
const YOUNG_GENERATION_MB = 24;
/** Beside so many pages, starting a thread takes no time. */
const LONG_DOCUMENT_JOBS = 500;
const MEMORY_WATCH_MS = 100;
/** The longest delay that a timer takes. */
const MAX_TIMER_MS = 2 ** 31 - 1;

const { resolve } = createRequire(import.meta.url);
/** Compiled once: threads that share a module also share its optimised code. */
let pdfium: Promise<WebAssembly.Module> | undefined;

/** Reads at once: the event loop's next turn comes only when the caller has loaded its own code. */
async function compilePdfium(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(readFileSync(resolve("@embedpdf/pdfium/pdfium.wasm")));
}

/** One worker thread and the jobs sent to it. The first of them is running, against its time limit. */
export class Thread {
  readonly jobs: Job[] = [];
  /** Ids of the documents that it has open. */
  readonly documents = new Set<number>();
  private readonly worker: Worker;
  private readonly listener: Listener;
  private readonly outbox: Request[] = [];
  private timer: NodeJS.Timeout | undefined;
  private ready = false;
  private served = 0;
  private ended = false;

  constructor(listener: Listener) {
    this.listener = listener;
    // The host's own flags, such as --input-type or a loader, are not meant for this entry.
    this.worker = new Worker(resolve("#worker"), {
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    this.worker.on("message", (message: Reply | "ready") => this.receive(message));
    this.worker.on("error", (error) => this.crash(messageOf(error)));
    this.worker.on("exit", (code) => this.crash(`exit code ${code}`));
    this.worker.unref();
    pdfium ??= compilePdfium();
    pdfium.then(
      (module) => this.worker.postMessage(module),
      (error: unknown) => this.crash(messageOf(error)),
    );
  }

  send(job: Job): void {
    const { document, work } = job;
    if (!this.documents.has(document.id)) this.post({ kind: "open", document });
    this.documents.add(document.id);
    this.post({ kind: "work", id: document.id, work });
    this.served++;
    if (this.jobs.push(job) === 1) this.watch();
  }

  /** After a long document the thread ends, to leave its memory to the work on the result. Another starts when needed. */
  async closeDocument(id: number): Promise<void> {
    if (!this.documents.delete(id)) return;
    if (this.documents.size === 0 && this.served >= LONG_DOCUMENT_JOBS)
      await this.end(new Error("the thread was idle"));
    else this.post({ kind: "close", id });
    this.served = 0;
  }

  /** Stops the thread, and fails the job that it is running. */
  async end(reason: Error): Promise<void> {
    if (this.ended) return;
    this.ended = true;
    clearTimeout(this.timer);
    const [running, ...unstarted] = this.jobs.splice(0);
    const terminated = this.worker.terminate();
    running?.reject(reason);
    this.listener.onEnd(this, unstarted);
    await terminated;
  }

  private post(request: Request): void {
    if (this.outbox.push(request) === 1) setImmediate(() => this.worker.postMessage(this.outbox.splice(0)));
  }

  private crash(cause: string): void {
    const unavailable = new PdfError("engine_unavailable", `the PDF engine did not start (${cause}): reinstall it`);
    void this.end(this.ready ? new Error(`the engine crashed (${cause})`) : unavailable);
  }

  private receive(message: Reply | "ready"): void {
    if (this.ended) return;
    if (message === "ready") this.ready = true;
    else if (message.ok) this.jobs.shift()?.resolve(message.value);
    else if (message.fatal && message.code) void this.end(new PdfError(message.code, message.message));
    else if (message.fatal) this.crash(message.message);
    else
      this.jobs
        .shift()
        ?.reject(message.code ? new PdfError(message.code, message.message) : new Error(message.message));
    if (this.ended) return;
    this.watch();
    if (this.jobs.length <= LOW_WATER) this.listener.onRoom();
  }

  /** Starts the clock of the running job. An idle thread does not keep the process alive. */
  private watch(): void {
    clearTimeout(this.timer);
    const [job] = this.jobs;
    if (job) this.worker.ref();
    else this.worker.unref();
    if (!job || !this.ready) return;
    const expire = (): void => void this.end(new PdfError("timeout", `it took longer than ${job.timeoutMs / 1000} s`));
    this.timer = setTimeout(expire, Math.min(job.timeoutMs, MAX_TIMER_MS));
    if (job.document.engine === "pdfjs") void this.watchMemory(job);
  }

  /** PDFium asks before it takes more memory. pdf.js does not, so its thread is looked at from outside. */
  private async watchMemory(job: Job): Promise<void> {
    const { limits, bytes } = job.document;
    const used = async (): Promise<number> => {
      // Node has this from 22.16 on. It fails if the thread has ended.
      const heap = await this.worker.getHeapStatistics?.().catch(() => undefined);
      return heap ? heap.used_heap_size + heap.external_memory : 0;
    };
    while (this.jobs[0] === job) {
      await sleep(MEMORY_WATCH_MS, undefined, { ref: false });
      const isOver = this.jobs[0] === job && (await used()) > limits.memory * MILLION + 2 * bytes.size;
      if (isOver && this.jobs[0] === job) return this.end(limitError(limits, "memory"));
    }
  }
}
