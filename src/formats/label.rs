//! What the label of an arrow means, in a drawing or a list of transitions.

use std::collections::HashSet;

use kleene_core::automata::StateId;
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Place, Result, printable, shortened};

use super::blueprint::Blueprint;
use super::notes::plain::plain;
use super::notes::vocabulary::is_among;
use super::notes::{inside_brackets, unquoted};
use super::spelling::{bare_range, is_epsilon, symbol, word};
use crate::syntax::textbook::is_usual_symbol;

/// The signs that may mean "or", likeliest first. In `+|-` and `+ -`, the `+` is a symbol.
const SEPARATORS: [&[char]; 3] = [&['|', '+', ';', '∪'], &['|'], &[]];
/// What may stand between a state and a symbol.
const LINKS: &str = "on with by via read reading input +";

/// One of the things that a label allows.
#[derive(Clone, PartialEq)]
pub(super) enum Choice {
    /// A string of symbols, which is ε if it is empty.
    Word(Vec<CharSet>),
    /// `Σ`.
    AnySymbol,
    /// `other`: every symbol that has no arrow of its own.
    OtherSymbol,
}

/// The choices in a label such as `0, 1`, `a|b` or `a-z`.
pub(super) fn choices(label: &str) -> Vec<Choice> {
    let label = label.trim();
    if let Some(choice) = single(label) {
        return vec![choice];
    }
    // In `(,)` the brackets are symbols.
    let is_list = |inside: &&str| !label.starts_with('[') && !inside.starts_with(',');
    let label = inside_brackets(label).filter(is_list).unwrap_or(label);
    let mut choices = Vec::new();
    for item in label.lines().flat_map(between_commas) {
        let text = plain(item);
        let several = SEPARATORS.iter().find_map(|signs| split_choices(&text, signs));
        match (single(item), several) {
            (Some(choice), _) => choices.push(choice),
            (None, Some(several)) => choices.extend(several),
            _ => choices.push(Choice::Word(word(unquoted(&text)))),
        }
    }
    choices
}

/// The single symbols of a text that has one between each two of `signs`, or else spaces between them.
fn split_choices(text: &str, signs: &[char]) -> Option<Vec<Choice>> {
    let choices: Option<Vec<Choice>> = match signs {
        [] => text.split_whitespace().filter(|word| *word != "or").map(single).collect(),
        _ => text.split(signs).map(|piece| single(piece.trim())).collect(),
    };
    choices.filter(|choices| !choices.is_empty() && !text.starts_with('¬'))
}

/// Whether a label is like `a, Z → AZ` or `a,Z;ε`.
fn has_stack(label: &str) -> bool {
    let rest = label.split_once(',').map_or(label, |(_, rest)| rest);
    let signs: &[char] = if rest.len() < label.len() { &['→', '/', ';'] } else { &['→'] };
    let is_side = |side: Option<&str>| {
        side.is_some_and(|it| !it.trim().is_empty() && !it.contains(['[', '\'', '"']))
    };
    rest.split_once(signs).is_some_and(|(top, pushed)| {
        is_side(top.rsplit(',').next())
            && is_side(pushed.split([',', '\n']).next())
            && top.split_whitespace().count() == 1
    })
}

/// The symbols of a label that was typed for one arrow, with `None` for ε. An empty label is ε.
pub(crate) fn label_symbols(label: &str) -> Result<Vec<Option<CharSet>>> {
    let symbol = |choice| match choice {
        Choice::Word(mut symbols) if symbols.len() < 2 => Ok(symbols.pop()),
        _ => Err(Diagnostic::error(format!(
            "`{}` is not a list of symbols",
            printable(&shortened(label))
        ))
        .help("write each symbol, as in `0,1`; a range such as `a-z`; or `ε`")),
    };
    choices(if label.trim().is_empty() { "ε" } else { label }).into_iter().map(symbol).collect()
}

/// Whether a label holds only single symbols and ε.
pub(super) fn is_simple(label: &str) -> bool {
    let choices = choices(label);
    !choices.is_empty() && !choices.iter().any(is_string)
}

/// Whether a label holds only symbols, ε, and strings such as `ab` that spell no word.
pub(super) fn is_symbolic(label: &str) -> bool {
    let choices = choices(label);
    !choices.is_empty() && doubtful_text(label, &choices).is_none()
}

/// The text of a string such as `digit`, `b + ab*` or `...`, which is hardly meant as one symbol after another.
fn doubtful_text(label: &str, choices: &[Choice]) -> Option<String> {
    let quoted: HashSet<&str> = label.split(['"', '\'']).skip(1).step_by(2).collect();
    let ends = [0, choices.len().saturating_sub(1)];
    choices.iter().enumerate().find_map(|(at, choice)| {
        let Choice::Word(symbols) = choice else { return None };
        let text = String::from_iter(symbols.iter().filter_map(CharSet::only));
        let is_ellipsis = matches!(&text[..], "…" | "⋯") && !ends.contains(&at);
        let is_word = is_string(choice) && !text.chars().all(is_usual_symbol);
        Some(text).filter(|text| (is_ellipsis || is_word) && !quoted.contains(&text[..]))
    })
}

