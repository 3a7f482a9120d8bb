//! The several ways in which one state's name gets written.

use super::marks::Marks;
use super::vocabulary::is_among;
use super::{inside_brackets, is_word, unquoted};
use crate::formats::spelling::is_nothing;

/// What `q_0`, `q₀` and `q0 (dead)` have in common, as do `{p, q}` and `{q,p}`.
pub(in crate::formats) fn loose(name: &str) -> String {
    if is_word(name) {
        return name.into();
    }
    let remarked = name.strip_suffix(')').and_then(|rest| rest.split_once(" ("));
    let name = remarked.map_or(name, |(name, _)| name);
    let lowered = |c: char| match c {
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        '′' | '’' => '\'',
        _ => c,
    };
    let name: String =
        name.chars().filter(|&c| c != '_' && !c.is_whitespace()).map(lowered).collect();
    match name.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
        Some(inside) => {
            let mut members: Vec<&str> = inside.split(',').collect();
            members.sort_unstable();
            format!("{{{}}}", members.join(","))
        }
        None => name,
    }
}

/// What every spelling of one state has in common, with or without its marks.
pub(in crate::formats) fn key(written: &str) -> String {
    loose(unquoted(Marks::strip(written).1))
}

/// Whether `text` says that there is no transition, unless a state has that name.
pub(in crate::formats) fn is_nowhere(text: &str) -> bool {
    const WORDS: &str = "none null nil empty undefined n/a dead trap sink error reject / _";
    is_nothing(text) || [text, &loose(text)].iter().any(|spelling| is_among(WORDS, spelling))
}

/// Whether `name` is like `p` or `q12`, and no word of a sentence.
pub(in crate::formats) fn is_short_name(name: &str) -> bool {
    let key = key(name);
    key.chars().all(char::is_alphanumeric) && key.chars().filter(|c| c.is_alphabetic()).count() < 2
}

/// The members of a list such as `{p, q}`, `p q` or `'p' and 'q'`. A remark after a member stays on
/// it if it is a mark, and is dropped otherwise.
pub(in crate::formats) fn members(list: &str) -> Vec<String> {
    let list = list.trim();
    let list =
        if list.len() > 1 { list.strip_suffix(['.', ',', ';']).unwrap_or(list) } else { list };
    let is_separator = |c: char| c == ',' || c == ';' || c.is_whitespace();
    let mut pieces = split_outside_brackets(list, is_separator);
    // What follows a set in braces is a remark on it.
    if let [first, rest @ ..] = &pieces[..]
        && !rest.iter().any(|piece| piece.starts_with(['{', '[']))
        && (first.starts_with(['{', '[']) || rest.is_empty() && !first.starts_with('('))
        && let Some(inside) = inside_brackets(first)
    {
        pieces = split_outside_brackets(inside, is_separator);
    }
    let mut members: Vec<String> = Vec::new();
    for piece in pieces {
        match members.last_mut() {
            Some(last) if piece.starts_with('(') && !last.starts_with('(') => {
                if Marks::of_words(piece).is_some() {
                    last.extend([" ", piece]);
                }
            }
            Some(_) if matches!(piece, "and" | "or" | "&") => {}
            _ => members.push(unquoted(piece).into()),
        }
    }
    members
}

/// The states in a list, in which `∅` or `none` is no state.
pub(in crate::formats) fn states(list: &str) -> Vec<String> {
    let mut names = members(list);
    names.retain(|name| !is_nothing(name) && !name.eq_ignore_ascii_case("none"));
    names
}

/// The non-empty pieces of `text` between separators that are outside brackets and quotes.
pub(in crate::formats) fn split_outside_brackets(
    text: &str,
    is_separator: impl Fn(char) -> bool,
) -> Vec<&str> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (at, c) in outside_brackets(text, &is_separator).filter(|&(_, c)| is_separator(c)) {
        pieces.push(&text[start..at]);
        start = at + c.len_utf8();
    }
    pieces.push(&text[start..]);
    pieces.into_iter().map(str::trim).filter(|piece| !piece.is_empty()).collect()
}

/// The text on each side of the first of `signs` that is outside brackets and quotes.
pub(in crate::formats) fn find_outside_brackets<'a>(
    text: &'a str,
    signs: &[&str],
) -> Option<(&'a str, &'a str)> {
    outside_brackets(text, char::is_whitespace).find_map(|(at, _)| {
        let after = signs.iter().find_map(|sign| text[at..].strip_prefix(sign))?;
        Some((text[..at].trim(), after.trim()))
    })
}

/// The characters that no bracket or quote encloses. A `(` between separators is only a symbol.
fn outside_brackets(
    text: &str,
    is_separator: impl Fn(char) -> bool,
) -> impl Iterator<Item = (usize, char)> {
    // What would close each open bracket. Inside a class, braces and quotes are just characters.
    let mut closers: Vec<char> = Vec::new();
    let mut is_escaped = false;
    text.char_indices().filter(move |&(at, c)| {
        let inside = closers.last().copied();
        let stands_alone = || {
            let mut neighbours =
                text[..at].chars().next_back().into_iter().chain(text[at + 1..].chars().next());
            neighbours.all(&is_separator)
        };
        match c {
            _ if is_escaped => is_escaped = false,
            '\\' if inside.is_some() => is_escaped = true,
            _ if inside == Some(c) => drop(closers.pop()),
            _ if inside == Some('"') => {}
            '[' => closers.push(']'),
            _ if inside == Some(']') => {}
            '"' => closers.push('"'),
            '{' => closers.push('}'),
            '(' if !stands_alone() => closers.push(')'),
            _ => return inside.is_none(),
        }
        false
    })
}
