// Other programs read these files, so today's must have the same form. What the layout analysis finds may differ.
import { expect, test } from "vitest";
import { toRecords, toTableRecord } from "../../packages/extract/dist/index.js";
import { fieldsOf } from "../../scripts/api/json-output.ts";
import { stored } from "./stored.ts";

const TYPOGRAPHY = { size: 10, bold: false, italic: false, font: "", color: [0, 0, 0] };

test("a released folder of chunks gets an index of the same form, and its stray chunks are named", () => {
  const { read, run } = stored("chunks");
  const index = () => JSON.parse(read("paper-chunks/index.json"));
  const old = index();
  expect(run("chunk paper.pdf --chunk-size 2 --force")).toMatchObject([{ ok: true }]);
  expect(index()).toMatchObject({ ...old, chunks: old.chunks.map(({ file, pages }) => ({ file, pages })) });
  const form = (value) => fieldsOf(value).filter((field) => !field.includes("headings[]"));
  expect(form(index())).toEqual(expect.arrayContaining(form(old)));

  const [{ warnings }] = run("chunk paper.pdf --force");
  expect(warnings).toContainEqual({ code: "stale_chunks", message: expect.stringContaining("chunk_002.txt") });
});

test.for([
  ["blocks", "markdown letter.pdf"],
  ["tables", "tables tables.pdf --pages 1"],
])("today's JSON of %s has the released version and head", ([list, line]) => {
  const { read, run } = stored("json");
  run(`${line} -o today.json`);
  const old = JSON.parse(read(`${list}.json`));
  expect(JSON.parse(read("today.json"))).toMatchObject({ ...old, [list]: expect.any(Array) });
});

test("the blocks that released records describe give those records again", () => {
  const { pages, blocks: records } = JSON.parse(stored("json").read("blocks.json"));
  const blocks = records.map(({ type, text, box, level, depth, cells }) => ({
    kind: type,
    box,
    lines: [{ text, box }],
    ...(cells
      ? tableOf(cells.map(({ text, ...cell }) => ({ ...cell, spans: [{ text }] })))
      : { spans: [{ text }], typography: TYPOGRAPHY, level, depth }),
  }));
  expect(new Set(records.map(({ type }) => type))).toEqual(new Set(["heading", "paragraph", "list-item", "table"]));
  // A record's text has lost its emphasis, so its Markdown cannot be made again.
  const expected = records.map((record) => ({ ...record, markdown: expect.any(String) }));
  expect(toRecords([{ ...pages[0], blocks, shapes: [] }])).toMatchObject(expected);
});

test("the tables that released records describe give those records again", () => {
  const { tables: records } = JSON.parse(stored("json").read("tables.json"));
  const tables = records.map(({ parts: [{ page, box }], rows, spans }) => {
    const cells = rows.flatMap((values, row) =>
      values.flatMap((value, column) => {
        const span = spans.find((each) => each.row === row && each.column === column);
        return value === null
          ? []
          : { row, column, rowSpan: 1, columnSpan: 1, ...span, box, spans: [{ text: `${value}` }] };
      }),
    );
    const table = { kind: "table", box, lines: [], ...tableOf(cells) };
    return { pages: [page], table, parts: [table] };
  });
  expect(tables).toHaveLength(4);
  expect(tables.map((table) => toTableRecord(table))).toMatchObject(records);
});

function tableOf(cells) {
  const rowCount = Math.max(...cells.map(({ row, rowSpan }) => row + rowSpan));
  const columnCount = Math.max(...cells.map(({ column, columnSpan }) => column + columnSpan));
  return { cells, rowCount, columnCount };
}
