import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

/** Tesseract's data for one language. */
export interface Language {
  /** Such as `eng` or `chi_sim`. */
  code: string;
  file: string;
}

/** An expected failure. The message is one line: the cause and the way out. */
export class OcrError extends Error {
  override readonly name = "OcrError";
  readonly code: "language_missing" | "language_damaged";

  constructor(code: OcrError["code"], message: string) {
    super(message);
    this.code = code;
  }
}

/** A package has two models. This one is a quarter of the size, as it leaves out an engine that is not used. */
const MODEL_FOLDER = "4.0.0_best_int";
const CODE = /^[A-Za-z][\w-]{2,}$/;

/**
 * Finds the data for `eng`, `eng+fra` and the like: in `folder`, or else in an `@tesseract.js-data` package that is
 * installed beside this one or in the working folder. Nothing is downloaded.
 */
export function findLanguages(lang = "eng", folder?: string): Language[] {
  if (folder !== undefined && !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new OcrError("language_missing", `${folder} is not a folder: name one that holds .traineddata files`);
  return [...new Set(lang.split(/[+,]/).map((code) => code.trim()))].map((code) => {
    if (!CODE.test(code))
      throw new OcrError(
        "language_missing",
        `"${code}" is no OCR language: use Tesseract's codes, such as eng, deu, chi_sim or eng+fra`,
      );
    const file = [...(folder === undefined ? [] : [folder]), ...packageFolders(code)]
      .flatMap((each) => [`${code}.traineddata`, `${code}.traineddata.gz`].map((name) => resolve(each, name)))
      .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
    if (file) return { code, file };
    const wayOut = `run "npm install @tesseract.js-data/${code}" in this folder`;
    const other = folder === undefined ? "" : `, or put ${code}.traineddata into ${folder}`;
    throw new OcrError("language_missing", `the OCR language ${code} is not installed: ${wayOut}${other}`);
  });
}

function packageFolders(code: string): string[] {
  return [import.meta.url, join(process.cwd(), "index.js")].flatMap((from) => {
    try {
      return join(dirname(createRequire(from).resolve(`@tesseract.js-data/${code}/package.json`)), MODEL_FOLDER);
    } catch {
      return [];
    }
  });
}
