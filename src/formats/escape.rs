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

/// CSV as it is saved. Without a byte-order mark, Excel reads it in the system's code page.
pub(crate) fn csv_file(csv: String) -> String {
    if csv.is_ascii() { csv } else { format!("\u{FEFF}{csv}") }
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

/// Each sign that LaTeX has a command for, and the name of that command.
fn latex_signs() -> impl Iterator<Item = (&'static str, &'static str)> {
    LATEX_MATHS.split(' ').step_by(2).zip(LATEX_MATHS.split(' ').skip(1).step_by(2))
}

pub(super) fn latex_sign(command: &str) -> Option<&'static str> {
    latex_signs().find(|(_, name)| *name == command).map(|(sign, _)| sign)
}

/// The font encoding that pdfLaTeX needs for a letter, if there is one and it is not the default.
pub(crate) fn latex_font_encoding(letter: char) -> Option<&'static str> {
    match letter {
        'Ħ' | 'ħ' | 'ĸ' | 'Ŀ' | 'ŀ' | 'ŉ' | 'Ŧ' | 'ŧ' | 'ſ' => None,
        'Ð' | 'ð' | 'Þ' | 'þ' | 'Ā'..='ž' | 'Ș'..='ț' => Some("T1"),
        'Ѐ'..='џ' | 'Ґ' | 'ґ' => Some("T2A"),
        _ => None,
    }
}

/// Opens text that only XeLaTeX and LuaLaTeX see.
const IF_UNICODE: &str = r"{\ifdefined\Umathchar ";

/// For LaTeX's text mode. A character that pdfLaTeX has no font for prints there as its code point.
pub(crate) fn latex(text: &str) -> String {
    let command = |c: char| {
        latex_signs().find(|(sign, _)| sign.starts_with(c)).map(|(_, name)| format!("$\\{name}$"))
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
            ' '..='}' | 'À'..='ÿ' => String::from(c),
            _ if latex_font_encoding(c).is_some() => String::from(c),
            _ if c.is_alphabetic() => format!(r"{IF_UNICODE}{c}\else U+{:04X}\fi}}", c as u32),
            _ => format!("{{U+{:04X}}}", c as u32),
        }),
    };
    text.chars().map(escape).collect()
}

/// The text of which [`latex`] makes `written`, if there is any. Any character may be given by its code point.
pub(super) fn from_latex(written: &str) -> Option<String> {
    let (mut text, mut rest) = (String::new(), written);
    while !rest.is_empty() {
        let nth = |index| rest.chars().nth(index);
        let name = |opener, closer| rest.strip_prefix(opener)?.split(closer).next();
        if let Some((digits, after)) = rest.strip_prefix("{U+").and_then(|it| it.split_once('}')) {
            text.push(char::from_u32(u32::from_str_radix(digits, 16).ok()?)?);
            rest = after;
            continue;
        }
        let sign = name(r"$\", '$').and_then(latex_sign).and_then(|sign| sign.chars().next());
        let subscript = nth(2).and_then(|digit| digit.to_digit(10)).map(|it| '₀' as u32 + it);
        let likely = [
            nth(0),
            rest.strip_prefix(IF_UNICODE).and_then(|letter| letter.chars().next()),
            sign,
            nth(1),
            nth(2),
            subscript.and_then(char::from_u32),
        ];
        let after = |c: char| Some((c, rest.strip_prefix(&latex(c.encode_utf8(&mut [0; 4])))?));
        let (c, remaining) = likely.into_iter().flatten().chain(['"', '−', '⁺']).find_map(after)?;
        text.push(c);
        rest = remaining;
    }
    Some(text)
}
