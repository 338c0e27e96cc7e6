import { expect, test } from "vitest";
import { opened } from "../../../../test/opened.ts";
import { fixture } from "../../../../test/support.ts";
import { layOutDocument } from "../../dist/index.js";
import { createCompactor } from "./compact.ts";

test.each(["paper", "lecture", "tables"])(
  "compacting changes nothing in the pages of %s, and shares lines",
  async (name) => {
    const { pages } = await layOutDocument(await opened(fixture(name)), { ocr: "off", painted: true });
    const compacted = structuredClone(pages);
    compacted.forEach(createCompactor());
    expect(compacted).toEqual(pages);
    const lines = new Set(compacted.flatMap(({ blocks }) => blocks.flatMap((block) => block.lines)));
    expect(compacted.some(({ painted }) => painted?.lines.some((line) => lines.has(line)))).toBe(true);
  },
);
