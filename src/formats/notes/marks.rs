//! The signs and words around a state's name that make it a start or an accepting state.

use super::is_word;
use super::vocabulary::{Part, words};

#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::formats) struct Marks {
    pub start: bool,
    pub accepting: bool,
}

const START: Marks = Marks { start: true, accepting: false };
const BOTH: Marks = Marks { start: true, accepting: true };

/// An arrow that leads out of a state is how some schools mark an accepting one.
const PREFIXES: [(Marks, &str); 3] = [
    (BOTH, "<-> ↔ ⇔ ⇄"),
    (START, "--> -> –> —> => > → ⟶ ⇒ ➔ ➜ ➝ ➞ ➡ ▶ ► ↦ \u{F0E0}"),
    (Marks::ACCEPTING, "<- ←"),
];
const STARS: [char; 7] = ['*', '∗', '⋆', '★', '✱', '＊', '⭐'];

impl Marks {
    pub const ACCEPTING: Marks = Marks { start: false, accepting: true };

    pub fn with(self, other: Marks) -> Marks {
        Marks { start: self.start || other.start, accepting: self.accepting || other.accepting }
    }

    /// The marks around a name, and the name.
    pub fn strip(cell: &str) -> (Marks, &str) {
        // A spreadsheet user types an apostrophe first, to stop `->` from being a formula.
        let mut rest = cell.strip_prefix("'-").map_or(cell, |_| &cell[1..]).trim();
        let mut marks = Marks::default();
        while let Some((more, name)) = Marks::strip_one(rest) {
            (marks, rest) = (marks.with(more), name.trim_start_matches('\u{FE0F}').trim());
        }
        (marks, rest)
    }

    /// The mark that Cohen's book or some simulators put on a name, and the name.
    pub fn strip_unusual(written: &str) -> Option<(Marks, &str)> {
        let signs = [("-−–", START), ("+@", Marks::ACCEPTING), ("±", BOTH)];
        let name = written.trim_matches(|c: char| signs.iter().any(|(all, _)| all.contains(c)));
        let marks = signs.iter().filter(|(all, _)| written.contains(|c| all.contains(c)));
        let marks = marks.map(|&(_, marks)| marks).reduce(Marks::with)?;
        (!name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_'))
            .then_some((marks, name))
    }

    fn strip_one(text: &str) -> Option<(Marks, &str)> {
        if is_word(text) {
            return None;
        }
        if let Some(name) = text.strip_prefix(STARS).or(text.strip_suffix(STARS)) {
            return Some((Marks::ACCEPTING, name));
        }
        if text.starts_with(char::is_alphanumeric) && !text.ends_with([')', ']']) {
            if let Some((name, remark)) =
                [" — ", " – ", " - "].iter().find_map(|dash| text.split_once(dash))
            {
                return Some((Marks::of_words(remark)?, name));
            }
            let (word, name) = text.split_once('→').or(text.split_once("->"))?;
            return (Marks::of_words(word) == Some(START)).then_some((START, name));
        }
        for (marks, signs) in PREFIXES {
            if let Some(name) = signs.split(' ').find_map(|sign| text.strip_prefix(sign)) {
                return Some((marks, name));
            }
        }
        let circled = text.strip_prefix("((").and_then(|rest| rest.strip_suffix("))"));
        match circled.filter(|name| !name.contains(['(', ','])) {
            Some(name) => Some((Marks::ACCEPTING, name)),
            None => Marks::strip_remark(text),
        }
    }

    /// A remark in brackets after the name, as in `q0 (start)`, or before it.
    fn strip_remark(text: &str) -> Option<(Marks, &str)> {
        let after = || text.strip_suffix([')', ']'])?.rsplit_once(['(', '[']);
        let before =
            || text.strip_prefix('(')?.split_once(')').map(|(remark, name)| (name, remark));
        let read = |(name, remark): (&str, &str)| match remark {
            // Alone, `[start]` or `(F)` is a state's name.
            _ if name.is_empty() && (text.starts_with('[') || remark.len() == 1) => None,
            _ if text.starts_with('[')
                && name.matches('[').count() != name.matches(']').count() =>
            {
                None
            }
            "S" | "I" => Some(START),
            "F" | "*" => Some(Marks::ACCEPTING),
            _ => Marks::of_words(remark),
        };
        [after(), before()].into_iter().flatten().find_map(|parts| Some((read(parts)?, parts.0)))
    }

    /// What words such as `start, accepting` or `not final` say, if they say anything.
    pub fn of_words(text: &str) -> Option<Marks> {
        let (mut marks, mut is_denied) = (None, false);
        for word in words(text) {
            let said = match Part::of_word(&word) {
                Some(Part::Start) => START,
                Some(Part::Accepting) if !word.starts_with("end") => Marks::ACCEPTING,
                _ => {
                    is_denied |=
                        matches!(&word[..], "not" | "non" | "no" | "não" | "nicht" | "never");
                    continue;
                }
            };
            let said = if std::mem::take(&mut is_denied) { Marks::default() } else { said };
            marks = Some(said.with(marks.unwrap_or_default()));
        }
        marks
    }
}
