import type { IncomingHttpHeaders } from "node:http";

export type ProtocolName = "anthropic" | "google" | "openai" | "compatible";

export type MockPart = { type: "text"; text: string } | { type: "image" | "pdf"; mediaType: string; data: Buffer };

/** A request, the same whichever protocol brought it. */
export interface MockRequest {
  protocol: ProtocolName;
  model: string;
  system: string;
  parts: MockPart[];
  /** All text parts, a line feed between them. */
  text: string;
  images: Buffer[];
  pdfs: Buffer[];
  maxOutputTokens: number | undefined;
  headers: IncomingHttpHeaders;
}

export type Ending = "complete" | "cut-off" | "refused";

export interface Protocol {
  name: ProtocolName;
  path: RegExp;
  keyOf(headers: IncomingHttpHeaders): unknown;
  /** Throws if the request is not one that the real server takes. */
  read(
    body: unknown,
    headers: IncomingHttpHeaders,
    path: string,
  ): Pick<MockRequest, "model" | "system" | "parts" | "maxOutputTokens">;
  reply(text: string, ending: Ending): object;
  error(status: number, message: string): object;
}

/** What every reply claims to have cost. */
export const MOCK_USAGE = { inputTokens: 120, outputTokens: 30 };

export function must(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

/** An object with no other keys than these. */
export function fields<K extends string>(value: unknown, ...keys: K[]): Record<K, unknown> {
  must(typeof value === "object" && value !== null && !Array.isArray(value), `expected an object with ${keys}`);
  for (const key of Object.keys(value)) must(keys.includes(key as K), `unknown field ${key}`);
  return value as Record<K, unknown>;
}

export function list(value: unknown): unknown[] {
  must(Array.isArray(value) && value.length > 0, "expected a list that is not empty");
  return value;
}

export function words(value: unknown): string {
  must(typeof value === "string" && value.trim() !== "", "expected text that is not blank");
  return value;
}

export function tokenLimit(value: unknown): number | undefined {
  must(value === undefined || (Number.isInteger(value) && Number(value) > 0), "the token limit must be above 0");
  return value as number | undefined;
}

const SIGNATURES: Record<string, RegExp> = {
  "application/pdf": /%PDF-/,
  "image/png": /^\x89PNG/,
  "image/jpeg": /^\xff\xd8\xff/,
  "image/webp": /^RIFF.{4}WEBP/s,
};

/** A file in Base64, which has to be what it says it is. */
export function file(mediaType: unknown, base64: unknown): MockPart {
  const data = Buffer.from(words(base64), "base64");
  must(data.toString("base64") === base64, "invalid Base64");
  must(SIGNATURES[words(mediaType)]?.test(data.toString("latin1", 0, 1024)), `the data is not ${mediaType}`);
  return { type: mediaType === "application/pdf" ? "pdf" : "image", mediaType: words(mediaType), data };
}
