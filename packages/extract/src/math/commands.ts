// LaTeX's names for signs. KaTeX and MathJax know all of them.

const NAMES = `
α alpha β beta γ gamma δ delta ϵ epsilon ε varepsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa ϰ varkappa λ lambda μ mu
ν nu ξ xi π pi ϖ varpi ρ rho ϱ varrho σ sigma ς varsigma τ tau υ upsilon ϕ phi φ varphi χ chi ψ psi ω omega
Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon ϒ Upsilon Φ Phi Ψ Psi Ω Omega
∂ partial ∇ nabla ∞ infty ℏ hbar ℓ ell ℘ wp ℵ aleph ı imath ȷ jmath ∅ emptyset ∀ forall ∃ exists ∄ nexists ¬ neg
⊤ top ⊥ perp ∠ angle ∡ measuredangle △ triangle ▽ bigtriangledown □ square ■ blacksquare ♭ flat ♮ natural ♯ sharp ♣ clubsuit
♢ diamondsuit ♡ heartsuit ♠ spadesuit ∴ therefore ∵ because ∁ complement ✓ checkmark √ surd † dagger ‡ ddagger ′ prime
… ldots ⋯ cdots ⋮ vdots ⋱ ddots ± pm ∓ mp × times ÷ div ⋅ cdot ⋆ star ∘ circ • bullet ○ bigcirc ⋄ diamond ◊ lozenge
∩ cap ∪ cup ∧ wedge ∨ vee ⊕ oplus ⊖ ominus ⊗ otimes ⊘ oslash ⊙ odot ⊎ uplus ⊓ sqcap ⊔ sqcup ∖ setminus ⋉ ltimes ⋊ rtimes ≀ wr
⨿ amalg ⊺ intercal ⊞ boxplus ⊠ boxtimes ◁ triangleleft ▷ triangleright ▶ blacktriangleright ◀ blacktriangleleft ▲ blacktriangle
≠ neq ≤ leq ≥ geq ⩽ leqslant ⩾ geqslant ≦ leqq ≧ geqq ≈ approx ≃ simeq ≅ cong ≡ equiv ∼ sim ≁ nsim ≇ ncong ∝ propto
≍ asymp ≐ doteq ≜ triangleq ≪ ll ≫ gg ≲ lesssim ≳ gtrsim ≺ prec ≻ succ ⪯ preceq ⪰ succeq ≼ preccurlyeq ≽ succcurlyeq
∈ in ∉ notin ∋ ni ⊂ subset ⊃ supset ⊆ subseteq ⊇ supseteq ⊊ subsetneq ⊋ supsetneq ⊈ nsubseteq ⊑ sqsubseteq ⊒ sqsupseteq
⊢ vdash ⊣ dashv ⊨ models ⊩ Vdash ∦ nparallel ∤ nmid ≮ nless ≯ ngtr ≰ nleq ≱ ngeq ⋈ bowtie ⌣ smile ⌢ frown
← leftarrow → to ↔ leftrightarrow ↦ mapsto ⇐ Leftarrow ⇒ Rightarrow ⇔ Leftrightarrow ⟵ longleftarrow ⟶ longrightarrow
⟷ longleftrightarrow ⟸ Longleftarrow ⟹ implies ⟺ iff ⟼ longmapsto ↪ hookrightarrow ↠ twoheadrightarrow ⇝ leadsto
⇌ rightleftharpoons ⇋ leftrightharpoons ↑ uparrow ↓ downarrow ↕ updownarrow ⇑ Uparrow ⇓ Downarrow ⇕ Updownarrow ↗ nearrow
↘ searrow ↖ nwarrow ↙ swarrow ↼ leftharpoonup ↽ leftharpoondown ⇀ rightharpoonup ⇁ rightharpoondown
∑ sum ∏ prod ∐ coprod ∫ int ∬ iint ∭ iiint ∮ oint ⋃ bigcup ⋂ bigcap ⋀ bigwedge ⋁ bigvee ⨁ bigoplus ⨂ bigotimes ⨀ bigodot
⨄ biguplus ⨆ bigsqcup ⟨ langle ⟩ rangle ⌊ lfloor ⌋ rfloor ⌈ lceil ⌉ rceil \\ backslash ~ sim { { } } ‖ | % % # # & & _ _`;

/** Signs that are written without a command, or with more than one. */
const SPELLED: Record<string, string> = {
  "−": "-",
  "–": "-",
  "∗": "*",
  "≔": ":=",
  "°": "^\\circ",
  "″": "\\prime\\prime",
  "‴": "\\prime\\prime\\prime",
  "⟦": "[\\![",
  "⟧": "]\\!]",

  𝓁: "\\ell",
  ℜ: "\\Re",
  ℑ: "\\Im",
  ο: "o",
  ...Object.fromEntries([..."ΑΒΕΖΗΙΚΜΝΟΡΤΧ"].map((letter, i) => [letter, "ABEZHIKMNOPTX".charAt(i)])),
};

const COMMANDS = new Map(Array.from(NAMES.matchAll(/(\S+)\s(\S+)/g), ([, sign, name]) => [sign, `\\${name}`]));

export const commandFor = (sign: string): string | undefined => SPELLED[sign] ?? COMMANDS.get(sign);
