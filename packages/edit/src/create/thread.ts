// The entry of a thread that lays one document out.
import { parentPort, workerData } from "node:worker_threads";
import type { Reply } from "./in-thread.ts";
import { layOut, type Manuscript } from "./lay-out.ts";

const reply: Reply = await layOut(workerData as Manuscript).then(
  (bytes) => ({ bytes }),
  ({ name, code, message }) => ({ name, code, message }),
);
parentPort?.postMessage(reply);
