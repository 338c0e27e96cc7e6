// The names that TeX's fonts give to glyphs, where Adobe's list has no character for them or another one.
import { inAlphabet, type SpecialAlphabet } from "./alphabets.ts";

/** The four corners that a level brace is built of have no characters, so those for drawing boxes stand in. */
const NAMED = `
parenleft ( parenright ) bracketleft [ bracketright ] braceleft { braceright } floorleft ⌊ floorright ⌋ ceilingleft ⌈
ceilingright ⌉ angbracketleft ⟨ angbracketright ⟩ angleleft ⟨ angleright ⟩ slash / backslash \\ bar | bardbl ‖
dblbracketleft ⟦ dblbracketright ⟧ llbracket ⟦ rrbracket ⟧ vextendsingle | vextenddouble ‖ barex | bardblex ‖
parenlefttp ⎛ parenleftex ⎜ parenleftbt ⎝ parenrighttp ⎞ parenrightex ⎟ parenrightbt ⎠ bracketlefttp ⎡ bracketleftex ⎢
bracketleftbt ⎣ bracketrighttp ⎤ bracketrightex ⎥ bracketrightbt ⎦ bracelefttp ⎧ braceleftmid ⎨ braceleftbt ⎩
bracerighttp ⎫ bracerightmid ⎬ bracerightbt ⎭ braceex ⎪ arrowvertex | arrowvertexdbl ‖
radical √ radicallow √ radicalbt ⎷ radicalvertex ⎪ radicaltp ⎪
bracehext ─ bracehtipdownleft ╭ bracehtipdownright ╮ bracehtipupleft ╰ bracehtipupright ╯
summation ∑ product ∏ coproduct ∐ integral ∫ contintegral ∮ smallint ∫ iint ∬ iiint ∭ oint ∮ oiint ∯
hat ˆ tilde ˜ vector ⃗ tie ⁀ negationslash ̸ mapsto ꜔ mapstochar ꜔ arrowhookleft ˓ arrowhookright ˒
phi ϕ phi1 φ epsilon ε epsilon1 ϵ theta1 ϑ pi1 ϖ rho1 ϱ sigma1 ς kappa1 ϰ Delta Δ Omega Ω mu μ lscript ℓ dotlessj ȷ
weierstrass ℘ partialdiff ∂ star ⋆ flat ♭ natural ♮ sharp ♯ slurbelow ⌣ slurabove ⌢ triangleleft ◁ triangleright ▷
arrowlefttophalf ↼ arrowleftbothalf ↽ arrowrighttophalf ⇀ arrowrightbothalf ⇁
asteriskmath ∗ diamondmath ⋄ minusplus ∓ circleminus ⊖ circledivide ⊘ circledot ⊙ circleplus ⊕ circlemultiply ⊗
circlecopyrt ○ openbullet ∘ equivasymptotic ≍ precedesequal ⪯ followsequal ⪰ lessmuch ≪ greatermuch ≫ precedes ≺ follows ≻
similarequal ≃ arrownortheast ↗ arrowsoutheast ↘ arrownorthwest ↖ arrowsouthwest ↙ arrowbothv ↕ arrowdblbothv ⇕
prime ′ owner ∋ triangle △ triangleinv ▽ Rfractur ℜ Ifractur ℑ latticetop ⊤ unionmulti ⊎ turnstileleft ⊢ turnstileright ⊣
wreathproduct ≀ nabla ∇ unionsq ⊔ intersectionsq ⊓ subsetsqequal ⊑ supersetsqequal ⊒ union ∪ intersection ∩
logicaland ∧ logicalor ∨ square □ squaresolid ■ check ✓ trianglerightsld ▶ triangleleftsld ◀ trianglesolid ▲ defines ≜
lessorequalslant ⩽ greaterorequalslant ⩾ lessorsimilar ≲ greaterorsimilar ≳ lessdblequal ≦ greaterdblequal ≧
therefore ∴ because ∵ forces ⊩ satisfies ⊨ intercal ⊺ complement ∁ angle ∠ measuredangle ∡ squiggleright ⇝
harpoonleftright ⇌ harpoonrightleft ⇋ dblarrowheadright ↠ squareplus ⊞ squaremultiply ⊠ subsetnoteql ⊊ supersetnoteql ⊋
notsubseteql ⊈ notbar ∤ notparallel ∦ notexistential ∄ notless ≮ notgreater ≯ notlessequal ≰ notgreaterequal ≱
notsimilar ≁ notapproxequal ≇ planckover2pi ℏ planckover2pi1 ℏ multicloseleft ⋉ multicloseright ⋊ integerdivide ∖
simequal ≅ nequal ≠ nelement ∉ nequivalence ≢ colonequal ≔`;

const CHARACTERS = new Map(Array.from(NAMED.matchAll(/(\S+)\s(\S+)/g), ([, name, text]) => [name, text]));
const SIZE = /(?:[bB]igg?\d*|text|display|wide(?:r|st)?\d*|\.\w+)$/;
/** In the size of an operator, these are other characters. */
const LARGE = new Map([..."∪∩∧∨⊕⊗⊙⊎⊔"].map((sign, i) => [sign, "⋃⋂⋀⋁⨁⨂⨀⨄⨆".charAt(i)]));
const ALPHABETS: Record<string, SpecialAlphabet> = { bbb: "blackboard", cal: "script", scr: "script", frak: "fraktur" };

export function characterNamed(name: string): string | undefined {
  const [, letter, style = ""] = /^([A-Za-z])(bbb|cal|scr|frak)$/.exec(name) ?? [];
  if (letter) return inAlphabet(letter, ALPHABETS[style] as SpecialAlphabet);
  const text = CHARACTERS.get(name) ?? CHARACTERS.get(name.replace(SIZE, ""));
  return (text && /(?:text|display)$/.test(name) && LARGE.get(text)) || text;
}
