const TOKEN = /\\(?:begin|end|tag)\*?\{[^}]*\}|\\[a-zA-Z]+|\\.|\d+(?:\.\d+)?|\S/gu;
/** What only arranges a formula, and so changes as it grows. */
const ARRANGING = /^(?:[&$]|\\(?:[\\ ,;:!]|cr|q?quad|left|right)|\\(?:begin|end|tag)\W.*)$/;
/** After one of these, the same symbols say something else: `x` is not kept by `x^2`. */
const BINDING = /^[_^'!]$/;

function symbolsOf(latex: string): string[] {
  const symbols = (latex.match(TOKEN) ?? []).filter((token) => !ARRANGING.test(token));
  return /^[.,;]$/.test(symbols.at(-1) ?? "") ? symbols.slice(0, -1) : symbols;
}

/** Whether a formula is an earlier one with more terms or steps after it. Its number and its full stop may move on. */
export function goesOnFrom(later: string, earlier: string): boolean {
  const [whole, start] = [symbolsOf(later), symbolsOf(earlier)];
  return (
    start.length > 0 && start.every((symbol, i) => symbol === whole[i]) && !BINDING.test(whole[start.length] ?? "")
  );
}
