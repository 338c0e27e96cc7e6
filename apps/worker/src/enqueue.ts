import { createHash } from "node:crypto";
import { stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { findPdfs, resolveSourcePath } from "@pdf/core";
import { EXTENSIONS, type FileJob, type FileQueue, JOB_VERSION } from "./queue.ts";
import { print, printError } from "./terminal.ts";

export type EnqueueFlags = FileJob["settings"] & { outputDir: string; force?: boolean };

/** Jobs in one round trip. */
const BATCH_SIZE = 500;
/** Shared storage comes and goes. A fault of the PDF itself is not tried again. */
const RETRIES = { attempts: 3, backoff: { type: "exponential", delay: 5000 } };

/** One job for each PDF in the folder. False if some could not be queued. */
export async function enqueue(
  queue: FileQueue,
  task: FileJob["task"],
  folder: string,
  { outputDir, force = false, ocr, lang, dropFurniture, pageMarkers, math }: EnqueueFlags,
): Promise<boolean> {
  const [from, to] = [resolve(resolveSourcePath(folder)), resolve(resolveSourcePath(outputDir))];
  if (!(await stat(from).catch(() => undefined))?.isDirectory())
    throw new Error(`${folder} is not a folder: check the path`);
  const settings = { ocr, lang, dropFurniture, pageMarkers, math };
  const outputs = new Set<string>();
  const batch: FileJob[] = [];
  let faults = 0;
  for await (const { path: input, relative, error } of findPdfs(from)) {
    const output = join(to, relative.replace(/\.pdf$/i, EXTENSIONS[task]));
    if (error || outputs.has(output)) {
      printError(error?.message ?? `${input} and another PDF would both be written to ${output}: rename one`);
      faults++;
      continue;
    }
    outputs.add(output);
    batch.push({ version: JOB_VERSION, task, input, output, force, settings });
    if (batch.length === BATCH_SIZE) await send(queue, batch.splice(0));
  }
  if (outputs.size + faults === 0) throw new Error(`${folder} holds no PDF files`);
  await send(queue, batch);
  print(`${outputs.size} queued${faults > 0 ? `, ${faults} not` : ""}`);
  return faults === 0;
}

/** A file has one job for each output: a new one takes the place of the old, unless a worker is busy with that. */
async function send(queue: FileQueue, files: readonly FileJob[]): Promise<void> {
  const jobs = files.map((data) => {
    const jobId = createHash("sha256").update(`${data.input}\0${data.output}`).digest("hex");
    return { name: data.task, data, opts: { ...RETRIES, jobId } };
  });
  await Promise.all(jobs.map(({ opts }) => queue.remove(opts.jobId)));
  await queue.addBulk(jobs);
}
