import { createRequire } from "node:module";
import { dirname } from "node:path";
import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist";
import { type EngineDocument, MAX_DEPTH, type OpenRequest, type OutlineEntry } from "../engine.ts";
import { damagedError, PdfError, passwordError } from "../errors.ts";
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

export async function openWithPdfjs({ name, bytes, password }: OpenRequest): Promise<EngineDocument> {
  if (Number.parseInt(process.versions.node, 10) < LEAST_NODE) {
    throw new PdfError(
      "engine_unavailable",
      `${name} cannot be read with pdf.js, which needs Node ${LEAST_NODE} or later`,
    );
  }
  const { getDocument, OPS } = await import("pdfjs-dist/legacy/build/pdf.mjs");
  const assets = dirname(createRequire(import.meta.url).resolve("pdfjs-dist/package.json"));
  const data = new Uint8Array(bytes.size);
  readInto(bytes, 0, data);
  const task = getDocument({
    data,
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
    readOutline: async () => readOutline(document, (await document.getOutline()) ?? [], 0),
    async readPage(number, internalLinks) {
      const content = await withPage(number, (page) => readPage(document, page, OPS));
      return internalLinks ? content : { ...content, links: content.links.filter((link) => link.url) };
    },
    async drawPage(number, request) {
      const { drawPage } = await import("./render.ts");
      return withPage(number, (page) => drawPage(page, OPS, request));
    },
    async drawViews(number, views) {
      const { drawView } = await import("./render.ts");
      const drawn: ViewPixels[] = [];
      for (const view of views) drawn.push(await withPage(number, (page) => drawView(page, OPS, view)));
      return drawn;
    },
    readImages: (number) => withPage(number, (page) => readImages(page, OPS)),
    close: () => task.destroy(),
  };
}

function readOutline(document: PDFDocumentProxy, bookmarks: Bookmark[], depth: number): Promise<OutlineEntry[]> {
  return Promise.all(
    bookmarks.map(async ({ title, dest, items }) => {
      const page = await findPage(document, dest);
      const children = depth < MAX_DEPTH ? await readOutline(document, items, depth + 1) : [];
      return { title, ...(page ? { page } : {}), children };
    }),
  );
}
