import { isBlank } from "../syntax.ts";

export interface Fence {
  /** Index of the opening line. */
  open: number;
  /** Index of the closing line, if there is one. */
  close: number | undefined;
  language: string;
}

const OPENER = /^([ \t]*(?:(?:[-+*]|\d{1,9}[.)])[ \t]+)*)(`{3,}(?=[^`]*$)|~{3,})(.*)$/s;
const CLOSER = /^[ \t]*(`{3,}|~{3,})[ \t]*$/;
const LIST_MARKER = /^[ \t]*(?:(?:[-+*]|\d{1,9}[.)])[ \t]+)+/;

/** In CommonMark, a line indented this far within its container is code and cannot open or close a fence. */
const CODE_INDENT = 4;
const TAB_STOP = 4;
const NARROWEST_LIST_MARKER = "- ".length;

/** Whether the line would open a fence in some context. */
export function looksLikeFence(line: string): boolean {
  return OPENER.test(line);
}

/** The fence that opens on this line, at the top level or in a list item. */
export function fenceAt(lines: readonly string[], open: number): Fence | undefined {
  const match = OPENER.exec(lines[open] ?? "");
  if (!match) return undefined;
  const [, prefix = "", marker = "", info = ""] = match;
  const margin = marginOf(lines, open, widthOf(prefix));
  if (widthOf(prefix) - margin >= CODE_INDENT) return undefined;
  return { open, close: findCloser(lines, open, marker, margin), language: info.trim().split(/\s/)[0] ?? "" };
}

/** Every fence, in order. The lines after one that is never closed count as prose. */
export function findFences(lines: readonly string[]): Fence[] {
  const fences: Fence[] = [];
  for (let index = 0; index < lines.length; index++) {
    const fence = fenceAt(lines, index);
    if (!fence) continue;
    fences.push(fence);
    index = fence.close ?? index;
  }
  return fences;
}

function findCloser(lines: readonly string[], open: number, marker: string, margin: number): number | undefined {
  for (let index = open + 1; index < lines.length; index++) {
    const line = lines[index] ?? "";
    const leavesListItem = margin > 0 && !isBlank(line) && indentOf(line) < margin;
    if (leavesListItem) return undefined;
    if (CLOSER.exec(line)?.[1]?.startsWith(marker) && indentOf(line) - margin < CODE_INDENT) return index;
  }
  return undefined;
}

/** The column at which the text of the enclosing list item starts; 0 outside a list. */
function marginOf(lines: readonly string[], start: number, column: number): number {
  let reach = column;
  for (let index = start; index >= 0 && reach >= NARROWEST_LIST_MARKER; index--) {
    const line = lines[index] ?? "";
    if (isBlank(line)) continue;
    const marker = LIST_MARKER.exec(line)?.[0];
    if (marker && widthOf(marker) <= reach) return widthOf(marker);
    reach = Math.min(reach, indentOf(line));
  }
  return 0;
}

function indentOf(line: string): number {
  return widthOf(/^[ \t]*/.exec(line)?.[0] ?? "");
}

function widthOf(prefix: string): number {
  let column = 0;
  for (const character of prefix) column += character === "\t" ? TAB_STOP - (column % TAB_STOP) : 1;
  return column;
}
