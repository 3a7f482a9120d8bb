//! How people spell symbols and ε, in any format.

use kleene_core::charset::CharSet;
use kleene_core::syntax::programmer;

use crate::syntax::textbook::{composed, fold};

/// Whether a column heading or an edge label is a spelling of ε.
pub(super) fn is_epsilon(text: &str) -> bool {
    const SPELLINGS: &str = r"ε ϵ ɛ λ Λ ∈ 𝜀 𝜖 𝜆 eps epsilon lambda \e \epsilon \varepsilon \lambda";
    let text = text.trim_matches('$');
    text.len() > 1
        && SPELLINGS.split(' ').any(|spelling| {
            spelling == text || text.len() > 3 && spelling.eq_ignore_ascii_case(text)
        })
}

/// Whether a label is one character that only looks like ε, such as `Ɛ`.
pub(super) fn resembles_epsilon(text: &str) -> bool {
    text.parse().is_ok_and(|c| matches!(fold(c), 'ε' | 'ϵ' | 'λ' | 'Ε')) && !is_epsilon(text)
}

/// The characters that a label stands for: itself if it is one character, or a class.
pub(super) fn symbol(text: &str) -> Option<CharSet> {
    match composed(text) {
        letter if letter.chars().count() == 1 => Some(letter.chars().collect()),
        // Under `(?i)` a few bytes can take a million steps.
        _ if text.starts_with(['[', '\\']) && !programmer::has_flags(text) => {
            programmer::class(text)
        }
        _ => None,
    }
}

/// A string of symbols, one for each character.
pub(super) fn word(text: &str) -> Vec<CharSet> {
    composed(text).chars().map(CharSet::single).collect()
}

/// Whether a cell or a list says that there is no transition.
pub(super) fn is_nothing(cell: &str) -> bool {
    matches!(
        cell,
        "" | "-" | "--" | "–" | "—" | "−" | "∅" | "Ø" | "ø" | "Φ" | "φ" | "ϕ" | r"\emptyset"
    )
}

/// A range without brackets, such as `0-9`, whose ends are of one kind.
pub(super) fn bare_range(text: &str) -> Option<CharSet> {
    let [low, '-' | '–', high] = text.chars().take(4).collect::<Vec<_>>()[..] else {
        return None;
    };
    let kinds = ['0'..='9', 'a'..='z', 'A'..='Z'];
    let is_range =
        low < high && kinds.iter().any(|kind| kind.contains(&low) && kind.contains(&high));
    is_range.then(|| CharSet::from_sorted([low..=high]))
}
