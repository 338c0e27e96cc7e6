import { stemOf, unitsOf } from "./terms.ts";

export interface Match {
  start: number;
  end: number;
}

/** Signs beside a word are part of what is sought, as in `C++`, `$?` and `--posix`. A sentence's end is not. */
const SIGNED = /^[^\p{L}\p{N}]|[^\p{L}\p{N}.,;:?!。？]$/u;

/**
 * Finds a phrase as whole words, whatever the case, the accents, the ending of its last word, and the spaces, hyphens
 * and breaks within it.
 */
export function phraseFinder(phrase: string): (text: string) => Match | undefined {
  if (SIGNED.test(phrase)) {
    const literal = phrase.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replace(/\s+/g, "\\s*");
    const pattern = new RegExp(literal.replace(/^\w/, "\\b$&").replace(/\w$/, "$&\\b"), "iu");
    return (text) => {
      const found = pattern.exec(text);
      return found ? { start: found.index, end: found.index + found[0].length } : undefined;
    };
  }
  const words = unitsOf(phrase).map(({ text }) => text);
  const sought = words.join("");
  const last = words.at(-1) ?? "";
  return (text) => {
    const units = unitsOf(text);
    for (const [i, { start }] of units.entries()) {
      for (let k = i, length = 0, unit = units[k]; unit; length += unit.text.length, unit = units[++k]) {
        const isInflected = length + last.length === sought.length && stemOf(unit.text) === stemOf(last);
        if (!isInflected && !sought.startsWith(unit.text, length)) break;
        if (isInflected || length + unit.text.length === sought.length) return { start, end: unit.end };
      }
    }
    return undefined;
  };
}
