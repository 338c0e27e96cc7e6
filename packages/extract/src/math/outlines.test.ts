import { expect, test } from "vitest";
import { levelMarkOf } from "./outlines.ts";

test("a glyph without an outline is no mark", () => {
  const box = { left: 0, top: 0, right: 10, bottom: 2 };
  expect([levelMarkOf([], box), levelMarkOf([[]], box)]).toEqual([undefined, undefined]);
});
