import * as fs from "node:fs";
import { dirname, join, sep } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { scratch } from "../../../test/support.ts";
import { createWorkingFolder, removeWorkingFolder, resolveInRoots, writeFilesTogether } from "./index.ts";

const RUNS = { seed: 9, numRuns: 60 };

const contentsOf = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .map((name) => [
        name,
        fs.statSync(join(folder, name)).isFile() ? fs.readFileSync(join(folder, name), "utf8") : "/",
      ]),
  );

test("after any run of writes and failures, the disk holds just the sets that succeeded", async () => {
  const names = fc.constantFrom("a", "b", join("sub", "a"), join("sub", "b"));
  const files = fc.dictionary(names, fc.constantFrom("", "one", "two"));
  const steps = fc.array(fc.record({ files, overwrite: fc.boolean(), fails: fc.boolean() }), { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(steps, async (all) => {
      const folder = scratch();
      const expected = {};
      for (const { files, overwrite, fails } of all) {
        const entries = Object.entries(files);
        const clashes = !overwrite && entries.some(([name, content]) => (expected[name] ?? content) !== content);
        const code = await writeFilesTogether(
          async (write) => {
            await Promise.all(entries.map(([name, content]) => write(join(folder, name), content)));
            if (fails) throw { code: "given_up" };
          },
          { overwrite },
        ).then(
          () => undefined,
          (error) => error.code,
        );
        expect(code).toBe(clashes ? "output_exists" : fails ? "given_up" : undefined);
        if (!code) Object.assign(expected, files, entries.some(([name]) => name.includes(sep)) && { sub: "/" });
        expect(contentsOf(folder)).toEqual(expected);
      }
    }),
    RUNS,
  );
});

test("no path of dots and links is let out of its root", async () => {
  const home = fs.realpathSync(scratch());
  const root = join(home, "root");
  for (const folder of ["root/sub", "root-twin"]) fs.mkdirSync(join(home, folder), { recursive: true });
  const links = { up: "..", down: "sub", twin: "../root-twin", dangling: "../nowhere", loop: "loop" };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, join(root, name));
  const parts = fc.array(fc.constantFrom("..", ".", "sub", "root", "root-twin", "new", ...Object.keys(links)), {
    maxLength: 4,
  });
  let allowed = 0;
  await fc.assert(
    fc.asyncProperty(parts, async (way) => {
      const path = await resolveInRoots([root, ...way].join(sep), [root]).catch((error) => {
        expect(error.code).toBe("path_not_allowed");
      });
      if (!path) return;
      allowed++;
      let existing = path;
      while (!fs.lstatSync(existing, { throwIfNoEntry: false })) existing = dirname(existing);
      expect(`${fs.realpathSync(existing)}${sep}`.startsWith(root + sep)).toBe(true);
    }),
    { ...RUNS, numRuns: 500 },
  );
  expect(allowed).toBeGreaterThan(100);
});

test("a working folder is removed if it holds only its own files, and otherwise left as it is", async () => {
  const names = fc.constantFrom("draft.md", "lr/page-1.jpg", "hr/page-1.jpg", "hr/page-2.jpg", "notes.txt");
  await fc.assert(
    fc.asyncProperty(fc.dictionary(names, fc.constantFrom("own", "own", "foreign")), async (files) => {
      const home = scratch();
      fs.writeFileSync(join(home, "a.pdf"), "the PDF");
      const folder = await createWorkingFolder(join(home, "a.pdf"), "test");
      for (const [name, owner] of Object.entries(files))
        if (owner === "own") await folder.write(name, owner);
        else fs.writeFileSync(join(folder.path, name), owner);
      const before = contentsOf(home);
      await removeWorkingFolder(folder.path).catch((error) => expect(error.name).toBe("CleanError"));
      expect(contentsOf(home)).toEqual(Object.values(files).includes("foreign") ? before : { "a.pdf": "the PDF" });
    }),
    RUNS,
  );
});
