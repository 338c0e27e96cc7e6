import { ReadError } from "./errors.ts";

const CHARACTERS_A_TOKEN = 3;
const CJK = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff00-\uffef]/gu;
/** Less leaves no room for text beside a page marker and the closing note. */
const LEAST_BUDGET = 200;

/** A cautious estimate: a token for three characters, and one for each Chinese, Japanese or Korean character. */
export function estimateTokens(text: string): number {
  return Math.ceil(tokensOf(text));
}

/** Not rounded, so that the parts of a text add up to the whole. */
export function tokensOf(text: string): number {
  const dense = text.length - text.replace(CJK, "").length;
  return dense + (text.length - dense) / CHARACTERS_A_TOKEN;
}

export function checkBudget(maxTokens: number): void {
  if (!(maxTokens >= LEAST_BUDGET))
    throw new ReadError("invalid_budget", `${maxTokens} tokens are too few: allow at least ${LEAST_BUDGET}`);
}
