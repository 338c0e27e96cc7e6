const TOKEN = /\\(?:begin|end|tag)\*?\{[^}]*\}|\\[a-zA-Z]+|\\.|\d+(?:\.\d+)?|\S/gu;
/** What only arranges a formula, and so changes as it grows. */
const ARRANGING = /^(?:[&$]|\\(?:[\\ ,;:!]|cr|q?quad|left|right)|\\(?:begin|end|tag)\W.*)$/;
/** After one of these, the same symbols say something else: `x` is not kept by `x^2`. */
const BINDING = /^[_^'!]$/;

const BRACE = /^\\(?:over|under)brace$/;

/** The index after the group or the single token that starts here. */
function endOfGroup(tokens: readonly string[], start: number): number {
  let [end, depth] = [start, 0];
  do depth += Number(tokens[end] === "{") - Number(tokens[end] === "}");
  while (++end < tokens.length && depth > 0);
  return end;
}

/** Without the braces that explain its parts, and without their labels. */
function unannotated(tokens: readonly string[]): string[] {
  const kept = [...tokens];
  for (let at = kept.length - 1; at >= 0; at--) {
    if (!BRACE.test(kept[at] ?? "") || kept[at + 1] !== "{") continue;
    const end = endOfGroup(kept, at + 1);
    const labelEnd = /^[_^]$/.test(kept[end] ?? "") ? endOfGroup(kept, end + 1) : end;
    kept.splice(at, labelEnd - at, ...kept.slice(at + 2, end - 1));
  }
  return kept;
}

function symbolsOf(tokens: readonly string[]): string[] {
  const symbols = tokens.filter((token) => !ARRANGING.test(token));
  return /^[.,;]$/.test(symbols.at(-1) ?? "") ? symbols.slice(0, -1) : symbols;
}

/**
 * Whether a formula is an earlier one with more terms or steps after it, or with braces that explain it.
 * Its number and its full stop may move on.
 */
export function goesOnFrom(later: string, earlier: string): boolean {
  const [tokens, start] = [later.match(TOKEN) ?? [], symbolsOf(earlier.match(TOKEN) ?? [])];
  const opens = (whole: readonly string[]): boolean =>
    start.every((symbol, i) => symbol === whole[i]) && !BINDING.test(whole[start.length] ?? "");
  return start.length > 0 && [tokens, unannotated(tokens)].map(symbolsOf).some(opens);
}
