// GitHub reads a formula as Markdown before it reads it as LaTeX, so it drops the backslash of `\{` and takes `*` for
// emphasis. These functions choose spellings that Markdown leaves alone, and that KaTeX and MathJax both know.

const NAMES: Record<string, string> = {
  "\\{": "\\lbrace",
  "\\}": "\\rbrace",
  "\\|": "\\Vert",
  "|": "\\vert",
  "*": "\\ast",
  "<": "\\lt",
};
const WIDTHS: Record<string, string> = { "\\,": "\\ ", "\\:": "\\ ", "\\;": "\\ ", "~": "\\ ", "\\!": " " };

const TOKEN = new RegExp(
  [
    /(?<command>\\text[a-z]{0,2})\{(?<words>(?:\\.|\{\}|[^{}\\])*)\}/,
    /\\begin\{array\}\{[^}]*\}|\\(?:begin|end)\{[^}]*\}|\\(?:tag|operatorname)\*/,
    / ?\\\\(?:\[[\d.-]+[a-z]{2}\])? ?|\\[a-zA-Z]+|\\.| ?< ?|[|*~]|\](?=[(:])|&(?=#?\w+;)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);
/** What would make a line of a displayed formula a list item, a quotation, or a heading's underline. */
const OPENS_BLOCK = /^(?:[-+](?: |$)|>|\d{1,9}[.)](?: |$)|[-=|: ]+$)/;

/** Where a formula stands. In a cell of a pipe table, a bar would end the cell. */
type Setting = "line" | "cell" | "display";

function respell(latex: string, setting: Setting): string {
  const respelt = latex.replace(TOKEN, (token: string, command: string | undefined, words: string, at: number) => {
    const after = latex.slice(at + token.length);
    const named = (name: string): string => (/^[\p{L}\p{N}]/u.test(after) ? `${name} ` : name);
    if (command) return respellText(command, words, setting, /[_^]/.test(latex.charAt(at - 1)));
    if (token.startsWith("\\begin")) return setting === "cell" ? token.replaceAll("|", "") : token;
    // GitHub keeps two backslashes only at the end of a line.
    if (token.trim().startsWith("\\\\"))
      return setting === "display" && !OPENS_BLOCK.test(after) ? " \\\\\n" : " \\cr ";
    if (token.trim() === "<") return " < ";
    if (token === "]" || token === "&") return `${token} `;
    if (token === "|" && setting !== "cell") return token;
    return WIDTHS[token] ?? (NAMES[token] ? named(NAMES[token]) : token);
  });
  // No viewer takes a dollar sign for the end of a formula after a space.
  return respelt
    .replace(/ {2,}/g, " ")
    .replace(/(?:(?<!\\)\\ |\s)+$/, "")
    .trimStart();
}

/** The names of signs are not known in text, so the text stops for each. */
function respellText(command: string, words: string, setting: Setting, isScript: boolean): string {
  const parts = [""];
  for (const [token] of words.matchAll(/\\.|< |\]\(|./gu)) {
    const name = token === "|" && setting !== "cell" ? undefined : NAMES[token];
    if (name) parts.push(`{${name}}`, "");
    else parts.push(`${parts.pop()}${token === "](" ? "] (" : token in WIDTHS ? " " : token}`);
  }
  if (parts.length === 1) return `${command}{${parts[0]}}`;
  const whole = parts.map((part, i) => (i % 2 || part === "" ? part : `${command}{${part}}`)).join("");
  return isScript ? `{${whole}}` : whole;
}

const UNDERSCORE = /\\.|_/gu;
const ENDS_IN_WORD = /[\p{L}\p{N}]$/u;
const STARTS_WITH_WORD = /^[\p{L}\p{N}]/u;

/**
 * Writes the formulas of one paragraph or cell, in their order. An underscore after a brace may open emphasis, so from
 * there on each one that could close it gets a space before it.
 */
export class FormulaWriter {
  /** An earlier formula has an underscore that may open emphasis. */
  mayEmphasise = false;

  inline(latex: string, setting: "line" | "cell" = "line"): string {
    return `$${this.withIdleUnderscores(respell(latex, setting))}$`;
  }

  display(latex: string): string {
    const text = this.withIdleUnderscores(respell(latex, "display")).replace(/^([-+]) (?=\S)/, "$1");
    return `$$\n${OPENS_BLOCK.test(text) ? "{}" : ""}${text}\n$$`;
  }

  private withIdleUnderscores(latex: string): string {
    return latex.replace(UNDERSCORE, (token: string, at: number) => {
      if (token !== "_") return token;
      const mayClose = latex[at - 1] !== " " && !STARTS_WITH_WORD.test(latex.slice(at + 1, at + 3));
      if (this.mayEmphasise) return mayClose ? " _" : token;
      this.mayEmphasise = !ENDS_IN_WORD.test(latex.slice(Math.max(0, at - 2), at));
      return token;
    });
  }
}
