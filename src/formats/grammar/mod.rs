//! Left- and right-linear grammars.

mod linear;
mod read;
mod rules;
mod write;

pub(super) use linear::{Grammar, Item, Production};
pub(super) use read::attempts;
pub(super) use rules::starts_rule;
pub(crate) use write::Productions;
pub(super) use write::write;
