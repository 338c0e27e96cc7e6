const TOKEN = /\\[a-zA-Z]+|\\[\s\S]|\S/gu;
const SPACE = /^(?:~|\\[\s,:;!])$/;
/** Our Markdown has the names, since viewers would take the short forms for markup. */
const SHORT_FORMS = new Map(
  Object.entries({
    "\\lbrace": "\\{",
    "\\rbrace": "\\}",
    "\\Vert": "\\|",
    "\\vert": "|",
    "\\ast": "*",
    "\\lt": "<",
    "\\cr": "\\\\",
  }),
);

/** The same for two formulas that are equal to the letter, but for spacing and for what Markdown needs. */
export function spellingOf(latex: string): string {
  return (latex.match(TOKEN) ?? [])
    .filter((token) => !SPACE.test(token))
    .map((token) => SHORT_FORMS.get(token) ?? token)
    .join(" ");
}
