// The model behind the host's agent: it makes the tool calls that it is given, one after another.
import type { ServerResponse } from "node:http";
import { json } from "node:stream/consumers";
import { serve } from "../../loopback.ts";
import type { Call } from "../every-tool.ts";

type Part = { type: string; text?: string; image_url?: { url: string } };

interface Request {
  messages: { role: string; content: string | Part[] | null }[];
  tools?: { function: { name: string } }[];
}

/** What the model got to see in one turn. */
export interface Turn {
  /** The text of each call's result. */
  results: string[];
  images: Buffer[];
  /** All that the host said before the first call: the skills and the tools on offer among it. */
  prompt: string;
}

export interface MockAgent {
  url: string;
  /** Requests that offered no tools: those that the host made for a plugin. */
  completions: string[];
  during(calls: Call[], turn: () => Promise<unknown>): Promise<Turn>;
}

export const HOST_ANSWER = "An answer through the host.";

const partsOf = ({ content }: Request["messages"][number]): Part[] =>
  Array.isArray(content) ? content : [{ type: "text", text: content ?? "" }];
const textOf = (message: Request["messages"][number]): string =>
  partsOf(message)
    .map(({ text = "" }) => text)
    .join("\n");

export async function startMockAgent(): Promise<MockAgent> {
  let script: Call[] = [];
  let requests: Request[] = [];
  const completions: string[] = [];
  const url = await serve(async (incoming, response) => {
    const request = (await json(incoming)) as Request;
    if (!request.tools?.length) {
      completions.push(request.messages.map(textOf).join("\n"));
      return stream(response, { content: HOST_ANSWER }, "stop");
    }
    const step = requests.push(request);
    const [tool, input] = script[step - 1] ?? [];
    if (!tool) return stream(response, { content: "Done." }, "stop");
    // By default the host keeps most tools behind its Tool Search.
    const isDirect = request.tools.some((offered) => offered.function.name === tool);
    const call = {
      name: isDirect ? tool : "tool_call",
      arguments: JSON.stringify(isDirect ? input : { id: tool, args: input }),
    };
    stream(response, { tool_calls: [{ index: 0, id: `call${step}`, type: "function", function: call }] }, "tool_calls");
  });

  return {
    url: `${url}/v1`,
    completions,
    async during(calls, turn) {
      [script, requests] = [calls, []];
      await turn();
      if (requests.length !== calls.length + 1)
        throw new Error(`${requests.length} requests for ${calls.length} calls`);
      const urls = requests.flatMap(({ messages }) =>
        messages.flatMap(partsOf).flatMap((part) => part.image_url?.url ?? []),
      );
      return {
        results: requests.slice(1).map(
          ({ messages }) =>
            messages
              .filter(({ role }) => role === "tool")
              .map(textOf)
              .at(-1) ?? "",
        ),
        images: [...new Set(urls)].map((data) => Buffer.from(data.slice(data.indexOf(",")), "base64")),
        prompt: JSON.stringify(requests[0]),
      };
    },
  };
}

function stream(response: ServerResponse, delta: object, ending: string): void {
  const event = (choice: object): string =>
    `data: ${JSON.stringify({ id: "mock", object: "chat.completion.chunk", model: "mock", choices: [{ index: 0, ...choice }] })}\n\n`;
  response.writeHead(200, { "content-type": "text/event-stream" });
  response.end(
    `${event({ delta: { role: "assistant", ...delta } })}${event({ delta: {}, finish_reason: ending })}data: [DONE]\n\n`,
  );
}
