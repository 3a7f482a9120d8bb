//! Tells a Rust attribute from a comment, since both start with `#`.

/// The attributes that a pattern file is likely to have. No comment that begins as one does is silent.
const USUAL: [&str; 10] = [
    "allow",
    "cfg_attr",
    "default",
    "deprecated",
    "derive",
    "doc",
    "expect",
    "must_use",
    "non_exhaustive",
    "repr",
];

/// The attributes that are one word. Any other word in brackets could be a class, as `[abc]` is.
const BARE: [&str; 4] = ["default", "deprecated", "must_use", "non_exhaustive"];

/// The length of the attribute that starts `text`, if there plainly is one. Unless it `leads` its
/// line, a statement must follow it on that line.
pub(super) fn length(text: &str, leads: bool) -> Option<usize> {
    let inside = text.strip_prefix("#[")?;
    let (path, after_path) = split_while(inside, |c| is_word(c) || c == ':');
    if !path.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return None;
    }
    let after_input = if after_path.starts_with('(') {
        after_group(after_path)?
    } else if let Some(value) = after_path.trim_start_matches(' ').strip_prefix('=') {
        after_string(value.trim_start_matches(' '))?
    } else if BARE.contains(&path) || path.contains("::") {
        after_path
    } else {
        return None;
    };
    let after = after_input.strip_prefix(']')?;
    let rest = after.trim_start_matches([' ', '\t']);
    let ends_line = rest.is_empty() || rest.starts_with(['\r', '\n', '#']);
    let is_plain = (leads && ends_line)
        || rest.starts_with("#[")
        || starts_statement(rest)
        || USUAL.contains(&path) && may_be_statement(rest);
    is_plain.then_some(text.len() - after.len())
}

/// Whether a comment begins as one of the usual attributes does, or would with a slip mended.
pub(super) fn resembles_one(comment: &str) -> bool {
    let inside = comment.strip_prefix("#[").or(comment.strip_prefix("#![")).unwrap_or_default();
    let (name, _) = split_while(inside.trim_start(), is_word);
    USUAL.iter().any(|usual| usual.eq_ignore_ascii_case(name))
}

/// Whether the first line of `text` could hold a statement of any kind. A member of a set may begin
/// as any expression does, so only prose and Rust's own items are ruled out.
pub(super) fn may_be_statement(text: &str) -> bool {
    let is_rust = matches!(split_while(text, is_word).0, "struct" | "enum" | "pub");
    let first_sign = text.matches([';', '{', '=', '/', '"', '`', '#', '\n']).next();
    !is_rust && first_sign.is_some_and(|sign| !matches!(sign, "#" | "\n"))
}

/// The parts of `name(a, b(c, d))`: its name, and each argument.
pub(crate) fn call(attribute: &str) -> Option<(&str, Vec<&str>)> {
    let (name, mut rest) = attribute.strip_prefix("#[")?.strip_suffix(")]")?.split_once('(')?;
    let (mut arguments, mut argument) = (Vec::new(), rest);
    while let Some(c) = rest.chars().next() {
        let after =
            after_group(rest).or_else(|| after_string(rest)).unwrap_or(&rest[c.len_utf8()..]);
        if c == ',' {
            arguments.push(argument[..argument.len() - rest.len()].trim());
            argument = after;
        }
        rest = after;
    }
    arguments.extend(Some(argument.trim()).filter(|last| !last.is_empty()));
    Some((name, arguments))
}

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.len() - text.trim_start_matches(keep).len())
}

/// Whether `text` starts as a lexer or one of its members does, and not as prose.
fn starts_statement(text: &str) -> bool {
    let (word, rest) = split_while(text, is_word);
    let rest = rest.trim_start_matches([' ', '\t']);
    let (second, third) = split_while(rest, is_word);
    let third = third.trim_start_matches([' ', '\t']);
    match (word, second) {
        ("", _) => false,
        ("bytes", "lexer") => true,
        (_, "at") if third.starts_with("end") => true,
        ("lexer" | "mode", _) if third.starts_with('{') => true,
        ("skip" | "include", _) if third.starts_with([';', '/', '"', '`', '(']) => true,
        _ => rest.starts_with(['=', ';', '"']),
    }
}

