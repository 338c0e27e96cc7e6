import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../test/support.ts";
import { compareTypes } from "./compare-types.ts";

const RELEASED = `
export interface Options { pages?: string | number[]; ocr?: "auto" | "off"; onPage?: (page: number) => void }
export interface Heading { kind: "heading"; level: number; note?: string }
export interface Table { kind: "table"; rows: string[][] }
export type Block = Heading | Table;
export interface Layout { title: string; outcome: "done" | "skipped"; blocks: Block[] }
export declare function layOut(path: string, options?: Options): Promise<Layout>;
export declare class LayoutError extends Error { readonly code: string; constructor(message: string); }
export declare const LIMIT: number;
`;

/** The faults of the library once `from` is replaced with `to`. */
function faultsAfter(from: string, to: string): string[] {
  expect(RELEASED).toContain(from);
  const folder = scratch();
  mkdirSync(join(folder, "types"));
  writeFileSync(join(folder, "types/layout.d.ts"), RELEASED);
  writeFileSync(join(folder, "today.d.ts"), `${RELEASED.replace(from, to)}\nexport {};`);
  return compareTypes(join(folder, "types"), () => join(folder, "today.d.ts"));
}

test.for([
  ["a new export", "export declare const", "export declare function count(): number;\nexport declare const"],
  ["a new option", "pages?:", "lang?: string; pages?:"],
  ["a new value of an option", '"auto" | "off"', '"auto" | "off" | "force"'],
  ["a new optional parameter", "options?: Options", "options?: Options, name?: string"],
  ["a wider parameter", "path: string", "path: string | URL"],
  ["a new argument to a callback", "(page: number)", "(page: number, total: number)"],
  ["a new field of a result", "title: string", "title: string; pages: number"],
  ["a new code in a result", '"done" | "skipped"', '"done" | "skipped" | "partial"'],
  ["a new kind of block", "Heading | Table", 'Heading | Table | { kind: "chart" }'],
])("%s passes", ([, from, to]) => {
  expect(faultsAfter(from, to)).toEqual([]);
});

test.for([
  ["export declare const LIMIT", "declare const LIMIT", "LIMIT is no longer exported"],
  ["export interface Table", "interface Table", "Table is no longer exported"],
  ["export declare const LIMIT: number", "export type LIMIT = number", "LIMIT is now only a type"],
  ["LIMIT: number", "LIMIT: string", "LIMIT was number, and is string"],
  ["pages?: string | number[]; ", "", "Options.pages is gone"],
  ["pages?:", "pages:", "Options.pages is now required"],
  ["pages?:", "lang: string; pages?:", "Options.lang is now required"],
  ["string | number[]", "string", "Options.pages can no longer be number[]"],
  ['"auto" | "off"', '"auto"', 'Options.ocr can no longer be "off"'],
  ["(page: number)", "(page: string)", "Options.onPage(page) was number, and is string"],
  [", options?: Options", "", "layOut(options) is gone"],
  ["options?: Options", "options: Options", "layOut(options) is now required"],
  ["Promise<Layout>", "Layout", "layOut() was Promise<Layout>, and is Layout"],
  ["title: string", "title?: string", "Layout.title may now be undefined"],
  ["title: string", "title: Missing", "Layout.title has a type that cannot be resolved"],
  ["; note?: string", "", "Heading.note is gone"],
  ["rows: string[][]", "rows: number[][]", "Table.rows was string, and is number"],
  ["Heading | Table", "Heading", "Block can no longer be Table"],
  ["readonly code: string; ", "", "LayoutError.code is gone"],
])("changing `%s` to `%s` fails", ([from, to, fault]) => {
  expect(faultsAfter(from, to).join("\n")).toContain(fault);
});

test("a library that is gone fails", () => {
  const folder = scratch();
  writeFileSync(join(folder, "layout.d.ts"), RELEASED);
  expect(compareTypes(folder, () => join(folder, "missing.d.ts"))).toEqual(["@pdf/layout is gone"]);
});
