//! Advice for people who write a pattern file as they would a flex file.

use kleene_core::diagnostic::{Diagnostic, Source, Span};
use kleene_core::syntax::hints::octal;

/// The one error for a whole flex file, if that is what `source` is.
pub(super) fn flex_file(source: &Source) -> Option<Diagnostic> {
    let mut start = 0;
    for line in source.text().split_inclusive('\n') {
        if let Some(marker) = ["%%", "%{", "%option "].iter().find(|&it| line.starts_with(it)) {
            let span = Span::new(start, start + marker.trim_end().len());
            let error = source.error(span, "this is a flex file, which kleene does not read");
            return Some(
                error
                    .help("write each definition as `let digit = /[0-9]/;`")
                    .help("write the rules as `lexer name { Int = digit+; skip /\\s+/; }`")
                    .note("docs/lexers.md has a table of flex's features and ours"),
            );
        }
        start += line.len();
    }
    None
}

/// The warning for `\033` in a literal, which is `\0` and two digits, if `inside` has one.
pub(crate) fn disguised_octal(source: &Source, inside: Span) -> Option<Diagnostic> {
    let text = source.slice(inside);
    let mut escapes = text.match_indices('\\').map(|(at, _)| at).peekable();
    while let Some(at) = escapes.next() {
        escapes.next_if_eq(&(at + 1));
        if let Some((length @ 4, help)) =
            octal(&text[at..]).filter(|_| text[at + 1..].starts_with('0'))
        {
            let span = Span::new(inside.start + at, inside.start + at + length);
            let message =
                format!("`{}` is a NUL and two digits, not an octal escape", source.slice(span));
            return Some(
                source
                    .warning(span, message)
                    .help(format!("for octal, {help}; for a NUL, `\\x00`")),
            );
        }
    }
    None
}

/// The first pair of quotes in a pattern, if they look meant as in flex's `"+"[0-9]` or `"if"`, and
/// not as the ends of a string such as `"[^"]*"` or `".*"`.
pub(crate) fn flex_quotes(source: &Source, pattern: Span) -> Option<Span> {
    const LONGEST_OPERATOR: usize = 3;
    let text = source.slice(pattern);
    let (mut depth, mut is_escaped) = (0usize, false);
    let open = text.find(|c| {
        match c {
            _ if is_escaped => is_escaped = false,
            '\\' => is_escaped = true,
            '[' => depth += 1,
            ']' => depth = depth.saturating_sub(1),
            _ => return c == '"' && depth == 0,
        }
        false
    })?;
    let (inside, after) = text[open + 1..].split_once('"')?;
    let is_word = inside.chars().all(|c| c.is_alphanumeric() || c == '_');
    let is_operator = inside.len() <= LONGEST_OPERATOR
        && inside.chars().all(|c| c.is_ascii_punctuation() && !"[\\'".contains(c))
        && !inside.contains(".*")
        && !inside.contains(".+");
    let start = pattern.start + open;
    (!inside.is_empty() && (is_word || is_operator) && !after.starts_with('"'))
        .then(|| Span::new(start, start + inside.len() + 2))
}

/// What to write for the quotes that [`flex_quotes`] has found.
pub(crate) fn unquoting(source: &Source, quotes: Span) -> String {
    let written = source.slice(quotes);
    format!(
        "for flex's {written}, put it outside the slashes: `{written} /…/`; for a quote itself, write `\\\"`"
    )
}
