//! Users' text in LaTeX. It compiles with pdfLaTeX, XeLaTeX and LuaLaTeX, and needs no package.

const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉₊₋ₐₑᵢⱼₖₘₙₓ", "0123456789+-aeijkmnx");
const SUPERSCRIPTS: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱⁿ", "0123456789+-in");

/// Characters that LaTeX has only in maths mode, each followed by what writes it there.
const SYMBOLS: &str = r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota
    κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi
    ψ\psi ω\omega Α\mathrm{A} Β\mathrm{B} Γ\Gamma Δ\Delta Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H}
    Θ\Theta Ι\mathrm{I} Κ\mathrm{K} Λ\Lambda Μ\mathrm{M} Ν\mathrm{N} Ξ\Xi Ο\mathrm{O} Π\Pi
    Ρ\mathrm{P} Σ\Sigma Τ\mathrm{T} Υ\Upsilon Φ\Phi Χ\mathrm{X} Ψ\Psi Ω\Omega ♠\spadesuit
    ♥\heartsuit ♡\heartsuit ♦\diamondsuit ♢\diamondsuit ♣\clubsuit ♭\flat ♯\sharp −- ×\times ÷\div
    ±\pm ·\cdot ≤\leq ≥\geq ≠\neq ∞\infty ∅\emptyset √\surd ∘\circ ★\star ←\leftarrow →\rightarrow
    ↑\uparrow ↓\downarrow ′'";

/// Beside the accented Latin letters, what pdfLaTeX reads in UTF-8.
const TEXT_MARKS: &str = "¡¢£¥§©®°µ¼½¾¿–—‘’“”†•…€™";
/// What it has only in the font encoding T1, and the Latin letters that it does not have at all.
const ONLY_IN_T1: &str = "ÐðÞþĄąĐđĘęĮįŊŋŲų«»„";
const MISSING_LETTERS: &str = "ĦħĸĿŀŉŦŧſ";

/// `label` for LaTeX's maths mode, where it must print as itself and run nothing.
pub fn label(label: &str) -> String {
    let mut rest = label.chars();
    let letter = rest.next().and_then(|c| match c.is_ascii_alphabetic() {
        true => Some(c.to_string()),
        false => symbol(c).map(String::from).filter(|_| c.is_alphabetic()),
    });
    let subscript: Option<String> = rest.map(|c| on_the_line(c, SUBSCRIPTS)).collect();
    match (letter, subscript) {
        _ if label.bytes().all(|byte| byte.is_ascii_digit()) => label.into(),
        (Some(letter), Some(subscript)) if subscript.is_empty() => letter,
        (Some(letter), Some(subscript)) => format!("{letter}_{{{subscript}}}"),
        _ => format!(r"\mbox{{{}}}", label.chars().map(in_text).collect::<String>()),
    }
}

fn symbol(c: char) -> Option<&'static str> {
    SYMBOLS.split_ascii_whitespace().find_map(|entry| entry.strip_prefix(c))
}

/// The ordinary form of a subscript or a superscript.
fn on_the_line(c: char, (small, ordinary): (&str, &str)) -> Option<char> {
    small.chars().zip(ordinary.chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
}

/// `c` for LaTeX's text mode.
fn in_text(c: char) -> String {
    let script = |sign, forms| on_the_line(c, forms).map(|c| format!("{sign}{{{c}}}"));
    let maths = script('_', SUBSCRIPTS).or_else(|| script('^', SUPERSCRIPTS));
    if let Some(maths) = maths.or_else(|| symbol(c).map(String::from)) {
        return format!("${maths}$");
    }
    match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{c}"),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '<' => r"\textless{}".into(),
        '>' => r"\textgreater{}".into(),
        '|' => r"\textbar{}".into(),
        '"' => r"\texttt{\char34}".into(),
        // These would join with their neighbours into dashes, quotation marks and `¡`.
        '-' | '`' | '\'' | '!' | '?' => format!("{c}{{}}"),
        _ if c.is_whitespace() => " ".into(),
        // This only asks for an emoji's colours.
        '\u{fe0f}' => String::new(),
        _ if ONLY_IN_T1.contains(c) => format!(r"{{\fontencoding{{T1}}\selectfont {c}}}"),
        '!'..='~' | 'À'..='ž' | 'Ș'..='ț' if !MISSING_LETTERS.contains(c) => c.into(),
        _ if TEXT_MARKS.contains(c) => c.into(),
        // Only XeLaTeX and LuaLaTeX can print the rest. pdfLaTeX gets the code point.
        _ => format!(r"\ifdefined\Umathchar {c}\else[U+{:04X}]\fi{{}}", u32::from(c)),
    }
}
