import { availableParallelism } from "node:os";
import { PdfError } from "../errors.ts";
import type { DocumentHandle, Work } from "./messages.ts";
import { type Job, LOW_WATER, Thread } from "./thread.ts";

/** Worker threads that documents share. They never keep the process alive. */
export interface WorkerPool {
  readonly size: number;
  /** Stops the threads. Work that is under way fails. */
  close(): Promise<void>;
}

/** Each thread has its own copy of the engine, and past this many the main thread is the bottleneck. */
const MOST_THREADS_BY_DEFAULT = 8;
/** Jobs sent to a thread at once, so that it need not wait for the main thread between pages. */
const JOBS_IN_FLIGHT = 12;

export function createWorkerPool(size: number = Math.min(availableParallelism(), MOST_THREADS_BY_DEFAULT)): WorkerPool {
  if (!Number.isInteger(size) || size < 1) throw new RangeError(`a pool needs at least one thread, not ${size}`);
  return new Pool(size);
}

export class Pool implements WorkerPool {
  readonly size: number;
  private readonly threads = new Set<Thread>();
  private waiting: Job[] = [];

  constructor(size: number) {
    this.size = size;
    // They start while the caller is still loading its code and its first file.
    for (let i = 0; i < Math.min(size, 2); i++) this.startThread();
  }

  run(document: DocumentHandle, work: Work, timeoutMs: number): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ document, work, timeoutMs, resolve, reject });
      if (this.threads.size < this.size || [...this.threads].some(({ jobs }) => jobs.length <= LOW_WATER))
        this.dispatch();
    });
  }

  /** Fails the document's unfinished jobs, stops threads that are busy with it, and closes it in the others. */
  async release(id: number, reason: Error): Promise<void> {
    const isOwn = (job: Job): boolean => job.document.id === id;
    const ending = [...this.threads].map((thread) => {
      if (!thread.jobs.some(isOwn)) return thread.closeDocument(id);
      for (const job of thread.jobs.filter(isOwn)) job.reject(reason);
      this.waiting.unshift(...thread.jobs.splice(0).filter((job) => !isOwn(job)));
      this.drop(isOwn, reason);
      return thread.end(reason);
    });
    this.drop(isOwn, reason);
    await Promise.all(ending);
  }

  async close(): Promise<void> {
    const reason = new PdfError("document_closed", "the worker pool was closed");
    this.drop(() => true, reason);
    for (const thread of this.threads) for (const job of thread.jobs.splice(0)) job.reject(reason);
    await Promise.all([...this.threads].map((thread) => thread.end(reason)));
  }

  private drop(isDropped: (job: Job) => boolean, reason: Error): void {
    for (const job of this.waiting.filter(isDropped)) job.reject(reason);
    this.waiting = this.waiting.filter((job) => !isDropped(job));
  }

  private dispatch(): void {
    while (this.waiting.length > 0) {
      const thread = this.leastBusyThread();
      const index = thread.jobs.length < JOBS_IN_FLIGHT ? this.nextJobFor(thread) : -1;
      if (index < 0) return;
      thread.send(this.waiting.splice(index, 1)[0] as Job);
    }
  }

  /** Opening a document and its fonts costs as much as many pages, so a thread helps with another's only when idle. */
  private nextJobFor(thread: Thread): number {
    const others = [...this.threads].filter((other) => other !== thread);
    // A slow job that waited in a busy thread could leave another thread idle for seconds.
    const first = (test: (id: number) => boolean): number =>
      this.waiting.findIndex(
        ({ document, work }) => !(work.kind === "inspect" && work.slow && thread.jobs.length > 0) && test(document.id),
      );
    const own = first((id) => !others.some((other) => other.documents.has(id)));
    if (own >= 0) return own;
    const shared = first((id) => thread.documents.has(id));
    return shared >= 0 || thread.jobs.length > 1 ? shared : first(() => true);
  }

  private leastBusyThread(): Thread {
    const [least] = [...this.threads].sort((a, b) => a.jobs.length - b.jobs.length);
    if (least && (least.jobs.length === 0 || this.threads.size >= this.size)) return least;
    return this.startThread();
  }

  private startThread(): Thread {
    const thread = new Thread({
      onRoom: () => this.dispatch(),
      onEnd: (ended, unstarted) => {
        this.threads.delete(ended);
        this.waiting.unshift(...unstarted);
        this.dispatch();
      },
    });
    this.threads.add(thread);
    return thread;
  }
}
