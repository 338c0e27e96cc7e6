import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesIn, workspace } from "../../../test/agent-tools.ts";
import { withContentBomb, withGiantPicture, withNestedForms } from "../../../test/bombs.ts";
import { startMockModels } from "../../../test/mock-models/server.ts";

const pdf = "lecture.pdf";
const output = "new.pdf";
const howToRaise = (limit: string): string => `turn up ${limit}`;

test.for<[string, object]>([
  ["pdf_probe", { pdf }],
  ["pdf_read", { pdf }],
  ["pdf_search", { pdf, query: "stack" }],
  ["pdf_view", { pdf }],
  ["pdf_transcribe", { pdf }],
  ["pdf_transcribe", { pdf, mode: "batch_next" }],
  ["pdf_transcribe", { pdf, mode: "model" }],
  ["pdf_check", { pdf, transcript: "notes.md" }],
  ["pdf_stamp", { pdf }],
  ["pdf_stamp", { pdf, output, rasterize: true }],
  ["pdf_edit", { action: "merge", inputs: [{ pdf }], output }],
  ["pdf_edit", { action: "split", pdf }],
  ["pdf_edit", { action: "rotate", pdf, degrees: 90, output }],
  ["pdf_edit", { action: "watermark", pdf: "form.pdf", overlay: pdf, output }],
  ["pdf_edit", { action: "meta", pdf }],
  ["pdf_edit", { action: "encrypt", pdf, userPassword: "u", output }],
  ["pdf_edit", { action: "decrypt", pdf, output }],
  ["pdf_edit", { action: "chunk", pdf }],
  ["pdf_form", { pdf }],
  ["pdf_form", { pdf, flatten: true, output }],
  ["pdf_analyze", { pdf }],
])("%s keeps to the host's limits with %j", async ([tool, input]) => {
  const { folder, call } = workspace();
  const { env, requests } = await startMockModels();
  writeFileSync(join(folder, "notes.md"), "");
  const { text } = await call(tool, input, { limits: { pages: 13 }, howToRaise, settings: { env } });
  expect(text).toMatch(/^Error \(too_many_pages\): .*more than 13 pages: ask the user to turn up pages$/);
  expect([filesIn(folder), requests]).toEqual([["form.pdf", pdf, "notes.md"], []]);
});

test.for<[string, number, () => Uint8Array]>([
  ["megapixels", 1, () => withGiantPicture(2000)],
  ["depth", 8, () => withNestedForms(9)],
  ["objects", 50, () => withNestedForms(4, 5)],
  ["memory", 100, () => withContentBomb(300)],
])("a page past the limit on %s is a warning that names it", async ([name, most, make]) => {
  const { folder, call } = workspace();
  writeFileSync(join(folder, "a.pdf"), make());
  const { details } = await call("pdf_view", { pdf: "a.pdf" }, { limits: { [name]: most }, howToRaise });
  expect(details).toMatchObject({ pages: [1], warnings: [{ message: expect.stringMatching(`turn up ${name}$`) }] });
});

test("a call cannot set a limit", async () => {
  const { call } = workspace();
  const context = { limits: { megabytes: 0.001 }, settings: { env: (await startMockModels()).env } };
  for (const more of [{ limits: { megabytes: 9 } }, { max: { megabytes: 9 } }, { pageTimeout: 9 }])
    expect((await call("pdf_read", { pdf, ...more }, context)).details.error).toBe("invalid_input");
  expect((await call("pdf_analyze", { pdf, maxBytesMb: 9 }, context)).text).toMatch(
    /file_too_large.*ask the user to raise the host's limit "megabytes"$/,
  );
});
