import type { Box } from "@pdf/core";
import type { PageLayout, Span, TextLine, Typography } from "../model/blocks.ts";

/**
 * Gives the function that makes a page take less memory, without changing what it says. A page comes from its thread
 * with its text two or three times over, and a long document's pages all wait until the last one is read.
 */
export function createCompactor(): (page: PageLayout) => void {
  const typographies = new Map<string, Typography>();
  return (page) => {
    const byText = new Map<string, TextLine>();
    for (const block of page.blocks) {
      block.lines = withTextFrom("spans" in block ? block.spans : [], block.lines);
      for (const line of block.lines) byText.set(line.text, line);
      if (!("typography" in block)) continue;
      const key = JSON.stringify(block.typography);
      block.typography = typographies.get(key) ?? block.typography;
      typographies.set(key, block.typography);
    }
    if (!page.painted) return;
    page.painted.lines = page.painted.lines.map((line) => {
      const twin = byText.get(line.text);
      if (!twin || line.icon || line.margin) return line;
      return sameBox(twin.box, line.box) ? twin : { text: twin.text, box: line.box };
    });
  };
}

/** A slice of a string only points into it. */
function withTextFrom(spans: readonly Span[], lines: readonly TextLine[]): TextLine[] {
  const whole = spans.length === 1 ? (spans[0] as Span).text : "";
  let position = 0;
  return lines.map((line) => {
    const near = whole.slice(position, position + 2 * line.text.length + 2).indexOf(line.text);
    const start = position + near;
    position = near < 0 ? position + line.text.length - 1 : start + line.text.length;
    return near < 0 ? line : { text: whole.slice(start, position), box: line.box };
  });
}

function sameBox(a: Box, b: Box): boolean {
  return a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
}
