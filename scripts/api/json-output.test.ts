import { expect, test } from "vitest";
import { compareJson, fieldsOf } from "./json-output.ts";

const faultsOf = (file) =>
  compareJson(
    { "text a.pdf": fieldsOf({ files: [{ pageCount: 1, warnings: [{ code: "no_text" }] }] }) },
    { "text a.pdf": fieldsOf({ files: [file] }) },
  );

test("other values, new fields and fewer warnings pass", () => {
  expect(faultsOf({ pageCount: 2, title: "A", warnings: [] })).toEqual([]);
});

test("a field that is gone, or has another type, fails", () => {
  expect(faultsOf({ pageCount: "1" })).toEqual([
    "pdf text a.pdf --json has lost .files[].pageCount: number",
    "pdf text a.pdf --json has lost .files[].warnings: array",
  ]);
});
