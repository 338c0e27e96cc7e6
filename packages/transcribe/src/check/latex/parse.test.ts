import { printTranscript } from "@pdf/transcribe-format";
import { expect, test, vi } from "vitest";
import { display, math, page, paragraph } from "../../../../../test/blocks.ts";
import { writeBlocks } from "../../transcribe.ts";
import { checkAgainst } from "../check.ts";

const loaded = vi.hoisted(() => vi.fn());
vi.mock("katex", (original) => {
  loaded();
  return original();
});

test("KaTeX is loaded only for a formula that is not our own", async () => {
  const set = math(String.raw`\{x^*\}\,\|y\| < \frac{a}{b}`, "{x*} ‖y‖ < a/b");
  const blocks = [paragraph(["Let ", set]), display(set)];
  const pages = [{ ...page(blocks), painted: { lines: blocks.flatMap(({ lines }) => lines) } }];
  const ours = printTranscript(writeBlocks({ kind: "document", pages, warnings: [] }, [], {}));
  expect(await checkAgainst(ours, pages, 1)).toEqual([]);
  expect(loaded).not.toHaveBeenCalled();

  expect(await checkAgainst(ours.replace("\\frac", "\\dfrac"), pages, 1)).toEqual([]);
  expect(loaded).toHaveBeenCalled();
});
