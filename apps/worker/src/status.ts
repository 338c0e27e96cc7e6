import { fromReason, withWayOut } from "./failure.ts";
import type { FileQueue } from "./queue.ts";
import { print } from "./terminal.ts";

const STATUS_VERSION = 1;
/** Jobs fetched in one round trip. */
const PAGE_SIZE = 500;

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
      failures.push({ input: data.input, error: withWayOut(fromReason(data.input, failedReason)) });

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
