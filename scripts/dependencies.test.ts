import { expect, test } from "vitest";
import { findDependencyFaults } from "./dependencies.ts";

const faultsOf = (code, dependencies = {}, bundled = {}) =>
  findDependencyFaults({ name: "ours", dependencies, code }, bundled);

test.for([
  'import a from "@a/b";',
  'import {\n  a\n} from "@a/b/deep.js";',
  'import "@a/b";',
  'export * from "@a/b";',
  'const a = await import("@a/b");',
])("%j needs its dependency", (code) => {
  expect(faultsOf(code, { "@a/b": "1" })).toEqual([]);
  expect(faultsOf(code)).toEqual(["ours loads @a/b: depend on it"]);
});

test("Node's modules, own files and prose need none, and use none", () => {
  const code = 'import "node:fs";\nimport "./a.js";\nimport("#task");\n// taken from "diff"';
  expect(faultsOf(code, { diff: "1" })).toEqual(["ours never loads diff: remove it from its dependencies"]);
});

test("an app depends on the packages whose files its libraries read, at their ranges", () => {
  const code = 'resolve("fonts/a.ttf")';
  expect(faultsOf(code, { fonts: "2" }, { fonts: "2", inlined: "1" })).toEqual([]);
  expect(faultsOf(code, {}, { fonts: "2" })).toEqual(["ours loads fonts: depend on it"]);
  expect(faultsOf(code, { fonts: "1" }, { fonts: "2" })).toEqual(["ours needs fonts at 2, not 1"]);
});
