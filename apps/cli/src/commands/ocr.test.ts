import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findLanguages } from "../../../../packages/ocr/dist/index.js";
import { photograph, scanOf } from "../../../../test/scan.ts";
import { corpus, fixture, pdf, program, scratch } from "../../../../test/support.ts";
import { saved } from "../../../../test/written.ts";

const scan = (context, settings) => saved({ bytes: scanOf(photograph(context, fixture("letter")), settings) });

test.for([
  ["upright", {}],
  ["askew, on a turned page", { angle: 272, entries: "/Rotate 90" }],
])("a scan that is %s becomes searchable, looks the same, and gets no second layer", ([, settings], context) => {
  const [input, cwd] = [scan(context, settings), scratch()];
  const [output, again] = [join(cwd, "out.pdf"), join(cwd, "again.pdf")];
  expect(pdf(["ocr", input, "-o", output])).toMatchObject({
    status: 0,
    stdout: `${output}: text added to 1 of 1 page\n`,
    stderr: "",
  });
  program(context, "qpdf")("--check", output);
  expect(Buffer.compare(photograph(context, output).data, photograph(context, input).data)).toBe(0);
  const pdftotext = program(context, "pdftotext");
  const [, left, top] = /xMin="(.*?)" yMin="(.*?)".*>Harbour</.exec(pdftotext("-bbox", output, "-"));
  expect(Math.hypot(left - 37, top - 36)).toBeLessThan(settings.angle ? 10 : 3);
  expect(pdf(["text", output]).stdout).toContain(
    "four times a day in winter, and twice as often once the ice had gone",
  );

  expect(pdf(["ocr", output, "-o", again]).stdout).toContain("no text to add");
  expect(pdftotext(again, "-")).toBe(pdftotext(output, "-"));
});

test("encryption stays, and pages that have text are left alone", (context) => {
  const qpdf = program(context, "qpdf");
  const [input, output] = ["in.pdf", "out.pdf"].map((name) => join(scratch(), name));
  qpdf("--empty", "--pages", fixture("letter"), scan(context), "--", "--encrypt", "user", "owner", "256", "--", input);
  const [file] = JSON.parse(pdf(["ocr", input, "-o", output, "--password", "user", "--json"]).stdout).files;
  expect(file.pages.map(({ number }) => number)).toEqual([2]);
  expect(() => qpdf("--check", output)).toThrow(/invalid password/);
  expect(program(context, "pdftotext")("-upw", "user", output, "-").match(/Harbour/g)).toHaveLength(2);
});

test("a signed file is refused, and so is a run without an output", (context) => {
  const output = join(scratch(), "out.pdf");
  const { status, stderr } = pdf(["ocr", corpus(context, "everyday/signed-twice.pdf"), "-o", output]);
  expect([status, existsSync(output)]).toEqual([1, false]);
  expect(stderr).toContain("signed");
  expect(pdf(["ocr", fixture("letter")]).status).toBe(2);
});

test.for(["markdown", "text", "tables", "transcribe", "ocr"])(
  "%s names the command that installs a language",
  (name) => {
    const { status, stderr } = pdf([name, fixture("letter"), "--output-dir", scratch(), "--lang", "tlh"]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: .*npm install @tesseract.js-data\/tlh.*\n$/);
  },
);

test("a language package in the working folder is found, and a scan's table comes out", (context) => {
  const cwd = scratch();
  const folder = join(cwd, "node_modules/@tesseract.js-data/tlh");
  mkdirSync(join(folder, "4.0.0_best_int"), { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  copyFileSync(findLanguages()[0].file, join(folder, "4.0.0_best_int/tlh.traineddata.gz"));
  const input = readFileSync(scan(context));
  expect(pdf(["tables", "-", "--lang", "tlh"], { cwd, input }).stdout).toMatch(
    /Season,Crossings,Passengers\s+Winter,360,5400/,
  );
  expect(pdf(["text", "-", "--ocr", "off"], { input }).stderr).toContain("no text found");
});
