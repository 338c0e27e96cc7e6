import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FACES } from "./faces.ts";
import { faultOf, wordsOf } from "./faults.ts";
import { PRODUCERS, type Producer } from "./model.ts";
import { stockPictures } from "./pictures.ts";
import { findProgram, outputOf } from "./programs.ts";
import { type Collection, DRAWS, type Sample, sampleOf } from "./samples.ts";
import { chromiumWriter } from "./writers/chromium.ts";
import { latexWriter } from "./writers/latex.ts";
import { libreOfficeWriter } from "./writers/libreoffice.ts";
import type { Writer } from "./writers/writer.ts";

const WRITERS: Record<Producer, Writer> = {
  chromium: chromiumWriter,
  libreoffice: libreOfficeWriter,
  latex: latexWriter,
};

const pdftotext = (): string => findProgram(["pdftotext"], "poppler-utils");

async function requireFonts(samples: Sample[]): Promise<void> {
  const listed = await outputOf(findProgram(["fc-list"], "fontconfig"), [":", "family"]);
  const installed = new Set(listed.split(/[,\n]/));
  const missing = samples.map(({ document }) => FACES[document.face].family).find((family) => !installed.has(family));
  if (missing) throw new Error(`the font ${missing} is not installed: docs/generator.md lists the packages`);
}

async function faultInFile(pdf: string, { document }: Sample): Promise<string | undefined> {
  if (!existsSync(pdf)) return "no PDF was written";
  const read = (mode: string): Promise<string> => outputOf(pdftotext(), [mode, pdf, "-"]);
  return faultOf(document, { text: await read("-raw"), words: wordsOf(await read("-tsv")) });
}

/** Sets the samples of one producer in one batch, keeps the sound ones, and returns the others. */
async function setBatch(writer: Writer, samples: Sample[], collection: Collection, folder: string): Promise<Sample[]> {
  const work = mkdtempSync(join(tmpdir(), "pdf-generator-"));
  try {
    const overflows = await writer.write(samples, work, await stockPictures());
    const faulty: Sample[] = [];
    for (const sample of samples) {
      const { name, document } = sample;
      const pdf = join(work, `${name}.pdf`);
      const fault = overflows.get(name) ?? (await faultInFile(pdf, sample));
      if (fault) {
        console.error(`${name} is drawn again: ${fault}`);
        faulty.push(sample);
        continue;
      }
      copyFileSync(pdf, join(folder, "pdfs", `${name}.pdf`));
      const { truth } = collection;
      if (truth) writeFileSync(join(folder, "truth", name + truth.suffix), truth.of(document));
    }
    return faulty;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

async function setAll(producer: Producer, samples: Sample[], collection: Collection, folder: string): Promise<void> {
  let waiting = samples;
  for (let draw = 1; waiting.length > 0; draw++) {
    const faulty = await setBatch(WRITERS[producer], waiting, collection, folder);
    if (faulty.length > 0 && draw === DRAWS) {
      throw new Error(`${faulty.map(({ name }) => name).join(", ")} had a fault in each of ${DRAWS} draws`);
    }
    waiting = faulty.map(({ seed }) => sampleOf(collection, seed, draw));
  }
}

/** Writes a document of the collection for each seed, with its truth. */
export async function produce(collection: Collection, seeds: number[], outputDir: string): Promise<void> {
  const samples = seeds.map((seed) => sampleOf(collection, seed));
  const batches = PRODUCERS.map((producer) => ({ producer, own: samples.filter((one) => one.producer === producer) }));
  for (const { producer, own } of batches) if (own.length > 0) WRITERS[producer].requirePrograms(own);
  pdftotext();
  await requireFonts(samples);

  const folder = join(outputDir, collection.name);
  for (const part of collection.truth ? ["pdfs", "truth"] : ["pdfs"])
    mkdirSync(join(folder, part), { recursive: true });
  // Every batch ends and cleans up before a failure is passed on.
  const results = await Promise.allSettled(
    batches.map(({ producer, own }) => setAll(producer, own, collection, folder)),
  );
  for (const result of results) if (result.status === "rejected") throw result.reason;
}
