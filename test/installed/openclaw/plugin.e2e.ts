// Every start of the host takes many seconds, so each test checks much.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, onTestFinished, type TestContext, test } from "vitest";
import { MOCK_MODELS, type MockModels, startMockModels } from "../../mock-models/server.ts";
import { photograph, scanOf } from "../../scan.ts";
import { fixture, program } from "../../support.ts";
import { type Call, EVERY_TOOL, layOutInputs, MODEL_ANSWER } from "../every-tool.ts";
import { sharedScratch, tarball } from "../machine.ts";
import { createHost, type Host } from "./host.ts";
import { HOST_ANSWER, type MockAgent, startMockAgent, type Turn } from "./mock-agent.ts";
import {
  AGENT_IDS,
  type AgentId,
  hostSettings,
  ONLY_OUR_PLUGIN,
  PLUGIN_ENTRIES,
  SECRET_ENV,
  workspaceOf,
} from "./settings.ts";

const home = sharedScratch();
const outside = join(home, "outside");
/** For a change to a file that the gateway watches. */
const NOTICED = { timeout: 180_000, interval: 1000 };
let host: Host;

beforeAll(async () => {
  host = await createHost(home);
  await host.install(tarball("apps/openclaw"));
  for (const folder of [outside, join(host.state, "media/inbound"), ...AGENT_IDS.map((id) => workspaceOf(home, id))]) {
    mkdirSync(folder, { recursive: true });
    layOutInputs(folder);
  }
});

function writeSkill(workspace: string, name: string, description: string): void {
  const path = join(workspace, "skills", name, "SKILL.md");
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `---\nname: ${name}\ndescription: ${description}\n---\n\nDo it our way.\n`);
  onTestFinished(() => rmSync(dirname(path), { recursive: true }));
}

async function listSkills(env?: Record<string, string>): Promise<object[]> {
  const { skills } = JSON.parse(await host.run(["skills", "list", "--json"], env)) as { skills: { name: string }[] };
  return ["pdf", "pdf-transcribe"].map((name) => skills.find((skill) => skill.name === name) ?? {});
}

test("the skills are listed, and held back while their requirements are not met", async () => {
  host.configure({});
  const listed = { source: "openclaw-extra", eligible: true };
  expect(await listSkills()).toMatchObject([listed, listed]);
  const gated = { eligible: false, missing: { anyBins: ["pdf", "openclaw"] } };
  expect(await listSkills({ PATH: host.programs[0] })).toMatchObject([gated, gated]);
});

test("a workspace's skill of the same name wins, and a skill can be turned off", async () => {
  host.configure({ skills: { entries: { "pdf-transcribe": { enabled: false } } } });
  writeSkill(host.workspace, "pdf", "Our own.");
  expect(await listSkills()).toMatchObject([
    { source: "openclaw-workspace", description: "Our own.", eligible: true },
    { disabled: true, eligible: false },
  ]);
});

async function startModels(more = {}): Promise<{ agent: MockAgent; models: MockModels }> {
  const [agent, models] = [await startMockAgent(), await startMockModels([MODEL_ANSWER])];
  host.configure(hostSettings(home, agent.url, models.url), more);
  return { agent, models };
}

const READ_OUTSIDE: Call = ["pdf_read", { pdf: join(outside, "deck.pdf") }];
const WRITE_OUTSIDE: Call = ["pdf_stamp", { pdf: "form.pdf", output: join(outside, "new.pdf") }];

