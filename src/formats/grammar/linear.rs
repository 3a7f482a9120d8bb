//! From a linear grammar to an automaton, with a state for each variable.

use hashbrown::{HashMap, HashSet};
use kleene_core::automata::StateId;
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Result, Source, Span};
use kleene_core::limits::Budget;

use crate::formats::blueprint::Blueprint;

pub(in crate::formats) struct Grammar {
    pub start: String,
    pub productions: Vec<Production>,
}

pub(in crate::formats) struct Production {
    pub left: String,
    pub right: Vec<Item>,
    pub span: Span,
}

pub(in crate::formats) enum Item {
    Terminal(CharSet),
    Variable(String),
}

/// The end of each production at which its variable stands.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Left,
    Right,
}

impl Production {
    fn variables(&self) -> impl Iterator<Item = &str> {
        self.right.iter().filter_map(|item| match item {
            Item::Variable(name) => Some(&name[..]),
            Item::Terminal(_) => None,
        })
    }

    fn terminals(&self) -> Vec<CharSet> {
        let terminal =
            |item: &Item| if let Item::Terminal(it) = item { Some(it.clone()) } else { None };
        self.right.iter().filter_map(terminal).collect()
    }
}

impl Grammar {
    pub(super) fn side(&self, source: &Source) -> Result<Side> {
        const WHY: &str =
            "only a left- or right-linear grammar is sure to describe a regular language";
        let mut first: Option<(Side, Span)> = None;
        for production in &self.productions {
            let side = match (production.variables().count(), &production.right[..]) {
                (0, _) | (1, [_]) => continue,
                (1, [Item::Variable(_), ..]) => Side::Left,
                (1, [.., Item::Variable(_)]) => Side::Right,
                (count, _) => {
                    let fault =
                        if count == 1 { "a variable in the middle" } else { "several variables" };
                    let message = format!(
                        "this grammar is neither left- nor right-linear: a production has {fault}"
                    );
                    return Err(source.error(production.span, message).note(WHY));
                }
            };
            let (settled, span) = *first.get_or_insert((side, production.span));
            if settled != side {
                let error = source.error(
                    production.span,
                    "this grammar mixes left- and right-linear productions",
                );
                return Err(error.also(span, "the other kind").note(WHY));
            }
        }
        Ok(first.map_or(Side::Right, |(side, _)| side))
    }

    /// `A → wB` reads `w` from `A` to `B`, and `A → Bw` reads it from `B` to `A`. One more state is
    /// where `A → w` ends, or in a left-linear grammar where it begins.
    pub fn automaton(self, mut blueprint: Blueprint, budget: &Budget) -> Result<Blueprint> {
        let source = &budget.place.source;
        let side = self.side(source)?;
        let mut ids: HashMap<&str, StateId> = HashMap::new();
        let lefts = self.productions.iter().map(|production| &production.left[..]);
        let rights = self.productions.iter().flat_map(Production::variables);
        for name in [&self.start[..]].into_iter().chain(lefts.clone()).chain(rights) {
            ids.entry(name).or_insert_with(|| blueprint.state(name.into(), false));
        }
        let (start, defined) = (ids[&self.start[..]], HashSet::<&str>::from_iter(lefts));
        let mut extra = None;
        if side == Side::Left {
            extra = Some(blueprint.state("start".into(), false));
            blueprint.accepting.push(start);
        }
        blueprint.starts.push(extra.unwrap_or(start));
        for production in &self.productions {
            blueprint.check_room(production.right.len(), budget)?;
            let (left, word) = (ids[&production.left[..]], production.terminals());
            let variable = production.variables().next();
            if variable.is_some_and(|name| !defined.contains(name)) {
                let message = "a variable here has no production, so it derives nothing";
                blueprint.doubts.warn(message, || source.place(production.span));
            }
            match (side, variable.map(|name| ids[name])) {
                (Side::Left, other) => {
                    blueprint.path(other.or(extra).unwrap_or(start), &word, left)
                }
                (Side::Right, Some(other)) => blueprint.path(left, &word, other),
                (Side::Right, None) if word.is_empty() => blueprint.accepting.push(left),
                (Side::Right, None) => {
                    let end = *extra.get_or_insert_with(|| blueprint.state("end".into(), true));
                    blueprint.path(left, &word, end);
                }
            }
        }
        blueprint.particulars.liberty = Some("it is a grammar".into());
        Ok(blueprint)
    }
}
