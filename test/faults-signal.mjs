// Loaded before the command: halfway through its AT_WRITE-th file, the process sends itself SIGNAL.
import { open } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";

const handle = await open(process.execPath);
await handle.close();
const prototype = Object.getPrototypeOf(handle);
const { writeFile } = prototype;
let count = 0;

/** @param {Uint8Array} data */
prototype.writeFile = async function (data) {
  if (++count !== Number(process.env.AT_WRITE)) return writeFile.call(this, data);
  await writeFile.call(this, data.subarray(0, data.length >> 1));
  process.kill(process.pid, process.env.SIGNAL);
  await sleep(50);
  return writeFile.call(this, data.subarray(data.length >> 1));
};
