import { expect, test } from "vitest";
import { identify, UNKNOWN } from "./identify.ts";

const unmapped = (code, more = {}) => ({ code, text: String.fromCodePoint(code), unmapped: true, width: 0.5, ...more });
const mapped = (text, code = 1) => ({ code, text, unmapped: false, width: 0.5 });

test.for([
  ["its name", unmapped(7, { readName: () => "uniondisplay" }), "Kp--M-Ex-Regular", "⋃"],
  ["TeX's encoding of symbols", unmapped(0x68), "CMSY10", "⟨"],
  ["TeX's encoding of large signs", unmapped(0x58), "CMEX10", "∑"],
  ["the alphabet of its font", mapped("R"), "MSBM10", "ℝ"],
  ["its private code in Symbol", mapped("\uf071"), "SymbolMT", "θ"],
  ["its private code in MT Extra", mapped("\uf04d"), "MT-Extra", "⋮"],
  ["its id in Cambria Math", mapped(String.fromCodePoint(3537), 3537), "CambriaMath", "∏"],
  ["a map that doubles it", mapped("𝑥𝑥", 1876), "CambriaMath", "𝑥"],
  ["nothing", unmapped(40), "SomeMath", UNKNOWN],
])("a glyph is told by %s", ([, character, font, text]) => {
  expect(identify(character, font)).toBe(text);
});
