import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { filesIn, workspace } from "../../../test/agent-tools.ts";
import { program } from "../../../test/support.ts";

const pdf = "lecture.pdf";
const output = "new.pdf";
const settings = { env: {}, model: "ollama/none" };
const mark = { action: "watermark", pdf, output };

/** Every parameter that is a path, with `PATH` in its place. */
const PATHS: [tool: string, input: object][] = [
  ...["probe", "read", "view", "transcribe", "check", "stamp", "form", "analyze"].map((tool): [string, object] => [
    tool,
    { pdf: "PATH" },
  ]),
  ["search", { pdf: "PATH", query: "stack" }],
  ["analyze", { pdfs: ["PATH"] }],
  ["check", { transcript: "PATH" }],
  ...["offline", "model", "batch_finish"].map((mode): [string, object] => [
    "transcribe",
    { pdf, mode, output: "PATH" },
  ]),
  ["transcribe", { pdf, mode: "batch_add", blocksFile: "PATH" }],
  ["stamp", { pdf, output: "PATH" }],
  ["stamp", { pdf, font: "PATH" }],
  ["form", { pdf: "form.pdf", flatten: true, output: "PATH" }],
  ["form", { pdf: "form.pdf", flatten: true, output, font: "PATH" }],
  ["edit", { action: "merge", inputs: [{ pdf }, { pdf: "PATH" }], output }],
  ["edit", { action: "rotate", degrees: 90, pdf: "PATH", output }],
  ["edit", { action: "rotate", degrees: 90, pdf, output: "PATH" }],
  ["edit", { action: "split", pdf, outputDir: "PATH" }],
  ["edit", { action: "chunk", pdf, outputDir: "PATH" }],
  ["edit", { ...mark, image: "PATH" }],
  ["edit", { ...mark, overlay: "PATH" }],
  ["edit", { ...mark, text: "A", font: "PATH" }],
  ["edit", { action: "create", markdownFile: "PATH", output }],
  ["edit", { action: "create", markdown: "A", font: "PATH", output }],
  ["edit", { action: "create", markdown: "![a](PATH)", output }],
];

test.for(PATHS)("pdf_%s %j keeps to the roots", async ([tool, input]) => {
  const { folder, outside, call } = workspace();
  symlinkSync(outside, join(folder, "door"));
  symlinkSync(join(outside, "form.pdf"), join(folder, "link.pdf"));
  symlinkSync(join(outside, "absent.pdf"), join(folder, "dangling.pdf"));
  const before = [filesIn(folder), filesIn(outside)];
  const absolute = join(outside, "form.pdf");
  const url = JSON.stringify(input).includes("![") ? [] : [pathToFileURL(absolute).href];
  for (const path of [
    absolute,
    "../work-not/form.pdf",
    "door/form.pdf",
    "door/new/a.pdf",
    "link.pdf",
    "dangling.pdf",
    ...url,
  ]) {
    const { details } = await call(`pdf_${tool}`, JSON.parse(JSON.stringify(input).replace("PATH", path)), {
      settings,
    });
    expect(details.error, path).toBe("path_not_allowed");
  }
  expect([filesIn(folder), filesIn(outside)]).toEqual(before);
});

test.for<[link: string, tool: string, input: object]>([
  ["lecture.md", "transcribe", { pdf, force: true }],
  ["lecture.md.bak", "transcribe", { pdf, force: true }],
  ["lecture.md", "check", { pdf }],
  ["own.pdf", "check", { transcript: "own.md" }],
  ["lecture_unnumbered.pdf", "stamp", { pdf }],
  ["lecture_split", "edit", { action: "split", pdf }],
  ["sub/lecture-14.pdf", "edit", { action: "split", pdf, outputDir: "sub", force: true }],
  ["lecture-chunks", "edit", { action: "chunk", pdf }],
  ["sub/chunk_001.txt", "edit", { action: "chunk", pdf, outputDir: "sub", force: true }],
  ["logo.png", "edit", { action: "create", markdownFile: "own.md", output }],
])("the derived path %s of pdf_%s keeps to the roots", async ([link, tool, input]) => {
  const { folder, outside, call } = workspace();
  mkdirSync(join(folder, "sub"));
  writeFileSync(join(folder, "own.md"), "![logo](logo.png)\n");
  symlinkSync(join(outside, "form.pdf"), join(folder, link));
  const before = filesIn(folder);
  expect((await call(`pdf_${tool}`, input)).details.error).toBe("path_not_allowed");
  expect(filesIn(folder)).toEqual(before);
});

