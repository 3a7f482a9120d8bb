//! The text of a node, as LaTeX would print it.

use crate::formats::escape::from_latex;
use crate::formats::notes::plain::plain;
use crate::formats::spelling::symbol;

/// Commands that set the size of what follows.
pub(super) const SIZES: [&str; 10] = [
    "tiny",
    "scriptsize",
    "footnotesize",
    "small",
    "normalsize",
    "large",
    "Large",
    "LARGE",
    "huge",
    "Huge",
];

const WRAPPERS: [&str; 3] = ["shortstack", "substack", "ensuremath"];
/// Commands whose first argument is a colour.
const COLOURINGS: [&str; 2] = ["color", "textcolor"];
/// Stands for `\$` while the other dollars are read as marks.
const DOLLAR: &str = "\u{E000}";

/// The printed lines, or the name of a command whose meaning is unknown.
pub(super) fn printed(written: &str) -> Result<String, String> {
    let is_ours = |line: &&str| from_latex(without_font(line)).is_some();
    let pieces = Vec::from_iter(written.split(r" \\ "));
    if pieces.iter().all(is_ours) {
        let lines = Vec::from_iter(pieces.iter().filter_map(|line| from_latex(without_font(line))));
        // A long class is broken wherever it fills a line.
        let class = Some(lines.concat()).filter(|all| all.starts_with(['[', '\\']));
        let is_class =
            |all: &String| symbol(all.trim_end_matches(['ε', 'λ']).trim_end_matches(',')).is_some();
        return Ok(class.filter(is_class).unwrap_or_else(|| lines.join("\n")));
    }
    let mut lines = Vec::new();
    for line in written.split(r"\\") {
        lines.push(plain(&as_maths(line)?).into_owned());
    }
    Ok(lines.join("\n").replace(DOLLAR, "$"))
}

/// A line without the size and the typewriter font that we set around all of it.
fn without_font(line: &str) -> &str {
    let line = [r"\Large", r"\normalsize "]
        .iter()
        .find_map(|size| line.strip_prefix(size))
        .unwrap_or(line);
    let inside = line.strip_prefix(r"\texttt{").and_then(|rest| rest.strip_suffix('}'));
    inside.filter(|inside| *inside != "\"" && from_latex(inside).is_some()).unwrap_or(line)
}

/// A line as one formula, without the braces that only group or the commands that only size, stack or
/// colour. The error is the name of an unknown command.
fn as_maths(line: &str) -> Result<String, String> {
    let mut scanner = line.chars().peekable();
    let mut out = String::from("$");
    while let Some(c) = scanner.next() {
        match c {
            '{' | '}' | '$' => {}
            '~' => out.push(' '),
            '\\' => {
                let name = String::from_iter(std::iter::from_fn(|| {
                    scanner.next_if(char::is_ascii_alphabetic)
                }));
                if SIZES.contains(&&name[..]) || WRAPPERS.contains(&&name[..]) {
                    continue;
                }
                if COLOURINGS.contains(&&name[..]) {
                    scanner.find(|&c| c == '}');
                    continue;
                }
                let command = format!(r"\{name}");
                if !name.is_empty() && plain(&command) == command {
                    return Err(name);
                }
                match scanner.next_if(|_| name.is_empty()) {
                    Some('$') => out += DOLLAR,
                    Some(escaped) => out.extend(['\\', escaped]),
                    // Empty braces keep the name apart from any letters after it.
                    None => out.extend([&command, "_{}"]),
                }
            }
            _ => out.push(c),
        }
    }
    Ok(out + "$")
}
