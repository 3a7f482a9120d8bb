//! Advice for people who write what flex, logos or a backtracking engine would take.

use crate::diagnostic::{Diagnostic, Setting, Source, Span};

/// The length of the foreign syntax that starts `text`, and its error, which has no place yet.
fn foreign(text: &str) -> Option<(usize, Diagnostic)> {
    let named = |open: &str, close: char| {
        let rest = text.strip_prefix(open)?;
        let after =
            rest.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || "_-".contains(c));
        let name = &rest[..rest.len() - after.len()];
        let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
        (is_name && after.starts_with(close)).then(|| (open.len() + name.len() + 1, name))
    };
    let reference = |(length, name): (usize, &str), tool: &str| {
        let (written, name) = (&text[..length], name.replace('-', "_"));
        let help = format!(
            "in a pattern file, define it as `let {name} = …;`, and write the bare name outside the slashes: `/a/ {name}+`"
        );
        let error = Diagnostic::error(format!("`{written}` is how {tool} refers to a definition"));
        (length, error.help(help).about(Setting::PatternFile))
    };
    let class_operator = |(written, ours): (&str, &str)| {
        let error = Diagnostic::error(format!("`{written}` is how flex combines classes"))
            .help(format!("write one class inside another: `/[[a-z]{ours}[aeiou0]]/`"));
        (written.len(), error)
    };
    let octal_escape = |(length, help)| {
        let message = format!("`{}` is an octal escape, and there are none", &text[..length]);
        (length, Diagnostic::error(message).help(help))
    };
    let operators = [("{-}", "--"), ("{+}", "")].into_iter();
    (named("{", '}').map(|found| reference(found, "flex")))
        .or_else(|| named("(?&", ')').map(|found| reference(found, "logos")))
        .or_else(|| operators.clone().find(|it| text.starts_with(it.0)).map(class_operator))
        .or_else(|| octal(text).map(octal_escape))
}

/// The length of the octal escape that starts `text`, and what to write for it. That is `\0`, or a backslash
/// and two or three octal digits. `\1` alone is a backreference.
pub fn octal(text: &str) -> Option<(usize, String)> {
    let rest = text.strip_prefix('\\')?;
    let digits = &rest[..rest.bytes().take(3).take_while(|it| matches!(it, b'0'..=b'7')).count()];
    let value = u8::from_str_radix(digits, 8).ok().filter(|&it| it == 0 || digits.len() > 1)?;
    let help = match value {
        ..0x80 => format!("write it in hexadecimal: `\\x{value:02X}`"),
        _ => format!(
            "write `\\u{{{value:X}}}` for the character, or `/(?-u)\\x{value:02X}/` in a `bytes` item for the byte"
        ),
    };
    Some((1 + digits.len(), help))
}

/// The error for the foreign syntax that starts at `at` and ends by `end`, if some does.
pub fn foreign_error(source: &Source, at: usize, end: usize) -> Option<Diagnostic> {
    let (length, error) = foreign(source.text().get(at..end)?)?;
    Some(error.at(source, Span::new(at, at + length)))
}

pub(super) fn back_reference(source: &Source, span: Span) -> Diagnostic {
    source
        .error(span, "backreferences are not supported, because they are not regular")
        .note("a finite automaton cannot remember the text that a group matched")
}

/// The error for what starts at `at` and ends by `end`, if only a backtracking engine has it.
pub(super) fn backtracking(source: &Source, at: usize, end: usize) -> Option<Diagnostic> {
    let text = source.text().get(at..end)?;
    let opener = |openers: &[&str]| {
        let found = openers.iter().find(|&opener| text.starts_with(opener))?;
        Some(Span::new(at, at + found.len()))
    };
    let atomic = |span| {
        source
            .error(span, "atomic groups are not supported")
            .note("one throws away the other ways to match it, and an automaton follows them all at once")
            .help("if it is there for speed, write `(?:`; to keep all of a run, write `x+(?!x)`")
    };
    let conditional = |span| {
        source
            .error(span, "conditional groups are not supported")
            .help("write the two cases as alternatives: `(?(?=a)b|c)` is `(?:(?=a)b|(?!a)c)`")
    };
    (opener(&["(?>"]).map(atomic))
        .or_else(|| opener(&["(?("]).map(conditional))
        .or_else(|| opener(&["(?P=", "\\k", "\\g"]).map(|span| back_reference(source, span)))
}
