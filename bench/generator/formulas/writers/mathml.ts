// MathML Core, which leaves alphabets to Unicode, and alignment and overlines to CSS.
import { element, escapeXml } from "../../markup.ts";
import { isInfix, styledLetter } from "../symbols.ts";
import { type Alphabet, CLOSINGS, isTall, type Scripts, type Tree, takesLimits } from "../tree.ts";

const ACCENTS = { hat: "ˆ", bar: "¯", tilde: "˜", vec: "→", dot: "˙", ddot: "¨" };
const THIN_SPACE = element("mspace", { width: "0.17em" });
const TIGHT = { lspace: 0, rspace: 0 };

const row = (...children: string[]): string => element("mrow", {}, ...children);
const bracket = (sign: string, grows: boolean): string => element("mo", { stretchy: String(grows), ...TIGHT }, sign);
const upright = (text: string): string => element("mi", { mathvariant: "normal" }, text);
const isFunction = (tree?: Tree): boolean => (tree?.type === "scripts" ? tree.base : tree)?.type === "function";

function atom(text: string, alphabet?: Alphabet): string {
  if (alphabet) return upright(alphabet === "upright" ? text : styledLetter(text, alphabet));
  if (/^\d/.test(text)) return element("mn", {}, text);
  if (/^[Α-Ω∞∅∇]$/.test(text)) return upright(text);
  if (/^[\p{L}∂]$/u.test(text)) return element("mi", {}, text);
  return element("mo", { stretchy: "false", ...(text === "/" && TIGHT) }, escapeXml(text));
}

function item(tree: Tree, at: number, items: Tree[]): string {
  const [before, after] = [items[at - 1], items[at + 1]];
  if (tree.type === "atom" && tree.text === "−" && isInfix(before)) return element("mo", { form: "prefix" }, "−");
  if (!isFunction(tree)) return mathMlOf(tree);
  return (before && !isInfix(before) ? THIN_SPACE : "") + mathMlOf(tree) + (after?.type === "fence" ? "" : THIN_SPACE);
}

function scripts({ base, sub, sup }: Scripts): string {
  const [below, above] = takesLimits(base) ? ["under", "over"] : ["sub", "sup"];
  const isNamedOperator = base.type === "function" && takesLimits(base);
  const nucleus = isNamedOperator ? element("mo", { movablelimits: "true", ...TIGHT }, base.name) : mathMlOf(base);
  const given = [sub, sup].flatMap((script) => (script ? [mathMlOf(script)] : []));
  return element(`m${sub ? below : ""}${sup ? above : ""}`, {}, nucleus, ...given);
}

function table(rows: Tree[][], styles: string[] = [], displayed = false): string {
  const cell = (tree: Tree, column: number): string => {
    // After an empty operand, a relation at the start of a cell keeps its spaces.
    const content =
      displayed && column > 0 && tree.type === "row" ? row("<mi></mi>", ...tree.items.map(item)) : mathMlOf(tree);
    return element("mtd", { style: styles[column] }, content);
  };
  return element(
    "mtable",
    { displaystyle: String(displayed) },
    ...rows.map((cells) => element("mtr", {}, ...cells.map(cell))),
  );
}

/** One element. */
export function mathMlOf(tree: Tree): string {
  switch (tree.type) {
    case "row":
      return row(...tree.items.map(item));
    case "atom":
      return atom(tree.text, tree.alphabet);
    case "function":
      return element("mi", {}, tree.name);
    case "text":
      return element("mtext", {}, tree.text.replaceAll(" ", "\u00a0"));
    case "space":
      return tree.wide ? element("mspace", { width: "1em" }) : THIN_SPACE;
    case "scripts":
      return scripts(tree);
    case "fraction":
      return element("mfrac", {}, mathMlOf(tree.over), mathMlOf(tree.under));
    case "binomial": {
      const stack = element("mfrac", { linethickness: 0 }, mathMlOf(tree.over), mathMlOf(tree.under));
      return row(bracket("(", true), stack, bracket(")", true));
    }
    case "root":
      return element(tree.index ? "mroot" : "msqrt", {}, mathMlOf(tree.body), tree.index ? mathMlOf(tree.index) : "");
    case "accent": {
      const body = mathMlOf(tree.body);
      if (tree.accent === "overline")
        return element("mrow", { style: "border-top:0.05em solid;padding-top:0.12em" }, body);
      const mark = element("mo", { stretchy: "false", mathsize: tree.accent === "vec" && "70%" }, ACCENTS[tree.accent]);
      return element("mover", { accent: "true" }, body, mark);
    }
    case "brace": {
      const braced = element(
        `m${tree.side}`,
        {},
        mathMlOf(tree.body),
        element("mo", {}, tree.side === "over" ? "⏞" : "⏟"),
      );
      return element(`m${tree.side}`, {}, braced, mathMlOf(tree.label));
    }
    case "fence": {
      const grows = isTall(tree.body);
      return row(bracket(tree.opening, grows), mathMlOf(tree.body), bracket(CLOSINGS[tree.opening], grows));
    }
    case "matrix":
      return row(bracket(tree.opening, true), table(tree.rows), bracket(CLOSINGS[tree.opening], true));
    case "cases":
      return row(bracket("{", true), table(tree.rows, ["text-align:left", "text-align:left"]));
    case "aligned":
      return table(tree.rows, ["text-align:-webkit-right;padding-right:0", "text-align:left;padding-left:0"], true);
  }
}
