// The classes of signs, as TeX has them.

export const RELATION = /^[=<>≠≤≥⩽⩾≦≧≈≃≅≡≢∼≁≇∝≍≐≜≔≪≫≲≳≺≻⪯⪰∈∉∋⊂⊃⊆⊇⊊⊋⊄⊈⊑⊒⊢⊣⊨⊩⊥∥∦∣∤≮≯≰≱⋈←→↔↦⇐⇒⇔⟵⟶⟷⟸⟹⟺⟼↪↠⇝⇌⇋↑↓]$/;
const BINARY = /^[+−±∓×÷⋅∗⋆∘∙∩∪∧∨⊕⊖⊗⊘⊙⊎⊓⊔∖⋉⋊≀⋄]$/;
export const LARGE_OPERATOR = /^[∑∏∐∫∬∭∮∯⋃⋂⋀⋁⨁⨂⨀⨄⨆]$/;
export const OPENING = /^[([{⟨⌊⌈⟦]$/;
export const CLOSING = /^[)\]}⟩⌋⌉⟧]$/;
export const PRIME = /^[′″‴]$/;
export const BAR = /^[|‖]$/;

export const isInfix = (sign: string): boolean => RELATION.test(sign) || BINARY.test(sign);
export const isDelimiter = (sign: string): boolean => OPENING.test(sign) || CLOSING.test(sign) || BAR.test(sign);

/** The functions that LaTeX has a command for. */
export const FUNCTION =
  /^(?:arc(?:sin|cos|tan)|(?:sin|cos|tan|cot)h?|sec|csc|arg|deg|det|dim|exp|gcd|hom|inf|ker|lg|lim(?:inf|sup)?|ln|log|max|min|Pr|sup)$/;
export const TAKES_LIMITS = /^(?:lim(?:inf|sup)?|(?:arg)?(?:max|min)|(?:max|min)imi[sz]e|sup|inf)$/;

/** Characters that fonts use for one another. */
const COMMON_FORMS: Record<string, string> = {
  "·": "⋅",
  "∙": "⋅",
  "∣": "|",
  "│": "|",
  "∥": "‖",
  "◦": "∘",
  "∶": ":",
  "’": "′",
  "'": "′",
  "*": "∗",
  "⟂": "⊥",
  "⌀": "∅",
  "∆": "Δ",
  "\u2126": "Ω",
  "\u00b5": "μ",
  "〈": "⟨",
  "〉": "⟩",
  ħ: "ℏ",
  "⧵": "∖",
};

export const commonForm = (sign: string): string => COMMON_FORMS[sign] ?? sign;
