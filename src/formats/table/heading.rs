//! What one column of a table holds, by its heading.

use kleene_core::charset::CharSet;
use kleene_core::syntax::quoted::unescape;

use super::{SUBSET_HEADING, TOKEN_HEADING, is_corner};
use crate::formats::notes::marks::Marks;
use crate::formats::notes::unquoted;
use crate::formats::notes::vocabulary::{Part, is_among, words};
use crate::formats::spelling::{bare_range, is_epsilon, symbol};

/// The words of a heading such as `Next state on input 0`.
const INPUT_WORDS: &str = "input on next state for read reading symbol when if with";
/// Words that head a column which only explains, even if it names states.
const NOTE_WORDS: &str = "meaning description comment comments note notes remark remarks closure \
    subset represents name label";
/// Words that head a column of `start`, `final` and the like.
const ROLE_WORDS: &str = "type status role kind";

#[derive(Clone, PartialEq)]
pub(super) enum Heading {
    Symbol(CharSet),
    Epsilon,
    /// Yes or no, for whether each state has these marks.
    Flag(Marks),
    /// Each state's marks, as signs or words.
    Role,
    /// A column that only explains.
    Note,
    /// A column without a heading, which may hold only marks.
    Blank,
    Unreadable,
}

/// Whether a cell heads the column of states, as `δ`, `Present state` and `Q \ Σ` do.
pub(super) fn names_states(cell: &str) -> bool {
    let is_state = |word: String| {
        Part::of_word(&word) == Some(Part::States) && !word.contains(|c: char| c.is_ascii_digit())
    };
    let is_short = words(cell).count() <= 4 && Marks::of_words(cell).is_none();
    is_corner(cell)
        || cell == "Q"
        || cell.starts_with(['δ', 'Δ'])
        || cell.starts_with('Q') && cell.ends_with('Σ')
        || is_short && words(cell).any(is_state)
}

impl Heading {
    /// A symbol may have words around it if they are the usual ones, or if other headings have the
    /// same, or if the row `is_ruled` off as a header. Otherwise `Exercise 2` would be a heading.
    pub fn of_row(cells: &[String], is_ruled: bool) -> Vec<Heading> {
        let mut headings = Vec::from_iter(cells.iter().map(|cell| Heading::of(cell)));
        let worded = Vec::from_iter(cells.iter().map(|cell| with_words(cell)));
        for at in 0..cells.len() {
            let Some((frame, heading)) = worded[at].as_ref().filter(|it| !it.0.is_empty()) else {
                continue;
            };
            let has_frame = |other: usize| {
                worded.get(other).and_then(Option::as_ref).is_some_and(|it| it.0 == *frame)
            };
            let is_usual = words(frame).all(|word| is_among(INPUT_WORDS, &word));
            let is_shared = at > 0 && has_frame(at - 1) || has_frame(at + 1);
            if at == 0 && !is_shared {
                continue;
            }
            if headings[at] == Heading::Unreadable
                && (is_usual || is_shared || is_ruled && words(frame).count() < 2)
            {
                headings[at] = heading.clone();
            }
        }
        headings
    }

    fn of(cell: &str) -> Heading {
        let quoted = cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        if let Some(text) = quoted.and_then(|inside| unescape(inside).ok()) {
            return symbol(&text).map_or(Heading::Unreadable, Heading::Symbol);
        }
        let is_listed = |list| words(cell).any(|word| is_among(list, &word));
        match Heading::bare(cell) {
            _ if cell.is_empty() => Heading::Blank,
            _ if is_corner(cell) || cell == "→" => Heading::Unreadable,
            Some(heading) => heading,
            None if [SUBSET_HEADING, TOKEN_HEADING].contains(&cell) || is_listed(NOTE_WORDS) => {
                Heading::Note
            }
            None if is_listed(ROLE_WORDS) => Heading::Role,
            None if words(cell).count() > 4 => Heading::Unreadable,
            None => match Marks::of_words(cell) {
                Some(Marks { start: true, accepting: true }) => Heading::Role,
                Some(marks) if marks != Marks::default() => Heading::Flag(marks),
                _ if cell.contains(['?', '∈']) && words(cell).any(|word| word == "f") => {
                    Heading::Flag(Marks::ACCEPTING)
                }
                _ => Heading::Unreadable,
            },
        }
    }

    /// ε, a symbol, a class, or several symbols that share a column, as in `0,1`.
    fn bare(text: &str) -> Option<Heading> {
        if is_epsilon(unquoted(text)) {
            return Some(Heading::Epsilon);
        }
        let one = |text: &str| symbol(unquoted(text.trim())).or_else(|| bare_range(text.trim()));
        let several = || {
            Some(CharSet::union_of(&text.split([',', '/']).map(one).collect::<Option<Vec<_>>>()?))
        };
        one(text).or_else(several).map(Heading::Symbol)
    }

    /// Whether it is surely no part of the corner.
    pub fn is_known(&self) -> bool {
        matches!(self, Heading::Symbol(_) | Heading::Epsilon)
    }
}

/// The words around the symbol in `Input 0`, `x = 0` or `δ(q, 0)`, and its heading.
fn with_words(cell: &str) -> Option<(String, Heading)> {
    let after_sign = cell.rsplit_once('=').or_else(|| {
        cell.strip_suffix(')')?.rsplit_once(',').filter(|(call, _)| call.contains('('))
    });
    if let Some((frame, last)) = after_sign {
        return Some((frame.into(), Heading::bare(last.trim())?));
    }
    let pieces =
        Vec::from_iter(cell.split([' ', '(', ')', ':']).filter(|piece| !piece.is_empty()).take(8));
    let mut symbols = pieces
        .iter()
        .filter_map(|&piece| Some((piece, Heading::bare(piece).filter(|_| piece != "δ")?)));
    let (piece, heading) = symbols.next().filter(|_| symbols.next().is_none())?;
    Some((
        Vec::from_iter(pieces.iter().copied().filter(|&other| other != piece)).join(" "),
        heading,
    ))
}
