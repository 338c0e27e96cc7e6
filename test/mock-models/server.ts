// A loopback server that speaks the four protocols of the model providers, and rejects what their servers would.
import type { IncomingMessage, ServerResponse } from "node:http";
import { text as readText } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { serve } from "../loopback.ts";
import { anthropic } from "./anthropic.ts";
import { google } from "./google.ts";
import { compatible, openai } from "./openai.ts";
import { type Ending, type MockRequest, must, type Protocol, type ProtocolName } from "./protocol.ts";

export { MOCK_USAGE, type MockRequest } from "./protocol.ts";

export type MockReply =
  | string
  | { text?: string; ending: Ending }
  /** An error in the protocol's own shape, or with `body` anything at all. */
  | { status: number; message?: string; headers?: Record<string, string>; body?: object | string }
  /** Never answers, stops in the middle of its answer, or hangs up there. */
  | { fault: "silence" | "stall" | "hang-up" };

export interface MockModels {
  url: string;
  /** The base URL of every built-in provider, and their keys. */
  env: Record<string, string>;
  /** The base URLs alone. */
  baseUrls: Record<string, string>;
  /** The well-formed requests, in the order of their arrival. */
  requests: MockRequest[];
  /** Why the others were rejected. The test fails unless this is empty at its end. */
  malformed: string[];
}

export const MOCK_KEY = "mock-key-5f1c";

/** A model for each protocol. */
export const MOCK_MODELS: Record<ProtocolName, string> = {
  anthropic: "anthropic/claude-sonnet-5-5",
  google: "google/gemini-3.8-flash",
  openai: "openai/gpt-6.2-sol",
  compatible: "ollama/library/vision:7b",
};

type Answer = (request: MockRequest, index: number) => MockReply | Promise<MockReply>;

/** Runs until the test ends. Of a list of replies, the last one is repeated. */
export async function startMockModels(answer: Answer | MockReply[] = ["An answer."]): Promise<MockModels> {
  const requests: MockRequest[] = [];
  const malformed: string[] = [];
  const url = await serve(async (incoming, response) => {
    const body = await readText(incoming).catch(() => undefined);
    if (body === undefined) return;
    const protocol = [anthropic, google, openai, compatible].find(({ path }) => path.test(incoming.url ?? ""));
    let request: MockRequest;
    try {
      must(protocol, `no such path: ${incoming.url}`);
      request = read(protocol, incoming, body);
    } catch (error) {
      const { message } = error as Error;
      malformed.push(message);
      return respond(protocol ?? compatible, response, { status: protocol ? 400 : 404, message });
    }
    const key = protocol.keyOf(incoming.headers);
    if (key !== MOCK_KEY && (key !== undefined || protocol !== compatible))
      return respond(protocol, response, { status: 401, message: `Incorrect API key provided: ${key}` });
    const index = requests.push(request) - 1;
    const reply = Array.isArray(answer) ? (answer[index] ?? answer.at(-1) ?? "") : await answer(request, index);
    respond(protocol, response, reply);
  });
  onTestFinished(() => expect(malformed, "malformed requests").toEqual([]));

  const baseUrls = {
    ANTHROPIC_BASE_URL: url,
    GOOGLE_GEMINI_BASE_URL: url,
    OPENAI_BASE_URL: `${url}/v1`,
    OPENROUTER_BASE_URL: `${url}/v1`,
    OLLAMA_BASE_URL: url,
    VLLM_BASE_URL: url,
  };
  const keys = { ANTHROPIC_API_KEY: MOCK_KEY, GOOGLE_API_KEY: MOCK_KEY, OPENAI_API_KEY: MOCK_KEY };
  return { url, baseUrls, env: { ...baseUrls, ...keys }, requests, malformed };
}

function read(protocol: Protocol, { method, headers, url = "" }: IncomingMessage, body: string): MockRequest {
  must(method === "POST" && headers["content-type"] === "application/json", "expected a POST of JSON");
  const request = protocol.read(JSON.parse(body), headers, url);
  const filesOf = (type: "image" | "pdf"): Buffer[] =>
    request.parts.flatMap((part) => (part.type === type ? [part.data] : []));
  const pdfs = filesOf("pdf");
  must(!pdfs.some((pdf) => /\/Encrypt \d/.test(pdf.toString("latin1"))), "the PDF is password protected");
  const text = request.parts.flatMap((part) => (part.type === "text" ? [part.text] : [])).join("\n");
  return { ...request, protocol: protocol.name, headers, text, images: filesOf("image"), pdfs };
}

function respond(protocol: Protocol, response: ServerResponse, reply: MockReply): void {
  const send = (status: number, body: object | string, headers = {}): void => {
    response.writeHead(status, { "content-type": "application/json", ...headers });
    response.end(typeof body === "string" ? body : JSON.stringify(body));
  };
  if (typeof reply === "string") send(200, protocol.reply(reply, "complete"));
  else if ("ending" in reply) send(200, protocol.reply(reply.text ?? "", reply.ending));
  else if ("status" in reply)
    send(reply.status, reply.body ?? protocol.error(reply.status, reply.message ?? "It failed."), reply.headers);
  else if (reply.fault !== "silence") {
    response.writeHead(200, { "content-type": "application/json" });
    response.write('{"id":', () => reply.fault === "hang-up" && response.destroy());
  }
}
