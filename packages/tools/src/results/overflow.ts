// What does not fit a result is held here, and `pdf_read` hands it out. A model's answer cannot be made a second time.
import { randomUUID } from "node:crypto";
import type { Call } from "../types.ts";
import { ToolError } from "./failure.ts";
import { callOf, wordCall } from "./wording.ts";

/** Of 16,000 characters, this leaves room for warnings, details, and a host that wraps it all in JSON. */
export const TEXT_ROOM = 12_500;
const NOTE_ROOM = 200;
/** In characters. The oldest go first. */
const MOST_HELD = 8_000_000;
const SCHEME = "result://";

/** The names are random, so a session that shares the process cannot come upon another's. */
const held = new Map<string, string>();

export interface Part {
  text: string;
  next?: Call;
}

export function firstPart(text: string): Part {
  if (text.length <= TEXT_ROOM) return { text };
  let size = [...held.values()].reduce((sum, { length }) => sum + length, text.length);
  for (const [old, { length }] of held) {
    if (size <= MOST_HELD) break;
    held.delete(old);
    size -= length;
  }
  const name = SCHEME + randomUUID();
  held.set(name, text);
  return partOf(name, "0");
}

export function isHeld(reference: string): boolean {
  return reference.startsWith(SCHEME);
}

export function partOf(name: string, from = "0"): Part {
  const whole = held.get(name);
  if (whole === undefined)
    throw new ToolError("result_expired", `${name} is no longer held: repeat the call that gave it`);
  const start = Number(from);
  if (!/^\d+$/.test(from) || start >= whole.length)
    throw new ToolError("invalid_position", `${from} is no place in ${name}: take it from the last part`);
  if (whole.length - start <= TEXT_ROOM) return { text: whole.slice(start) };

  const most = whole.slice(start, start + TEXT_ROOM - NOTE_ROOM).replace(/\p{Cs}$/u, "");
  const lines = most.slice(0, most.lastIndexOf("\n") + 1);
  const text = lines.length > most.length / 2 ? lines : most;
  const end = start + text.length;
  const next = callOf("pdf_read", { pdf: name, from: String(end) });
  return { text: `${text}\n<!-- Left out: ${whole.length - end} characters. To go on: ${wordCall(next)} -->`, next };
}