/// `on input 0` and `0 (even)` as `0`. The brackets of `0 (or 1)` and `0 (1+0)*` hold symbols, and stay.
pub(super) fn without_remarks(mut label: &str) -> &str {
    while let Some((link, rest)) = label.trim().split_once(' ')
        && is_among(LINKS, link)
    {
        label = rest;
    }
    let is_remark = |text: &str| {
        text.trim_end()
            .strip_suffix(')')
            .is_some_and(|text| !text.starts_with("or ") && !text.split(['+', '|']).all(is_simple))
    };
    let remarked =
        label.split_once(" (").filter(|(label, text)| is_simple(label) && is_remark(text));
    remarked.map_or(label, |(label, _)| label).trim()
}

fn is_string(choice: &Choice) -> bool {
    matches!(choice, Choice::Word(symbols) if symbols.len() > 1)
}

fn single(text: &str) -> Option<Choice> {
    let symbols = match unquoted(text) {
        "Σ" | "∑" => return Some(Choice::AnySymbol),
        "other" => return Some(Choice::OtherSymbol),
        "" if !text.is_empty() => Vec::new(),
        bare if is_epsilon(bare) => Vec::new(),
        bare => vec![symbol(bare).or_else(|| bare_range(bare))?],
    };
    Some(Choice::Word(symbols))
}

/// The pieces between commas, other than a comma in quotes or in a class.
fn between_commas(mut rest: &str) -> Vec<&str> {
    const MOST_COMMAS_IN_A_CLASS: usize = 3;
    let mut pieces = Vec::new();
    while !rest.is_empty() {
        let ends = rest.match_indices(',').map(|(at, _)| at).chain([rest.len()]);
        let mut ends = ends.take(MOST_COMMAS_IN_A_CLASS + 1).peekable();
        let nearest = ends.peek().copied().unwrap_or_default();
        let is_enclosed = |end: &usize| {
            rest.starts_with(['[', '\'', '"'])
                && *end > 1
                && single(rest[..*end].trim_end()).is_some()
        };
        let end = ends.find(is_enclosed).unwrap_or(nearest);
        pieces.extend(Some(rest[..end].trim()).filter(|piece| !piece.is_empty()));
        rest = rest.get(end + 1..).unwrap_or_default().trim_start();
    }
    pieces
}

pub(super) fn other_machine(place: &Place, written: &str) -> Diagnostic {
    let shown = printable(&shortened(written.trim()));
    place.error(format!(
        "`{shown}` looks like a move of a machine with a stack, a tape or an output, not of a finite automaton"
    ))
}

impl Blueprint {
    /// Adds the edges of one labelled arrow.
    pub(super) fn arrow(
        &mut self,
        from: StateId,
        label: &str,
        to: StateId,
        place: &Place,
    ) -> Result<()> {
        let mut choices = choices(label);
        let alternatives: Option<Vec<Choice>> =
            label.split('/').map(|it| single(it.trim())).collect();
        // A machine with an output has no accepting states, and may write what it reads.
        let is_or =
            |all: &Vec<Choice>| all.len() > 1 && all[0] != all[1] && !self.accepting.is_empty();
        if let Some(alternatives) = alternatives.filter(is_or) {
            choices = alternatives;
        } else if has_stack(label) && !self.doubts.is_ours
            || choices.iter().any(is_string)
                && (label.contains(['/', '→', ';']) || label.contains("->"))
        {
            return Err(other_machine(place, label));
        } else if !self.doubts.is_ours
            && let Some(text) = doubtful_text(label, &choices)
        {
            self.doubts.refuse_unless_symbols(&text, || {
                let message = format!("`{}` is not a symbol", printable(&shortened(&text)));
                let help = "a symbol is one character: for any of several write `a,b` or `[0-9]`, and for a string `'ab'`";
                place.error(message).help(help)
            });
        }
        let items = label.split([',', '|', '\n', ' ']);
        items.for_each(|item| self.doubts.notice_label(item, || place.clone()));
        for choice in choices {
            match choice {
                Choice::Word(symbols) => self.path(from, &symbols, to),
                Choice::OtherSymbol => self.default_edge(from, to, place.clone()),
                Choice::AnySymbol => {
                    self.doubts.any_symbol.get_or_insert_with(|| place.clone());
                    self.edge_on_all_but(from, CharSet::default(), to);
                }
            }
        }
        Ok(())
    }
}
