import { parse } from "csv-parse/sync";
import { strFromU8, unzipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { tableToCsv } from "./csv.ts";
import { toTableRecord } from "./record.ts";
import { tablesToXlsx } from "./xlsx.ts";

const box = { left: 0, top: 0, right: 1, bottom: 1 };

/** A cell is a text, a text with its row and column spans, or null where another covers it. */
function tableOf(rows, pages = [1]) {
  const cells = rows.flatMap((values, row) =>
    values.flatMap((value, column) => {
      const [text, rowSpan = 1, columnSpan = 1] = [value].flat();
      return text === null ? [] : [{ row, column, rowSpan, columnSpan, box, spans: [{ text }] }];
    }),
  );
  const table = { kind: "table", box, lines: [], rowCount: rows.length, columnCount: rows[0].length, cells };
  return { table, pages, parts: pages.map(() => table) };
}
const sheetsOf = async (...args) => readWorkbook(Buffer.from(await tablesToXlsx(...args)));
const xmlOf = async (tables, name) => strFromU8(unzipSync(await tablesToXlsx(tables))[`xl/${name}.xml`]);

test.for([
  ["12", 12, "12"],
  ["0", 0, "0"],
  ["-3.50", -3.5, "-3.50"],
  ["−7", -7, "-7"],
  [".5", 0.5, "0.5"],
  ["1,234,567.8", 1234567.8, "1234567.8"],
  ["007", "007", "'007"],
  ["=1+1", "=1+1", "'=1+1"],
  ["+1", "+1", "'+1"],
  ["-1+A1", "-1+A1", "'-1+A1"],
  ["@x", "@x", "'@x"],
  ["4111111111111111", "4111111111111111", "'4111111111111111"],
  ["3.14159265358979323", "3.14159265358979323", "'3.14159265358979323"],
  ["1E5", "1E5", "'1E5"],
  ["10-19", "10-19", "'10-19"],
  ["-", "-", "-"],
  ["-5%", "-5%", "-5%"],
  ["1.", "1.", "1."],
  ['a "b", <c> & 日本', 'a "b", <c> & 日本', 'a "b", <c> & 日本'],
])("the cell %s", async ([text, value, field]) => {
  const found = tableOf([["x", text]]);
  expect(toTableRecord(found).rows).toEqual([["x", value]]);
  expect((await sheetsOf([found]))[0].data).toEqual([["x", value]]);
  expect(parse(tableToCsv(found.table))).toEqual([["x", field]]);
});

test("among decimal commas, what could be read either way stays text", () => {
  expect(toTableRecord(tableOf([["1,5", "1,234", "1.234", "12"]])).rows).toEqual([["1,5", "1,234", "1.234", 12]]);
  expect(toTableRecord(tableOf([["1.5", "1,234", "1.234"]])).rows).toEqual([[1.5, 1234, 1.234]]);
});

test("cells that span are merged, and keep the others in their columns", async () => {
  const found = tableOf([
    [["a", 2, 1], ["b", 1, 2], null],
    [null, "", "2"],
  ]);
  expect(tableToCsv(found.table)).toBe("a,b,\n,,2\n");
  expect(toTableRecord(found)).toMatchObject({
    rows: [
      ["a", "b", null],
      [null, "", 2],
    ],
    spans: [{ rowSpan: 2 }, { columnSpan: 2 }],
  });
  const combined = await xmlOf([found], "worksheets/sheet1");
  expect([...combined.matchAll(/<mergeCell ref="(.*?)"/g)].map(([, range]) => range)).toEqual(["A1:A2", "B1:C1"]);
});

test("each table has a sheet, unless they are combined", async () => {
  const tables = [tableOf([["a", "1"]]), tableOf([["b", "2"]], [2, 3])];
  expect((await sheetsOf(tables)).map(({ sheet }) => sheet)).toEqual(["Table 1 (p. 1)", "Table 2 (p. 2-3)"]);
  expect(await sheetsOf(tables, { combine: true })).toEqual([
    {
      sheet: "Tables",
      data: [
        ["a", 1],
        [null, null],
        ["b", 2],
      ],
    },
  ]);
  expect(await sheetsOf([])).toEqual([{ sheet: "Tables", data: [] }]);
});

test("a workbook has the same bytes on another day", async () => {
  const tables = [tableOf([["a"]])];
  const today = await tablesToXlsx(tables);
  vi.setSystemTime(new Date(2040, 5, 5));
  onTestFinished(() => vi.useRealTimers());
  expect(await tablesToXlsx(tables)).toEqual(today);
});
