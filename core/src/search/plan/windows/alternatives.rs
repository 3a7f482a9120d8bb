//! Cuts across all the alternatives of a choice, each at a place of its own. In `\w+ocks|\d+atso`, no one
//! state after the start is in every match, but either `ocks` or `atso` is.

use super::bytes::Explorer;
use super::cuts::Cut;
use super::probes::together;
use super::{Costs, MOST_BRANCHES, cuts};
use crate::automata::ordered::OrderedNfa;
use crate::codegen::plan::frequency::Frequencies;

/// The most states visited for one choice. Each alternative has the whole NFA explored again.
const MOST_WORK: usize = 100_000;
/// The characters by which a place is judged.
const JUDGED: usize = 4;

/// The cut across the ways on from `choice`, unless they part too many ways, or come together first.
pub(super) fn cut_across(
    choice: &Cut,
    nfa: &OrderedNfa,
    explorer: &mut Explorer,
    frequencies: &Frequencies,
    costs: Costs,
) -> Option<Cut> {
    let readers = explorer.readers(&choice.states)?;
    if !(2..=2 * MOST_BRANCHES).contains(&readers.len()) || readers.len() * nfa.len() > MOST_WORK {
        return None;
    }
    let mut across: Option<Cut> = None;
    for &reader in &readers {
        let mut cuts = cuts::find(nfa, reader, explorer);
        let cost = |at: usize| {
            hits(&cuts[at..], frequencies) * costs.of_a_hit(&cuts[at].lead, frequencies)
        };
        let Some(best) = (0..cuts.len()).min_by(|&a, &b| cost(a).total_cmp(&cost(b))) else {
            continue;
        };
        let best = cuts.swap_remove(best);
        across = Some(match across {
            Some(others) => others.or(best),
            None => best,
        });
    }
    let across = across.filter(|it| it.states.len() > 1 && it.states != readers)?;
    let characters_before = choice.characters_before + across.characters_before;
    Some(Cut { lead: choice.lead.then(&across.lead), characters_before, ..across })
}

/// Roughly the share of a text that has the characters of the first few cuts, while those stand together.
fn hits(cuts: &[Cut], frequencies: &Frequencies) -> f64 {
    let length =
        1 + cuts.windows(2).take(JUDGED - 1).take_while(|pair| pair[1].follows(&pair[0])).count();
    cuts[..length].iter().map(|cut| together(frequencies.share(cut.first_bytes))).product()
}
