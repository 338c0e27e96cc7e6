import { ModelError, type ModelErrorCode } from "../errors.ts";
import type { Connection } from "../provider.ts";

export interface Failure {
  error: ModelError;
  mayPass: boolean;
  /** How long the server asks us to wait. */
  delayMs?: number;
}

/** The fields of the SDK's `APICallError` that we read. */
interface CallError {
  message?: string;
  statusCode?: number;
  isRetryable?: boolean;
  responseHeaders?: Record<string, string>;
  responseBody?: string;
}

const LONGEST_QUOTE = 240;

/** Servers give these causes under any status, so their words have to tell. */
const REFUSED = /content[ _]filter|content management policy|content_policy_violation/i;
const NO_IMAGES =
  /not (?:a )?multi-?modal|image input|image_url is only supported|(?:not|n't) support (?:images?|vision|multi-?modal)/i;
const TOO_LARGE =
  /too (?:long|large|many (?:images|pages))|context (?:length|window|size)|exceeds? the (?:max|limit)|maximum of \d+|at most \d+ image/i;
const BAD_KEY = /API[ _]key (?:not valid|expired)|API_KEY_INVALID/i;
const NO_CREDIT = /insufficient_quota/;

/** Turns whatever a call threw into an error that is safe to show and to log. */
export function explainFailure(cause: unknown, id: string, connection?: Connection): Failure {
  const call: CallError = typeof cause === "object" && cause !== null ? cause : { message: String(cause) };
  const { statusCode: status, responseBody: body = "" } = call;
  const said = quote(call.message || body, connection);
  const words = `${call.message} ${body.slice(0, 2000)}`;
  const fail = (code: ModelErrorCode, what: string, wayOut: string, mayPass = false): Failure => {
    const answer = [status && `HTTP ${status}`, said].filter(Boolean).join(": ");
    return { error: new ModelError(code, `${id} ${what} (${answer}): ${wayOut}`), mayPass };
  };
  const server = connection ? new URL(connection.baseUrl).host : "its host";

  if (status === undefined)
    return fail("provider_unavailable", "cannot be reached", `check the connection to ${server}`, call.isRetryable);
  if (status < 400)
    return fail("provider_unavailable", "gave no usable reply", `check the base URL at ${server}`, call.isRetryable);
  if (status === 401 || status === 403 || BAD_KEY.test(words))
    return fail("auth_failed", "denied access", `check ${connection?.keySource ?? "its key"}`);
  if (status === 402 || NO_CREDIT.test(words)) return fail("rate_limited", "has no credit left", "check your plan");

  const delayMs = delayOf(call);
  const later = delayMs ? `try again in ${Math.ceil(delayMs / 1000)} seconds` : "try again later";
  if (status === 429) return { ...fail("rate_limited", "is over its rate limit", later, true), delayMs };
  if (NO_IMAGES.test(words)) return fail("images_unsupported", "takes no images", "name a model that does");
  if (status === 408 || status === 409 || status >= 500)
    return { ...fail("provider_unavailable", "failed", later, true), delayMs };
  if (status === 404) return fail("model_not_found", "was not found", `check its name, and the base URL at ${server}`);
  if (REFUSED.test(words)) return fail("reply_refused", "refused to answer", "try another model");
  if (status === 413 || TOO_LARGE.test(words))
    return fail("request_too_large", "cannot take so much", "send fewer pages");
  return fail("request_rejected", "rejected the request", "try another model");
}

function delayOf({ responseHeaders: headers = {}, responseBody = "" }: CallError): number | undefined {
  const after = headers["retry-after"] ?? "";
  const delay = [
    Number.parseFloat(headers["retry-after-ms"] ?? ""),
    /^[\d.]+$/.test(after) ? 1000 * Number(after) : Date.parse(after) - Date.now(),
    // Gemini gives its delay in the body, as a google.rpc.RetryInfo.
    1000 * Number(/"retryDelay"\s*:\s*"([\d.]+)s"/.exec(responseBody)?.[1]),
  ].find(Number.isFinite);
  return delay === undefined ? undefined : Math.max(0, delay);
}

/** A server may quote the key back, or the request with its files in Base64. */
function quote(text: string, connection: Connection | undefined): string {
  const headers = Object.values(connection?.headers ?? {});
  const secrets = [connection?.key ?? "", ...headers].flatMap((secret) => secret.split(/\s+/));
  const safe = secrets
    .filter((secret) => secret.length >= 4)
    .reduce((rest, secret) => rest.replaceAll(secret, "[hidden]"), text)
    .replace(/[\w+/=-]{48,}|JVBERi[\w+/=]*|\bsk-[\w*-]+|%PDF-.*/gs, "[hidden]")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  return safe.length > LONGEST_QUOTE ? `${safe.slice(0, LONGEST_QUOTE)}…` : safe;
}
