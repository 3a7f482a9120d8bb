//! Sorts an enum's rules into kinds, by what is made of their matches.

use proc_macro::{Ident, TokenStream};

use super::rule::{Rule, Target};

/// What is done with a match of one kind.
pub struct Maker<'a> {
    pub target: &'a Target,
    pub callback: Option<&'a TokenStream>,
}

impl<'a> Maker<'a> {
    /// The makers, and each rule's place among them. The plain ones come first, and a variant's
    /// rules that have no callback share one.
    pub fn for_rules(rules: &'a [Rule]) -> (Vec<Maker<'a>>, Vec<Option<usize>>) {
        let maker =
            |rule: &'a Rule| Maker { target: &rule.target, callback: rule.callback.as_ref() };
        let mut order: Vec<usize> =
            (0..rules.len()).filter(|&at| !rules[at].only_skips()).collect();
        order.sort_by_key(|&at| maker(&rules[at]).plain_variant().is_none());
        let (mut makers, mut kinds) = (Vec::new(), vec![None; rules.len()]);
        let mut shared = std::collections::BTreeMap::new();
        for at in order {
            let kind = match rules[at].callback {
                None => *shared.entry(&rules[at].matching.name).or_insert(makers.len()),
                Some(_) => makers.len(),
            };
            makers.extend((kind == makers.len()).then(|| maker(&rules[at])));
            kinds[at] = Some(kind);
        }
        (makers, kinds)
    }

    /// Its variant, if its token is a constant.
    pub fn plain_variant(&self) -> Option<&'a Ident> {
        match (self.target, self.callback) {
            (Target::Unit(name), None) => Some(name),
            _ => None,
        }
    }
}

pub fn kind_name(index: usize) -> String {
    format!("K{index}")
}
