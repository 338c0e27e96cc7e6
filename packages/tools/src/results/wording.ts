import type { Call } from "../types.ts";

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Keeps a title or a file's name from passing for lines of the result. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}

/** Both ends stay: that of a path has the name, and that of a message the way out. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  const half = Math.floor((most - 1) / 2);
  return `${text.slice(0, half).replace(/\p{Cs}$/u, "")}…${text.slice(-half).replace(/^\p{Cs}/u, "")}`;
}

/** A call to make next. It never repeats a password. */
export function callOf(tool: string, input: Record<string, unknown>): Call {
  const entries = Object.entries(input).filter(([key, value]) => value !== undefined && key !== "password");
  return { tool, input: Object.fromEntries(entries) };
}

/** The call may stand in an HTML comment, which `-->` would end. */
export function wordCall({ tool, input }: Call): string {
  return `${tool} ${JSON.stringify(input).replaceAll("-->", "--\\u003e")}`;
}
