import { type Limits, limitError, resolveLimits } from "@pdf/core";
import type { ToolContext } from "../types.ts";

/** The way out of a refusal for a limit. No parameter moves one, so it leads to the user. */
export function wayPastLimit(code: string, { howToRaise }: ToolContext): string | undefined {
  const limits = resolveLimits();
  const names = Object.keys(limits) as (keyof Limits)[];
  const limit = code === "timeout" ? "pageTimeoutMs" : names.find((name) => limitError(limits, name).code === code);
  return limit && `ask the user to ${howToRaise?.(limit) ?? `raise the host's limit "${limit}"`}`;
}
