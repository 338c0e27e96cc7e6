import { guessHeader, isBlank, isRule, parseHeader, sectionNamed } from "../syntax.ts";

/**
 * Whether a block starts on this line. One sign is not enough, since a reader may type any heading into a note; two
 * are, so that a mistyped header is reported and does not vanish into the note above it.
 */
export function startsBlock(lines: readonly string[], index: number): boolean {
  const line = lines[index] ?? "";
  if (isBlank(line) || isRule(line)) return false;
  const next = nextFilled(lines, index);
  const nextSection = sectionNamed(lines[next] ?? "");
  if (parseHeader(line)) return nextSection === "Title" || nextSection === "Content" || followsRule(lines, index);
  if (sectionNamed(line)) return opensSections(lines, index) && followsRule(lines, index);
  if (nextSection !== "Title") return false;
  return (
    guessHeader(line) !== undefined || (followsRule(lines, index) && line.startsWith("#") && opensSections(lines, next))
  );
}

/** Whether only blank lines stand between this line and a rule, or the top of the file. */
export function followsRule(lines: readonly string[], index: number): boolean {
  let previous = index - 1;
  while (previous >= 0 && isBlank(lines[previous] ?? "")) previous--;
  return previous < 0 || isRule(lines[previous] ?? "");
}

/** Whether `## Title`, one line and `## Content` stand here. */
function opensSections(lines: readonly string[], index: number): boolean {
  const afterTitle = nextFilled(lines, nextFilled(lines, index));
  return sectionNamed(lines[index] ?? "") === "Title" && sectionNamed(lines[afterTitle] ?? "") === "Content";
}

function nextFilled(lines: readonly string[], index: number): number {
  let next = index + 1;
  while (next < lines.length && isBlank(lines[next] ?? "")) next++;
  return next;
}
