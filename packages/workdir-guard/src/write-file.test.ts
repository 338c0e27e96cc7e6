import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../../test/support.ts";
import { writeFileSafely } from "./index.ts";

test("creates a file and its folder, and accepts the same content again", async () => {
  const path = join(scratch(), "new/notes.md");
  expect(await writeFileSafely(path, "one")).toBe("created");
  expect(await writeFileSafely(path, "one")).toBe("unchanged");
  await expect(writeFileSafely(path, "two")).rejects.toMatchObject({ code: "output_exists" });
  expect(readFileSync(path, "utf8")).toBe("one");
});

test("replaces through a link, and keeps the permissions", async () => {
  const folder = scratch();
  const [real, link] = [join(folder, "real.md"), join(folder, "link.md")];
  writeFileSync(real, "old");
  chmodSync(real, 0o660);
  symlinkSync(real, link);
  expect(await writeFileSafely(link, "new", { overwrite: true })).toBe("replaced");
  expect([lstatSync(link).isSymbolicLink(), readFileSync(real, "utf8"), statSync(real).mode & 0o777]).toEqual([
    true,
    "new",
    0o660,
  ]);
});

test("of several writers of one new file, exactly one wins", async () => {
  const folder = scratch();
  const results = await Promise.allSettled(
    ["a", "b", "c", "d"].map((text) => writeFileSafely(join(folder, "x"), text)),
  );
  expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
  expect(readFileSync(join(folder, "x"), "utf8")).toBe(
    "abcd"[results.findIndex(({ status }) => status === "fulfilled")],
  );
  expect(readdirSync(folder)).toEqual(["x"]);
});

test("names the cause of a failure, and leaves nothing behind", async () => {
  const folder = scratch();
  mkdirSync(join(folder, "folder"));
  writeFileSync(join(folder, "file"), "");
  for (const [name, cause] of [
    ["folder", "is a folder"],
    ["file/x", "is a file"],
    ["n".repeat(300), "too long"],
  ]) {
    await expect(writeFileSafely(join(folder, name), "x", { overwrite: true })).rejects.toMatchObject({
      code: "output_unwritable",
      message: expect.stringContaining(cause),
    });
  }
  expect(readdirSync(folder).sort()).toEqual(["file", "folder"]);
});

test("a large file is compared to its last byte", async () => {
  const path = join(scratch(), "large.bin");
  const content = new Uint8Array(3_000_001).subarray(1);
  await writeFileSafely(path, content);
  expect(await writeFileSafely(path, content)).toBe("unchanged");
  content.fill(1, -1);
  await expect(writeFileSafely(path, content)).rejects.toMatchObject({ code: "output_exists" });
});
