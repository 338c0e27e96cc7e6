import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import { lines, makePdf, text } from "../../../../test/make-pdf.ts";
import { cli, fixture, pdf, program, scratch } from "../../../../test/support.ts";

const SLOTS = "Slot,Bytes,Written by\nReturn address,8,the call instruction\n";

test("prints CSV by default, and Markdown on request", () => {
  expect(pdf(["tables", fixture("lecture"), "--pages", "9"])).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining(SLOTS),
  });
  expect(pdf(["tables", fixture("lecture"), "--format", "markdown"]).stdout).toMatch(
    /^<!-- table 1, page 9 -->\n\n\| Slot \|/,
  );
});

test("takes the format from the output's name, can be run twice, and replaces nothing", async () => {
  const cwd = scratch();
  const run = (...args) => pdf(["tables", fixture("paper"), "-o", ...args], { cwd });
  expect(run("t.XLSX").stdout).toBe("t.XLSX: 1 table\n");
  expect((await readWorkbook(join(cwd, "t.XLSX")))[0].data[1]).toEqual(["Frugal", 1.25, 5, "20%"]);
  expect(run("t.XLSX").stdout).toBe("t.XLSX: 1 table, already up to date\n");
  writeFileSync(join(cwd, "t.json"), "mine");
  expect(run("t.json")).toMatchObject({ status: 1, stderr: expect.stringContaining("--force") });
  run("t.json", "--force");
  expect(JSON.parse(readFileSync(join(cwd, "t.json"), "utf8"))).toMatchObject({
    version: 1,
    tables: [{ parts: [{ page: 3 }] }],
  });
});

test("several tables as CSV get a file each in a folder, and an empty line between them elsewhere", (context) => {
  const cwd = scratch();
  program(context, "qpdf")(
    "--empty",
    "--pages",
    fixture("lecture"),
    "8-9",
    fixture("paper"),
    "3",
    "--",
    join(cwd, "two.pdf"),
  );
  const run = (...args) => pdf(["tables", "two.pdf", ...args], { cwd });
  expect(run()).toMatchObject({
    stdout: expect.stringContaining("\n\nPolicy,"),
    stderr: expect.stringContaining("2 tables follow"),
  });
  expect(run("--combine").stderr).not.toContain("2 tables follow");
  const { outputs } = JSON.parse(run("--output-dir", "out", "--format", "csv", "--json").stdout).files[0];
  expect(outputs).toEqual([join("out", "two-table-1.csv"), join("out", "two-table-2.csv")]);
  expect(readFileSync(join(cwd, outputs[0]), "utf8")).toContain(SLOTS);
});

test("a CSV file beyond ASCII has a byte order mark, and standard output has none", () => {
  const cwd = scratch();
  const rules = [0, 1, 2].map((i) => `50 ${676 - 24 * i} 200 24 re S `).join("");
  const cells = lines(["Drink", "Caf\xe9", "Tea"], 55, 682, 20) + lines(["Price", "3", "2"], 155, 682, 20);
  const input = makePdf([`${rules} 150 628 m 150 700 l S ${cells}`]);
  const csv = "Drink,Price\nCafé,3\nTea,2\n";
  expect(pdf(["tables", "-"], { input }).stdout).toBe(csv);
  pdf(["tables", "-", "-o", "t.csv"], { cwd, input });
  expect(readFileSync(join(cwd, "t.csv"), "utf8")).toBe(`\ufeff${csv}`);
});

test("without tables it warns, and writes no file", () => {
  const cwd = scratch();
  const run = pdf(["tables", fixture("lecture"), "--pages", "1", "-o", "t.xlsx"], { cwd });
  expect(run).toMatchObject({ status: 0, stdout: "", stderr: expect.stringContaining("no tables found") });
  expect(readdirSync(cwd)).toEqual([]);
});

test("--json alone holds the tables", () => {
  expect(JSON.parse(pdf(["tables", fixture("lecture"), "--json"]).stdout).files[0].tables[0].rows[1][1]).toBe(8);
});

test("a workbook can be piped, but is not shown in a terminal", async () => {
  const args = [cli, "tables", fixture("paper"), "--format", "xlsx"];
  expect(await readWorkbook(spawnSync(process.execPath, args).stdout)).toHaveLength(1);
  const terminal = ["--import", "data:text/javascript,process.stdout.isTTY=true"];
  expect(spawnSync(process.execPath, [...terminal, ...args], { encoding: "utf8" })).toMatchObject({
    status: 2,
    stdout: "",
  });
});

test.for([
  [["-o", "t.xls"], "pass --format"],
  [["-o", "t.csv", "--format", "xlsx"], "does not fit"],
  [["--format", "xlsx", "--json"], "pass --output"],
  [["--format", "xlsx", fixture("lecture")], "pass --output-dir"],
])("%j is wrong usage", ([args, wayOut]) => {
  expect(pdf(["tables", fixture("paper"), ...args], { cwd: scratch() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(wayOut),
  });
});

test("warns of text inside a table that is in no cell", () => {
  const cell = (value, i) => {
    const [x, y] = [100 + 150 * (i % 2), 600 - 40 * (i >> 1)];
    return `${x} ${y} 150 40 re S\n${text(value, x + 5, y + 15)}`;
  };
  const table = ["Crop", "Yield", "Beans", "98", "Kale", "29"].map(cell).join("");
  const cwd = scratch();
  writeFileSync(join(cwd, "a.pdf"), makePdf([table]));
  writeFileSync(join(cwd, "b.pdf"), makePdf([`${text("withdrawn", 320, 578)}0.9 g 300 581 95 14 re f 0 g\n${table}`]));
  expect(pdf(["tables", "a.pdf"], { cwd }).stderr).toBe("");
  expect(pdf(["tables", "b.pdf"], { cwd })).toMatchObject({
    status: 0,
    stdout: "Crop,Yield\nBeans,98\nKale,29\n",
    stderr: expect.stringContaining('text inside table 1 is in no cell: "withdrawn"'),
  });
});
