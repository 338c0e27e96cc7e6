// TeX's extension font has big operators and delimiters. They hang from their baseline, and mostly lack a Unicode map.

export const EXTENSION_FONT = /^(?:CMEX|LMMathExtension|lmex)/i;

/** By character code: the character, and how far under the glyph's origin the line's baseline lies, in ems. */
const GLYPHS = new Map<number, [text: string, drop: number]>();
for (const [first, characters, drop] of [
  [0x00, "()[]⌊⌋⌈⌉{}⟨⟩|‖/\\", 0.8],
  [0x10, "()", 1.1],
  [0x12, "()[]⌊⌋⌈⌉{}⟨⟩/\\", 1.4],
  [0x20, "()[]⌊⌋⌈⌉{}⟨⟩/\\", 1.7],
  [0x30, "⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪|⎝⎠⎜⎟", 0.8],
  [0x44, "⟨⟩⊔⊔∮∮⊙⊙⊕⊕⊗⊗", 1],
  [0x50, "∑∏∫∪∩⊎∧∨", 0.75],
  [0x58, "∑∏", 0.95],
  [0x5a, "∫", 1.36],
  [0x5b, "∪∩⊎∧∨∐∐", 0.95],
  [0x62, "^^^~~~", 0],
  [0x68, "[]⌊⌋⌈⌉{}", 1.1],
  [0x70, "√√√√", 1.1],
] as const) {
  for (const [i, text] of [...characters].entries()) GLYPHS.set(first + i, [text, drop]);
}

/** Adobe's glyph list gives the pieces of tall brackets private codes, in this order. */
const PRIVATE_PIECE = /[\uf8eb-\uf8fe]/g;
const pieceOf = (code: string): string => "⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪⎮⎞⎟⎠⎤⎥⎦⎫⎬⎭".charAt(code.charCodeAt(0) - 0xf8eb);

const MAPPED_DROP_EMS = 0.9;
const ROOT_DROP_EMS = 0.8;

/** The true text and baseline shift of a run in that font. */
export function readExtensionGlyphs(
  text: string,
  font: string,
  unmapped: boolean,
): { text: string; drop: number } | undefined {
  // The small root sign is in the symbol font, and hangs too.
  if (text === "√" && /^(?:CMSY|LMMathSymbols)/.test(font)) return { text, drop: ROOT_DROP_EMS };
  if (!EXTENSION_FONT.test(font)) return undefined;
  if (!unmapped && !/\p{Cc}/u.test(text)) return { text: text.replace(PRIVATE_PIECE, pieceOf), drop: MAPPED_DROP_EMS };
  const glyphs = [...text].map((character) => GLYPHS.get(character.charCodeAt(0)));
  // What is left are the pieces of horizontal braces and arrows.
  return { text: glyphs.map((glyph) => glyph?.[0] ?? "").join(""), drop: glyphs[0]?.[1] ?? 0 };
}
