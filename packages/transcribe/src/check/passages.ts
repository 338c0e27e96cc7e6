import { NEGATION } from "./symbols.ts";
import type { Token } from "./tokens.ts";

/** From the first of the tokens to the last. */
export function passageOf(line: string, tokens: readonly Token[]): { text: string; column: number } {
  const { start } = tokens[0] as Token;
  return { text: line.slice(start, (tokens.at(-1) as Token).end), column: start + 1 };
}

const LONGEST_UNCLEAR = 20;
const CONTEXT_CHARACTERS = 30;

/** A short passage is hard to find without the words around it. */
export function quoted(spaced: string, line: string, column: number): string {
  const passage = spaced.replace(/\s+/g, " ");
  if (passage.length > LONGEST_UNCLEAR) return `"${passage}"`;
  const tidy = line.replace(/\s+/g, " ").trim();
  const at = Math.max(
    0,
    tidy.indexOf(
      passage,
      line
        .slice(0, column - 1)
        .replace(/\s+/g, " ")
        .trim().length,
    ),
  );
  const context = tidy.slice(Math.max(0, at - CONTEXT_CHARACTERS), at + passage.length + CONTEXT_CHARACTERS);
  return /[\p{L}\p{N}]/u.test(context.replace(passage, "")) ? `"${passage}" in "${context}"` : `"${passage}"`;
}

/** Tokens that were read from LaTeX have no place of their own, so they are named. */
export function quotedTokens(line: string, tokens: readonly Token[]): string {
  const { text, column } = passageOf(line, tokens);
  if (!tokens.every(({ formula }) => formula)) return quoted(text, line, column);
  const names = new Set(tokens.map(({ key }) => (key === NEGATION ? "a stroke that negates" : `"${key}"`)));
  return `${[...names].join(", ")} in "${text}"`;
}
