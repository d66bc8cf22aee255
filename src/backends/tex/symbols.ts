/** Characters with a symbol in TeX's own maths fonts or in amssymb, each followed by its source. */
const MATH_SYMBOLS = String.raw`
α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa ϰ\varkappa
λ\lambda μ\mu ν\nu ξ\xi π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi
ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
←\leftarrow →\rightarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ↕\updownarrow ↖\nwarrow ↗\nearrow ↘\searrow ↙\swarrow
⇐\Leftarrow ⇒\Rightarrow ⇑\Uparrow ⇓\Downarrow ⇔\Leftrightarrow ⇕\Updownarrow ↦\mapsto ↩\hookleftarrow
↪\hookrightarrow ⟵\longleftarrow ⟶\longrightarrow ⟷\longleftrightarrow ⟸\Longleftarrow ⟹\Longrightarrow
⟺\Longleftrightarrow ⟼\longmapsto ↞\twoheadleftarrow ↠\twoheadrightarrow ↢\leftarrowtail ↣\rightarrowtail
⇝\rightsquigarrow ↼\leftharpoonup ⇀\rightharpoonup ⇌\rightleftharpoons ⇄\rightleftarrows ⇆\leftrightarrows
⇉\rightrightarrows ↺\circlearrowleft ↻\circlearrowright ⊸\multimap
≤\leq ≥\geq ≠\neq ≡\equiv ≢\not\equiv ≈\approx ∼\sim ≃\simeq ≅\cong ≍\asymp ∝\propto ≪\ll ≫\gg ≺\prec ≻\succ
⪯\preceq ⪰\succeq ⩽\leqslant ⩾\geqslant ≲\lesssim ≳\gtrsim ≮\nless ≯\ngtr ≰\nleq ≱\ngeq ≐\doteq ≜\triangleq
∈\in ∉\notin ∋\ni ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq ⊈\nsubseteq ⊊\subsetneq ⊋\supsetneq ⊏\sqsubset ⊐\sqsupset
⊑\sqsubseteq ⊒\sqsupseteq ⊢\vdash ⊣\dashv ⊨\vDash ⊩\Vdash ⊬\nvdash ∣\mid ∤\nmid ∥\parallel ⟂\perp ⋈\bowtie
∴\therefore ∵\because −- ∓\mp ∗\ast ∘\circ ∙\bullet ⋅\cdot ⋆\star ⋄\diamond ∖\setminus ∩\cap ∪\cup ⊎\uplus ⊓\sqcap
⊔\sqcup ∧\wedge ∨\vee ⊕\oplus ⊖\ominus ⊗\otimes ⊘\oslash ⊙\odot ⊞\boxplus ⊠\boxtimes ⋉\ltimes ⋊\rtimes ≀\wr
⊲\vartriangleleft ⊳\vartriangleright ⊴\trianglelefteq ⊵\trianglerighteq
∑\sum ∏\prod ∐\coprod ∫\int ∮\oint ⋀\bigwedge ⋁\bigvee ⋂\bigcap ⋃\bigcup ⨁\bigoplus ⨂\bigotimes
∀\forall ∃\exists ∄\nexists ∅\emptyset ∞\infty ∂\partial ∇\nabla ∆\Delta √\surd ∠\angle ⊤\top ⊥\bot ∁\complement
ℵ\aleph ℶ\beth ℏ\hbar ℓ\ell ℘\wp ℜ\Re ℑ\Im ′{}^\prime ″{}^{\prime\prime} ⋯\cdots ⋮\vdots ⋱\ddots
⟨\langle ⟩\rangle ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor ⟦[\![ ⟧]\!] ‖\|
ℂ\mathbb{C} ℍ\mathbb{H} ℕ\mathbb{N} ℙ\mathbb{P} ℚ\mathbb{Q} ℝ\mathbb{R} ℤ\mathbb{Z} 𝔸\mathbb{A} 𝔹\mathbb{B}
𝔼\mathbb{E} 𝔽\mathbb{F} 𝕂\mathbb{K} ℒ\mathcal{L} ℱ\mathcal{F} ℋ\mathcal{H} 𝒪\mathcal{O} 𝒫\mathcal{P} 𝒞\mathcal{C}
✓\checkmark □\square ■\blacksquare ∎\blacksquare △\triangle ▽\triangledown ▲\blacktriangle ▼\blacktriangledown
◀\blacktriangleleft ▶\blacktriangleright ◊\lozenge ★\bigstar ♠\spadesuit ♡\heartsuit ♢\diamondsuit ♣\clubsuit
♭\flat ♮\natural ♯\sharp`;

/** Characters that text fonts have too, but that a formula spaces as operators. */
const OPERATORS = String.raw`±\pm ×\times ÷\div ·\cdot ¬\neg …\ldots °{}^\circ µ\mu`;

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ";
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ";

let symbols: Map<string, string> | undefined;

function allSymbols(): Map<string, string> {
  symbols ??= new Map(
    `${OPERATORS}${MATH_SYMBOLS}`.split(/\s+/).map((entry) => {
      const [symbol = "", ...source] = entry;
      return [symbol, source.join("")];
    }),
  );
  return symbols;
}

/** The maths-mode source of a character, if TeX has a symbol for it. */
export function mathSymbol(character: string): string | undefined {
  const script = SUPERSCRIPTS.includes(character) ? "^" : SUBSCRIPTS.includes(character) ? "_" : undefined;
  return script ? `{}${script}{${character.normalize("NFKC").replace("−", "-")}}` : allSymbols().get(character);
}

/** The character that a command such as `lambda` sets. */
export const symbolNamed = (name: string): string | undefined =>
  [...allSymbols()].find(([, source]) => source === `\\${name}`)?.[0];
