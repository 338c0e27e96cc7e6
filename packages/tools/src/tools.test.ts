import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { type Called, filesIn, workspace } from "../../../test/agent-tools.ts";
import { structureOf } from "../../../test/judges.ts";
import { makePdf } from "../../../test/make-pdf.ts";
import { MOCK_KEY, MOCK_MODELS, startMockModels } from "../../../test/mock-models/server.ts";
import { faithful } from "../../../test/mock-models/transcriber.ts";
import { program } from "../../../test/support.ts";
import { needJudges, textOf } from "../../../test/written.ts";
import { canAnalyze } from "../dist/index.js";

const pdf = "lecture.pdf";
const picturesOf = ({ content }: Called): Buffer[] =>
  content.flatMap((part) => (part.type === "image" ? Buffer.from(part.data, "base64") : []));

test("pdf_view shows ten pages, and names the rest", async () => {
  const result = await workspace().call("pdf_view", { pdf });
  expect(picturesOf(result)).toHaveLength(10);
  expect(result.details).toMatchObject({ next: { tool: "pdf_view", input: { pdf, pages: "11-14" } }, warnings: [] });
});

test.for([100, 600, 5000])(
  "pdf_view sizes a page of %i points alike, and enlarges the part asked for",
  async (side) => {
    const { folder, call } = workspace();
    const [width, height] = [side, side / 2];
    writeFileSync(
      join(folder, "a.pdf"),
      makePdf([`${width * 0.4} 0 ${width} ${height * 0.6} re f`], { size: [width, height] }),
    );
    const look = async (input: object): Promise<[number, number]> => {
      const picture = sharp(picturesOf(await call("pdf_view", { pdf: "a.pdf", ...input }))[0]);
      return [(await picture.metadata()).width, Math.round((await picture.stats()).channels[0].mean / 25.5)];
    };
    expect(await look({})).toEqual([792, 6]);
    expect(await look({ resolution: "high" })).toEqual([1568, 6]);
    expect(await look({ region: "bottom-right" })).toEqual([792, 0]);
  },
);

test("a batch is rejected with its faults, corrected, and finished", async () => {
  const { folder, call } = workspace();
  const step = (mode: string, input = {}): Promise<Called> => call("pdf_transcribe", { pdf, mode, ...input });
  expect((await step("batch_finish")).text).toContain('start with pdf_transcribe in mode "batch_next"');
  const { draftFile } = (await step("batch_next", { pages: "1" })).details;
  const draft = readFileSync(draftFile as string, "utf8");
  const rejected = await step("batch_add", { blocks: draft.replace("How a function finds its way back", "") });
  expect([rejected.details.error, rejected.text]).toEqual([
    "blocks_rejected",
    expect.stringContaining("finds its way back"),
  ]);
  await step("batch_add", { blocksFile: draftFile });
  const { next } = (
    await step("batch_add", { blocks: draft.replace("## Note", "[IMAGE] Top: a bar.\n## Note"), replace: true })
  ).details;
  expect((await call(next.tool, next.input)).details).toMatchObject({ pages: 1, faults: 0 });
  expect(readFileSync(join(folder, "lecture.md"), "utf8")).toContain("[IMAGE] Top: a bar.");
  expect(filesIn(folder)).toEqual(["form.pdf", "lecture.md", pdf]);
});

test("discarding goes through the guard", async () => {
  const { call } = workspace();
  const { folder } = (await call("pdf_transcribe", { pdf, mode: "batch_next", pages: "1" })).details;
  writeFileSync(join(folder as string, "mine.txt"), "");
  expect((await call("pdf_transcribe", { pdf, mode: "batch_discard" })).details.error).toBe("clean_refused");
  expect(filesIn(folder as string)).toContain("plan.json");
});

test("a model is used only in its mode, with the host's key and the session's model", async () => {
  const { baseUrls, requests } = await startMockModels(faithful);
  const { folder, call } = workspace();
  const settings = { env: baseUrls, sessionModel: MOCK_MODELS.google, resolveApiKey: () => MOCK_KEY };
  expect([await canAnalyze({ settings }), await canAnalyze({ settings: { env: baseUrls } })]).toEqual([true, false]);
  const input = { pdf, pages: "1", modelPages: "all" };
  await call("pdf_transcribe", { ...input, output: "offline.md" }, { settings });
  expect((await call("pdf_transcribe", { ...input, mode: "model", dryRun: true }, { settings })).text).toContain(
    "would send page 1",
  );
  expect(requests).toEqual([]);
  expect((await call("pdf_transcribe", { ...input, mode: "model" }, { settings })).details).toMatchObject({
    model: MOCK_MODELS.google,
    sent: 1,
    failed: [],
  });
  expect(filesIn(folder)).toEqual(["form.pdf", "lecture.md", pdf, "offline.md"]);
});

