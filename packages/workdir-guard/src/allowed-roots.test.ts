import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../../test/support.ts";
import { resolveInRoots } from "./index.ts";

function setUp() {
  const top = realpathSync(scratch());
  for (const folder of ["work", "work-other", "outside"]) mkdirSync(join(top, folder));
  for (const file of ["work/a.pdf", "work-other/b.pdf", "outside/c.pdf"]) writeFileSync(join(top, file), "");
  const links = {
    "work/near.pdf": "a.pdf",
    "work/far.pdf": "../outside/c.pdf",
    "work/door": "../outside",
    "work/dangling.pdf": "../outside/new.pdf",
    "work/loop": "loop",
    alias: "work",
  };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, join(top, link));
  return top;
}

test.for([
  ["work/a.pdf", "work/a.pdf"],
  ["work", "work"],
  ["work/near.pdf", "work/a.pdf"],
  ["alias/new/folder/out.md", "work/new/folder/out.md"],
  ["work/..dots.pdf", "work/..dots.pdf"],
  ["work/door/../a.pdf", "work/a.pdf"],
])("%s is allowed, as %s", async ([path, real]) => {
  const top = setUp();
  for (const root of ["work", "alias"])
    expect(await resolveInRoots(`${top}/${path}`, [join(top, "missing"), join(top, root)])).toBe(join(top, real));
});

test.for([
  "outside/c.pdf",
  "outside/missing.pdf",
  "work-other/b.pdf",
  "work/../outside/c.pdf",
  "work/..",
  "work/far.pdf",
  "work/door/c.pdf",
  "work/door/new/out.md",
  "work/dangling.pdf",
  "work/loop/a.pdf",
])("%s is refused", async (path) => {
  const top = setUp();
  await expect(resolveInRoots(`${top}/${path}`, [join(top, "work")])).rejects.toMatchObject({
    code: "path_not_allowed",
  });
});

test("without roots nothing is allowed", async () => {
  await expect(resolveInRoots(scratch(), [])).rejects.toMatchObject({ code: "path_not_allowed" });
});
