import type { EngineDocument, OpenRequest, OutlineEntry } from "../engine.ts";
import { damagedError, passwordError } from "../errors.ts";
import { engineLimitError, type Limits, limitError } from "../limits.ts";
import { readMetadata } from "../metadata.ts";
import { readInto, type SharedBytes } from "../source.ts";
import { readTarget } from "./annotations.ts";
import { Canvas } from "./canvas.ts";
import { Fonts } from "./fonts.ts";
import { checkDrawable } from "./limits.ts";
import { type PageHandles, readPage } from "./page.ts";
import { drawPage } from "./render.ts";
import { Pdfium } from "./runtime.ts";
import { saveCopy } from "./save.ts";
import { drawViews } from "./views.ts";

const ERROR_PASSWORD = 4;
/** Its offsets have 32 bits. */
const MOST_FILE_BYTES = 2 ** 32 - 1;
/** PDFium keeps all that it has read until the document is closed: every picture of a scan, for one. */
const MOST_KEPT_BYTES = 16_000_000;

interface OpenFile {
  bytes: SharedBytes;
  /** How many bytes PDFium has read. */
  taken: number;
}

/** Starts PDFium, and gives the function that opens documents in it. */
export function startPdfium(module: WebAssembly.Module): (request: OpenRequest) => EngineDocument {
  const pdfium = new Pdfium(module);
  const { api } = pdfium;
  const files = new Map<number, OpenFile>();
  const canvas = new Canvas(pdfium);
  const readBlock = pdfium.addCallback((access = 0, position = 0, buffer = 0, size = 0) => {
    const file = files.get(access);
    if (!file) return 0;
    file.taken += size;
    const target = pdfium.bytes.subarray(buffer >>> 0, (buffer >>> 0) + size);
    return Number(readInto(file.bytes, position >>> 0, target));
  });

  return ({ name, bytes, password, limits }) => {
    if (bytes.size > MOST_FILE_BYTES) throw engineLimitError("PDFium reads no file of more than 4 GB");
    pdfium.limits = limits;
    // An FPDF_FILEACCESS: the length, the reading function and its argument.
    const access = api.malloc(12);
    for (const [i, value] of [bytes.size, readBlock, access].entries())
      pdfium.view.setUint32(access + 4 * i, value, true);
    const file = { bytes, taken: 0 };
    files.set(access, file);
    const release = (): void => {
      files.delete(access);
      api.free(access);
    };
    const load = (secret: string): number =>
      pdfium.withString(secret, (pointer) => api.FPDF_LoadCustomDocument(access, pointer));
    // A password that was meant for another file of the same run does not lock this one.
    const handle = load(password ?? "") || (password ? load("") : 0);
    if (handle) return { ...wrap(pdfium, canvas, handle, limits, release), isBloated: watchGrowth(file) };
    const locked = api.FPDF_GetLastError() === ERROR_PASSWORD;
    release();
    throw locked ? passwordError(name, password) : damagedError(name);
  };
}

/** What the first request reads, such as the index and the fonts, would be read again, so it earns as much room. */
function watchGrowth(file: OpenFile): () => boolean {
  let first: number | undefined;
  return () => {
    first ??= file.taken;
    return file.taken > 2 * first + MOST_KEPT_BYTES;
  };
}

function wrap(pdfium: Pdfium, canvas: Canvas, document: number, limits: Limits, release: () => void): EngineDocument {
  const { api } = pdfium;
  const formInfo = api.FPDF_GetFormType(document) ? api.PDFiumExt_OpenFormFillInfo() : 0;
  const form = formInfo && api.PDFiumExt_InitFormFillEnvironment(document, formInfo);
  const fonts = new Fonts(pdfium, document);
  // PDFium forgets a picture or a colour space with the last page that uses it, so a page stays open until the next is.
  let lastPage = 0;
  // Always loaded anew, since reading text or pictures changes the page's objects.
  const load = (number: number): PageHandles => {
    pdfium.limits = limits;
    const page = api.FPDF_LoadPage(document, number - 1);
    if (!page) throw new Error("its definition is missing or broken");
    if (lastPage) api.FPDF_ClosePage(lastPage);
    lastPage = page;
    fonts.trim();
    return { document, form, page, fonts, canvas, limits };
  };
  const loadToDraw = (number: number): PageHandles => {
    const handles = load(number);
    checkDrawable(pdfium, handles);
    return handles;
  };
  return {
    async describe() {
      const pageCount = api.FPDF_GetPageCount(document);
      if (pageCount > limits.pages) throw limitError(limits, "pages");
      const labels = Array.from({ length: pageCount }, (_, i) =>
        pdfium.string((buffer, size) => api.FPDF_GetPageLabel(document, i, buffer, size)),
      );
      return {
        pageCount,
        metadata: readMetadata((key) =>
          pdfium.withString(key, (tag) =>
            pdfium.string((buffer, size) => api.FPDF_GetMetaText(document, tag, buffer, size)),
          ),
        ),
        pageLabels: labels.some(Boolean) ? labels : [],
        encrypted: api.FPDF_GetSecurityHandlerRevision(document) >= 0,
        rebuilt: !api.FPDF_DocumentHasValidCrossReferenceTable(document),
      };
    },
    readOutline: async () => readOutline(pdfium, document, limits),
    readPage: async (number, internalLinks) => readPage(pdfium, load(number), number, internalLinks),
    drawPage: async (number, request) => drawPage(pdfium, loadToDraw(number), request),
    drawViews: async (number, views) => drawViews(pdfium, loadToDraw(number), views),
    // Loaded on first use, to spare every other thread the start-up of node:crypto.
    readImages: async (number) => (await import("./images.ts")).readImages(pdfium, loadToDraw(number)),
    rewrite: async () => saveCopy(pdfium, document),
    async close() {
      if (lastPage) api.FPDF_ClosePage(lastPage);
      fonts.trim(0);
      canvas.release();
      if (form) api.PDFiumExt_ExitFormFillEnvironment(form);
      if (formInfo) api.PDFiumExt_CloseFormFillInfo(formInfo);
      api.FPDF_CloseDocument(document);
      release();
    },
  };
}

function readOutline(pdfium: Pdfium, document: number, limits: Limits): OutlineEntry[] {
  const { api } = pdfium;
  const seen = new Set<number>();
  const childrenOf = (parent: number, depth: number): OutlineEntry[] => {
    const entries: OutlineEntry[] = [];
    let mark = api.FPDFBookmark_GetFirstChild(document, parent);
    for (; mark && !seen.has(mark); mark = api.FPDFBookmark_GetNextSibling(document, mark)) {
      if (depth >= limits.depth) throw limitError(limits, "depth");
      seen.add(mark);
      const title = pdfium.string((buffer, size) => api.FPDFBookmark_GetTitle(mark, buffer, size));
      const page = readTarget(pdfium, document, api.FPDFBookmark_GetDest(document, mark), 0)?.page;
      entries.push({ title, ...(page ? { page } : {}), children: childrenOf(mark, depth + 1) });
    }
    return entries;
  };
  return childrenOf(0, 0);
}
