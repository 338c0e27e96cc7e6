import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { createWorkerPool } from "@pdf/core";
import { UnrecoverableError, Worker } from "bullmq";
import type { Redis } from "ioredis";
import { convert, type Machine } from "./convert.ts";
import type { FileDone, FileJob, FileQueue } from "./queue.ts";
import { print, printError } from "./terminal.ts";

export interface WorkFlags {
  root: string[];
  jobs?: number;
  lease: number;
  untilEmpty?: boolean;
  langData?: string;
  pageTimeout?: number;
}

/** These may be faults of the storage or of this machine. Any other code says something about the file. */
const WORTH_RETRYING = new Set(["file_not_found", "file_unreadable", "output_unwritable", "timeout", "internal_error"]);
/** A file that was with more workers than this when they died is taken for the cause. */
const MOST_WORKERS_LOST = 2;
const POLL_MS = 250;

/** Works until it is told to stop, and then finishes the files that it has. */
export async function work(queue: FileQueue, connection: Redis, flags: WorkFlags): Promise<void> {
  const pool = createWorkerPool(flags.jobs);
  const machine: Machine = {
    pool,
    roots: flags.root,
    langData: flags.langData,
    password: process.env.PDF_PASSWORD,
    pageTimeoutMs: flags.pageTimeout && flags.pageTimeout * 1000,
  };
  const worker = new Worker<FileJob, FileDone>(queue.name, ({ data }) => attempt(data, machine), {
    connection,
    name: `${hostname()}-${process.pid}`,
    concurrency: pool.size,
    lockDuration: flags.lease * 1000,
    stalledInterval: flags.lease * 500,
    maxStalledCount: MOST_WORKERS_LOST,
  });
  worker.on("error", ({ message }) => {
    if (connection.status === "ready") printError(message);
  });

  let stopping = false;
  const stop = (): void => {
    if (stopping) process.exit(130);
    stopping = true;
    print("stopping after the files in hand; a second signal leaves them to other workers");
  };
  process.on("SIGINT", stop).on("SIGTERM", stop);
  // A dead worker's files count as active until they are handed on, so nobody leaves before that.
  const isEmpty = async (): Promise<boolean> =>
    connection.status === "ready" && (await queue.getJobCountByTypes("waiting", "active", "delayed")) === 0;
  while (!stopping && !(flags.untilEmpty && (await isEmpty()))) await sleep(POLL_MS);
  await worker.close(connection.status !== "ready");
  await pool.close();
}

async function attempt(job: FileJob, machine: Machine): Promise<FileDone> {
  try {
    const done = await convert(job, machine);
    print(`${job.output}: ${done.outcome}`);
    for (const { message } of done.warnings) print(`warning: ${job.input}: ${message}`);
    return done;
  } catch (error) {
    const { code, message } = error as Error & { code?: unknown };
    const known = typeof code === "string" && /^[a-z_]+$/.test(code) ? code : "internal_error";
    printError(known === code ? message : `${job.input} failed unexpectedly: ${message}`);
    // Only the message is stored, so it carries the code.
    throw new (WORTH_RETRYING.has(known) ? Error : UnrecoverableError)(`${known}: ${message}`);
  }
}
