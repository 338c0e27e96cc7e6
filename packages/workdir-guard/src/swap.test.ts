import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { root, scratch } from "../../../test/support.ts";
import { replaceKeepingOriginal } from "./swap.ts";

const [OLD, NEW] = [Buffer.from("the original"), Buffer.from("the numbered file")];
const sha256 = createHash("sha256").update(OLD).digest("hex");

/** Swaps in a process of its own, where the `step`th call to the file system is a kill or a full disk. */
const SCRIPT = `
import fs from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";
const [library, step, fault, links] = process.argv.slice(1);
const handle = await fs.open("a.pdf");
await handle.close();
let count = 0;
const trap = (owner, name) => {
  const real = owner[name];
  owner[name] = async function (...args) {
    if (++count === Number(step)) {
      if (fault === "kill") process.kill(process.pid, "SIGKILL");
      throw Object.assign(new Error("full"), { code: "ENOSPC" });
    }
    if (name === "link" && links === "none") throw Object.assign(new Error("no links"), { code: "EPERM" });
    return real.apply(this, args);
  };
};
for (const name of ["link", "open", "rename", "writeFile", "utimes", ...(fault === "kill" ? ["rm", "unlink", "chown"] : [])]) trap(fs, name);
for (const name of ["writeFile", "chmod", "sync"]) trap(Object.getPrototypeOf(handle), name);
syncBuiltinESMExports();
const { replaceKeepingOriginal } = await import(library);
await replaceKeepingOriginal("a.pdf", Buffer.from("${NEW}"), { backup: "old.pdf", sha256: "${sha256}" });
console.log(count);`;

function folderWithOriginal(): { cwd: string; path: string; backup: string } {
  const cwd = scratch();
  writeFileSync(join(cwd, "a.pdf"), OLD, { mode: 0o640 });
  return { cwd, path: join(cwd, "a.pdf"), backup: join(cwd, "old.pdf") };
}

test.for([
  ["kill", "hard"],
  ["kill", "none"],
  ["failure", "hard"],
  ["failure", "none"],
])("a %s at each step, with %s links, loses nothing", async ([fault, links]) => {
  const library = pathToFileURL(join(root, "packages/workdir-guard/dist/index.js")).href;
  const swap = (cwd: string, step: number) =>
    spawnSync(process.execPath, ["--input-type=module", "-e", SCRIPT, library, String(step), fault, links], { cwd });
  const steps = Number(swap(folderWithOriginal().cwd, 0).stdout);
  expect(steps).toBeGreaterThan(5);
  for (let step = 1; step <= steps; step++) {
    const { cwd, path, backup } = folderWithOriginal();
    const { signal, status } = swap(cwd, step);
    if (fault === "kill") expect(signal).toBe("SIGKILL");
    else expect(readdirSync(cwd)).toEqual(status === 0 ? ["a.pdf", "old.pdf"] : ["a.pdf"]);
    if (readFileSync(path).equals(OLD)) await replaceKeepingOriginal(path, NEW, { backup, sha256 });
    expect([readFileSync(path), readFileSync(backup)]).toEqual([NEW, OLD]);
    expect([statSync(path).mode & 0o777, statSync(backup).mode & 0o777]).toEqual([0o640, 0o640]);
  }
});

test("a backup is never overwritten, and a link to the file is no backup", async () => {
  for (const occupy of [(name: string) => writeFileSync(name, "older"), (name: string) => symlinkSync("a.pdf", name)]) {
    const { path, backup } = folderWithOriginal();
    occupy(backup);
    const before = readFileSync(backup);
    await expect(replaceKeepingOriginal(path, NEW, { backup, sha256 })).rejects.toMatchObject({
      code: "backup_exists",
    });
    expect([readFileSync(path), readFileSync(backup)]).toEqual([OLD, before]);
  }
});

test("a file that changed meanwhile is left as it is", async () => {
  const { cwd, path, backup } = folderWithOriginal();
  writeFileSync(path, "saved by a viewer");
  await expect(replaceKeepingOriginal(path, NEW, { backup, sha256 })).rejects.toThrow("changed by another program");
  expect([readFileSync(path, "utf8"), readdirSync(cwd)]).toEqual(["saved by a viewer", ["a.pdf"]]);
});
