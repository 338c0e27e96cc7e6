import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makePdf, text } from "../../../../test/make-pdf.ts";
import { fixture, pdf, program, scratch } from "../../../../test/support.ts";

const saying = (word) => makePdf([text(word, 72, 100)]);

function archive() {
  const cwd = scratch();
  const at = (name) => join(cwd, name);
  mkdirSync(at("in/2024/spring"), { recursive: true });
  for (const name of ["a", "2024/a", "2024/spring/b"]) writeFileSync(at(`in/${name}.pdf`), saying("first"));
  const run = (line) => pdf(line.split(" "), { cwd });
  const outcomes = (line) =>
    JSON.parse(run(`${line} --skip-unchanged --json`).stdout).files.map((file) => file.outcome ?? file.error.code);
  return { at, run, outcomes };
}

test("mirrors subfolders, carries on after a bad file, and sums up", () => {
  const { at, run } = archive();
  writeFileSync(at("in/2024/bad.pdf"), "no PDF");
  writeFileSync(at("in/._a.pdf"), "a companion");
  writeFileSync(at("in/blank.pdf"), makePdf([""]));
  const first = run("text in --output-dir out --skip-unchanged");
  expect(first.status).toBe(1);
  expect(first.stdout).toBe(
    ["2024/a", "2024/spring/b", "a", "blank"].map((name) => `${join("out", name)}.txt: 1 page\n`).join(""),
  );
  expect(first.stderr).toMatch(/^error: .*bad.pdf is not a PDF.*\n.*\n4 of 5 files done, 1 with warnings, 1 failed\n$/);
  expect(run("text in --output-dir out --skip-unchanged")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("4 of 5 files done (4 skipped as up to date), 1 failed\n"),
  });
});

test("never skips a PDF that changed, even to one of the same size and date", () => {
  const { at, outcomes } = archive();
  const backdate = () => utimesSync(at("in/a.pdf"), 1000.5, 1000.5);
  backdate();
  expect(outcomes("text in --output-dir out")).toEqual(["created", "created", "created"]);
  writeFileSync(at("in/a.pdf"), saying("other"));
  backdate();
  expect(outcomes("text in --output-dir out")).toEqual(["skipped", "skipped", "output_exists"]);
  expect(outcomes("text in --output-dir out --force --jobs 1")).toEqual(["skipped", "skipped", "replaced"]);
  expect(readFileSync(at("out/a.txt"), "utf8")).toContain("other");
});

test("does not open what it skips: a locked PDF needs its password only once", (context) => {
  const { at, outcomes } = archive();
  program(context, "qpdf")("--encrypt", "user", "owner", "256", "--", at("in/a.pdf"), at("locked.pdf"));
  expect(outcomes("text locked.pdf -o out.txt --password user")).toEqual(["created"]);
  expect(outcomes("text locked.pdf -o out.txt")).toEqual(["skipped"]);
});

test("does the work again for other flags, and for an output that is gone or was edited", () => {
  const { at, outcomes } = archive();
  outcomes("transcribe in");
  rmSync(at("in/2024/a.md"));
  appendFileSync(at("in/a.md"), "an edit");
  expect(outcomes("transcribe in")).toEqual(["created", "skipped", "output_exists"]);
  expect(outcomes("transcribe in/2024 --no-merge")).toEqual(["unchanged", "unchanged"]);
});

test.for([
  ["render --dpi 20", "out/page-1.png"],
  ["tables --format csv", "out/tables-table-1.csv"],
])("%s misses one of its many files", ([command, file]) => {
  const { at, outcomes } = archive();
  cpSync(fixture("tables"), at("tables.pdf"));
  const run = () => outcomes(`${command} tables.pdf --output-dir out`);
  expect([run(), run()]).toEqual([["created"], ["skipped"]]);
  rmSync(at(file));
  expect(run()).toEqual(["created"]);
});

test("refuses to skip where there is no file to compare", () => {
  const { at, run } = archive();
  expect(run("markdown in --skip-unchanged")).toMatchObject({ status: 2, stderr: expect.stringMatching(/output-dir/) });
  expect(run("markdown - -o a.md --skip-unchanged").status).toBe(2);
  expect(readdirSync(at("."))).toEqual(["in"]);
});
