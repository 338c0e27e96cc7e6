// What the codes of well-known fonts stand for. Some characters are stand-ins, as in glyph-names.ts.

const UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LOWER = UPPER.toLowerCase();

/** TeX's encodings for mathematics, from code 0. */
const TEX: [font: RegExp, characters: string][] = [
  [
    /^(?:cmmi|LMMathItalic|r?[tp]xb?mi(?!a))/i,
    `ΓΔΘΛΞΠΣΥΦΨΩαβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁˓˒▷◁0123456789.,</>⋆∂${UPPER}♭♮♯⌣⌢ℓ${LOWER}ıȷ℘\u20d7⁀`,
  ],
  [
    /^(?:cmb?sy|LMMathSymbols|[tp]xb?sy(?![a-c]))/i,
    `−·×∗÷⋄±∓⊕⊖⊗⊘⊙○∘•≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽\u0338꜔∀∃¬∅ℜℑ⊤⊥ℵ${UPPER}∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩|‖↕⇕\\≀√⨿∇∫⊔⊓⊑⊒§†‡¶♣♢♡♠`,
  ],
  [
    /^(?:cmex|LMMathExtension|lmex|[tp]xex(?!a))/i,
    "()[]⌊⌋⌈⌉{}⟨⟩|‖/\\()()[]⌊⌋⌈⌉{}⟨⟩/\\()[]⌊⌋⌈⌉{}⟨⟩/\\/\\⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪|⎝⎠⎜⎟⟨⟩⨆⨆∮∮⨀⨀⨁⨁⨂⨂∑∏∫⋃⋂⨄⋀⋁∑∏∫⋃⋂⨄⋀⋁∐∐ˆˆˆ˜˜˜[]⌊⌋⌈⌉{}√√√√⎷⎪⎪‖↑↓╭╮╰╯⇑⇓",
  ],
];

function table(codes: string, characters: string): Map<number, string> {
  return new Map([...characters].map((character, i) => [codes.charCodeAt(i), character]));
}

const AMS: [font: RegExp, characters: Map<number, string>][] = [
  [/^msam/i, table("\u0003\u0004X6>,", "□■✓⩽⩾≜")],
  [/^msbm/i, table(`()*?-@~${UPPER}`, `⊊⊋⊈∅∤∄ℏ${UPPER}`)],
];

export function inTexEncoding(font: string, code: number): string | undefined {
  return TEX.find(([name]) => name.test(font))?.[1][code] ?? AMS.find(([name]) => name.test(font))?.[1].get(code);
}

/** Adobe's Symbol font, by the Latin-1 character that has the same code. */
export const SYMBOL = table(
  `${LOWER}${UPPER}"$'*-@\\^¢£¥§¨©ª«¬\u00ad®¯°±²³´µ¶·¸¹º»¼ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÕÖ×ØÙÚÛÜÝÞßàáåæçèéêëìíîïñòóôõö÷øùúûüýþ`,
  "αβχδεϕγηιφκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ∀∃∋∗−≅∴⊥′≤∞♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭",
);

/** MathType's own font. */
export const MT_EXTRA = table("KLMNOlhoIUCma$%&rv:;=?¡¢£¤¥", "…⋯⋮⋰⋱ℓℏ∘⋂⋃∐∓↦ˆ˜˙\u20d7\u20d7∼≃≪≫ℝℤℂℚℕ");

/** Adobe's glyph list gives the pieces of tall brackets private codes. */
export const PRIVATE_PIECES = table(
  String.fromCharCode(...Array.from({ length: 20 }, (_, i) => 0xf8eb + i)),
  "⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪⎮⎞⎟⎠⎤⎥⎦⎫⎬⎭",
);