test("a root that is only the PDF allows nothing beside it", async () => {
  const { folder, call } = workspace();
  const context = { allowedRoots: [join(folder, pdf)] };
  expect((await call("pdf_probe", { pdf }, context)).details.pageCount).toBe(14);
  for (const [tool, mode] of [["pdf_transcribe"], ["pdf_transcribe", "batch_next"], ["pdf_stamp"]])
    expect((await call(tool, { pdf, ...(mode && { mode }) }, context)).details.error).toBe("path_not_allowed");
});

test("no roots allow all, an empty list nothing, and a sandbox its folder", async () => {
  const { outside, call } = workspace();
  const errorOf = async (context: object): Promise<unknown> =>
    (await call("pdf_probe", { pdf: join(outside, pdf) }, context)).details.error;
  expect(await errorOf({ allowedRoots: undefined })).toBeUndefined();
  expect(await errorOf({ allowedRoots: [] })).toBe("path_not_allowed");
  expect(await errorOf({ allowedRoots: undefined, sandboxed: true })).toBe("path_not_allowed");
});

test.for(["path", "bytes"])(
  "inbound media, as a %s, is read where it is, and its results go to the working folder",
  async (form) => {
    const { folder, outside, call } = workspace();
    const resolveInbound = (): string | Uint8Array =>
      form === "path" ? join(outside, pdf) : readFileSync(join(outside, pdf));
    const use = async (tool: string, input: object = {}): Promise<unknown> =>
      (await call(tool, { pdf: "media://inbound/my%20deck.pdf", ...input }, { resolveInbound })).details;
    expect(await use("pdf_transcribe")).toMatchObject({ output: join(folder, "my deck.md") });
    expect(await use("pdf_check")).toMatchObject({ passed: true });
    expect(await use("pdf_stamp")).toMatchObject({ output: join(folder, "my deck_numbered.pdf") });
    expect(await use("pdf_transcribe", { mode: "batch_next", pages: "1" })).toMatchObject({
      folder: expect.stringContaining(join(folder, "my deck__working")),
    });
    expect(await use("pdf_probe", { pdf: "media://inbound/..%2Fform.pdf" })).toMatchObject({ error: "file_not_found" });
    expect(filesIn(outside)).toEqual(["form.pdf", pdf]);
  },
);

test("a sandboxed agent is told relative paths, which work for it too", async () => {
  const { call } = workspace();
  expect((await call("pdf_stamp", { pdf }, { sandboxed: true })).text).toMatch(
    /^lecture.pdf: .* as lecture_unnumbered.pdf$/,
  );
  const { text } = await call("pdf_transcribe", { pdf, mode: "batch_next", pages: "1" }, { sandboxed: true });
  expect(text).toContain('"blocksFile":"lecture__working.');
});

test("an input is never the output, and other files need force", async () => {
  const { folder, call } = workspace();
  symlinkSync(pdf, join(folder, "alias.pdf"));
  const turn = { action: "rotate", degrees: 90, pdf };
  expect((await call("pdf_edit", { ...turn, output: "alias.pdf", force: true })).details.error).toBe("output_conflict");
  expect((await call("pdf_transcribe", { pdf, output: pdf, force: true })).details.error).toBe("output_conflict");
  expect((await call("pdf_edit", { ...turn, output: "form.pdf" })).text).toMatch(/output_exists.*pass force/);
  expect((await call("pdf_edit", { ...turn, output: "form.pdf", force: true })).details.outcome).toBe("replaced");
});

test("a split that meets a file in its way writes none of its parts", async () => {
  const { folder, call } = workspace();
  copyFileSync(join(folder, "form.pdf"), join(folder, "lecture-11-14.pdf"));
  const before = filesIn(folder);
  expect((await call("pdf_edit", { action: "split", pdf, every: 5, outputDir: "." })).details.error).toBe(
    "output_exists",
  );
  expect(filesIn(folder)).toEqual(before);
});

test("a pipe is not waited for", async (context) => {
  const { folder, call } = workspace();
  program(context, "mkfifo")(join(folder, "pipe.pdf"));
  expect((await call("pdf_read", { pdf: "pipe.pdf" })).details.error).toBe("file_unreadable");
});
