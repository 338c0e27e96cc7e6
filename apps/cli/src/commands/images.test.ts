import { copyFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixture, pdf, program, scratch } from "../../../../test/support.ts";

test("saves beside the PDF what pdfimages lists, each picture once, and can be run twice", (context) => {
  const cwd = scratch();
  copyFileSync(fixture("lecture"), join(cwd, "Lecture.pdf"));
  const { images } = JSON.parse(pdf(["images", "Lecture.pdf", "--json"], { cwd }).stdout).files[0];
  const listed = program(context, "pdfimages")("-list", fixture("lecture")).matchAll(
    /^ *(\d+) +\d+ image +(\d+) +(\d+)/gm,
  );
  expect(
    images.flatMap(({ pages, width, height }) => pages.map((page) => [page, width, height].join())).sort(),
  ).toEqual([...listed].map((row) => row.slice(1).join()).sort());
  const saved = readdirSync(join(cwd, "Lecture_images")).map((name) => join("Lecture_images", name));
  expect(images.map(({ file }) => file).sort()).toEqual(saved.sort());
  expect(pdf(["images", "Lecture.pdf"], { cwd }).stdout).toBe("Lecture_images: 2 pictures, already up to date\n");
});

test("without pictures it warns, and makes no folder", () => {
  const cwd = scratch();
  const run = pdf(["images", fixture("paper"), "--output-dir", "out"], { cwd });
  expect(run).toMatchObject({ status: 0, stdout: "", stderr: expect.stringContaining("no embedded pictures") });
  expect(readdirSync(cwd)).toEqual([]);
});
