import { expect, test } from "vitest";
import { findOrderFaults } from "./package-order.ts";

const faultsOf = (source, dependencies = ["@pdf/core"], name = "@pdf/extract") =>
  findOrderFaults({
    name,
    folder: "/p/extract",
    isApp: false,
    dependencies,
    sources: new Map([["/p/extract/src/a.ts", source]]),
  });

test("allows earlier packages, own files and outside libraries", () => {
  expect(faultsOf('import a from "@pdf/core"; import b from "./b.ts"; import c from "diff";')).toEqual([]);
});

test.for([
  ['import { a } from "@pdf/transcribe";', "may not import"],
  ['await import("@pdf/workdir-guard")', "may not import"],
  ['export * from "@pdf/core/dist/worker.js";', "bypasses"],
  ['import "../../core/src/index.ts";', "reaches out"],
])("refuses %s", ([source, fault]) => {
  expect(faultsOf(source)).toEqual([expect.stringContaining(fault)]);
});

test("refuses a later dependency, and a package without a place", () => {
  expect(faultsOf("", ["@pdf/edit"])).toEqual(["@pdf/extract may not depend on @pdf/edit"]);
  expect(faultsOf("", [], "@pdf/new")).toEqual(["@pdf/new has no place in the package order"]);
});
