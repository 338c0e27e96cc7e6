import { plainSymbols } from "./symbols.ts";

/** A word, a number, or one character of a script that has no spaces. */
export interface Token {
  /** What is compared: without case, ligatures, or the raised and mathematical shapes of letters. */
  key: string;
  /** Index of its line. */
  line: number;
  start: number;
  end: number;
  /** The other side has it too. */
  matched: boolean;
  /** It was read from LaTeX, so its place is that of the whole formula. */
  formula?: boolean;
}

/** So many letters side by side may be a product. Longer runs are words. */
export const LONGEST_PRODUCT = 3;

const UNSPACED = String.raw`\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u2e80-\u2fdf\u3005-\u3007\u3041-\u30fa\u30fc-\u312f\u3190-\u9fff\uf900-\ufaff\uff66-\uff9d\u{20000}-\u{3ffff}`;
const SCRIPTS = String.raw`\u00b2\u00b3\u00b9\u02b0-\u02b8\u02e1-\u02e3\u1d2c-\u1d6a\u2070-\u2079\u207f-\u2089\u2090-\u209c\u2c7c`;
/** Accents that stand alone count as letters in Unicode, but an author writes `\hat{x}`. */
const LOOSE_ACCENTS = String.raw`\u02b9-\u02df`;
/** Signs that authors write for the Greek letters that they look like, and the other way round. */
const LETTER_SIGNS = "∑∏∆⊤";
const PART = String.raw`(?:(?![${UNSPACED}${SCRIPTS}${LOOSE_ACCENTS}])[\p{L}\p{N}\p{M}])+`;
const WORD = new RegExp(
  String.raw`[${UNSPACED}][\p{M}\uff9e\uff9f]*|[⁰¹²³⁴-⁹]+|[₀-₉]+|[${SCRIPTS}${LETTER_SIGNS}]|${PART}(?:(?<=\d)\.(?=\d)${PART})*`,
  "gu",
);
/** Most lines need none of Unicode's tables, which are slow. */
const NEEDS_UNICODE = /[^\t -~\u2010-\u2027\u2190-\u21ff\u2500-\u25ff]/;
const ASCII_WORD = /[a-z\d]+(?:(?<=\d)\.\d[a-z\d]*)*/g;

/** Adds the words of a line to `tokens`. Of punctuation, only a decimal point counts. */
export function addTokens(tokens: Token[], text: string, line: number, offset = 0): Token[] {
  const plain = !NEEDS_UNICODE.test(text);
  const [pattern, searched] = plain ? [ASCII_WORD, text.toLowerCase()] : [WORD, text];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(searched); match; match = pattern.exec(searched)) {
    const key = plain ? match[0] : keyOf(match[0]);
    if (key !== "")
      tokens.push({ key, line, start: offset + match.index, end: offset + pattern.lastIndex, matched: false });
  }
  return tokens;
}

export function keyOf(word: string): string {
  return (LETTER_SIGNS.includes(word) ? plainSymbols(word).join("") : word)
    .normalize("NFC")
    .replace(/\p{M}/gu, "")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}.]|\u0640|\.$/gu, "")
    .replaceAll("ς", "σ")
    .replaceAll("ı", "i");
}

/** In a formula, `ŷ` is a `y` with a hat, which either side may have as one character or as two. */
export function dropAccents(tokens: readonly Token[]): void {
  for (const token of tokens) token.key = token.key.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
}

export function isNumber({ key }: Token): boolean {
  return /^[\d.]+$/.test(key);
}

export function unmatched<T extends Token>(tokens: readonly T[]): T[] {
  return tokens.filter((token) => !token.matched);
}

export function grouped<T extends Token, K>(tokens: readonly T[], keyFor: (token: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const token of tokens) {
    const group = groups.get(keyFor(token));
    if (group) group.push(token);
    else groups.set(keyFor(token), [token]);
  }
  return groups;
}