/// What follows the brackets that `text` opens. They may span lines, but hold no comment or `;`.
fn after_group(text: &str) -> Option<&str> {
    let (mut rest, mut closers) = (text.strip_prefix('(')?, vec![')']);
    while let Some(&closer) = closers.last() {
        if let Some(after) = after_string(rest).or_else(|| after_char(rest)) {
            rest = after;
            continue;
        }
        let c = rest.chars().next()?;
        match c {
            '(' => closers.push(')'),
            '[' => closers.push(']'),
            '{' => closers.push('}'),
            _ if c == closer => _ = closers.pop(),
            ')' | ']' | '}' | '"' | '#' | ';' | '\\' | '`' => return None,
            '/' if rest[1..].starts_with(['/', '*']) => return None,
            _ => {}
        }
        rest = &rest[c.len_utf8()..];
    }
    Some(rest)
}

/// What follows the string, raw or not, that starts `text` and ends on its line.
fn after_string(text: &str) -> Option<&str> {
    let raw = text.strip_prefix('r');
    let (hashes, quoted) = raw.map_or(("", text), |raw| split_while(raw, |c| c == '#'));
    let inside = quoted.strip_prefix('"')?;
    let mut chars = inside.char_indices();
    while let Some((at, c)) = chars.next() {
        match c {
            '\n' => break,
            '\\' if raw.is_none() => _ = chars.next(),
            '"' if inside[at + 1..].starts_with(hashes) => {
                return Some(&inside[at + 1 + hashes.len()..]);
            }
            _ => {}
        }
    }
    None
}

/// What follows a character in single quotes, such as `')'` or `'\''`.
fn after_char(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('\'')?;
    let mut chars = inside.strip_prefix('\\').unwrap_or(inside).chars();
    chars.next().and_then(|_| chars.as_str().strip_prefix('\''))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_is_plainly_an_attribute_is_one() {
        let attributes = [
            ("#[default]", ""),
            ("#[default]", " Eof;"),
            ("#[repr(u16)]", " bytes lexer l {"),
            ("#[allow(overlap)]", " skip /a/;"),
            ("#[derive(\n  A,\n  b::C,\n)]", "  # why\n"),
            ("#[doc = \"a ] b\"]", "\r\n"),
            (r##"#[a(b = r#"")"#, c = ')', d = "\"")]"##, " #[default] A at end;"),
            ("#[rustfmt::skip]", "\n"),
            ("#[allow(unreachable)]", " /ab/;"),
            ("#[allow(unreachable)]", " digit+;"),
            ("#[allow(unreachable)]", " ~(word);"),
            ("#[allow(unreachable)]", " bytes set s {"),
        ];
        for (attribute, rest) in attributes {
            assert_eq!(length(&format!("{attribute}{rest}"), true), Some(attribute.len()));
        }
        let comments = [
            "#[a-z] letters",
            "#[abc]",
            "#[0-9]",
            "#[:alpha:]",
            "#[a(b)c]",
            "#[x=y]",
            "#[see (below)]",
            "#[derive(Debug)] struct Old;",
            "#[token(\"if\")] If,",
            "#[a(b\nA = \"x\"; # )]",
            "#[a(])]",
            "# [default]",
        ];
        comments.iter().for_each(|comment| assert_eq!(length(comment, true), None, "{comment}"));
        assert_eq!(length("#[default]\n", false), None);
    }

    #[test]
    fn arguments_are_split_at_the_outer_commas() {
        let parts = call("#[allow(a, b(c, d), reason = \"e, f\",)]");
        assert_eq!(parts, Some(("allow", vec!["a", "b(c, d)", "reason = \"e, f\""])));
    }
}
