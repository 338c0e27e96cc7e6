import { expect, test } from "vitest";
import { runTrial } from "./mutations.ts";

/** `node bench/mutations.ts` runs thousands. */
const SEEDS = Array.from({ length: 98 }, (_, seed) => seed);

test("damaged fixtures end in a result or a typed error, in reading and in writing", async () => {
  const reports = [];
  for (const seed of SEEDS) reports.push(await runTrial(seed));
  expect(reports.flatMap(({ fault }) => fault ?? [])).toEqual([]);
  // Damage that nothing notices, or that stops every file at the door, would test nothing.
  const results = reports.filter(({ outcome }) => outcome === "result").length;
  expect(results).toBeGreaterThan(SEEDS.length / 2);
  expect(results).toBeLessThan(SEEDS.length);
}, 300_000);
