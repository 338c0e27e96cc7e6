import { setTimeout as sleep } from "node:timers/promises";
import { ModelError } from "../errors.ts";
import type { Model, ModelFacts, ModelRequest, Reply } from "../model.ts";
import { connect, describeModel, findProvider } from "../provider.ts";
import { parseReference } from "../reference.ts";
import type { ModelSettings, RawReply } from "../settings/settings.ts";
import { explainFailure, type Failure } from "./failure.ts";
import { checkRequest } from "./request-limits.ts";

const DEFAULT_TIMEOUT_MS = 600_000;
/** Node's timers fire at once when given more. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const DEFAULT_RETRIES = 3;
const FIRST_DELAY_MS = 500;
/** A server that asks for more has run out of quota, and the next model is the better way. */
const LONGEST_DELAY_MS = 60_000;

type Send = (request: ModelRequest) => Promise<RawReply>;

export async function openModel(reference: string, settings: ModelSettings): Promise<Model> {
  const facts = describeModel(reference, settings);
  const { provider: name, model } = parseReference(reference);
  const provider = findProvider(name, settings);
  const hosted = provider.own.complete?.bind(provider.own, model);
  if (hosted) {
    const explain = (error: unknown): Failure => explainFailure(error, facts.id);
    return guard(facts, hosted, explain, { ...settings, maxRetries: 0 });
  }
  const connection = await connect(provider, settings);
  const send: Send = async (request) =>
    (await import("./sdk.ts")).send(connection, model, request, settings.env ?? process.env);
  return guard(facts, send, (error) => explainFailure(error, facts.id, connection), settings);
}

/** Puts limits, time-outs, retries and the judging of replies around a way to send. */
function guard(facts: ModelFacts, send: Send, explain: (error: unknown) => Failure, settings: ModelSettings): Model {
  const { timeoutMs = DEFAULT_TIMEOUT_MS, maxRetries = DEFAULT_RETRIES, onRetry } = settings;
  const { id, limits } = facts;
  return {
    ...facts,
    async complete(request) {
      const { signal } = request;
      checkRequest(request, facts);
      const maxOutputTokens = Math.min(request.maxOutputTokens ?? limits.outputTokens, limits.outputTokens);
      for (let retries = 0; ; retries++) {
        signal?.throwIfAborted();
        try {
          return judge(await inTime(send, { ...request, maxOutputTokens }, timeoutMs, id), id);
        } catch (cause) {
          signal?.throwIfAborted();
          if (cause instanceof ModelError) throw cause;
          const { error, mayPass, delayMs = backOff(retries) } = explain(cause);
          if (!mayPass || retries >= maxRetries || delayMs > LONGEST_DELAY_MS) throw error;
          onRetry?.({ model: id, delayMs, reason: error.code });
          await sleep(delayMs, undefined, { signal }).catch(() => undefined);
        }
      }
    },
  };
}

/** Spread out, so that requests which failed together do not return together. */
function backOff(retries: number): number {
  return Math.round(Math.min(LONGEST_DELAY_MS, FIRST_DELAY_MS * 2 ** retries) * (1 - Math.random() / 4));
}

/** A request that timed out is not sent again, since it may well have been paid for. */
async function inTime(send: Send, request: ModelRequest, timeoutMs: number, id: string): Promise<RawReply> {
  const controller = new AbortController();
  const abort = (): void => controller.abort(request.signal?.reason);
  const late = new ModelError("model_timeout", `${id} did not answer within ${timeoutMs / 1000} seconds`);
  const timer = setTimeout(() => controller.abort(late), Math.min(timeoutMs, LONGEST_TIMER_MS));
  request.signal?.addEventListener("abort", abort);
  try {
    // A host's function may not heed the signal.
    return await new Promise<RawReply>((resolve, reject) => {
      controller.signal.addEventListener("abort", () => reject(controller.signal.reason));
      send({ ...request, signal: controller.signal }).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    request.signal?.removeEventListener("abort", abort);
  }
}

function judge({ text, ending, reason, usage = { inputTokens: 0, outputTokens: 0 } }: RawReply, id: string): Reply {
  const why = reason ? ` (${reason.slice(0, 40)})` : "";
  if (ending === "refused")
    throw new ModelError("reply_refused", `${id} refused to answer${why}: try another model`, { usage });
  if (ending === "cut-off")
    throw new ModelError("reply_cut_off", `${id} was cut off${why}: ask for less at a time`, { usage });
  if (text.trim() === "") throw new ModelError("reply_empty", `${id} gave an empty reply: try again`, { usage });
  return { text, usage };
}
