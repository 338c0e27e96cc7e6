import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { tools } from "@pdf/tools";
import { expect, onTestFinished, test, vi } from "vitest";
import { filesIn, textOf, workspace } from "../../../../test/agent-tools.ts";
import { withNestedForms } from "../../../../test/bombs.ts";
import { fontEnv } from "../../../../test/fonts.ts";
import { prose } from "../../../../test/long-pdf.ts";
import { makePdf } from "../../../../test/make-pdf.ts";
import { startMockModels } from "../../../../test/mock-models/server.ts";
import { cli, pdf } from "../../../../test/support.ts";

/** The transport passes on only a few harmless variables, so no real key reaches the server. */
async function connect(cwd: string, args: string[] = [], variables: Record<string, string> = {}): Promise<Client> {
  const env = { ...fontEnv(), ...variables };
  const client = new Client({ name: "test", version: "1" });
  onTestFinished(() => client.close());
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [cli, "mcp", ...args], cwd, env }));
  return client;
}

test("the official client lists and calls every tool", async () => {
  const client = await connect(workspace().folder, [], (await startMockModels(["It is about stacks."])).env);
  const listed = (await client.listTools()).tools;
  expect(listed.map(({ name, inputSchema }) => [name, inputSchema])).toEqual(
    tools.map(({ name, parameters }) => [name, parameters]),
  );
  expect(listed.filter(({ annotations }) => !annotations?.readOnlyHint).map(({ name }) => name)).toEqual([
    "pdf_transcribe",
    "pdf_stamp",
    "pdf_edit",
    "pdf_form",
  ]);

  const calls: Record<string, [input: object, shown: string]> = {
    pdf_probe: [{}, "14 pages, slides"],
    pdf_read: [{ pages: 1, section: null }, "# The Call Stack"],
    pdf_search: [{ query: "return address" }, "just past the call"],
    pdf_view: [{ pages: "2-3" }, "Page 3"],
    pdf_transcribe: [{}, "14 pages in"],
    pdf_check: [{}, "no faults"],
    pdf_stamp: [{}, "1/14 to 14/14"],
    pdf_edit: [{ action: "rotate", degrees: 90, output: "turned.pdf" }, "14 pages turned"],
    pdf_form: [{ pdf: "form.pdf" }, "Compiler workshop"],
    pdf_analyze: [{ prompt: "What is it about?" }, "It is about stacks."],
  };
  for (const { name } of listed) {
    const [input, shown] = calls[name];
    const { content, isError } = await client.callTool({ name, arguments: { pdf: "lecture.pdf", ...input } });
    expect({ name, isError, text: textOf(content) }).toEqual({
      name,
      isError: false,
      text: expect.stringContaining(shown),
    });
    expect(content.filter(({ type }) => type === "image")).toHaveLength(name === "pdf_view" ? 2 : 0);
  }
});

test("without a model it offers the other nine, and keeps to the current folder", async () => {
  const { folder, outside } = workspace();
  symlinkSync(outside, join(folder, "link"));
  const client = await connect(folder);
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(tools.slice(0, 9).map(({ name }) => name));
  for (const input of [
    { pdf: join(outside, "lecture.pdf") },
    { pdf: "link/lecture.pdf" },
    { pdf: "lecture.pdf", output: "link/a.md" },
  ]) {
    expect(await client.callTool({ name: "pdf_transcribe", arguments: input })).toMatchObject({
      isError: true,
      _meta: { "pdf/details": { error: "path_not_allowed" } },
    });
  }
  expect(filesIn(outside)).toEqual(["form.pdf", "lecture.pdf"]);
});

test("--root takes the place of the current folder, and can be repeated", async () => {
  const [first, second] = [workspace(), workspace()];
  const client = await connect(first.outside, ["--root", first.folder, "--root", second.folder]);
  const inputs = [{ pdf: "form.pdf" }, { pdf: join(second.folder, "lecture.pdf") }];
  await client.callTool({ name: "pdf_edit", arguments: { action: "merge", inputs, output: "both.pdf" } });
  expect(filesIn(first.folder)).toContain("both.pdf");
  const refused = await client.callTool({ name: "pdf_probe", arguments: { pdf: join(first.outside, "form.pdf") } });
  expect(textOf(refused.content)).toContain(`use a path in ${first.folder} or ${second.folder}`);
});

