import * as fs from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../../../test/support.ts";
import { createWorkingFolder, findWorkingFolder } from "./folder.ts";
import { removeWorkingFolder } from "./remove.ts";

async function setUp(name = "Lecture.pdf") {
  const home = scratch();
  const pdf = join(home, name);
  fs.writeFileSync(pdf, "%PDF");
  const precious = join(home, "precious");
  fs.mkdirSync(precious);
  fs.writeFileSync(join(precious, "page-1.jpg"), "mine");
  const folder = await createWorkingFolder(pdf, "render");
  for (const file of ["lr/page-1.jpg", "hr/page-1.jpg", "plan.json"]) await folder.write(file, "ours");
  return { home, pdf, precious, folder, path: folder.path, at: (file) => join(folder.path, file) };
}

const tree = (home) => fs.readdirSync(home, { recursive: true }).sort();
const moved = (from, to) => {
  fs.renameSync(from, to);
  return to;
};
const linked = (target, path) => {
  fs.rmSync(path, { recursive: true, force: true });
  fs.symlinkSync(target, path);
  return path;
};

/** Each spoils the folder, and may give another path to remove. */
test.for([
  ["an empty path", "path", () => " "],
  ["a missing folder", "directory", ({ path }) => `${path}0`],
  ["a file", "directory", ({ pdf }) => moved(pdf, `${pdf}__working.1`)],
  ["a link to the folder", "directory", ({ path }) => linked(path, `${path}0`)],
  ["such a link with a final slash", "directory", ({ path }) => `${linked(path, `${path}0`)}/`],
  ["the PDF's own folder", "name", ({ path }) => `${path}/..`],
  ["another name", "name", ({ home, path }) => moved(path, join(home, "Lecture_working.1"))],
  ["no lr/", "pictures", ({ at }) => fs.rmSync(at("lr"), { recursive: true })],
  ["a link for hr/", "pictures", ({ at, precious }) => void linked(precious, at("hr"))],
  ["no marker", "marker", ({ at }) => fs.rmSync(at(".pdf-working.json"))],
  ["a broken marker", "marker", ({ at }) => fs.writeFileSync(at(".pdf-working.json"), "null")],
  ["another folder's marker", "marker", ({ path }) => moved(path, `${path}0`)],
  ["a folder further down", "location", ({ path, precious }) => moved(path, join(precious, basename(path)))],
  ["a foreign file", "contents", ({ at }) => fs.writeFileSync(at("notes.md"), "mine")],
  ["a foreign file named like ours", "contents", ({ at }) => fs.writeFileSync(at("hr/page-2.jpg"), "mine")],
  ["a foreign folder", "contents", ({ at }) => fs.mkdirSync(at("lr/more"))],
  ["a link in place of our file", "contents", ({ at, precious }) => void linked(precious, at("lr/page-1.jpg"))],
])("refuses %s by the check %s, and deletes nothing", async ([, check, spoil]) => {
  const made = await setUp();
  const path = spoil(made) ?? made.path;
  const before = tree(made.home);
  await expect(removeWorkingFolder(path)).rejects.toMatchObject({
    code: "clean_refused",
    check,
    message: expect.stringContaining(`"${check}"`),
  });
  expect(tree(made.home)).toEqual(before);
});

test("refuses a folder that is not beside the PDF that is named", async () => {
  const { path, precious, at } = await setUp();
  await expect(removeWorkingFolder(path, { pdf: join(precious, "a.pdf") })).rejects.toMatchObject({
    check: "location",
  });
  expect(fs.existsSync(at("lr/page-1.jpg"))).toBe(true);
});

test("removes the folder and nothing else, with what a kill left, whatever the PDF's name", async () => {
  const name = `${"讲".repeat(83)}.pdf`;
  const { home, path, at } = await setUp(name);
  fs.writeFileSync(at("hr/.pdf-01234567-89-0123456789ab.tmp"), "half");
  await removeWorkingFolder(`${path}/`);
  expect(tree(home)).toEqual(["precious", join("precious", "page-1.jpg"), name]);
});

test("removes a folder that moved with its PDF, or whose PDF is gone", async () => {
  const [first, second] = [await setUp(), await setUp()];
  moved(first.pdf, join(first.precious, "Lecture.pdf"));
  const path = moved(first.path, join(first.precious, basename(first.path)));
  fs.rmSync(second.pdf);
  for (const each of [path, second.path]) await removeWorkingFolder(each);
  expect([path, second.path].map(fs.existsSync)).toEqual([false, false]);
});

test("a folder is found again only for its PDF and purpose, and writes nowhere else", async () => {
  const { home, pdf, precious, folder, at } = await setUp();
  expect((await findWorkingFolder(pdf, "render")).path).toBe(folder.path);
  expect(await findWorkingFolder(pdf, "batch")).toBeUndefined();
  expect(await findWorkingFolder(join(home, "Lecture.PDF"), "render")).toBeUndefined();
  await expect(folder.write("../Lecture.pdf", "", { overwrite: true })).rejects.toThrow(RangeError);
  linked(precious, at("lr"));
  await expect(folder.write("lr/page-1.jpg", "", { overwrite: true })).rejects.toThrow("is a link");
  expect(fs.readFileSync(join(precious, "page-1.jpg"), "utf8")).toBe("mine");
});
