import { createRequire } from "node:module";
import { dirname } from "node:path";
import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist";
import type { EngineDocument, OpenRequest, OutlineEntry } from "../engine.ts";
import { damagedError, PdfError, passwordError } from "../errors.ts";
import { type Limits, limitError } from "../limits.ts";
import { readMetadata } from "../metadata.ts";
import type { ViewPixels } from "../page-access.ts";
import { readInto } from "../source.ts";
import { findPage } from "./annotations.ts";
import { readImages } from "./images.ts";
import { readPage } from "./page.ts";

const LEAST_NODE = 22;

interface Bookmark {
  title: string;
  dest: string | unknown[] | null;
  items: Bookmark[];
}

export async function openWithPdfjs({ name, bytes, password, limits }: OpenRequest): Promise<EngineDocument> {
  if (Number.parseInt(process.versions.node, 10) < LEAST_NODE) {
    throw new PdfError(
      "engine_unavailable",
      `${name} cannot be read with pdf.js, which needs Node ${LEAST_NODE} or later`,
    );
  }
  const { getDocument, OPS, PDFDataRangeTransport } = await import("pdfjs-dist/legacy/build/pdf.mjs");
  const assets = dirname(createRequire(import.meta.url).resolve("pdfjs-dist/package.json"));
  const slice = (begin: number, end: number): Uint8Array => {
    const data = new Uint8Array(end - begin);
    readInto(bytes, begin, data);
    return data;
  };
  const range = new PDFDataRangeTransport(bytes.size, null);
  range.requestDataRange = (begin, end) => queueMicrotask(() => range.onDataRange(begin, slice(begin, end)));
  const task = getDocument({
    ...("fd" in bytes ? { range, disableAutoFetch: true, disableStream: true } : { data: slice(0, bytes.size) }),
    password,
    verbosity: 0,
    fontExtraProperties: true,
    cMapUrl: `${assets}/cmaps/`,
    standardFontDataUrl: `${assets}/standard_fonts/`,
    wasmUrl: `${assets}/wasm/`,
  });
  // A password that was meant for another file of the same run does not lock this one.
  let retried = !password;
  task.onPassword = (answer: (password: string | Error) => void): void => {
    answer(retried ? new Error("locked") : "");
    retried = true;
  };
  const document = await task.promise.catch(async (error: Error) => {
    await task.destroy();
    throw error.name === "PasswordException" ? passwordError(name, password) : damagedError(name, error);
  });

  const withPage = async <T>(number: number, use: (page: PDFPageProxy) => Promise<T>): Promise<T> => {
    const page = await document.getPage(number);
    return use(page).finally(() => page.cleanup());
  };

  return {
    async describe() {
      if (document.numPages > limits.pages) throw limitError(limits, "pages");
      const info = (await document.getMetadata()).info as Record<string, unknown>;
      return {
        pageCount: document.numPages,
        metadata: readMetadata((key) => (typeof info[key] === "string" ? info[key] : "")),
        pageLabels: (await document.getPageLabels()) ?? [],
        encrypted: Boolean(info.EncryptFilterName),
        // pdf.js does not say, so it cannot vouch for a file that lacks its end.
        rebuilt: true,
      };
    },
    readOutline: async () => readOutline(document, (await document.getOutline()) ?? [], limits),
    async readPage(number, internalLinks) {
      const content = await withPage(number, (page) => readPage(document, page, OPS, limits));
      if (!internalLinks) content.links = content.links.filter((link) => link.url);
      return content;
    },
    async drawPage(number, request) {
      const { drawPage } = await import("./render.ts");
      return withPage(number, (page) => drawPage(page, OPS, request, limits));
    },
    async drawViews(number, views) {
      const { drawView } = await import("./render.ts");
      const drawn: ViewPixels[] = [];
      for (const view of views) drawn.push(await withPage(number, (page) => drawView(page, OPS, view, limits)));
      return drawn;
    },
    readImages: (number) => withPage(number, (page) => readImages(page, OPS, limits)),
    close: () => task.destroy(),
  };
}

function readOutline(
  document: PDFDocumentProxy,
  bookmarks: Bookmark[],
  limits: Limits,
  depth = 0,
): Promise<OutlineEntry[]> {
  if (bookmarks.length > 0 && depth >= limits.depth) throw limitError(limits, "depth");
  return Promise.all(
    bookmarks.map(async ({ title, dest, items }) => {
      const page = await findPage(document, dest);
      const children = await readOutline(document, items, limits, depth + 1);
      return { title, ...(page ? { page } : {}), children };
    }),
  );
}
