import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type Called, type Workspace, workspace } from "../../../../test/agent-tools.ts";
import { prose, withOutline } from "../../../../test/long-pdf.ts";
import { startMockModels } from "../../../../test/mock-models/server.ts";

const NOTE = /\n<!-- Left out: .*/s;

/** Goes on as the text says, and holds every part to the limit, even as a host's JSON. */
async function follow(call: Workspace["call"], first: Called): Promise<string[]> {
  const { text, ...result } = first;
  expect(JSON.stringify(result).length).toBeLessThan(16_000);
  expect(text.isWellFormed()).toBe(true);
  const [, tool, json] = /To go on: (\w+) (\{.*\}) -->/.exec(text) ?? [];
  if (!tool) return [text];
  expect(result.details.next).toEqual({ tool, input: JSON.parse(json) });
  return [text.replace(NOTE, ""), ...(await follow(call, await call(tool, JSON.parse(json))))];
}

function withLongPdf(pages: number, bookmarks = 0): Workspace {
  const space = workspace();
  const outline = Array.from({ length: bookmarks }, (_, i) => ({ title: `Entry ${i} of a long outline`, page: 1 }));
  writeFileSync(
    join(space.folder, "a-->b.pdf"),
    withOutline(
      Array.from({ length: pages }, (_, i) => prose(i + 1, 35)),
      outline,
    ),
  );
  return space;
}
const pdf = "a-->b.pdf";

test("a long reading comes in parts that hold every line once", async () => {
  const { call } = withLongPdf(14);
  const parts = await follow(call, await call("pdf_read", { pdf, maxTokens: 100_000 }));
  expect(parts.length).toBeGreaterThan(2);
  const lines = parts.join(" ").match(/camp \w+ noted the weather on day \d+/g);
  expect([lines.length, new Set(lines).size]).toEqual([14 * 35, 14 * 35]);
});

test("so do a long outline, a long draft and many findings", async () => {
  const { folder, call } = withLongPdf(10, 900);
  const whole = async (tool: string, input: object): Promise<string> => {
    const parts = await follow(call, await call(tool, { pdf, ...input }));
    expect(parts.length).toBeGreaterThan(1);
    return parts.join("");
  };
  expect((await whole("pdf_probe", { outline: true })).match(/Entry \d+ of/g)).toHaveLength(900);
  expect((await whole("pdf_transcribe", { mode: "batch_next" })).match(/^# PAGE_/gm)).toHaveLength(10);
  const block = "# PAGE_1:\n## Title\nA\n## Content\n## Note\n\n---\n\n";
  writeFileSync(join(folder, "bad.md"), block.repeat(300));
  expect((await whole("pdf_check", { transcript: "bad.md" })).match(/^line \d+: fault/gm).length).toBeGreaterThan(298);
});

test("the most hits fit one result, which names the next", async () => {
  const { call } = withLongPdf(25);
  const { text, details } = await call("pdf_search", { pdf, query: "weather", limit: 500 });
  expect(text.length).toBeLessThan(16_000);
  expect(details.next).toMatchObject({ tool: "pdf_search", input: { offset: text.match(/^page /gm).length } });
});

test.for(["A line.\n", "😀", 'x"\\', "\n\u0001"])(
  "a model's long answer of %j is asked for once, and comes whole",
  async (unit) => {
    const answer = `a${unit.repeat(30_000 / unit.length)}z`;
    const { env, requests } = await startMockModels([answer]);
    const { call } = workspace();
    const parts = await follow(call, await call("pdf_analyze", { pdf: "form.pdf" }, { settings: { env } }));
    expect([parts.join("") === answer, requests.length]).toEqual([true, 1]);
  },
);

test("a result that is not held says what to do", async () => {
  expect((await workspace().call("pdf_read", { pdf: "result://gone" })).text).toMatch(
    /result_expired.*repeat the call/,
  );
});