/** For an agent that is confined to its workspace. */
async function doesEverything(
  context: TestContext,
  id: AgentId,
  models: MockModels,
  turn: (calls: Call[]) => Promise<Turn>,
): Promise<void> {
  const workspace = workspaceOf(home, id);
  writeFileSync(join(workspace, "scan.pdf"), scanOf(photograph(context, fixture("lecture"), 4)));
  const steps: typeof EVERY_TOOL = [
    ...EVERY_TOOL,
    ["pdf_analyze", { pdf: "form.pdf", prompt: "Whose?", model: MOCK_MODELS.anthropic }, new RegExp(MODEL_ANSWER)],
    ["pdf_read", { pdf: "scan.pdf" }, /Arguments come from the caller/],
    ["pdf_probe", { pdf: "media://inbound/deck.pdf" }, /14 pages, slides/],
    ["pdf_probe", { pdf: "media://inbound/other.pdf" }, /file_not_found/],
    [...READ_OUTSIDE, /path_not_allowed/],
    [...WRITE_OUTSIDE, /path_not_allowed/],
  ];
  const { results, images, prompt } = await turn(steps.map(([tool, input]) => [tool, input]));

  expect.soft(results).toEqual(steps.map(([, , says]) => expect.stringMatching(says)));
  expect.soft(prompt).toMatch(/<name>pdf<.*<name>pdf-transcribe</s);
  expect
    .soft(
      images.map((image) => image.toString("hex", 0, 3)),
      "two JPEGs",
    )
    .toEqual(["ffd8ff", "ffd8ff"]);
  expect.soft(results.join(), "a JPEG as text").not.toContain("/9j/");
  expect.soft(readFileSync(join(workspace, "deck.md"), "utf8")).toContain("# PAGE_2-4:");
  expect.soft(program(context, "pdftotext")(join(workspace, "deck.pdf"), "-")).toContain("14/14");
  expect.soft(existsSync(join(outside, "new.pdf"))).toBe(false);
  expect.soft(models.requests).toMatchObject([
    { model: "vision", pdfs: [], text: expect.stringContaining("Arguments come from the caller") },
    { protocol: "anthropic", pdfs: [readFileSync(fixture("form"))] },
  ]);
  expect.soft(results[EVERY_TOOL.length - 1], "the host's pdfMaxPages").toMatch(/pages_left_out.*6-14/);
}

test("an agent uses every tool through agent --local", async (context) => {
  const { agent, models } = await startModels();
  const command = ["agent", "--local", "--agent", "local", "--session-id", "one", "--message", "Go."];
  await doesEverything(context, "local", models, (calls) => agent.during(calls, () => host.run(command, SECRET_ENV)));
});

test("the gateway serves agents and /tools/invoke, each within its policy", async (context) => {
  const { agent, models } = await startModels(ONLY_OUR_PLUGIN);
  const post = await host.startGateway(SECRET_ENV);
  const turn = (id: AgentId, calls: Call[] = []): Promise<Turn> =>
    agent.during(calls, () =>
      post("/v1/chat/completions", { model: `openclaw/${id}`, user: id, messages: [{ role: "user", content: "Go." }] }),
    );
  const invoke = async (agentId: AgentId, [tool, args]: Call): Promise<string> => {
    const { status, body } = await post("/tools/invoke", { agentId, tool, args });
    return `${status} ${JSON.stringify(body)}`;
  };
  const probe: Call = ["pdf_probe", { pdf: "deck.pdf" }];
  const stamp: Call = ["pdf_stamp", { pdf: "deck.pdf" }];
  const ask: Call = ["pdf_analyze", { pdf: "deck.pdf", prompt: "What is it about?" }];

  await doesEverything(context, "served", models, (calls) => turn("served", calls));

  for (const call of [READ_OUTSIDE, WRITE_OUTSIDE])
    expect.soft(await invoke("main", call)).toMatch(/^200 .*"error":"path_not_allowed"/);
  expect.soft(await invoke("main", ask)).toContain(MODEL_ANSWER);

  expect.soft(await invoke("mounted", stamp)).toMatch(/^200 .*deck_unnumbered/);
  expect.soft(await invoke("mounted", ["pdf_analyze", { pdf: `${models.url}/a.pdf` }])).toContain("url_not_allowed");
  expect.soft(await invoke("readonly", probe)).toMatch(/^200 .*14 pages/);
  expect.soft(await invoke("readonly", stamp)).toMatch(/^404/);
  expect.soft(await invoke("hidden", probe)).toMatch(/^404/);

  expect.soft(await invoke("main", ["pdf_analyze", { ...ask[1], model: "account/chat" }])).toContain(HOST_ANSWER);
  expect.soft(agent.completions).toContainEqual(expect.stringContaining("Arguments come from the caller"));

  const { prompt, results } = await turn("listed", [READ_OUTSIDE]);
  expect.soft(results, "the default policy").toEqual([expect.stringContaining("The Call Stack")]);
  expect.soft(prompt.match(/<name>pdf.*?</g), "the allowlist").toEqual(["<name>pdf-transcribe<"]);
  writeSkill(workspaceOf(home, "listed"), "pdf-transcribe", "Written while it runs.");
  await expect.poll(async () => (await turn("listed")).prompt, NOTICED).toContain("Written while it runs.");

  host.configure(ONLY_OUR_PLUGIN, { plugins: { entries: PLUGIN_ENTRIES } });
  await expect.poll(() => invoke("main", ["pdf_analyze", {}]), NOTICED).toMatch(/^404/);
  expect(await invoke("main", ["pdf_probe", { pdf: "media://inbound/deck.pdf" }])).toMatch(/^200 .*14 pages/);
});
