import type { Word } from "../words/word.ts";

/** A word, part of one, or a space. */
export interface Token {
  text: string;
  word: Word | undefined;
}

type Kind = "right" | "left" | "number" | "neutral";

const BRACKETS = ["()", "[]", "{}", "«»"];

/** Turns a line's tokens from the order in which they stand, left to right, into the order in which they are read. */
export function intoReadingOrder(visual: readonly Token[], rightToLeft: boolean): Token[] {
  const tokens = visual.flatMap(splitOffPunctuation);
  const kinds = tokens.map(kindOf);
  const flipped = (slice: Token[], sliceKinds: Kind[]): Token[] =>
    orientBrackets(leftToRightIslands(slice, sliceKinds).reverse()).flat();
  if (rightToLeft) return flipped(tokens, kinds);

  const ordered: Token[] = [];
  for (let start = 0; start < tokens.length; ) {
    const end = kinds[start] === "right" ? lastBefore(kinds, start, ["right"], "left") : start;
    ordered.push(
      ...(end > start
        ? flipped(tokens.slice(start, end + 1), kinds.slice(start, end + 1))
        : tokens.slice(start, start + 1)),
    );
    start = end + 1;
  }
  return ordered;
}

function splitOffPunctuation(token: Token): Token[] {
  if (!token.word || token.word.rightToLeft) return [token];
  const parts = token.text.match(/[\p{L}\p{N}](?:.*[\p{L}\p{N}])?%?|./gu) ?? [];
  return parts.map((text) => ({ ...token, text }));
}

function kindOf({ text, word }: Token): Kind {
  if (word?.rightToLeft) return "right";
  if (/\p{L}/u.test(text)) return "left";
  return /\p{N}/u.test(text) ? "number" : "neutral";
}

/** The last index from `start` on that has a wanted kind, before the first one that has the kind `stop`. */
function lastBefore(kinds: readonly Kind[], start: number, wanted: Kind[], stop: Kind): number {
  let last = start;
  for (let i = start; i < kinds.length && kinds[i] !== stop; i++) if (wanted.includes(kinds[i] as Kind)) last = i;
  return last;
}

/** Groups the tokens that keep their order in right-to-left text: Latin phrases, and the parts of one number. */
function leftToRightIslands(tokens: readonly Token[], kinds: readonly Kind[]): Token[][] {
  const islands: Token[][] = [];
  for (let start = 0; start < tokens.length; ) {
    let end = kinds[start] === "left" ? lastBefore(kinds, start, ["left", "number"], "right") : start;
    while (kinds[end] === "number") {
      if (kinds[end + 1] === "number") end += 1;
      else if (kinds[end + 2] === "number" && /^[.,:/-]$/.test(tokens[end + 1]?.text ?? "")) end += 2;
      else break;
    }
    islands.push(tokens.slice(start, end + 1));
    start = end + 1;
  }
  return islands;
}

/**
 * Right-to-left text draws a bracket as its mirror image. Some producers and engines undo that and some do not, so the
 * place decides: a bracket opens if it hugs the text after it.
 */
function orientBrackets(islands: Token[][]): Token[][] {
  const isText = (island: Token[] | undefined): boolean => /[\p{L}\p{N}]/u.test(island?.[0]?.text ?? "");
  let open = 0;
  return islands.map((island, i) => {
    const [token] = island;
    const pair = island.length === 1 && BRACKETS.find((each) => each.includes(token?.text ?? "?"));
    if (!pair || !token) return island;
    const [before, after] = [isText(islands[i - 1]), isText(islands[i + 1])];
    const opens = before === after ? open === 0 : after;
    open = Math.max(0, open + (opens ? 1 : -1));
    return [{ ...token, text: pair.charAt(opens ? 0 : 1) }];
  });
}
