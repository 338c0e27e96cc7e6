// Measures the outlines of open fonts, for recognising glyphs that a PDF does not name.
// It needs Debian's fonts-lmodern, fonts-texgyre-math, fonts-stix, fonts-crosextra-caladea and fonts-dejavu-core.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas, GlobalFonts } from "@napi-rs/canvas";
import { inAlphabet } from "../packages/extract/src/text/symbols/alphabets.ts";
import { featuresOf, packFeatures } from "../packages/extract/src/text/symbols/features.ts";
import { root } from "./setup.mjs";

const TEX = "/usr/share/texmf/fonts/opentype/public";
const CALADEA = "/usr/share/fonts/truetype/crosextra/Caladea";
const MATH_FONTS = [
  `${TEX}/lm-math/latinmodern-math.otf`,
  `${TEX}/tex-gyre-math/texgyrepagella-math.otf`,
  "/usr/share/fonts/opentype/stix-word/STIXMath-Regular.otf",
  "/usr/share/fonts/truetype/dejavu/DejaVuMathTeXGyre.ttf",
];
const EM = 400;
const SIDE = 64;

const from = (first: number, count: number): string[] =>
  Array.from({ length: count }, (_, i) => String.fromCodePoint(first + i));
const LATIN = [...from(0x41, 26), ...from(0x61, 26)];
const ITALIC = from(0x1d434, 52).map((letter) => (letter === "\u{1d455}" ? "ℎ" : letter));
const GREEK = [..."𝛼𝛽𝛾𝛿𝜀𝜖𝜁𝜂𝜃𝜅𝜆𝜇𝜈𝜉𝜋𝜌𝜎𝜏𝜑𝜙𝜒𝜓𝜔𝜕𝚤𝚥ΓΔΘΛΞΠΣΦΨΩαβθλμπ"];
const SIGNS = [..."+−±×∗⋆∘⋅=≠≈∼≡<>≤≥∈∉⊂⊆∪∩∧∨¬∀∃∅∞∇→←⇒↔⊤⊥†ℓ′,.;:!/()[]{}|∑∏∫∮√ˆ˜¯˙"];
const SPECIAL = LATIN.slice(0, 26).flatMap((letter) => [
  inAlphabet(letter, "blackboard"),
  inAlphabet(letter, "script"),
]);

function measure(file: string, text: string): string {
  if (!GlobalFonts.has(file) && !GlobalFonts.registerFromPath(file, file)) throw new Error(`${file} is missing`);
  const context = createCanvas(SIDE, SIDE).getContext("2d");
  context.font = `${EM}px "${file}"`;
  const bounds = context.measureText(text);
  const [left, top] = [-bounds.actualBoundingBoxLeft, -bounds.actualBoundingBoxAscent];
  const [right, bottom] = [bounds.actualBoundingBoxRight, bounds.actualBoundingBoxDescent];
  context.scale(SIDE / (right - left), SIDE / (bottom - top));
  context.fillText(text, -left, -top);
  const coverage = Uint8Array.from(context.getImageData(0, 0, SIDE, SIDE).data.filter((_, i) => i % 4 === 3));
  const ink = { left: left / EM, top: top / EM, right: right / EM, bottom: bottom / EM };
  return packFeatures(featuresOf({ width: SIDE, height: SIDE, coverage }, ink));
}

const templates: Record<string, string[]> = {};
const add = (text: string, file: string, drawn = text): void => {
  templates[text] = [...(templates[text] ?? []), measure(file, drawn)];
};
for (const [i, file] of MATH_FONTS.entries()) {
  for (const text of [...ITALIC, ...GREEK, ...SIGNS, ...SPECIAL]) add(text, file);
  if (i % 2 === 0) for (const text of [...LATIN, ...from(0x30, 10)]) add(text, file);
}
for (const letter of LATIN) add(inAlphabet(letter, "fraktur"), MATH_FONTS[0] as string);
for (const text of [...LATIN, ...from(0x30, 10)]) add(text, `${CALADEA}-Regular.ttf`);
for (const [i, text] of ITALIC.entries()) add(text, `${CALADEA}-Italic.ttf`, LATIN[i]);
writeFileSync(
  join(root, "packages/extract/src/text/symbols/templates.json"),
  `${JSON.stringify(templates, null, 2)}\n`,
);
