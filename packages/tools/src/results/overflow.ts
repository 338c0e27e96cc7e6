// What does not fit a result is held here, and `pdf_read` hands it out. A model's answer cannot be made a second time.
import { randomUUID } from "node:crypto";
import type { Call } from "../types.ts";
import { ToolError } from "./failure.ts";
import { callOf, wordCall } from "./wording.ts";

/** Of 16,000 characters, this leaves room for warnings and details. */
const TEXT_ROOM = 13_000;
const NOTE_ROOM = 200;
/** In characters. The oldest go first. */
const MOST_HELD = 8_000_000;
const SCHEME = "result://";

/** The names are random, so a session that shares the process cannot come upon another's. */
const held = new Map<string, Part>();

interface Part {
  text: string;
  next?: Call;
}

/** Some hosts hand a result to the model as JSON, in which a quote or a line end takes two characters. */
export function sizeOf(value: unknown): number {
  return JSON.stringify(value).length;
}

export function firstPart(whole: Part): Part {
  if (sizeOf(whole.text) <= TEXT_ROOM) return whole;
  let size = [...held.values()].reduce((sum, { text }) => sum + text.length, whole.text.length);
  for (const [old, { text }] of held) {
    if (size <= MOST_HELD) break;
    held.delete(old);
    size -= text.length;
  }
  const name = SCHEME + randomUUID();
  held.set(name, whole);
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
  if (!/^\d+$/.test(from) || start >= whole.text.length)
    throw new ToolError("invalid_position", `${from} is no place in ${name}: take it from the last part`);
  const rest = whole.text.slice(start);
  if (rest.length <= TEXT_ROOM && sizeOf(rest) <= TEXT_ROOM) return { ...whole, text: rest };

  const most = longestStart(rest, TEXT_ROOM - NOTE_ROOM);
  const lines = most.slice(0, most.lastIndexOf("\n") + 1);
  const text = lines.length > most.length / 2 ? lines : most;
  const next = callOf("pdf_read", { pdf: name, from: String(start + text.length) });
  return {
    text: `${text}\n<!-- Left out: ${rest.length - text.length} characters. To go on: ${wordCall(next)} -->`,
    next,
  };
}

function longestStart(text: string, room: number): string {
  let [end, size] = [0, 0];
  for (const character of text) {
    size += sizeOf(character) - sizeOf("");
    if (size > room) break;
    end += character.length;
  }
  return text.slice(0, end);
}
