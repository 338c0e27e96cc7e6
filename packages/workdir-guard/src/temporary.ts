import { createHash, randomBytes } from "node:crypto";
import { readlinkSync } from "node:fs";
import { readdir, rm } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { errnoOf } from "./errors.ts";

/** The name tells the machine and the process that made the file, so that what a kill left can be known as that. */
export const TEMPORARY_NAME = /^\.pdf-([\da-f]{8})-(\d+)-[\da-f]{12}\.tmp$/;

/** A folder with many outputs is listed once in this time, not for each. */
const SWEEP_EVERY_MS = 60_000;

let machine: string | undefined;
let swept = { since: 0, folders: new Set<string>() };

export function temporaryIn(folder: string): string {
  return join(folder, `.pdf-${machineId()}-${process.pid}-${randomBytes(6).toString("hex")}.tmp`);
}

/** Removes the temporary files of this machine's processes that have ended. Another machine's may still be in use. */
export async function sweep(folder: string): Promise<void> {
  if (Date.now() - swept.since > SWEEP_EVERY_MS) swept = { since: Date.now(), folders: new Set() };
  if (swept.folders.has(folder)) return;
  swept.folders.add(folder);
  for (const name of await readdir(folder).catch(() => [])) {
    const [, maker, pid] = TEMPORARY_NAME.exec(name) ?? [];
    if (maker === machineId() && hasEnded(Number(pid))) await rm(join(folder, name)).catch(() => {});
  }
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 is not sent: it only asks.
    return !process.kill(pid, 0);
  } catch (error) {
    return errnoOf(error) === "ESRCH";
  }
}

function machineId(): string {
  machine ??= createHash("sha256").update(`${hostname()} ${processNamespace()}`).digest("hex").slice(0, 8);
  return machine;
}

/** Containers may share a host name, but number their processes apart. */
function processNamespace(): string {
  try {
    return readlinkSync("/proc/self/ns/pid");
  } catch {
    return "";
  }
}
