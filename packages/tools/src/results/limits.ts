import { limitBehind } from "@pdf/core";
import type { ToolContext } from "../types.ts";

/** The way out of a refusal for a limit. No parameter moves one, so it leads to the user. */
export function wayPastLimit(code: string, { howToRaise }: ToolContext): string | undefined {
  const limit = limitBehind(code);
  return limit && `ask the user to ${howToRaise?.(limit) ?? `raise the host's limit "${limit}"`}`;
}
