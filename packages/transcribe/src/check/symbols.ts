/** Characters that fonts and authors use for one another. The first of each group stands for all of it. */
const ALIKE = [
  ...["−-‐‑‒–—", "|∣", "·⋅∙•", "∘◦°", "*∗⋆★", "/∕⁄", "\\∖⧵", "′'’ʹ", ":∶", "∼~˜", "…⋯", "∅⌀", "⊥⟂", "†✝"],
  ...["→⟶➔➝➞", "←⟵", "↔⟷", "⇒⟹", "⇐⟸", "⇔⟺", "↦⟼", "≤⩽≦", "≥⩾≧", "⪯≼", "⪰≽", "⊨⊧", "□◻☐", "⋄◊◇", "×⨯✕"],
  ...["<⟨〈〈‹", ">⟩〉〉›", "Δ∆△", "Σ∑", "Π∏", "∪⋃", "∩⋂", "∧⋀", "∨⋁", "⊕⨁", "⊗⨂", "⊙⨀", "⊔⨆", "⊎⨄", "⊲◁", "⊳▷"],
  ...["iı", "jȷ", "ħℏ", "T⊤"],
];
const SPELLED = {
  "≆": "≅\u0338",
  "‖": "||",
  "∥": "||",
  "≔": ":=",
  "≕": "=:",
  "≪": "<<",
  "≫": ">>",
  "⟦": "[[",
  "⟧": "]]",
};
const PLAIN = new Map<string, string>([
  ...ALIKE.flatMap((group) => [...group].map((character): [string, string] => [character, group.charAt(0)])),
  ...Object.entries(SPELLED),
]);

/** The stroke through `≠` and `∉`, which TeX paints as a glyph of its own. */
export const NEGATION = "\u0338";

/** The characters that a reader sees in this one, whatever its shape: `≠` is `=` and a stroke, and `𝑥` is `x`. */
export function plainSymbols(character: string): string[] {
  const known = PLAIN.get(character);
  if (known) return [...known];
  return [...character.normalize("NFKD")].flatMap((part) => [...(PLAIN.get(part) ?? part)]);
}
