// Tesseract as WebAssembly. The tesseract.js wrapper is left out: it brings threads and downloads of its own.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { gunzipSync } from "node:zlib";
import { type ReadWord, readHocr } from "./hocr.ts";
import type { Gray } from "./image/gray.ts";
import { type Language, OcrError } from "./languages.ts";

/** Gives lines, each with its words from left to right. */
export type Engine = (image: Gray, layout: keyof typeof SEGMENTATION) => ReadWord[][];

const SEGMENTATION = { page: "3", block: "6", line: "7" };
const LSTM_ONLY = 1;
/** Tesseract's sizes for specks and gaps assume about this resolution, and images are scaled to suit it. */
const ASSUMED_DPI = "300";

interface Api {
  Init(folder: null, languages: string, mode: number): number;
  SetVariable(name: string, value: string): boolean;
  SetImageFile(orientation: number, angle: number): number;
  Recognize(monitor: null): number;
  GetHOCRText(page: number): string;
  Clear(): void;
}

interface Core {
  FS: { writeFile(path: string, data: Uint8Array): void };
  TessBaseAPI: new () => Api;
}

/** The smallest module with a vector instruction. */
const USES_SIMD = Uint8Array.from(Buffer.from("0061736d010000000105016000017b030201000a0a0108004100fd0ffd620b", "hex"));

/** One a thread: an engine holds some 100 MB. */
let current: { key: string; engine: Promise<Engine> } | undefined;

export function getEngine(languages: readonly Language[]): Promise<Engine> {
  const key = JSON.stringify(languages);
  if (current?.key !== key) current = { key, engine: start(languages) };
  return current.engine;
}

async function start(languages: readonly Language[]): Promise<Engine> {
  // The build with relaxed SIMD is no faster, and may read differently from one processor to the next.
  const build = `tesseract.js-core/tesseract-core${WebAssembly.validate(USES_SIMD) ? "-simd" : ""}-lstm`;
  const create = createRequire(import.meta.url)(build) as (options: object) => Promise<Core>;
  const core = await create({ print: () => {}, printErr: () => {} });
  const api = new core.TessBaseAPI();
  for (const language of languages) await load(core, api, language);
  if (languages.length > 1) api.Init(null, languages.map(({ code }) => code).join("+"), LSTM_ONLY);
  api.SetVariable("user_defined_dpi", ASSUMED_DPI);
  // Light text on a dark ground was turned dark on light already.
  api.SetVariable("tessedit_do_invert", "0");

  return ({ width, height, data }, layout) => {
    core.FS.writeFile("/input", Buffer.concat([Buffer.from(`P5 ${width} ${height} 255\n`), data]));
    api.SetVariable("tessedit_pageseg_mode", SEGMENTATION[layout]);
    try {
      if (api.SetImageFile(1, 0) !== 0 || api.Recognize(null) !== 0) throw new Error("Tesseract refused the image");
      return readHocr(api.GetHOCRText(0));
    } finally {
      api.Clear();
    }
  };
}

async function load(core: Core, api: Api, { code, file }: Language): Promise<void> {
  try {
    const data = await readFile(file);
    core.FS.writeFile(`${code}.traineddata`, data[0] === 0x1f && data[1] === 0x8b ? gunzipSync(data) : data);
    // Each is tried alone, since among several Tesseract passes over a damaged one in silence.
    if (api.Init(null, code, LSTM_ONLY) === 0) return;
  } catch {
    // Whatever the cause, the way out is the same.
  }
  throw new OcrError("language_damaged", `${file} cannot be read as data for Tesseract 4 or later: install it again`);
}
