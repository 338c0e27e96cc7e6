import { openWithFirstEngine } from "./choose-engine.ts";
import type { DocumentInfo, EngineName, OutlineEntry } from "./engine.ts";
import { messageOf, PdfError, type Warning } from "./errors.ts";
import { checkSignature } from "./file-signature.ts";
import type { PageContent } from "./page/content.ts";
import { checkPages, parsePageRange } from "./page-range.ts";
import type { DocumentHandle, Work } from "./pool/messages.ts";
import { createWorkerPool, type Pool, type WorkerPool } from "./pool/pool.ts";
import { loadSource, type PdfSource } from "./source.ts";

export interface OpenOptions {
  password?: string;
  /** By default PDFium, and pdf.js for a file that PDFium refuses. */
  engine?: EngineName;
  /** For each page, and for opening. 30 seconds by default. */
  pageTimeoutMs?: number;
  /** By default, one that all documents share. */
  pool?: WorkerPool;
  /** What messages call the file. By default its path. */
  name?: string;
  /** Aborting closes the document. */
  signal?: AbortSignal;
}

/**
 * A module whose default export turns a `PageContent` into a `T` of plain data. It runs in the worker thread that read
 * the page, within the page's time limit.
 */
export interface PageTask<T> {
  module: URL;
  /** Never set: it only carries the type. */
  result?: T;
}

export interface ReadOptions<T> {
  /** A range such as `1,3,7-9`, or page numbers. By default all. */
  pages?: string | readonly number[];
  task?: PageTask<T>;
  /** False leaves out links to other pages, which are slow to look up and of which a slide may have dozens. */
  internalLinks?: boolean;
}

export type PageResult<T> = { number: number } & ({ ok: true; value: T } | { ok: false; error: PdfError });

export interface PdfDocument extends Readonly<DocumentInfo> {
  readonly name: string;
  readonly engine: EngineName;
  readonly warnings: readonly Warning[];
  /** The pages that a range or a list names, checked against this document. By default all. */
  selectPages(pages?: string | readonly number[]): number[];
  readOutline(): Promise<OutlineEntry[]>;
  readPage(number: number): Promise<PageContent>;
  /** The pages in order, read side by side. A page that is damaged or out of time comes as an error. */
  readPages<T = PageContent>(options?: ReadOptions<T>): AsyncIterable<PageResult<T>>;
  close(): Promise<void>;
}

const DEFAULT_TIMEOUT_MS = 30_000;
/** Pages asked for ahead of the reader, for each thread. It bounds memory when the reader is slow. */
const READ_AHEAD = 24;

let sharedPool: WorkerPool | undefined;
let nextId = 1;

function getSharedPool(): WorkerPool {
  sharedPool ??= createWorkerPool();
  return sharedPool;
}

/** Whoever opens a document closes it. */
export async function openPdf(source: PdfSource, options: OpenOptions = {}): Promise<PdfDocument> {
  const { password, signal, pageTimeoutMs = DEFAULT_TIMEOUT_MS } = options;
  signal?.throwIfAborted();
  const name = options.name ?? (source instanceof Uint8Array ? "the PDF" : String(source));
  const pool = (options.pool ?? getSharedPool()) as Pool;
  const { bytes, release } = await loadSource(source, name);

  const handles: DocumentHandle[] = (options.engine ? [options.engine] : (["pdfium", "pdfjs"] as const)).map(
    (engine) => ({ id: nextId++, engine, name, bytes, password }),
  );
  let closed: Error | undefined;
  const close = async (): Promise<void> => {
    if (closed) return;
    const reason: Error = signal?.aborted ? signal.reason : new PdfError("document_closed", `${name} was closed`);
    closed = reason;
    signal?.removeEventListener("abort", close);
    await Promise.all(handles.map(({ id }) => pool.release(id, reason)));
    await release();
  };
  signal?.addEventListener("abort", close);

  try {
    signal?.throwIfAborted();
    checkSignature(bytes, name);
    const run = (handle: DocumentHandle, work: Work): Promise<unknown> =>
      closed ? Promise.reject(closed) : pool.run(handle, work, pageTimeoutMs);
    const { handle, info, warnings } = await openWithFirstEngine(handles, (each) => run(each, { kind: "describe" }));

    const read = async <T>(
      number: number,
      { task, internalLinks = true }: ReadOptions<T> = {},
    ): Promise<PageResult<T>> => {
      try {
        const value = await run(handle, { kind: "page", number, task: task?.module.href, internalLinks });
        return { number, ok: true, value: value as T };
      } catch (cause) {
        const code = cause instanceof PdfError ? cause.code : "damaged_page";
        return {
          number,
          ok: false,
          error: new PdfError(code, `page ${number} cannot be read: ${messageOf(cause)}`, { cause }),
        };
      }
    };
    const settle = async <T>(pending: Promise<PageResult<T>>): Promise<PageResult<T>> => {
      const result = await pending;
      if (closed) throw closed;
      if (!result.ok && result.error.code === "document_closed") throw result.error;
      return result;
    };

    return {
      ...info,
      name,
      engine: handle.engine,
      warnings,
      close,
      selectPages: (pages) => selectPages(pages, info.pageCount, name),
      readOutline: () => run(handle, { kind: "outline" }) as Promise<OutlineEntry[]>,
      async readPage(number) {
        checkPages([number], info.pageCount);
        const result = await settle(read<PageContent>(number));
        if (result.ok) return result.value;
        throw result.error;
      },
      async *readPages<T>(options: ReadOptions<T> = {}) {
        const pending: Promise<PageResult<T>>[] = [];
        for (const number of selectPages(options.pages, info.pageCount, name)) {
          pending.push(read(number, options));
          if (pending.length >= READ_AHEAD * pool.size) yield settle(pending.shift() as Promise<PageResult<T>>);
        }
        for (const result of pending) yield settle(result);
      },
    };
  } catch (error) {
    await close();
    throw signal?.aborted ? signal.reason : error;
  }
}

function selectPages(pages: string | readonly number[] | undefined, pageCount: number, name: string): number[] {
  try {
    return typeof pages === "object" ? checkPages(pages, pageCount) : parsePageRange(pages ?? "1-", pageCount);
  } catch (cause) {
    throw new PdfError("invalid_page_range", `${name}: ${messageOf(cause)}`);
  }
}
