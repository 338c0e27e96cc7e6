import { expect, test } from "vitest";
import { inReadingOrder } from "./xy-cut.ts";

test("charts side by side follow their own titles, even if those were all painted first", () => {
  const placed = (text, left, top, bottom, order, own) => {
    const box = { left, right: left + 200, top, bottom };
    return { block: { box, lines: [{ text, box }], ...own }, box, order };
  };
  const title = (size) => ({ kind: "paragraph", typography: { size, bold: false, color: 0 } });
  const chart = { kind: "diagram", nodes: [], chart: {} };
  const blocks = [
    placed("Rain", 50, 200, 212, 0, title(12)),
    placed("Sun", 300, 200, 212, 1, title(10)),
    placed("mm", 50, 220, 400, 2, chart),
    placed("hours", 300, 220, 400, 3, chart),
  ];
  const ordered = inReadingOrder(blocks, { left: 0, top: 0, right: 600, bottom: 600 }, false);
  expect(ordered.map(({ block }) => block.lines[0].text)).toEqual(["Rain", "mm", "Sun", "hours"]);
});
