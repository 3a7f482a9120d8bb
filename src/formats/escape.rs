//! Keeps users' text as text in the languages that we write.

/// For Markdown prose and table cells.
pub(crate) fn markdown(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        if "\\`*_[]<>|&~$#".contains(c) {
            out.push('\\');
        }
        out.push(c);
    }
    out
}

/// For a cell of CSV, in which nothing may start a formula. An apostrophe guards the start. A
/// spreadsheet in much of Europe also starts a cell after each `;`, so one that comes before a formula
/// is written as `guarded_semicolon`.
pub(crate) fn spreadsheet(cell: &str, guarded_semicolon: &str) -> String {
    let mut out = String::new();
    for (index, piece) in cell.split(';').enumerate() {
        let bare = piece.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        out += match index {
            0 if piece.trim_start().starts_with(FORMULA_SIGNS) => "'",
            0 => "",
            _ if bare.starts_with(FORMULA_SIGNS) => guarded_semicolon,
            _ => ";",
        };
        out += piece;
    }
    out
}

const FORMULA_SIGNS: [char; 4] = ['=', '+', '-', '@'];

/// For XML and HTML, in content or in a quoted attribute. What XML cannot hold is spelt out.
pub(crate) fn xml(text: &str) -> String {
    let escape = |c: char| match c {
        '&' => "&amp;".into(),
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '"' => "&quot;".into(),
        '\'' | '\t' | '\n' | '\r' => format!("&#{};", c as u32),
        '\0'..='\x1F' | '\u{FFFE}' | '\u{FFFF}' => c.escape_unicode().collect(),
        _ => String::from(c),
    };
    text.chars().map(escape).collect()
}

const LATEX_MATHS: &str = "ε varepsilon ∅ emptyset → rightarrow ∪ cup ∩ cap ¬ neg · cdot … ldots ∗ ast \
    α alpha β beta γ gamma δ delta ϵ epsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu \
    ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta \
    Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega \\ backslash ~ sim";

/// For LaTeX's text mode, with no package. A character that pdfLaTeX lacks becomes its code point.
pub(crate) fn latex(text: &str) -> String {
    let command = |c: char| {
        let mut words =
            LATEX_MATHS.split(' ').step_by(2).zip(LATEX_MATHS.split(' ').skip(1).step_by(2));
        words.find(|(symbol, _)| symbol.starts_with(c)).map(|(_, name)| format!("$\\{name}$"))
    };
    let escape = |c: char| match c {
        _ if c.is_ascii_alphanumeric() => String::from(c),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '<' | '>' | '|' | '*' => format!("${{{c}}}$"),
        // Braces stop ligatures such as `--`, and stop `[` after `\\` from being read as a length.
        '[' | ']' | '-' | '\'' | '`' => format!("{{{c}}}"),
        '^' => r"\^{}".into(),
        '"' => r#"\texttt{"}"#.into(),
        '−' => "$-$".into(),
        '⁺' => "$^+$".into(),
        '₀'..='₉' => format!("$_{}$", c as u32 - '₀' as u32),
        _ => command(c).unwrap_or_else(|| match c {
            'Ð' | 'ð' | 'Þ' | 'þ' => format!("U+{:04X}", c as u32),
            ' '..='}' | 'À'..='ÿ' => String::from(c),
            _ => format!("U+{:04X}", c as u32),
        }),
    };
    text.chars().map(escape).collect()
}
