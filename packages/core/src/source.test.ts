import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fixture } from "../../../test/support.ts";
import { resolveLimits } from "./limits.ts";
import { loadSource, readInto } from "./source.ts";

const load = (source) => loadSource(source, "a.pdf", resolveLimits());

test("files that are opened one after another take no more shared memory than one", async () => {
  const used = new Set();
  for (let i = 0; i < 300; i++) {
    const { bytes, release } = await load(new Uint8Array(100_000 + 10 * i));
    used.add(bytes.memory);
    await release();
  }
  expect(used.size).toBe(1);
});

test("files that are open together keep their own bytes, and none of a file before", async () => {
  await (await load(new Uint8Array(3_000_000).fill(7))).release();
  const names = ["paper", "letter"];
  const open = await Promise.all(names.map((name) => load(fixture(name))));
  for (const [i, { bytes }] of open.entries()) {
    const content = Buffer.alloc(bytes.size);
    expect(readInto(bytes, 0, content)).toBe(true);
    expect(content.equals(readFileSync(fixture(names[i])))).toBe(true);
    expect(readInto(bytes, bytes.size, Buffer.alloc(1))).toBe(false);
  }
});
