import type { Warning } from "@pdf/core";
import type { MathOptions, OcrOptions } from "@pdf/extract";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { printError } from "./terminal.ts";

export const EXTENSIONS = { transcribe: ".md", markdown: ".md", text: ".txt" };
export const JOB_VERSION = 1;

/** What Redis holds of a file: names and settings, never its content or password. */
export interface FileJob {
  version: typeof JOB_VERSION;
  task: keyof typeof EXTENSIONS;
  input: string;
  output: string;
  force: boolean;
  settings: Pick<OcrOptions, "ocr" | "lang"> & MathOptions & { dropFurniture?: boolean; pageMarkers?: boolean };
}

export interface FileDone {
  outcome: "created" | "replaced" | "unchanged" | "skipped";
  warnings: Warning[];
}

export type FileQueue = Queue<FileJob, FileDone>;

export interface QueueFlags {
  redis: string;
  queue: string;
}

const RECONNECT_MS = 1000;

/**
 * Opens the queue for as long as `use` needs it. A server that does not answer at the start is an error. One that goes
 * away later is waited for only by the `patient`.
 */
export async function withQueue(
  flags: QueueFlags,
  use: (queue: FileQueue, connection: Redis) => Promise<void>,
  { patient = false } = {},
): Promise<void> {
  // The URL may hold a password.
  const server = `Redis at ${new URL(flags.redis).host}`;
  let reconnects = false;
  let fault: Error | undefined;
  const connection = new Redis(flags.redis, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => (reconnects ? RECONNECT_MS : null),
  });
  connection.on("error", (error: Error) => {
    if (reconnects && !fault) printError(`${server} is gone: waiting for it`);
    fault = error;
  });
  connection.on("ready", () => {
    fault = undefined;
  });
  let queue: FileQueue | undefined;
  try {
    await connection.connect();
    reconnects = patient;
    queue = new Queue<FileJob, FileDone>(flags.queue, { connection });
    // It repeats the connection's errors.
    queue.on("error", () => {});
    await use(queue, connection);
  } catch (error) {
    if (connection.status === "ready") throw error;
    throw new Error(`${server} cannot be used: ${(fault ?? (error as Error)).message}: check --redis and the server`);
  } finally {
    await queue?.close();
    connection.disconnect();
  }
}
