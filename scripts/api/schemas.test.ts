import { expect, test } from "vitest";
import { compareSchemas } from "./schemas.ts";

const PARAMETERS = {
  pdf: { type: "string" },
  limit: { type: "integer", maximum: 50 },
  kinds: { type: "array", items: { enum: ["text", "table"] } },
};
const tool = (changes = {}, required = ["pdf"]) => ({
  pdf_search: { type: "object", properties: { ...PARAMETERS, ...changes }, required },
});

test("new tools, parameters and values pass, and so do wider bounds", () => {
  const changes = {
    offset: { type: "integer" },
    limit: { type: "number", maximum: 100 },
    kinds: { type: "array", items: { enum: ["text", "table", "code"] } },
  };
  expect(compareSchemas(tool(), { ...tool(changes, []), pdf_count: {} })).toEqual([]);
});

test.for([
  ["pdf_search is gone", {}],
  ["pdf_search.limit is gone", tool({ limit: undefined })],
  ["pdf_search.limit is now required", tool({}, ["pdf", "limit"])],
  ["pdf_search.limit now has the maximum 20", tool({ limit: { type: "integer", maximum: 20 } })],
  ['pdf_search.pdf now has the type "array"', tool({ pdf: { type: "array" } })],
  ["pdf_search.pdf no longer takes any value", tool({ pdf: { type: "string", enum: ["a.pdf"] } })],
  ["pdf_search.kinds[] no longer takes table", tool({ kinds: { type: "array", items: { enum: ["text"] } } })],
])("%s fails", ([fault, today]) => {
  expect(compareSchemas(tool(), today)).toEqual([fault]);
});
