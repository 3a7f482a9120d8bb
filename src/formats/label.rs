//! What the label of an arrow means, in a drawing or a list of transitions.

use super::blueprint::Blueprint;
use super::notes::plain::plain;
use super::notes::{inside_brackets, unquoted};
use super::spelling::{bare_range, is_epsilon, symbol, word};
use crate::automata::StateId;
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Place, Result, printable, shortened};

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
        let pieces = text.split([' ', '|', '+', ';', '∪']).filter(|it| !matches!(*it, "" | "or"));
        let several: Option<Vec<Choice>> = pieces.map(single).collect();
        match (single(item), several) {
            (Some(choice), _) => choices.push(choice),
            (None, Some(several)) if !several.is_empty() => choices.extend(several),
            _ => choices.push(Choice::Word(word(unquoted(&text)))),
        }
    }
    choices
}

/// The symbols of a label that was typed for one arrow, with `None` for ε. An empty label is ε.
#[cfg(feature = "playground")]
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
        // A machine with an output has no accepting states.
        if label.len() > 2
            && label.contains('/')
            && !self.accepting.is_empty()
            && label.split('/').all(|it| single(it.trim()).is_some())
        {
            choices = label.split('/').filter_map(|it| single(it.trim())).collect();
            self.warn(place, "`/` is read as \"or\", not as marking an output");
        }
        if choices.iter().any(is_string) {
            let shown = printable(&shortened(label.trim()));
            if label.contains(['/', '→', ';']) || label.contains("->") {
                return Err(other_machine(place, label));
            }
            self.doubt("string", || {
                let message = format!("`{shown}` is read as a string, one character after another");
                place.warning(message).help("for any one of several symbols, write `a,b`")
            });
        }
        label.split(',').for_each(|item| self.notice_label(item.trim(), || place.clone()));
        for choice in choices {
            match choice {
                Choice::Word(symbols) => self.path(from, &symbols, to),
                Choice::OtherSymbol => self.default_edge(from, to, place.clone()),
                Choice::AnySymbol => {
                    self.any_symbol.get_or_insert_with(|| place.clone());
                    self.edge_on_all_but(from, CharSet::default(), to);
                }
            }
        }
        Ok(())
    }
}
