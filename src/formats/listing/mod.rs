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

use kleene_core::limits::Budget;
pub(super) use moves::Move;
use sheet::Sheet;

use super::attempt::{Attempt, Attempts, Claim, Page};
use super::notes::vocabulary::Part;

/// Whether a text says which states accept, as no grammar does.
pub(super) fn declares_accepting(text: &str, budget: &Budget) -> bool {
    Sheet::of_first_definition(text, budget)
        .is_ok_and(|sheet| sheet.declared.first(Part::Accepting).is_some())
}

pub(super) fn attempts(Page { source, budget, is_named, .. }: Page) -> Attempts {
    let text = source.text();
    if !is_named && !text.trim().contains(['\n', '=', ':', '>', '→', ',']) {
        return Ok(Vec::new());
    }
    let keyed = Sheet::of_first_definition(text, budget)?;
    let positional = if keyed.has_declarations() { None } else { Sheet::positional(text) };
    let claim = if positional.is_some() || keyed.is_convincing() {
        Claim::Plausible
    } else if is_named || keyed.has_declarations() || keyed.is_mostly_moves() {
        Claim::Faint
    } else {
        return Ok(Vec::new());
    };
    let mut sheet = positional.unwrap_or(keyed);
    sheet.set_prose_aside();
    // If the symbol could be second or last, each order is a reading, and the two must agree.
    let other_order = sheet.settle_order().map(|moves| {
        let mut other = sheet.clone();
        other.moves = moves;
        other
    });
    let attempt = |sheet: Sheet| Attempt::new(claim, sheet.spans(), read::read(&sheet, budget));
    Ok([sheet].into_iter().chain(other_order).map(attempt).collect())
}
