import { findFences, looksLikeFence } from "../markdown/fences.ts";
import { BLANK_MARK, isBlank, isRule, looksLikeHeading } from "../syntax.ts";
import { padReferences, protectFragile, resolveReferences, toReference } from "./references.ts";

type MarkdownSection = "Content" | "Note";
type LineTest = (line: string) => boolean;

/** A reader's own rule may stay in a note, because it is the last rule that ends a block. */
const IS_STRUCTURE: Record<MarkdownSection, LineTest> = {
  Content: (line) => looksLikeHeading(line) || isRule(line),
  Note: looksLikeHeading,
};

/** The lines to write under a section's heading: none reads as structure, and `decodeSection` undoes every change. */
export function encodeSection(markdown: string, section: MarkdownSection): string[] {
  if (markdown === "") return [];
  const isStructure = IS_STRUCTURE[section];
  const lines = protectFragile(padReferences(markdown)).split("\n");
  const gentle = escapeAroundFences(lines, isStructure);
  const isSound =
    !gentle.some(isStructure) &&
    findFences(gentle).every((fence) => fence.close !== undefined) &&
    restore(gentle, isStructure) === markdown;
  // An oddly indented fence that holds structure cannot be moved aside reversibly, so all fences become text.
  return markBlankEdges(
    isSound ? gentle : lines.map((line) => (isStructure(line) || looksLikeFence(line) ? toText(line) : line)),
  );
}

export function decodeSection(lines: readonly string[], section: MarkdownSection): string {
  return restore(dropBlankEdges(lines), IS_STRUCTURE[section]);
}

/** References mean nothing in code, so a fence is moved one column right instead, which CommonMark shows the same. */
function escapeAroundFences(lines: readonly string[], isStructure: LineTest): string[] {
  const escaped = lines.map((line) => (isStructure(line) ? toText(line) : line));
  for (const { open, close } of findFences(lines)) {
    const fenced = lines.slice(open, (close ?? open) + 1);
    if (close === undefined) overwrite(escaped, open, fenced.map(toText));
    else if (fenced.some(isStructure)) overwrite(escaped, open, fenced.map(indent));
  }
  return escaped;
}

function restore(lines: readonly string[], isStructure: LineTest): string {
  const restored = [...lines];
  for (const { open, close } of findFences(lines)) {
    if (close === undefined) continue;
    const fenced = lines.slice(open, close + 1);
    if (!fenced.every((line) => line === "" || line.startsWith(" "))) continue;
    const outdented = fenced.map((line) => line.slice(1));
    if (outdented.some(isStructure)) overwrite(restored, open, outdented);
  }
  return resolveReferences(restored.join("\n"));
}

function toText(line: string): string {
  return line.replace(looksLikeFence(line) ? /[`~]/ : /./, toReference);
}

function indent(line: string): string {
  return line && ` ${line}`;
}

function overwrite(lines: string[], start: number, replacement: readonly string[]): void {
  for (const [offset, line] of replacement.entries()) lines[start + offset] = line;
}

/** Blank lines around a section are an editor's, unless a mark outside them claims them. */
function markBlankEdges(lines: readonly string[]): string[] {
  const markFor = (edge = "") => (isBlank(edge) || edge === BLANK_MARK ? [BLANK_MARK] : []);
  return [...markFor(lines[0]), ...lines, ...markFor(lines.at(-1))];
}

function dropBlankEdges(lines: readonly string[]): string[] {
  const first = lines.findIndex((line) => !isBlank(line));
  const last = lines.findLastIndex((line) => !isBlank(line));
  if (first < 0) return [];
  return lines.slice(lines[first] === BLANK_MARK ? first + 1 : first, lines[last] === BLANK_MARK ? last : last + 1);
}
