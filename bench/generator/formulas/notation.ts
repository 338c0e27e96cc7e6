// A short way to write trees: m`∑_{i=1}^n ${term}`.
import { FUNCTIONS, SIGNS } from "./symbols.ts";
import { type Accent, type Alphabet, CLOSINGS, type Opening, type Tree } from "./tree.ts";

/** A string is read in the notation of `m`. */
export type Part = Tree | string | number;

const PAIRED = ["(", "[", "⟨", "⌊", "⌈"] as const;
const tokensOf = (source: string): string[] => source.match(/\d+(?:\.\d+)?|[A-Za-z]+|~~|\S/gu) ?? [];

function rowOf(parts: Tree[]): Tree {
  const items = parts.flatMap((part) => (part.type === "row" ? part.items : [part]));
  return items.length === 1 && items[0] ? items[0] : { type: "row", items };
}

/** A script joins the other script of its base. A base of several parts gets brackets. */
function attach(base: Tree, place: "sub" | "sup", script: Tree): Tree {
  if (base.type === "scripts" && !base[place]) return { ...base, [place]: script };
  const needsBrackets = ["row", "scripts", "fraction", "root"].includes(base.type);
  return { type: "scripts", base: needsBrackets ? fence("(", base) : base, [place]: script };
}

function parseItem(tokens: (string | Tree)[]): Tree {
  const token = tokens.shift();
  if (token === undefined) throw new Error("the notation ends too early");
  if (typeof token !== "string") return token;
  if (token === "{") return parseRow(tokens, "}");
  const opening = PAIRED.find((bracket) => bracket === token);
  if (opening) return fence(opening, parseRow(tokens, CLOSINGS[opening]));
  if (token.startsWith("~")) return { type: "space", wide: token === "~~" };
  if (FUNCTIONS.has(token)) return { type: "function", name: token };
  if (SIGNS.has(token) || /^([A-Za-z]|[\d.]+)$/.test(token)) return { type: "atom", text: token };
  throw new Error(`the notation has no "${token}"`);
}

function parseRow(tokens: (string | Tree)[], end?: string): Tree {
  const items: Tree[] = [];
  while (tokens[0] !== end) {
    let item = parseItem(tokens);
    while (tokens[0] === "_" || tokens[0] === "^") {
      item = attach(item, tokens.shift() === "_" ? "sub" : "sup", parseItem(tokens));
    }
    items.push(item);
  }
  tokens.shift();
  return rowOf(items);
}

const treeOf = (part: Part): Tree => (typeof part === "object" ? part : parseRow(tokensOf(String(part))));

/** Signs are Unicode, a word is a function, `_`, `^` and braces are LaTeX's, and `~` and `~~` are spaces. */
export function m(source: TemplateStringsArray, ...parts: Part[]): Tree {
  return parseRow(source.flatMap((piece, at) => [...tokensOf(piece), ...parts.slice(at, at + 1).map(treeOf)]));
}

export const text = (words: string): Tree => ({ type: "text", text: words });
export const styled = (alphabet: Alphabet, letter: string): Tree => ({ type: "atom", text: letter, alphabet });
export const frac = (over: Part, under: Part): Tree => ({ type: "fraction", over: treeOf(over), under: treeOf(under) });
export const binom = (n: Part, k: Part): Tree => ({ type: "binomial", over: treeOf(n), under: treeOf(k) });
export const accented = (accent: Accent, body: Part): Tree => ({ type: "accent", accent, body: treeOf(body) });
export const fence = (opening: Opening, body: Part): Tree => ({ type: "fence", opening, body: treeOf(body) });
export const cases = (...rows: [Tree, Tree][]): Tree => ({ type: "cases", rows });
export const aligned = (...rows: [Tree, Tree][]): Tree => ({ type: "aligned", rows });

export const root = (body: Part, index?: Part): Tree => ({
  type: "root",
  body: treeOf(body),
  index: index === undefined ? undefined : treeOf(index),
});

export const brace = (side: "over" | "under", body: Tree, label: Tree): Tree => ({ type: "brace", side, body, label });

export const matrix = (opening: "(" | "[" | "|", rows: Part[][]): Tree => ({
  type: "matrix",
  opening,
  rows: rows.map((row) => row.map(treeOf)),
});
