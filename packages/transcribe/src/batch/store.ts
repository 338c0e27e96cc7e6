import { join } from "node:path";
import type { WorkingFolder } from "@pdf/workdir-guard";
import { BatchError } from "./errors.ts";

/** Of every JSON file that transcribing keeps in a working folder. */
const VERSION = 1;

/** A record is never replaced, so of two processes that write the same one, the second fails. */
export async function writeRecord(folder: WorkingFolder, name: string, record: object): Promise<void> {
  await folder.write(`${name}.json`, `${JSON.stringify({ version: VERSION, ...record }, null, 2)}\n`);
}

export async function readRecord<T>(folder: WorkingFolder, name: string): Promise<T | undefined> {
  const text = await folder.read(`${name}.json`);
  if (text === undefined) return undefined;
  const refuse = (cause: string): BatchError =>
    new BatchError("batch_unreadable", `${join(folder.path, name)}.json ${cause}, or start anew after pdf clean`);
  let record: (T & { version?: unknown }) | null;
  try {
    record = JSON.parse(text);
  } catch {
    throw refuse("is damaged: restore it");
  }
  if (record?.version !== VERSION) throw refuse("was written by another release: finish with that");
  return record;
}
