import { openWithFirstEngine } from "./choose-engine.ts";
import type { DocumentInfo, EngineName, OutlineEntry } from "./engine.ts";
import { messageOf, PdfError, type PdfErrorCode, type Warning } from "./errors.ts";
import { checkSignature } from "./file-signature.ts";
import { type Limits, resolveLimits } from "./limits.ts";
import type { PageContent } from "./page/content.ts";
import { checkPages, parsePageRange } from "./page-range.ts";
import type { PageImages, PagePixels } from "./pixels.ts";
import type { DocumentHandle, Work } from "./pool/messages.ts";
import { createWorkerPool, type Pool, type WorkerPool } from "./pool/pool.ts";
import { DEFAULT_MAX_PIXELS } from "./raster/budget.ts";
import { renderPage } from "./render-page.ts";
import { loadSource, type PdfSource } from "./source.ts";

export interface OpenOptions {
  password?: string;
  /** By default PDFium, and pdf.js for a file that PDFium refuses. */
  engine?: EngineName;
  /** For each page, and for opening. 30 seconds by default. */
  pageTimeoutMs?: number;
  limits?: Partial<Limits>;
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
  /** Plain data, which the function gets after the page. */
  settings?: unknown;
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

export interface RenderOptions extends Pick<ReadOptions<unknown>, "pages"> {
  /** 150 by default. */
  dpi?: number;
  /** A page that would have more is drawn at a lower resolution, with a warning. 40 million by default. */
  maxPixels?: number;
  /**
   * Gives for each page a task that gets its pixels and their `dpi`, in the thread that drew them, and whose result takes
   * the place of their `data`. That spares copying them, which takes longer than drawing a page of text.
   */
  encoder?: (page: number) => PageTask<Uint8Array>;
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
  /** Like `readPages`, as a viewer shows them: on white, with annotations and form fields. */
  renderPages(options?: RenderOptions): AsyncIterable<PageResult<PagePixels>>;
  /** Like `readPages`, for the pictures that are embedded in them. */
  readImages(options?: Pick<ReadOptions<unknown>, "pages">): AsyncIterable<PageResult<PageImages>>;
  /** The file written anew by PDFium, which mends its structure and keeps its encryption. */
  rewrite(): Promise<Uint8Array>;
  /**
   * Like `readPages`, for a task that needs pixels: its function gets a `PageAccess` and the request's settings. A
   * `slow` task takes seconds, so it waits for an idle thread and has four times the time limit.
   */
  inspectPages<T>(
    task: PageTask<T>,
    requests: readonly { number: number; settings: unknown }[],
    options?: { slow?: boolean },
  ): AsyncIterable<PageResult<T>>;
  close(): Promise<void>;
}

const DEFAULT_TIMEOUT_MS = 30_000;
const SLOW_TASK_FACTOR = 4;
const DEFAULT_DPI = 150;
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
  const limits = resolveLimits(options.limits);
  const pool = (options.pool ?? getSharedPool()) as Pool;
  const { bytes, release } = await loadSource(source, name, limits);

