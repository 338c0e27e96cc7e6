import { chmodSync, copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makePdf } from "../../../../test/make-pdf.ts";
import { corpus, fixture, pdf, scratch } from "../../../../test/support.ts";
import { textOf } from "../../../../test/written.ts";

function folderWithLecture(): { cwd: string; read(name: string): Buffer } {
  const cwd = scratch();
  copyFileSync(fixture("form"), join(cwd, "Lecture.pdf"));
  return { cwd, read: (name) => readFileSync(join(cwd, name)) };
}

test("the numbered file takes the name, and no later run stamps twice or touches the backup", (context) => {
  const { cwd, read } = folderWithLecture();
  chmodSync(join(cwd, "Lecture.pdf"), 0o640);
  expect(pdf(["stamp", "Lecture.pdf", "--dry-run"], { cwd }).stdout).toContain("would be numbered");
  expect(readdirSync(cwd)).toEqual(["Lecture.pdf"]);
  expect(pdf(["stamp", "Lecture.pdf"], { cwd }).stdout).toBe(
    "Lecture.pdf: 1 page numbered, 1/1; the original is Lecture_unnumbered.pdf\n",
  );
  const numbered = read("Lecture.pdf");

  const { files } = JSON.parse(pdf(["stamp", ".", "--json"], { cwd }).stdout);
  expect(files.map(({ outcome }) => outcome)).toEqual(["unchanged", "is_backup"]);
  const other = ["stamp", "Lecture.pdf", "--format", "Page {n}"];
  expect(pdf(other, { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining("--force") });
  expect(read("Lecture.pdf")).toEqual(numbered);
  expect(pdf([...other, "--force"], { cwd }).status).toBe(0);

  expect(textOf(context, join(cwd, "Lecture.pdf")).match(/Page 1|1\/1/g)).toEqual(["Page 1"]);
  expect(readdirSync(cwd).map((name) => statSync(join(cwd, name)).mode & 0o777)).toEqual([0o640, 0o640]);
  expect(read("Lecture_unnumbered.pdf")).toEqual(readFileSync(fixture("form")));
});

test("another file with the backup's name stops even --force, and -o leaves the input alone", () => {
  const { cwd, read } = folderWithLecture();
  writeFileSync(join(cwd, "Lecture_unnumbered.pdf"), "last year's");
  expect(pdf(["stamp", "Lecture.pdf", "--force"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("never overwritten"),
  });
  expect(pdf(["stamp", "Lecture.pdf", "-o", "out.pdf"], { cwd }).status).toBe(0);
  expect([read("Lecture.pdf"), String(read("Lecture_unnumbered.pdf"))]).toEqual([
    readFileSync(fixture("form")),
    "last year's",
  ]);
  expect(readdirSync(cwd)).toHaveLength(3);
});

test("a signed file names --force, and one beyond repair offers --rasterize", (context) => {
  const cwd = scratch();
  copyFileSync(corpus(context, "everyday/signed-twice.pdf"), join(cwd, "a.pdf"));
  writeFileSync(
    join(cwd, "b.pdf"),
    Buffer.from(makePdf(["", ""]))
      .toString("latin1")
      .replace("12 0 R]", "99 0 R]"),
    "latin1",
  );
  expect(pdf(["stamp", "."], { cwd }).stderr).toMatch(
    /a\.pdf is signed.*--force.*\n.*b\.pdf is too damaged.*--rasterize/,
  );
  expect(readdirSync(cwd)).toEqual(["a.pdf", "b.pdf"]);
});
