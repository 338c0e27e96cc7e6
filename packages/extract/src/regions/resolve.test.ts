import { expect, test } from "vitest";
import { resolveOverlaps } from "./resolve.ts";

const phrases = [0, 1, 2, 3].map((i) => ({ box: { left: 0, right: 10, top: 20 * i, bottom: 20 * i + 10 } }));
const claim = (kind, confidence, from, to, divisible = false) => ({
  kind,
  confidence,
  divisible,
  evidence: [],
  phrases: phrases.slice(from, to),
  box: { ...phrases[from].box, bottom: phrases[to - 1].box.bottom },
});
/** The order of the detectors must not matter. */
function verdictsOn(...proposals) {
  const [forwards, backwards] = [proposals, proposals.toReversed()].map((all) => all.map((each) => ({ ...each })));
  resolveOverlaps(forwards);
  resolveOverlaps(backwards);
  expect(backwards.toReversed()).toEqual(forwards);
  return forwards.map(({ rejected }) => rejected);
}

test("a reading that is no better than loose lines is rejected, without any rival", () => {
  expect(verdictsOn(claim("table", 0.4, 0, 4))).toEqual(["explains too little"]);
});

test("several readings that together explain more beat a larger one", () => {
  expect(verdictsOn(claim("table", 0.7, 0, 4), claim("formula", 0.9, 0, 2), claim("formula", 0.9, 2, 4))).toEqual([
    "formula explains more (0.90)",
    undefined,
    undefined,
  ]);
});

test("a surer reading of a small part does not break up the whole", () => {
  expect(verdictsOn(claim("table", 0.8, 0, 4), claim("formula", 0.95, 1, 2))).toEqual([
    undefined,
    "table takes its text",
  ]);
});

test("a divisible reading gives way where it reaches into a winner, and only there", () => {
  const verdicts = verdictsOn(
    claim("table", 0.95, 0, 2),
    claim("diagram", 0.9, 1, 3, true),
    claim("code", 0.9, 3, 4, true),
  );
  expect(verdicts).toEqual([undefined, "table takes a part of it", undefined]);
});
