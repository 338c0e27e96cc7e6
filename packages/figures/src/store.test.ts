import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../../test/support.ts";
import { readLinkedFigure, writeWithFigures } from "./index.ts";

function figure(content) {
  const data = Buffer.from(`\x89PNG${content}`, "latin1");
  return { name: `page-1-${createHash("sha256").update(data).digest("hex").slice(0, 8)}.png`, data };
}
const [A, B, C] = ["a", "b", "c"].map(figure);
const linking = (...figures) => figures.map(({ name }) => `![Figure on page 1](L.assets/${name})\n`).join("\n");

function desk() {
  const folder = scratch();
  const path = join(folder, "L.md");
  const assets = join(folder, "L.assets");
  const write = (...figures) => writeWithFigures(path, linking(...figures), figures, { overwrite: true });
  return { folder, path, assets, write, names: () => readdirSync(assets).sort() };
}

test("a new text takes its old figures with it, and the folder goes with the last", async () => {
  const { folder, write, names } = desk();
  expect((await write(A, B)).outcome).toBe("created");
  expect((await write(A, B)).outcome).toBe("unchanged");
  await write(B, C);
  expect(names()).toEqual([B.name, C.name].sort());
  await write();
  expect(readdirSync(folder)).toEqual(["L.md"]);
});

test("files of others, changed ones, and those that a copy of the text links all stay", async () => {
  const { folder, assets, write, names } = desk();
  await write(A, B, C);
  writeFileSync(join(assets, "mine.png"), "mine");
  writeFileSync(join(assets, A.name), "drawn on");
  writeFileSync(join(folder, "L (old).md"), Buffer.from(linking(B), "utf16le"));
  expect((await write(A, B, C)).warnings).toMatchObject([{ code: "figure_changed" }]);
  await write();
  expect(names()).toEqual([A.name, B.name, "mine.png"].sort());
  expect(readFileSync(join(assets, A.name), "utf8")).toBe("drawn on");
});

test("no figure is written if the text cannot be, and no text if a figure cannot be", async () => {
  const { folder, path, assets, write } = desk();
  writeFileSync(path, "other");
  await expect(writeWithFigures(path, linking(A), [A])).rejects.toMatchObject({ code: "output_exists" });
  expect(readdirSync(folder)).toEqual(["L.md"]);
  writeFileSync(assets, "a file");
  await expect(write(A)).rejects.toMatchObject({ code: "output_unwritable" });
  expect(readFileSync(path, "utf8")).toBe("other");
});

test("nothing is written through a symbolic link, under another name, or without a link to it", async () => {
  const { folder, path, assets } = desk();
  mkdirSync(assets);
  symlinkSync(join(folder, "target"), join(assets, A.name));
  const escaping = { ...B, name: `../${B.name}` };
  await writeWithFigures(path, linking(A, escaping), [A, escaping, C]);
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(["L.assets", join("L.assets", A.name), "L.md"]);
});

test("only pictures in a folder of figures beside the text are read", async () => {
  const { folder, path, assets, write } = desk();
  await write(A);
  expect(await readLinkedFigure(linking(A), path)).toBe(`data:image/png;base64,${A.data.toString("base64")}`);
  writeFileSync(join(assets, B.name), "no picture");
  symlinkSync(join(assets, A.name), join(assets, C.name));
  const inner = join(folder, "inner", "L.md");
  const refused = [
    [`L.assets/${B.name}`, path],
    [`L.assets/${C.name}`, path],
    [`../L.assets/${A.name}`, inner],
    [`..%2FL.assets/${A.name}`, inner],
    [`${assets}/${A.name}`, inner],
    [`%E0.assets/${A.name}`, path],
    ['data:image/png;base64,"onerror=x', path],
    ["data:image/svg+xml;base64,AAAA", path],
  ];
  for (const [url, from] of refused)
    expect(await readLinkedFigure(`![Figure on page 1](${url})`, from)).toBeUndefined();
});
