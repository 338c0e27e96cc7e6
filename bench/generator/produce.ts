import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FACES } from "./faces.ts";
import { faultOf, wordsOf } from "./faults.ts";
import { PRODUCERS, type Producer } from "./model.ts";
import { stockPictures } from "./pictures.ts";
import { findProgram, outputOf, requireFamilies } from "./programs.ts";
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

export const pdftotext = (): string => findProgram(["pdftotext"], "poppler-utils");

/** How the samples of one producer are set, checked and kept. */
interface Batch<T> {
  /** Sets each as `NAME.pdf` in an empty folder. Returns the faults that the program saw, by name. */
  write(samples: T[], work: string): Promise<Map<string, string>>;
  faultIn(pdf: string, sample: T): Promise<string | undefined>;
  keep(pdf: string, sample: T): void;
  redraw(seed: number, draw: number): T;
}

type Seeded = Pick<Sample, "name" | "seed">;

/** Sets the samples in one batch, keeps the sound ones, and returns the others. */
async function setOnce<T extends Seeded>(samples: T[], batch: Batch<T>): Promise<T[]> {
  const work = mkdtempSync(join(tmpdir(), "pdf-generator-"));
  try {
    const seen = await batch.write(samples, work);
    const faulty: T[] = [];
    for (const sample of samples) {
      const pdf = join(work, `${sample.name}.pdf`);
      const fault =
        seen.get(sample.name) ?? (existsSync(pdf) ? await batch.faultIn(pdf, sample) : "no PDF was written");
      if (fault) {
        console.error(`${sample.name} is drawn again: ${fault}`);
        faulty.push(sample);
      } else batch.keep(pdf, sample);
    }
    return faulty;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

export async function setUntilSound<T extends Seeded>(samples: T[], batch: Batch<T>): Promise<void> {
  let waiting = samples;
  for (let draw = 1; waiting.length > 0; draw++) {
    const faulty = await setOnce(waiting, batch);
    if (faulty.length > 0 && draw === DRAWS) {
      throw new Error(`${faulty.map(({ name }) => name).join(", ")} had a fault in each of ${DRAWS} draws`);
    }
    waiting = faulty.map(({ seed }) => batch.redraw(seed, draw));
  }
}

const batchOf = (writer: Writer, collection: Collection, folder: string): Batch<Sample> => ({
  write: async (samples, work) => writer.write(samples, work, await stockPictures()),
  async faultIn(pdf, { document }) {
    const read = (mode: string): Promise<string> => outputOf(pdftotext(), [mode, pdf, "-"]);
    return faultOf(document, { text: await read("-raw"), words: wordsOf(await read("-tsv")) });
  },
  keep(pdf, { name, document }) {
    copyFileSync(pdf, join(folder, "pdfs", `${name}.pdf`));
    const { truth } = collection;
    if (truth) writeFileSync(join(folder, "truth", name + truth.suffix), truth.of(document));
  },
  redraw: (seed, draw) => sampleOf(collection, seed, draw),
});

/** Writes a document of the collection for each seed, with its truth. */
export async function produce(collection: Collection, seeds: number[], outputDir: string): Promise<void> {
  const samples = seeds.map((seed) => sampleOf(collection, seed));
  const batches = PRODUCERS.map((producer) => ({ producer, own: samples.filter((one) => one.producer === producer) }));
  for (const { producer, own } of batches) if (own.length > 0) WRITERS[producer].requirePrograms(own);
  pdftotext();
  await requireFamilies(samples.map(({ document }) => FACES[document.face].family));

  const folder = join(outputDir, collection.name);
  for (const part of collection.truth ? ["pdfs", "truth"] : ["pdfs"])
    mkdirSync(join(folder, part), { recursive: true });
  // Every batch ends and cleans up before a failure is passed on.
  const results = await Promise.allSettled(
    batches.map(({ producer, own }) => setUntilSound(own, batchOf(WRITERS[producer], collection, folder))),
  );
  for (const result of results) if (result.status === "rejected") throw result.reason;
}