test("--max and --page-timeout set the limits, and a refusal names the flag", async () => {
  const { folder } = workspace();
  writeFileSync(join(folder, "endless.pdf"), withNestedForms(30, 9));
  const read = async (name: string, args: string[]): Promise<string> =>
    textOf((await (await connect(folder, args)).callTool({ name: "pdf_read", arguments: { pdf: name } })).content);
  expect(await read("lecture.pdf", ["--max", "pages=13", "--max", "depth=9"])).toMatch(
    /more than 13 pages: ask the user to start pdf mcp with a larger --max pages=N$/,
  );
  expect(await read("lecture.pdf", ["--max", "pages=14"])).toContain("# The Call Stack");
  expect(await read("endless.pdf", ["--page-timeout", "0.01"])).toMatch(
    /longer than 0.01 s.*: ask the user to start pdf mcp with a larger --page-timeout$/,
  );
  expect(pdf(["mcp", "--max", "page=5"], { cwd: folder }).status).toBe(2);
});

test("progress rises through every pass, and a cancelled call writes nothing", async () => {
  const { folder } = workspace();
  writeFileSync(join(folder, "long.pdf"), makePdf(Array.from({ length: 200 }, (_, i) => prose(i + 1, 30))));
  const client = await connect(folder);
  const stop = new AbortController();
  const request = { name: "pdf_transcribe", arguments: { pdf: "long.pdf" } };
  await expect(
    client.callTool(request, { signal: stop.signal, onprogress: () => stop.abort("enough") }),
  ).rejects.toThrow("enough");

  const reports: { progress: number; total?: number }[] = [];
  const batch = { name: "pdf_transcribe", arguments: { pdf: "lecture.pdf", mode: "batch_next" } };
  expect(await client.callTool(batch, { onprogress: (report) => reports.push(report) })).toMatchObject({
    isError: false,
  });
  expect(reports.length).toBeGreaterThan(1);
  expect(
    reports.filter(({ progress, total = 0 }, i) => progress > total || progress <= (reports[i - 1]?.progress ?? 0)),
  ).toEqual([]);
  // The same work, begun later, ends later than the cancelled call would have.
  await client.callTool({ ...request, arguments: { pdf: "long.pdf", output: "again.md" } });
  expect([existsSync(join(folder, "long.md")), existsSync(join(folder, "again.md"))]).toEqual([false, true]);
});

test.for(["its input ends", "it is told to stop"])("it exits when %s, though a model has not answered", async (how) => {
  const { env, requests } = await startMockModels([{ fault: "silence" }]);
  const server = spawn(process.execPath, [cli, "mcp"], { cwd: workspace().folder, env });
  onTestFinished(() => void server.kill("SIGKILL"));
  const clientInfo = { name: "test", version: "1" };
  const messages = [
    { id: 1, method: "initialize", params: { protocolVersion: "2025-06-18", capabilities: {}, clientInfo } },
    { method: "notifications/initialized" },
    { id: 2, method: "tools/call", params: { name: "pdf_analyze", arguments: { pdf: "form.pdf" } } },
  ];
  for (const message of messages) server.stdin.write(`${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`);
  await vi.waitFor(() => expect(requests).toHaveLength(1), 60_000);
  if (how === "its input ends") server.stdin.end();
  else server.kill("SIGTERM");
  expect(await once(server, "exit")).toEqual([0, null]);
});

test("it does not start on a root that is no folder, or on the whole disk unasked", () => {
  const { folder: cwd } = workspace();
  for (const root of ["missing", "form.pdf", ""])
    expect(pdf(["mcp", "--root", root], { cwd })).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("is not a folder"),
    });
  expect(pdf(["mcp"], { cwd: "/" })).toMatchObject({ status: 1, stderr: expect.stringContaining("pass --root") });
});
