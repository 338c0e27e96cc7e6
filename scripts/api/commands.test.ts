import { expect, test } from "vitest";
import { root } from "../../test/support.ts";
import { compareCommands, describeCommands } from "./commands.ts";

const FLAGS = {
  "argument 1": { mandatory: true, variadic: true },
  "--ocr": { value: "required", choices: ["auto", "off"], default: "auto" },
  "--output": { value: "required", short: "-o" },
  "--force": {},
};
const faultsWith = (changes) => compareCommands({ "pdf text": FLAGS }, { "pdf text": { ...FLAGS, ...changes } });

test("new commands, flags and choices pass", () => {
  expect(compareCommands({ "pdf text": FLAGS }, { "pdf text": FLAGS, "pdf count": FLAGS })).toEqual([]);
  const ocr = { ...FLAGS["--ocr"], choices: ["auto", "off", "force"] };
  expect(faultsWith({ "--ocr": ocr, "--force": { short: "-f" }, "--keep": { conflicts: ["--force"] } })).toEqual([]);
});

test("a command that is gone fails", () => {
  expect(compareCommands({ "pdf text": FLAGS }, {})).toEqual(["pdf text is gone"]);
});

test.for([
  ["--force is gone", { "--force": undefined }],
  ["--force now takes a value", { "--force": { value: "required" } }],
  ["--force now conflicts with --ocr", { "--force": { conflicts: ["--ocr"] } }],
  ["--lang is now required", { "--lang": { value: "required", mandatory: true } }],
  ['--output has lost its short "-o"', { "--output": { value: "required" } }],
  ["--output now takes only some values", { "--output": { ...FLAGS["--output"], choices: ["-"] } }],
  ["--ocr no longer takes off", { "--ocr": { ...FLAGS["--ocr"], choices: ["auto"] } }],
  ['--ocr has lost its default "auto"', { "--ocr": { ...FLAGS["--ocr"], default: "off" } }],
  ["argument 1 no longer takes several values", { "argument 1": { mandatory: true } }],
])("%s fails", ([fault, changes]) => {
  expect(faultsWith(changes)).toEqual([`pdf text ${fault}`]);
});

test("both programs are described, down to their subcommands", () => {
  expect(describeCommands(root)).toMatchObject({
    "pdf batch add": { "argument 1": { mandatory: true }, "--blocks": { value: "required" } },
    "pdf-worker status": { "--redis": { mandatory: true, env: "PDF_REDIS_URL" } },
  });
});
