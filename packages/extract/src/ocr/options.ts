import type { Language } from "@pdf/ocr";

export interface OcrOptions {
  /** `auto`, the default, reads scans, text drawn as curves and broken fonts by OCR. `force` reads every page so. */
  ocr?: "auto" | "off" | "force";
  /** Tesseract's codes, such as `deu` or `eng+fra`. `eng` by default. */
  lang?: string;
  /** A folder of `.traineddata` files, which come before installed `@tesseract.js-data` packages. */
  langData?: string;
}

export async function languagesFor({ lang, langData }: OcrOptions): Promise<Language[]> {
  return (await import("@pdf/ocr")).findLanguages(lang, langData);
}

/** A language that was asked for and is missing fails at once, not at the first scan among many files. */
export async function checkOcrOptions(options: OcrOptions): Promise<void> {
  const { ocr = "auto", lang, langData } = options;
  if (!["auto", "off", "force"].includes(ocr)) throw new RangeError(`ocr must be auto, off or force, not ${ocr}`);
  if (ocr !== "off" && (lang ?? langData) !== undefined) await languagesFor(options);
}
