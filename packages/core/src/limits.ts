import { PdfError, type PdfErrorCode } from "./errors.ts";

/** What a file may ask of the machine. Past a limit the file, or the one page, is refused: nothing is cut to fit. */
export interface Limits {
  /** Of the file. 2,000 by default. */
  megabytes: number;
  /** 100,000 by default. */
  pages: number;
  /** Of one embedded picture that has to be decoded. 600 by default. */
  megapixels: number;
  /** Pieces of text, shapes and pictures on one page. A million by default. */
  objects: number;
  /** Levels of bookmarks, drawings, tags, fields or arrays within their like. 256 by default. */
  depth: number;
  /** Megabytes for the engine in each thread. 1,500 by default. */
  memory: number;
}

export const MILLION = 1_000_000;

const DEFAULTS: Limits = {
  megabytes: 2000,
  pages: 100_000,
  // A sheet of A0, scanned at 600 DPI.
  megapixels: 600,
  objects: MILLION,
  depth: 256,
  memory: 1500,
};

const REFUSALS: Record<keyof Limits, [code: PdfErrorCode, cause: (limit: string) => string]> = {
  megabytes: ["file_too_large", (limit) => `is larger than ${limit} MB`],
  pages: ["too_many_pages", (limit) => `has more than ${limit} pages`],
  megapixels: ["picture_too_large", (limit) => `has a picture of more than ${limit} megapixels`],
  objects: ["too_many_objects", (limit) => `has more than ${limit} objects`],
  depth: ["nested_too_deep", (limit) => `is nested more than ${limit} levels deep`],
  memory: ["out_of_memory", (limit) => `needs more than ${limit} MB of memory`],
};

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULTS };
  for (const key of Object.keys(limits) as (keyof Limits)[]) {
    limits[key] = given[key] ?? limits[key];
    if (!(limits[key] > 0)) throw new RangeError(`limits.${key} must be above 0, not ${limits[key]}`);
  }
  return limits;
}

/** The refusal for going past a limit. `subject` is the file's name, or by default the page that a message is about. */
export function limitError(limits: Limits, key: keyof Limits, subject = "it"): PdfError {
  const [code, cause] = REFUSALS[key];
  return new PdfError(code, `${subject} ${cause(limits[key].toLocaleString("en"))}`);
}

/** The option that would move the limit behind a refusal with this code, if there is one. */
export function limitBehind(code: string): keyof Limits | "pageTimeoutMs" | undefined {
  if (code === "timeout") return "pageTimeoutMs";
  return (Object.keys(REFUSALS) as (keyof Limits)[]).find((key) => REFUSALS[key][0] === code);
}

/** The refusal for going past what PDFium can do, which no larger limit would mend. */
export function engineLimitError(message: string): PdfError {
  return new PdfError("engine_limit", message);
}
