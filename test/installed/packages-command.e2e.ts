import { spawn } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { beforeAll, describe, expect, onTestFinished, type TestContext, test } from "vitest";
import { MOCK_MODELS, startMockModels } from "../mock-models/server.ts";
import { photograph, scanOf } from "../scan.ts";
import { fixture, program, root, scratch } from "../support.ts";
import { EVERY_TOOL, layOutInputs, MODEL_ANSWER } from "./every-tool.ts";
import {
  bareEnv,
  emptyProject,
  NODES,
  npmEnv,
  outcome,
  type Place,
  pinned,
  sharedScratch,
  succeed,
  tarball,
} from "./machine.ts";

const prefix = sharedScratch();
const globalBin = join(prefix, "bin");

beforeAll(async () => {
  const env = npmEnv(await pinned("node", NODES[22]));
  await succeed(["npm", "install", "--global", "--prefix", prefix, tarball("apps/cli")], { cwd: prefix, env });
});

async function folderWithDeck(bin: string, node: string): Promise<Place> {
  const place = { cwd: scratch(), env: bareEnv(bin, await pinned("node", node)) };
  expect(await succeed(["node", "--version"], place)).toBe(`v${node}\n`);
  copyFileSync(fixture("lecture"), join(place.cwd, "deck.pdf"));
  return place;
}

async function transcribesDeckAndScan(context: TestContext, place: Place): Promise<void> {
  writeFileSync(join(place.cwd, "scan.pdf"), scanOf(photograph(context, fixture("lecture"), 4)));
  await succeed(["pdf", "transcribe", "deck.pdf", "scan.pdf"], place);
  expect(readFileSync(join(place.cwd, "deck.md"), "utf8")).toContain(
    "# PAGE_2-4:\n## Title\nWhat a call must remember",
  );
  expect(readFileSync(join(place.cwd, "scan.md"), "utf8")).toContain("Arguments come from the caller");
}

describe.for(Object.values(NODES))("the globally installed command, on Node %s,", (node) => {
  test("transcribes a deck and a scan", async (context) => {
    await transcribesDeckAndScan(context, await folderWithDeck(globalBin, node));
  });

  test(node === NODES[20] ? "says which Node pdf.js needs" : "reads with pdf.js", async () => {
    const place = await folderWithDeck(globalBin, node);
    const run = await outcome(spawn("pdf", ["text", "deck.pdf", "--engine", "pdfjs"], place));
    if (node === NODES[20]) expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/^.*Node 22.*\n$/) });
    else expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining("The Call Stack") });
  });

  test("serves every tool to the official MCP client", async () => {
    const { cwd, env } = await folderWithDeck(globalBin, node);
    layOutInputs(cwd);
    const models = await startMockModels([MODEL_ANSWER]);
    const client = new Client({ name: "test", version: "1" });
    onTestFinished(() => client.close());
    const server = { command: "pdf", args: ["mcp"], cwd, env: { ...models.env, PATH: env.PATH ?? "" } };
    await client.connect(new StdioClientTransport(server));
    expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(EVERY_TOOL.map(([name]) => name));
    for (const [name, input, says] of EVERY_TOOL) {
      const { isError = false, content } = await client.callTool({ name, arguments: { ...input } });
      expect({ name, isError, content: JSON.stringify(content) }).toEqual({
        name,
        isError: false,
        content: expect.stringMatching(says),
      });
    }
  });
});

describe("on the oldest Node, the command", () => {
  const node = NODES[20];

  test("has the engines, fonts and threads of the other offline commands", async (context) => {
    const place = await folderWithDeck(globalBin, node);
    copyFileSync(fixture("tables"), join(place.cwd, "tables.pdf"));
    const pdf = (line: string): Promise<string> => succeed(["pdf", ...line.split(" ")], place);
    await pdf("transcribe deck.pdf");
    await pdf("check deck.md");
    await pdf("render deck.pdf --pages 1 --output-dir pages");
    await pdf("images deck.pdf --output-dir pictures");
    await pdf("tables tables.pdf -o tables.xlsx");
    expect(await pdf("search deck.pdf caller")).toContain("Arguments");
    await pdf("create deck.md -o new.pdf");
    await pdf("watermark new.pdf --text Draft -o marked.pdf");
    await pdf("stamp marked.pdf -o stamped.pdf");
    expect(program(context, "pdftotext")(join(place.cwd, "stamped.pdf"), "-")).toContain("The Call Stack");
  });

  test.for(Object.values(MOCK_MODELS))("asks %s", async (model) => {
    const { cwd, env } = await folderWithDeck(globalBin, node);
    const models = await startMockModels(["About stacks."]);
    const ask = ["pdf", "ask", "deck.pdf", "--prompt", "What is it about?", "--model", model];
    expect(await succeed(ask, { cwd, env: { ...env, ...models.env } })).toBe("About stacks.\n");
  });
});

test("the installed command carries the skills", async () => {
  const place = await folderWithDeck(globalBin, NODES[24]);
  await succeed(["pdf", "skills", "install", "--dir", "skills"], place);
  for (const file of ["skills/pdf/SKILL.md", "skills/pdf-transcribe/SKILL.md"])
    expect(readFileSync(join(place.cwd, file), "utf8")).toBe(readFileSync(join(root, file), "utf8"));
});

test("a git URL of the last commit builds itself on Node 20, and transcribes a deck and a scan", async (context) => {
  const cwd = emptyProject(scratch());
  const commit = await succeed(["git", "rev-parse", "HEAD"], { cwd: root, env: bareEnv() });
  const url = `git+${pathToFileURL(root)}#${commit.trim()}`;
  await succeed(["npm", "install", url], { cwd, env: npmEnv(await pinned("node", NODES[20])) });
  await transcribesDeckAndScan(context, await folderWithDeck(join(cwd, "node_modules/.bin"), NODES[20]));
});
