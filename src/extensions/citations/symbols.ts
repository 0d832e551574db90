/** What TeX's commands stand for, as far as bibliographies use them. */

const table = (pairs: string): Map<string, string> =>
  new Map(pairs.split(/\s+/).map((pair) => pair.split('→') as [string, string]));

/** The combining mark of each accent. */
export const accents = table(
  '`→\u0300 \'→\u0301 ^→\u0302 ~→\u0303 =→\u0304 u→\u0306 .→\u0307 "→\u0308 r→\u030a H→\u030b ' +
    'v→\u030c d→\u0323 c→\u0327 k→\u0328 b→\u0331',
);

export const symbols = new Map([
  ...table(`aa→å AA→Å ae→æ AE→Æ oe→œ OE→Œ o→ø O→Ø l→ł L→Ł ss→ß i→ı j→ȷ dh→ð DH→Ð th→þ TH→Þ dj→đ DJ→Đ
    ng→ŋ NG→Ŋ S→§ P→¶ dag→† ddag→‡ pounds→£ euro→€ copyright→© registered→® trademark→™ degree→°
    endash→– emdash→— ldots→… dots→… ellipsis→… quoteleft→‘ quoteright→’ quotedblleft→“
    quotedblright→” quotesingle→' quotedbl→" guillemotleft→« guillemotright→» backslash→\\
    underscore→_ asciitilde→~ asciicircum→^ bar→| less→< greater→> slash→/ bullet→•
    alpha→α beta→β gamma→γ delta→δ epsilon→ϵ varepsilon→ε zeta→ζ eta→η theta→θ iota→ι kappa→κ
    lambda→λ mu→μ nu→ν xi→ξ pi→π rho→ρ sigma→σ tau→τ upsilon→υ phi→ϕ varphi→φ chi→χ psi→ψ omega→ω
    Gamma→Γ Delta→Δ Theta→Θ Lambda→Λ Xi→Ξ Pi→Π Sigma→Σ Phi→Φ Psi→Ψ Omega→Ω
    times→× cdot→· pm→± le→≤ leq→≤ ge→≥ geq→≥ ne→≠ neq→≠ sim→∼ approx→≈ infty→∞ circ→∘ in→∈ ell→ℓ
    partial→∂ nabla→∇ sqrt→√ sum→∑ int→∫ prime→′ odot→⊙ langle→⟨ rangle→⟩`),
  ['to', '→'],
  ['rightarrow', '→'],
  ...[' ', ',', ';', ':', '\\', 'space', 'quad', 'newblock'].map((name) => [name, ' '] as const),
  ...['-', '/', '!', '@', '(', ')', 'relax', 'protect'].map((name) => [name, ''] as const),
]);

export const ligatures = table("---→— --→– ``→“ ''→”").set('~', '\u00a0');

/** The element for the argument of a command such as `\emph{…}`. */
export const wrappers = table(
  'emph→em textit→em textsl→em mkbibemph→em textbf→strong texttt→code ' +
    'textsuperscript→sup textsubscript→sub',
);

/** The element for the rest of the group after a command such as `\em`. */
export const switches = table('em→em it→em itshape→em sl→em bf→strong bfseries→strong tt→code');
