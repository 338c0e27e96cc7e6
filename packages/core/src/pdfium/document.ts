import { type EngineDocument, MAX_DEPTH, type OpenRequest, type OutlineEntry } from "../engine.ts";
import { damagedError, passwordError } from "../errors.ts";
import { readMetadata } from "../metadata.ts";
import { readInto, type SharedBytes } from "../source.ts";
import { readTarget } from "./annotations.ts";
import { type PageHandles, readPage } from "./page.ts";
import { drawPage } from "./render.ts";
import { Pdfium } from "./runtime.ts";
import { saveCopy } from "./save.ts";
import { drawViews } from "./views.ts";

const ERROR_PASSWORD = 4;

/** Starts PDFium, and gives the function that opens documents in it. */
export async function startPdfium(module: WebAssembly.Module): Promise<(request: OpenRequest) => EngineDocument> {
  const pdfium = await Pdfium.start(module);
  const { api } = pdfium;
  const files = new Map<number, SharedBytes>();
  const readBlock = pdfium.addFunction((access = 0, position = 0, buffer = 0, size = 0) => {
    const bytes = files.get(access);
    const target = pdfium.bytes.subarray(buffer >>> 0, (buffer >>> 0) + size);
    return Number(bytes !== undefined && readInto(bytes, position >>> 0, target));
  }, "iiiii");

  return ({ name, bytes, password }) => {
    // An FPDF_FILEACCESS: the length, the reading function and its argument.
    const access = api.malloc(12);
    for (const [i, value] of [bytes.size, readBlock, access].entries())
      pdfium.view.setUint32(access + 4 * i, value, true);
    files.set(access, bytes);
    const release = (): void => {
      files.delete(access);
      api.free(access);
    };
    const load = (secret: string): number =>
      pdfium.withString(secret, (pointer) => api.FPDF_LoadCustomDocument(access, pointer));
    // A password that was meant for another file of the same run does not lock this one.
    const handle = load(password ?? "") || (password ? load("") : 0);
    if (handle) return wrap(pdfium, handle, release);
    const locked = api.FPDF_GetLastError() === ERROR_PASSWORD;
    release();
    throw locked ? passwordError(name, password) : damagedError(name);
  };
}

function wrap(pdfium: Pdfium, document: number, release: () => void): EngineDocument {
  const { api } = pdfium;
  const formInfo = api.FPDF_GetFormType(document) ? api.PDFiumExt_OpenFormFillInfo() : 0;
  const form = formInfo && api.PDFiumExt_InitFormFillEnvironment(document, formInfo);
  // PDFium forgets a font with the last page that uses it, so a page stays open until the next one is.
  let lastPage = 0;
  // Always loaded anew, since reading text or pictures changes the page's objects.
  const load = (number: number): PageHandles => {
    const page = api.FPDF_LoadPage(document, number - 1);
    if (!page) throw new Error("its definition is missing or broken");
    if (lastPage) api.FPDF_ClosePage(lastPage);
    lastPage = page;
    return { document, form, page };
  };
  return {
    async describe() {
      const pageCount = api.FPDF_GetPageCount(document);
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
    readOutline: async () => readOutline(pdfium, document),
    readPage: async (number, internalLinks) => readPage(pdfium, load(number), number, internalLinks),
    drawPage: async (number, request) => drawPage(pdfium, load(number), request),
    drawViews: async (number, views) => drawViews(pdfium, load(number), views),
    // Loaded on first use, to spare every other thread the start-up of node:crypto.
    readImages: async (number) => (await import("./images.ts")).readImages(pdfium, load(number)),
    rewrite: async () => saveCopy(pdfium, document),
    async close() {
      if (lastPage) api.FPDF_ClosePage(lastPage);
      if (form) api.PDFiumExt_ExitFormFillEnvironment(form);
      if (formInfo) api.PDFiumExt_CloseFormFillInfo(formInfo);
      api.FPDF_CloseDocument(document);
      release();
    },
  };
}

function readOutline(pdfium: Pdfium, document: number): OutlineEntry[] {
  const { api } = pdfium;
  const seen = new Set<number>();
  const childrenOf = (parent: number, depth: number): OutlineEntry[] => {
    const entries: OutlineEntry[] = [];
    let mark = depth < MAX_DEPTH ? api.FPDFBookmark_GetFirstChild(document, parent) : 0;
    for (; mark && !seen.has(mark); mark = api.FPDFBookmark_GetNextSibling(document, mark)) {
      seen.add(mark);
      const title = pdfium.string((buffer, size) => api.FPDFBookmark_GetTitle(mark, buffer, size));
      const page = readTarget(pdfium, document, api.FPDFBookmark_GetDest(document, mark), 0)?.page;
      entries.push({ title, ...(page ? { page } : {}), children: childrenOf(mark, depth + 1) });
    }
    return entries;
  };
  return childrenOf(0, 0);
}
