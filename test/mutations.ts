// Takes a damaged fixture through one way of reading or writing, and tells how that ended.
import { type OpenOptions, openPdf, type PdfDocument, PdfError, type Warning } from "../packages/core/dist/index.js";
import { EditError, fillForm, listFields, mergePdfs } from "../packages/edit/dist/index.js";
import { layOutDocument, toMarkdown } from "../packages/extract/dist/index.js";
import { probePdf } from "../packages/read/dist/index.js";
import { renderPages } from "../packages/render/dist/index.js";
import { numberPages } from "../packages/stamp/dist/index.js";
import { transcribe } from "../packages/transcribe/dist/index.js";
import { FIXTURES, mutate } from "./mutants.ts";

type Operation = (bytes: Uint8Array, options: OpenOptions) => Promise<{ warnings: readonly Warning[] }>;

const opened =
  (use: (document: PdfDocument) => ReturnType<Operation>): Operation =>
  async (bytes, options) => {
    const document = await openPdf(bytes, options);
    return use(document).finally(() => document.close());
  };

const OPERATIONS: Record<string, Operation> = {
  markdown: opened(async (document) => {
    const layout = await layOutDocument(document, { ocr: "off" });
    toMarkdown(layout.pages);
    return layout;
  }),
  transcribe: (bytes, options) => transcribe(bytes, { ...options, ocr: "off" }),
  render: opened((document) => renderPages(document, () => {}, { dpi: 12 })),
  probe: opened((document) => probePdf(document)),
  stamp: (bytes, options) => numberPages(bytes, options),
  merge: (source, options) => mergePdfs([{ source }, { source: source.slice(), pages: "1" }], options),
  async form(bytes, options) {
    const { fields } = await listFields(bytes, options);
    const open = fields.filter(({ type, readOnly }) => !readOnly && type !== "signature" && type !== "button");
    const values = Object.fromEntries(open.map(({ name, options: choices }) => [name, choices?.[0] ?? "1"]));
    return fillForm(bytes, { ...options, values, flatten: bytes.length % 2 === 0 });
  },
};

/** A page that our own code stumbles over comes back as a damaged one. Only these words tell it from one that is. */
const STUMBLE =
  /crashed|Cannot read prop|Cannot destructure|is not (?:a function|iterable)|Invalid \w+ (?:length|value)|call stack/;

export interface Trial {
  operation: string;
  fixture: string;
  bytes: Uint8Array;
}

export function trialOf(seed: number): Trial {
  const names = Object.keys(OPERATIONS);
  const operation = names[seed % names.length] as string;
  const turn = Math.floor(seed / names.length);
  const fixture = operation === "form" ? "form.pdf" : (FIXTURES[turn % FIXTURES.length] as string);
  return { operation, fixture, bytes: mutate(fixture, seed) };
}

/** `outcome` is `result`, or the code of a typed error. Anything else is a `fault`. */
export async function runTrial(seed: number, options: OpenOptions = {}): Promise<{ outcome: string; fault?: string }> {
  const { operation, fixture, bytes } = trialOf(seed);
  const fault = (what: unknown) => ({ outcome: "fault", fault: `seed ${seed}, ${operation} of ${fixture}: ${what}` });
  const isFault = ({ code, message }: Warning): boolean => code === "timeout" || STUMBLE.test(message);
  try {
    const bad = (await (OPERATIONS[operation] as Operation)(bytes, options)).warnings.find(isFault);
    return bad ? fault(bad.message) : { outcome: "result" };
  } catch (error) {
    if (!(error instanceof PdfError || error instanceof EditError)) return fault((error as Error).stack);
    return isFault(error) ? fault(error.message) : { outcome: error.code };
  }
}
