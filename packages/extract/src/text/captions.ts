const NAMES = {
  figure: "fig(?:ure|ura)?|abb(?:ildung)?|photo|image|illustration|diagram|chart|graph|рис(?:унок)?|图|圖|図|그림",
  table: "tab(?:le|leau|elle|ella|la|ela)?|exhibit|табл(?:ица)?|表|표",
  note: "source|note|quelle|资料来源|来源|出典|注",
};
/** After the name comes a number such as `3`, `IV` or `A.1`, or a colon. */
const CAPTION = new RegExp(
  String.raw`^(?:(${NAMES.figure})|(${NAMES.table})|${NAMES.note})s?\.?\s*(?:[A-Z][.-]?)??(?:\d|[IVX]+\b|[:：])`,
  "iu",
);

/** What a text is the caption of, going by how it starts. A `note` stands under a figure or a table. */
export function captionKind(text: string): keyof typeof NAMES | undefined {
  const match = CAPTION.exec(text);
  return match ? (match[1] ? "figure" : match[2] ? "table" : "note") : undefined;
}
