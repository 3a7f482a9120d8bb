//! Users' text as doc comments, where it must stay text: no link, tag, list or doctest.

use crate::diagnostic::{printable, shortened};

/// The lines of a comment as a doc comment. `Code spans` stay what they are.
pub(crate) fn comment(lines: &[String]) -> String {
    let text: Vec<_> = lines.iter().map(|line| prose(&printable(line))).collect();
    let lines = text.join("\n");
    lines
        .trim_matches('\n')
        .lines()
        .map(|line| format!("/// {line}").trim_end().to_owned() + "\n")
        .collect()
}

/// The lines of a list of jobs, with how each is done.
pub(crate) fn methods(methods: Vec<(&str, String)>) -> String {
    methods.into_iter().map(|(job, method)| format!("\n/// - The {job} is by {method}.")).collect()
}

/// `text` as a code span, on one line.
pub(crate) fn code_span(text: &str) -> String {
    let text = printable(&shortened(text));
    let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let (fence, gap) = ("`".repeat(longest_run + 1), if longest_run > 0 { " " } else { "" });
    format!("{fence}{gap}{text}{gap}{fence}")
}

fn prose(line: &str) -> String {
    let pieces: Vec<_> = line.split('`').collect();
    let has_code_spans = pieces.len() % 2 == 1 && !line.contains("``");
    let escape = |text: &str| {
        let escape = |c: char| if "\\[]<>*~&`|".contains(c) { format!("\\{c}") } else { c.into() };
        text.chars().map(escape).collect::<String>().replace("://", "\\://")
    };
    let piece = |(index, text): (usize, &&str)| {
        if index % 2 == 1 { format!("`{text}`") } else { escape(text) }
    };
    let mut line =
        if has_code_spans { pieces.iter().enumerate().map(piece).collect() } else { escape(line) };
    // What would start a list, a heading or a rule.
    let digits = line.len() - line.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let marks: &[char] = if digits > 0 { &['.', ')'] } else { &['-', '+', '#', '=', '_'] };
    if line[digits..].starts_with(marks) {
        line.insert(digits, '\\');
    }
    line
}
