// The language of LibreOffice's formula editor.
import { isInfix, SIGNS, styledLetter } from "../symbols.ts";
import {
  type Alphabet,
  CLOSINGS,
  isLargeOperator,
  isTall,
  type Opening,
  type Scripts,
  type Tree,
  takesLimits,
} from "../tree.ts";

const NUMBER_SETS = /^[NZQRC]$/;
const BRACKETS: Partial<Record<Opening, [string, string]>> = {
  "{": ["lbrace", "rbrace"],
  "|": ["lline", "rline"],
  "‖": ["ldline", "rdline"],
  "⟨": ["langle", "rangle"],
  "⌊": ["lfloor", "rfloor"],
  "⌈": ["lceil", "rceil"],
};

const group = (tree: Tree): string => `{${starMathOf(tree)}}`;

function atom(text: string, alphabet?: Alphabet): string {
  const name = SIGNS.get(text)?.starMath ?? text;
  if (!alphabet) return /^[⋃⋂]$/.test(text) ? `oper ${name}` : name;
  if (alphabet === "bold") return `{bold ${name}}`;
  if (alphabet === "blackboard" && NUMBER_SETS.test(text)) return `set${text}`;
  return `{nitalic ${alphabet === "upright" ? text : styledLetter(text, alphabet)}}`;
}

/** A sign that lacks an operand is an error, so it gets an empty one. */
function row(items: Tree[]): string {
  const words = items.map((item, at) => {
    if (item.type !== "atom" || !isInfix(item)) return starMathOf(item);
    const lacksLeft = at === 0 && item.text !== "−";
    return `${lacksLeft ? "{} " : ""}${atom(item.text)}${at === items.length - 1 ? " {}" : ""}`;
  });
  return words.join(" ");
}

function scripts({ base, sub, sup }: Scripts): string {
  const isOperator = isLargeOperator(base) || (base.type === "function" && base.name === "lim");
  const [below, above] = !takesLimits(base) ? ["_", "^"] : isOperator ? ["from", "to"] : ["csub", "csup"];
  const nucleus = base.type === "function" && isOperator ? base.name : isOperator ? starMathOf(base) : group(base);
  return [nucleus, sub && `${below} ${group(sub)}`, sup && `${above} ${group(sup)}`].filter(Boolean).join(" ");
}

function fence(opening: Opening, body: string, grows: boolean): string {
  const [left, right] = BRACKETS[opening] ?? [opening, CLOSINGS[opening]];
  return grows ? `left ${left} {${body}} right ${right}` : `${left} {${body}} ${right}`;
}

function matrix(rows: Tree[][], alignments: string[] = []): string {
  // A cell is aligned as its first part is. The empty text is that part, so that the fractions after it stay centred.
  const cell = (tree: Tree, column: number): string =>
    alignments[column] ? `${alignments[column]} {"" {alignc ${group(tree)}}}` : group(tree);
  return `matrix{${rows.map((cells) => cells.map(cell).join(" # ")).join(" ## ")}}`;
}

export function starMathOf(tree: Tree): string {
  switch (tree.type) {
    case "row":
      return row(tree.items);
    case "atom":
      return isInfix(tree) ? row([tree]) : atom(tree.text, tree.alphabet);
    case "function":
      return `func ${tree.name}`;
    case "text":
      return `"${tree.text}"`;
    case "space":
      return tree.wide ? "~~" : "`";
    case "scripts":
      return scripts(tree);
    case "fraction":
      return `{${group(tree.over)} over ${group(tree.under)}}`;
    case "binomial":
      return fence("(", `binom ${group(tree.over)} ${group(tree.under)}`, true);
    case "root":
      return `{${tree.index ? `nroot ${group(tree.index)}` : "sqrt"} ${group(tree.body)}}`;
    case "accent":
      return `{${tree.accent} ${group(tree.body)}}`;
    case "brace":
      return `{${group(tree.body)} ${tree.side}brace ${group(tree.label)}}`;
    case "fence":
      return fence(tree.opening, starMathOf(tree.body), isTall(tree.body));
    case "matrix":
      return fence(tree.opening, matrix(tree.rows), true);
    case "cases":
      return `left lbrace ${matrix(tree.rows, ["alignl", "alignl"])} right none`;
    case "aligned":
      return matrix(tree.rows, ["alignr", "alignl"]);
  }
}
