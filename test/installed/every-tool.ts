// One call of each tool, for whichever host serves them.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { fixture } from "../support.ts";

export type Call = [tool: string, input: object];

export const MODEL_ANSWER = "It is about the call stack.";

/** In an order that works, each with what its result has to say. The model is to answer `MODEL_ANSWER`. */
export const EVERY_TOOL: [...Call, says: RegExp][] = [
  ["pdf_probe", { pdf: "deck.pdf" }, /14 pages, slides/],
  ["pdf_read", { pdf: "deck.pdf" }, /Arguments come from the caller/],
  ["pdf_search", { pdf: "deck.pdf", query: "return address" }, /just past the call/],
  ["pdf_view", { pdf: "deck.pdf", pages: "1-2" }, /Here: pages 1-2 of 14/],
  ["pdf_transcribe", { pdf: "deck.pdf" }, /deck\.md/],
  ["pdf_check", { transcript: "deck.md", pdf: "deck.pdf" }, /0 faults|no faults/i],
  ["pdf_stamp", { pdf: "deck.pdf" }, /deck_unnumbered\.pdf/],
  ["pdf_edit", { action: "create", markdown: "# Minutes", output: "minutes.pdf" }, /minutes\.pdf/],
  ["pdf_form", { pdf: "form.pdf" }, /checkbox/],
  ["pdf_analyze", { pdf: "deck.pdf", prompt: "What is it about?" }, new RegExp(MODEL_ANSWER)],
];

export function layOutInputs(folder: string): void {
  copyFileSync(fixture("lecture"), join(folder, "deck.pdf"));
  copyFileSync(fixture("form"), join(folder, "form.pdf"));
}
