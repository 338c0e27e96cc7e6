import { expect, test } from "vitest";
import { findOrderFaults } from "./package-order.ts";

const faultsOf = (source, dependencies = ["@pdf/core"], name = "@pdf/extract", path = "tables/a.ts") =>
  findOrderFaults({
    name,
    folder: "/p/extract",
    isApp: false,
    dependencies,
    sources: new Map([[`/p/extract/src/${path}`, source]]),
  });

test("allows earlier packages, own files and outside libraries", () => {
  expect(faultsOf('import a from "@pdf/core"; import b from "./b.ts"; import c from "diff";')).toEqual([]);
});

test.for([
  ['import { a } from "@pdf/transcribe";', "may not import"],
  ['await import("@pdf/workdir-guard")', "may not import"],
  ['export * from "@pdf/core/dist/worker.js";', "bypasses"],
  ['import "../../../core/src/index.ts";', "reaches out"],
])("refuses %s", ([source, fault]) => {
  expect(faultsOf(source)).toEqual([expect.stringContaining(fault)]);
});

test("refuses a later dependency, and a package without a place", () => {
  expect(faultsOf("", ["@pdf/edit"])).toEqual(["@pdf/extract may not depend on @pdf/edit"]);
  expect(faultsOf("", [], "@pdf/new")).toEqual(["@pdf/new has no place in the package order"]);
});

test.for([
  ["tables/a.ts", "../text/b.ts", []],
  ["tables/extents/a.ts", "../b.ts", []],
  ["tables/a.ts", "../page/b.ts", ["its stage is no earlier"]],
  ["tables/a.ts", "../math/b.ts", ["its stage is no earlier"]],
  ["a.ts", "./text/b.ts", ["lies in no stage"]],
])("imports run one way through the stages: %s and %s", ([path, target, faults]) => {
  expect(faultsOf(`import "${target}";`, [], "@pdf/extract", path)).toEqual(
    faults.map((fault) => expect.stringContaining(fault)),
  );
});
