import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { isPastLimit, type OpenOptions, openPdf } from "@pdf/core";
import { layOutDocument, toMarkdown, toText } from "@pdf/extract";
import { saveTranscript, transcribe } from "@pdf/transcribe";
import { validateTranscript } from "@pdf/transcribe-format";
import { checkFreshness, resolveInRoots, WriteError, writeFileSafely } from "@pdf/workdir-guard";
import { EXTENSIONS, type FileDone, type FileJob, JOB_VERSION } from "./queue.ts";

/** What a worker brings to every job. */
export type Machine = OpenOptions & { roots: string[]; langData?: string };

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

/** Safe to run twice, even at once: the same PDF gives the same bytes, and they are written whole or not at all. */
export async function convert(job: FileJob, machine: Machine): Promise<FileDone> {
  const { task, settings } = job;
  if (job.version !== JOB_VERSION || !Object.hasOwn(EXTENSIONS, task) || !job.output.endsWith(EXTENSIONS[task]))
    throw Object.assign(new Error("this worker does not know such a job: update it"), { code: "unknown_job" });
  const input = await resolveInRoots(job.input, machine.roots);
  const output = await resolveInRoots(job.output, machine.roots);
  const { upToDate, record } = await checkFreshness({ inputs: [input], settings: [version, task, settings], output });
  if (upToDate) return { outcome: "skipped", warnings: [] };
  const done = await (task === "transcribe" ? writeTranscript : writeContent)({ ...job, input, output }, machine);
  // A page that was lost may be read on another try, or by a worker with larger limits.
  if (!done.warnings.some((warning) => warning.code === "damaged_page" || isPastLimit(warning))) await record();
  return done;
}

async function writeTranscript({ input, output, force, settings }: FileJob, machine: Machine): Promise<FileDone> {
  const { ocr, lang, dropFurniture, math } = settings;
  const { blocks, findings, warnings } = await transcribe(input, { ...machine, ocr, lang, dropFurniture, math });
  const saved = await saveTranscript(output, blocks, { force });
  if (findings.some(({ severity }) => severity === "error"))
    warnings.push({ code: "check_failed", message: "pdf check shows where the transcript differs from the pages" });
  return { outcome: saved.outcome, warnings: [...warnings, ...saved.warnings] };
}

async function writeContent({ task, input, output, force, settings }: FileJob, machine: Machine): Promise<FileDone> {
  const { ocr, lang, pageMarkers, math } = settings;
  const document = await openPdf(input, machine);
  const { pages, warnings } = await layOutDocument(document, { ...machine, ocr, lang }).finally(() => document.close());
  const old = force && task === "markdown" && (await readFile(output).catch(() => undefined));
  if (old && validateTranscript(old).some(({ rule }) => rule === "note-filled"))
    throw new WriteError("output_exists", `${output} is a transcript with notes in it: choose another output`);
  const content = task === "markdown" ? toMarkdown(pages, { pageMarkers, math }) : toText(pages);
  return { outcome: await writeFileSafely(output, content, { overwrite: force }), warnings };
}
