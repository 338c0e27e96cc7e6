import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { createWorkerPool, type Limits } from "@pdf/core";
import { type Job, UnrecoverableError, Worker } from "bullmq";
import type { Redis } from "ioredis";
import { convert, type Machine } from "./convert.ts";
import { fromReason, toReason, withWayOut, wordWarning } from "./failure.ts";
import type { FileDone, FileJob, FileQueue } from "./queue.ts";
import { print, printError } from "./terminal.ts";

export interface WorkFlags {
  root: string[];
  jobs?: number;
  lease: number;
  untilEmpty?: boolean;
  langData?: string;
  pageTimeout?: number;
  max?: Partial<Limits>;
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
    limits: flags.max,
  };
  const worker = new Worker<FileJob, FileDone>(queue.name, ({ data }) => attempt(data, machine), {
    connection,
    name: `${hostname()}-${process.pid}`,
    concurrency: pool.size,
    lockDuration: flags.lease * 1000,
    stalledInterval: flags.lease * 500,
    maxStalledCount: MOST_WORKERS_LOST,
  });
  worker.on("failed", (job, { message }) => job && logFailure(job, message));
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
    for (const warning of done.warnings) print(`warning: ${job.input}: ${wordWarning(warning)}`);
    return done;
  } catch (error) {
    const { code, message } = error as Error & { code?: unknown };
    const failure =
      typeof code === "string" && /^[a-z_]+$/.test(code)
        ? { code, message }
        : { code: "internal_error", message: `${job.input} failed unexpectedly: ${message}` };
    throw new (WORTH_RETRYING.has(failure.code) ? Error : UnrecoverableError)(toReason(failure));
  }
}

/** It takes the queue's word, since a job that has lost too many workers fails without being attempted. */
function logFailure({ data, finishedOn, attemptsMade, opts: { attempts = 1 } }: Job<FileJob>, reason: string): void {
  const failure = fromReason(data.input, reason);
  if (finishedOn) printError(withWayOut(failure).message);
  else print(`warning: ${failure.message}; trying again (${attemptsMade} of ${attempts - 1})`);
}
