//! Automata written as a five-tuple or as keyed lists, with a statement for each transition.

mod bare_keys;
mod definition;
mod line;
mod moves;
mod order;
mod positional;
mod prose;
mod read;
mod sheet;

pub(super) use moves::Move;

use super::attempt::{Attempt, Claim, Page};
use super::blueprint::Blueprint;
use super::notes::vocabulary::Part;
use crate::limits::Budget;
use sheet::Sheet;

/// Whether a text says which states accept, as no grammar does.
pub(super) fn declares_accepting(text: &str, budget: &Budget) -> bool {
    Sheet::of_first_definition(text, budget)
        .is_ok_and(|sheet| sheet.declared.first(Part::Accepting).is_some())
}

pub(super) fn attempts(Page { source, budget, is_named, .. }: Page) -> Vec<Attempt> {
    let text = source.text();
    if !is_named && !text.trim().contains(['\n', '=', ':', '>', '→', ',']) {
        return Vec::new();
    }
    let keyed = match Sheet::of_first_definition(text, budget) {
        Ok(sheet) => sheet,
        Err(error) => return vec![Attempt::new(Claim::Plausible, [], Err::<Blueprint, _>(error))],
    };
    let positional = if keyed.has_declarations() { None } else { Sheet::positional(text) };
    let claim = if positional.is_some() || keyed.is_convincing() {
        Claim::Plausible
    } else if is_named || keyed.has_declarations() || keyed.is_mostly_moves() {
        Claim::Faint
    } else {
        return Vec::new();
    };
    let is_keyed = positional.is_none();
    let mut sheet = positional.unwrap_or(keyed);
    sheet.set_prose_aside();
    let (used, stop) = (sheet.spans(), sheet.stop);
    vec![Attempt::new(claim, used, read::read(sheet, is_keyed, budget)).stopped_at(stop)]
}
