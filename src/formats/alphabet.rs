//! An alphabet as it is typed: `01`, `0 1`, `0,1`, `{0, 1}` or `Σ = {0,1}`.

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::printable;
use kleene_core::syntax::quoted::{closing_quote, quote, unescape};

use super::notes::vocabulary::Part;
use super::spelling::bare_range;
use crate::syntax::textbook::{composed, is_plain_symbol};

/// The symbols, or what is wrong. As in an expression, a sign or a space is a symbol only in quotes.
pub(crate) fn written_alphabet(written: &str) -> Result<CharSet, String> {
    let written = composed(written.trim());
    let named = written.split_once(['=', ':']);
    let named = named.filter(|(name, _)| Part::of_phrase(name) == Some(Part::Alphabet));
    let list = named.map_or(&written[..], |(_, list)| list.trim_start());
    let mut rest = list.strip_prefix('{').and_then(|it| it.strip_suffix('}')).unwrap_or(list);
    let is_separator = |c: char| c == ',' || c.is_whitespace();
    let (mut symbols, mut words) = (Vec::new(), Vec::new());
    loop {
        rest = rest.trim_start_matches(is_separator);
        if rest.is_empty() {
            break;
        } else if let Some((text, after)) = quoted(rest) {
            symbols.push(text.chars().collect());
            rest = after;
            continue;
        }
        let second = rest.chars().next().map_or(0, char::len_utf8);
        let length = rest[second..].find(|c| is_separator(c) || c == '"');
        let word;
        (word, rest) = rest.split_at(length.map_or(rest.len(), |length| second + length));
        match bare_range(word) {
            Some(range) => symbols.push(range),
            None => words.push(word),
        }
    }
    if let Some(sign) = words.concat().chars().find(|&c| !is_plain_symbol(c)).map(String::from) {
        return Err(format!("`{}` is a symbol only in quotes: {}", printable(&sign), quote(&sign)));
    }
    if let Some(word) = words.iter().find(|word| words.len() > 1 && word.chars().nth(1).is_some()) {
        return Err(format!("`{word}` is not one symbol, since each is a single character"));
    }
    symbols.push(words.concat().chars().collect());
    Ok(CharSet::union_of(&symbols))
}

/// What `"+-"` or `'+'` holds, if `text` starts with one, and the text after it.
fn quoted(text: &str) -> Option<(String, &str)> {
    if let Some(rest) = text.strip_prefix('\'') {
        return rest.split_once('\'').map(|(inside, after)| (inside.into(), after));
    }
    let rest = text.strip_prefix('"')?;
    let end = closing_quote(rest)?;
    Some((unescape(&rest[..end]).ok()?, &rest[end + 1..]))
}
