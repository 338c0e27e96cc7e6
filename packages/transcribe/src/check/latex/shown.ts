import { accentOf, isHidden, type MathNode } from "./parse.ts";

/** The glyphs that a formula puts on a page. */
export interface Shown {
  /** Its symbols with spaces between them, but for those of one word or number. */
  text: string;
  /** The signs that its accents may be painted with. */
  accents: string;
}

const PAINTED_AS: Record<string, string> = { arrow: "→", "left arrow": "←", "double arrow": "↔", tilde: "∼", bar: "−" };

export function shownBy(root: MathNode): Shown {
  const accents: string[] = [];
  const textOf = (node: MathNode): string => {
    if (isHidden(node)) return "";
    const { name, children, text } = node;
    const accent = accentOf(node);
    if (accent) accents.push(PAINTED_AS[accent] ?? "");
    if (accent) return children[0] ? textOf(children[0]) : "";
    // Italic letters side by side are a product, whose factors the page may paint in any order.
    if (children.length === 0) return isOfWord(node) ? text : ` ${text} `;
    return ` ${name === "msqrt" || name === "mroot" ? "√" : ""}${children.map(textOf).join(name === "mrow" ? "" : " ")} `;
  };
  return { text: textOf(root).replace(/\s+/g, " "), accents: accents.join(" ") };
}

function isOfWord({ name, attributes, text }: MathNode): boolean {
  return name === "mtext" || name === "mn" || text === "." || (name === "mi" && attributes.includes('"normal"'));
}
