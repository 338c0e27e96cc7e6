import { expect, test } from "vitest";
import { workspace } from "../../../test/agent-tools.ts";
import { tools } from "../dist/index.js";

interface Schema {
  type: string;
  properties?: Record<string, Schema>;
  items?: Schema;
}

const PORTABLE = ["type", "description", "properties", "required", "items", "enum", "minimum"];

test.for(tools)("$name has a schema that every provider takes", ({ parameters }) => {
  const visit = (schema: Schema): void => {
    expect(Object.keys(schema).filter((key) => !PORTABLE.includes(key))).toEqual([]);
    expect(schema.type).toMatch(/^(?:object|array|string|number|integer|boolean)$/);
    if (schema.type === "object") expect(Object.keys(schema.properties)).not.toEqual([]);
    for (const inner of [...Object.values(schema.properties ?? {}), ...(schema.items ? [schema.items] : [])])
      visit(inner);
  };
  visit(parameters as Schema);
});

test.for(tools)("$name answers any wrong input with a code and a short line", async ({ name, parameters }) => {
  const { call } = workspace();
  const everywhere = (value: unknown): object =>
    Object.fromEntries(Object.keys(parameters.properties).map((key) => [key, value]));
  const paths = ["", " ", ".", "a\0b", "x".repeat(40_000), "missing.pdf", "file://host/a.pdf", "media://inbound/a"];
  const inputs = [
    undefined,
    "lecture.pdf",
    [],
    { file: "a" },
    ...[{}, [null], [[]], -1].map(everywhere),
    ...paths.map((pdf) => ({ pdf })),
  ];
  for (const input of inputs) {
    const { text, details } = await call(name, input, { settings: { env: {}, model: "ollama/none" } });
    expect(details.error, text).toMatch(/^(?!internal_error)[a-z_]+$/);
    expect(text).toMatch(/^.{1,2100}$/);
  }
});

test("takes a list in the other shapes that models give it", async () => {
  const { call } = workspace();
  const pair = { name: "event", value: "Lab day" };
  for (const [i, values] of [[pair], pair, JSON.stringify([pair]), { event: "Lab day" }].entries()) {
    await call("pdf_form", { pdf: "form.pdf", values, output: `${i}.pdf` });
    expect((await call("pdf_form", { pdf: `${i}.pdf`, pages: [1] })).text).toContain('"value":"Lab day"');
  }
  expect((await call("pdf_form", { pdf: "form.pdf", values: "[{", output: "a.pdf" })).details.error).toBe(
    "invalid_input",
  );
});

test("forgives what models get wrong, and names what it cannot", async () => {
  const { call } = workspace();
  const { details } = await call("pdf_read", {
    pdf: "lecture.pdf",
    pages: 2,
    section: "",
    from: null,
    maxTokens: "500",
  });
  expect(details).toMatchObject({ pages: "2" });
  expect((await call("pdf_search", { file: "lecture.pdf", query: "a" })).text).toMatch(
    /pdf is required; there is no file, only pdf, /,
  );
  const rotated = await call("pdf_edit", {
    action: "rotate",
    pdf: "form.pdf",
    degrees: 90,
    output: "a.pdf",
    text: "x",
    under: false,
  });
  expect(rotated.details.warnings).toEqual([{ code: "parameter_ignored", message: "rotate has no use for text" }]);
});