test("pdf_analyze has the results of the host's tool", async () => {
  const { env, url } = await startMockModels();
  const { call } = workspace();
  const ask = async (input: object, sandboxed = false): Promise<object> =>
    (await call("pdf_analyze", input, { settings: { env }, sandboxed })).details;
  expect(await ask({ pdf })).toMatchObject({ model: MOCK_MODELS.anthropic, native: true, pdf, attempts: [] });
  expect(await ask({ pdfs: [pdf, "form.pdf"], pages: "1", mode: "extract" })).toMatchObject({
    native: false,
    pdfs: [{ pdf }, { pdf: "form.pdf" }],
  });
  expect(await ask({ pdfs: [..."abcdefghijk"] })).toMatchObject({ error: "too_many_pdfs", count: 11, max: 10 });
  expect(await ask({ pdf, pages: "1" })).toMatchObject({
    error: "pages_not_supported",
    message: expect.stringContaining('mode "extract"'),
  });
  expect(await ask({ pdf: `${url}/a.pdf` }, true)).toMatchObject({ error: "url_not_allowed" });
});

test("what the writing tools make is what qpdf and Poppler see", async (context) => {
  needJudges(context);
  const { folder, call } = workspace();
  const path = (name: string): string => join(folder, name);
  const values = [
    { name: "event", value: 2026 },
    { name: "projector", value: false },
    { name: "room", value: "Computer lab" },
  ];
  await call("pdf_form", { pdf: "form.pdf", values, place: [{ x: 50, y: 300, text: "Signed" }], output: "1.pdf" });
  expect(structureOf(path("1.pdf")).fields.join()).toMatch(
    /(?=.*event=2026)(?=.*projector=\/?Off)(?=.*room=Computer lab)/,
  );
  await call("pdf_edit", { action: "merge", inputs: [{ pdf, pages: 1 }, { pdf: "1.pdf" }], output: "2.pdf" });
  await call("pdf_edit", { action: "watermark", pdf: "2.pdf", text: "DRAFT", degrees: 0, pages: "2", output: "3.pdf" });
  await call("pdf_stamp", { pdf: "3.pdf", format: "p. {n}", start: 7 });
  await call("pdf_edit", {
    action: "meta",
    pdf: "3.pdf",
    metadata: [{ name: "author", value: "The lab" }],
    output: "4.pdf",
  });
  await call("pdf_edit", {
    action: "encrypt",
    pdf: "4.pdf",
    userPassword: "u",
    ownerPassword: "o",
    allow: ["print", "copy"],
    output: "5.pdf",
  });
  expect(textOf(context, path("5.pdf"), "-upw", "u")).toMatch(
    /The Call Stack.*p\. 7.*\f(?=.*Signed)(?=.*DRAFT)(?=.*p\. 8)/s,
  );
  expect(program(context, "pdfinfo")("-upw", "u", path("5.pdf"))).toMatch(
    /Author: +The lab.*print:yes copy:yes change:no/s,
  );
  expect((await call("pdf_probe", { pdf: "5.pdf" })).text).toMatch(/password_required.*pass password/);
  expect((await call("pdf_edit", { action: "meta", pdf: "5.pdf", password: "u" })).text).toContain("author: The lab");
});

test.for<[string, object]>([
  ["pdf_transcribe", {}],
  ["pdf_view", {}],
  ["pdf_edit", { action: "split" }],
])("%s stops when it is cancelled, and writes nothing", async ([tool, input]) => {
  const { folder, call } = workspace();
  const stop = new AbortController();
  const { details } = await call(tool, { pdf, ...input }, { signal: stop.signal, onProgress: () => stop.abort() });
  expect([details.error, filesIn(folder)]).toEqual(["interrupted", ["form.pdf", pdf]]);
});
