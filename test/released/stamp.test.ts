import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { program } from "../support.ts";
import { stored } from "./stored.ts";

test("the numbers of a released stamp are recognised, and so is its backup", () => {
  const { at, run } = stored("stamped");
  const before = readFileSync(at("web-slides.pdf"));
  expect(run("stamp .")).toMatchObject([{ outcome: "unchanged" }, { outcome: "is_backup" }]);
  expect(run("stamp web-slides.pdf --format p{n}")).toMatchObject([{ error: { code: "already_numbered" } }]);
  expect(readFileSync(at("web-slides.pdf")).equals(before)).toBe(true);
});

test("new numbers take their place on every page", (context) => {
  const pdftotext = program(context, "pdftotext");
  const { at, run } = stored("stamped");
  const numbers = () => pdftotext(at("web-slides.pdf"), "-").match(/\b(\d\/5|p\d)\b/g);
  expect(numbers()).toEqual(["1/5", "2/5", "3/5", "4/5", "5/5"]);
  expect(run("stamp web-slides.pdf --format p{n} --force")).toMatchObject([{ outcome: "renumbered" }]);
  expect(numbers()).toEqual(["p1", "p2", "p3", "p4", "p5"]);
});
