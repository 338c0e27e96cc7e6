import type { FileQueue } from "./queue.ts";
import { print } from "./terminal.ts";

const STATUS_VERSION = 1;
/** Jobs fetched in one round trip. */
const PAGE_SIZE = 500;

const WAYS_OUT: Record<string, string> = {
  output_exists: "enqueue with --force",
  password_required: "set PDF_PASSWORD for the workers",
  worker_lost: "try it alone with pdf, or give the workers more memory or a longer --lease",
};

/** False if a file has failed. */
export async function showStatus(queue: FileQueue, json: boolean | undefined): Promise<boolean> {
  const count = await queue.getJobCounts("waiting", "delayed", "active", "completed", "failed");
  const { waiting = 0, delayed = 0, active = 0, completed = 0, failed = 0 } = count;
  const counts = { waiting: waiting + delayed, active, done: completed, failed };
  const workers = await queue.getWorkersCount();
  const inHand = (await queue.getActive()).map(({ data, processedBy }) => ({ input: data.input, worker: processedBy }));
  const failures = [];
  for (let first = 0; first < failed; first += PAGE_SIZE)
    for (const { data, failedReason } of await queue.getFailed(first, first + PAGE_SIZE - 1))
      failures.push({ input: data.input, error: failureOf(data.input, failedReason) });

  if (json) {
    const status = { version: STATUS_VERSION, counts, workers, active: inHand, failures };
    process.stdout.write(`${JSON.stringify(status, null, 2)}\n`);
  } else {
    const tally = Object.entries(counts).map(([state, number]) => `${number} ${state}`);
    print(`${tally.join(", ")}; ${workers} worker${workers === 1 ? "" : "s"}`);
    for (const { input, worker } of inHand) print(`active: ${input}, with ${worker}`);
    for (const { input, error } of failures)
      print(`failed: ${error.message.includes(input) ? "" : `${input}: `}${error.message}`);
  }
  return failed === 0;
}

/** A reason without a code is BullMQ's own, for a job whose workers kept vanishing. */
function failureOf(input: string, reason = ""): { code: string; message: string } {
  const [, code = "worker_lost", message = `${input} was in hand each time a worker died`] =
    /^([a-z_]+): (.*)$/s.exec(reason) ?? [];
  // Only a bare "already exists" is mended by --force.
  const wayOut = code === "output_exists" && !message.endsWith("exists") ? undefined : WAYS_OUT[code];
  return { code, message: wayOut ? `${message}: ${wayOut}` : message };
}
