//! A title or a sentence can have the shape of a transition, but its words are mentioned nowhere else.

use hashbrown::{HashMap, HashSet};
use kleene_core::diagnostic::Span;

use super::moves::Move;
use super::sheet::Sheet;
use crate::formats::label;
use crate::formats::notes::names::{key, members};
use crate::formats::notes::vocabulary::Part;

impl Sheet {
    pub(super) fn set_prose_aside(&mut self) {
        let familiar = self.familiar_names();
        for (read, span) in std::mem::take(&mut self.moves) {
            if is_transition(&read, &familiar) {
                self.moves.push((read, span));
            } else {
                self.unread.push((format!("{} {} {}", read.from, read.label, read.to), span));
            }
        }
    }

    /// The lines that [`Sheet::set_prose_aside`] would keep.
    pub(super) fn transitions_among_prose(&self) -> impl Iterator<Item = Span> {
        let familiar = self.familiar_names();
        self.moves
            .iter()
            .filter(move |(read, _)| read.has_symbol() && is_transition(read, &familiar))
            .map(|(_, span)| *span)
    }

    /// The keys of what is declared, or is mentioned twice in what could be transitions.
    fn familiar_names(&self) -> HashSet<String> {
        let mut mentions: HashMap<String, usize> = HashMap::new();
        for (read, _) in self.moves.iter().filter(|(read, _)| read.is_firm || read.has_symbol()) {
            for name in
                [&read.from, &read.label, &read.to].into_iter().flat_map(|field| members(field))
            {
                *mentions.entry(key(&name)).or_default() += 1;
            }
        }
        let mut familiar = self.keys(&[Part::States, Part::Start, Part::Accepting]);
        familiar.extend(mentions.into_iter().filter(|&(_, count)| count > 1).map(|(name, _)| name));
        familiar
    }
}

fn is_transition(read: &Move, familiar: &HashSet<String>) -> bool {
    let is_strange = |name: &String| !familiar.contains(&key(name));
    let is_word = |name: &String| key(name).chars().filter(|c| c.is_alphabetic()).count() > 2;
    let is_labelled = read.is_firm && label::is_simple(&read.label);
    let targets = members(&read.to);
    if is_strange(&read.from) && is_word(&read.from) {
        return is_labelled && !targets.iter().any(is_strange);
    }
    is_labelled || targets.iter().filter(|name| is_word(name) && is_strange(name)).count() < 2
}