  const handles: DocumentHandle[] = (options.engine ? [options.engine] : (["pdfium", "pdfjs"] as const)).map(
    (engine) => ({ id: nextId++, engine, name, bytes, password, limits }),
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
    const run = (handle: DocumentHandle, work: Work, timeoutMs = pageTimeoutMs): Promise<unknown> =>
      closed ? Promise.reject(closed) : pool.run(handle, work, timeoutMs);
    const { handle, info, warnings } = await openWithFirstEngine(handles, (each) => run(each, { kind: "describe" }));

    const engines = { main: handle, withSystemFonts: handles[handles.indexOf(handle) + 1], run };

    const read = <T>(number: number, { task, internalLinks = true }: ReadOptions<T> = {}): Promise<T> =>
      run(handle, {
        kind: "page",
        number,
        task: task?.module.href,
        settings: task?.settings,
        internalLinks,
      }) as Promise<T>;
    const settle = async <T>(pending: Promise<PageResult<T>>): Promise<PageResult<T>> => {
      const result = await pending;
      if (closed) throw closed;
      if (!result.ok && result.error.code === "document_closed") throw result.error;
      return result;
    };
    async function* inOrder<T>(
      pages: ReadOptions<T>["pages"],
      ahead: number,
      work: (number: number) => Promise<T>,
    ): AsyncIterable<PageResult<T>> {
      const pending: Promise<PageResult<T>>[] = [];
      for (const number of selectPages(pages, info.pageCount, name)) {
        pending.push(resultOf(number, work(number)));
        if (pending.length >= ahead) yield settle(pending.shift() as Promise<PageResult<T>>);
      }
      for (const result of pending) yield settle(result);
    }
    // A page's pixels take megabytes, so only just enough are asked for to keep every thread busy.
    const pixelsAhead = pool.size + 1;

    return {
      ...info,
      name,
      engine: handle.engine,
      warnings,
      close,
      selectPages: (pages) => selectPages(pages, info.pageCount, name),
      readOutline: () =>
        (run(handle, { kind: "outline" }) as Promise<OutlineEntry[]>).catch((cause: unknown) => {
          throw closed ?? explained(cause, "damaged_pdf", `${name}: its outline`);
        }),
      rewrite: () => run(handle, { kind: "rewrite" }) as Promise<Uint8Array>,
      async readPage(number) {
        checkPages([number], info.pageCount);
        const result = await settle(resultOf(number, read<PageContent>(number)));
        if (result.ok) return result.value;
        throw result.error;
      },
      readPages: (options = {}) => inOrder(options.pages, READ_AHEAD * pool.size, (number) => read(number, options)),
      renderPages({ pages, dpi = DEFAULT_DPI, maxPixels = DEFAULT_MAX_PIXELS, encoder } = {}) {
        if (!(dpi > 0 && maxPixels >= 1)) throw new RangeError("dpi must be above 0, and maxPixels at least 1");
        return inOrder(pages, encoder ? 2 * pool.size : pixelsAhead, (number) =>
          renderPage(engines, number, { dpi, maxPixels }, encoder?.(number)),
        );
      },
      inspectPages<T>(
        { module }: PageTask<T>,
        requests: readonly { number: number; settings: unknown }[],
        { slow = false } = {},
      ) {
        const settings = new Map(requests.map((request) => [request.number, request.settings]));
        const limit = (slow ? SLOW_TASK_FACTOR : 1) * pageTimeoutMs;
        return inOrder([...settings.keys()], READ_AHEAD * pool.size, (number) => {
          const work: Work = { kind: "inspect", number, task: module.href, settings: settings.get(number), slow };
          return run(handle, work, limit) as Promise<T>;
        });
      },
      readImages: ({ pages } = {}) =>
        inOrder(pages, pixelsAhead, (number) => run(handle, { kind: "images", number }) as Promise<PageImages>),
    };
  } catch (error) {
    await close();
    throw signal?.aborted ? signal.reason : error;
  }
}

async function resultOf<T>(number: number, work: Promise<T>): Promise<PageResult<T>> {
  try {
    return { number, ok: true, value: await work };
  } catch (cause) {
    return { number, ok: false, error: explained(cause, "damaged_page", `page ${number}`) };
  }
}

function explained(cause: unknown, otherwise: PdfErrorCode, part: string): PdfError {
  const code = cause instanceof PdfError ? cause.code : otherwise;
  return new PdfError(code, `${part} cannot be read: ${messageOf(cause)}`, { cause });
}

/** The pages that a range or a list names, by default all. An error names the file. */
export function selectPages(pages: string | readonly number[] | undefined, pageCount: number, name: string): number[] {
  try {
    return typeof pages === "object" ? checkPages(pages, pageCount) : parsePageRange(pages ?? "1-", pageCount);
  } catch (cause) {
    throw new PdfError("invalid_page_range", `${name}: ${messageOf(cause)}`);
  }
}
