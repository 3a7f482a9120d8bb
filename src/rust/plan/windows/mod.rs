//! Chooses a *window*: a few bytes that every match must have, so that a search can skip to them.
//!
//! [`cuts`] finds the places that every match passes, [`bytes`] what can follow each, and [`probes`]
//! the cheapest test for that. The place with the least estimated cost wins.

mod bytes;
mod cuts;
pub(in crate::rust) mod lead;
pub(in crate::rust) mod probes;

use super::frequency::Frequencies;
use crate::automata::StateId;
use crate::automata::ordered::OrderedNfa;
use crate::collect::CollectVec;
use crate::rust::byte_set::ByteSet;
use crate::sorted;
use bytes::{Explorer, Window};
use cuts::Cut;
use kleene_runtime::search::buckets::PLACES;
use lead::Lead;
pub(in crate::rust) use probes::Probe;
use probes::Prober;

/// The most alternatives that are tested apart.
const MOST_BRANCHES: usize = 16;
/// The most places inside a match that are looked at closely.
const MOST_CUTS: usize = 24;

// Rough costs in cycles. Only their ratios matter.
const COST_OF_A_HIT: f64 = 45.0;
const COST_OF_BUCKETS: f64 = 1.3;
/// With a cost for each byte below this, the speed of memory sets the pace.
const CHEAP: f64 = 0.1;

/// With more windows than this for each byte, finding them is not worth a call.
const DENSE: f64 = 0.0005;

/// What a search's other work costs, in cycles.
#[derive(Clone, Copy)]
pub(in crate::rust) struct Costs {
    /// One vector instruction, for each byte.
    pub operation: f64,
    /// One character, to the automaton.
    pub step: f64,
}

pub(in crate::rust) enum Test {
    /// A window passes all the probes of some branch.
    Probes(Vec<Vec<Probe>>),
    /// The table of `runtime/src/search/buckets.rs`.
    Buckets(Box<[u64; 256]>),
}

pub(in crate::rust) struct Windows {
    pub test: Test,
    /// The fewest bytes from the start of a window to the end of its match.
    pub shortest: usize,
    pub lead: Option<Lead>,
    /// Whether most blocks are likely to have one.
    pub are_dense: bool,
    /// Cycles for each byte searched.
    cost: f64,
}

impl Windows {
    /// There are none if the pattern can match the empty string, or nearly any byte could start it.
    pub fn choose(nfa: &OrderedNfa, frequencies: &Frequencies, costs: Costs) -> Option<Windows> {
        let (mut explorer, mut prober) =
            (Explorer::new(nfa), Prober::new(frequencies, costs.operation));
        let mut cuts = cuts::find(nfa, &mut explorer).into_iter();
        let mut best = Windows::at(&cuts.next()?, &mut explorer, &mut prober, costs)?;
        if best.cost > CHEAP {
            let rarity = |cut: Cut| (frequencies.share(explorer.first_bytes(cut.state)), cut);
            let mut ranked: Vec<(f64, Cut)> = cuts.map(rarity).collect_vec();
            sorted::sort_by(&mut ranked, |a, b| a.0.total_cmp(&b.0));
            for (_, cut) in ranked.iter().take(MOST_CUTS) {
                let inner = Windows::at(cut, &mut explorer, &mut prober, costs);
                best = inner.filter(|inner| inner.cost < best.cost).unwrap_or(best);
            }
        }
        let passes_anything =
            matches!(&best.test, Test::Probes(branches) if branches.iter().any(Vec::is_empty));
        (!passes_anything).then_some(best)
    }

    /// The best of testing each alternative apart, testing them all as one, and the ways between.
    fn at(
        cut: &Cut,
        explorer: &mut Explorer,
        prober: &mut Prober,
        costs: Costs,
    ) -> Option<Windows> {
        let mut by_first_byte = Vec::new();
        for reader in explorer.readers(&[cut.state])? {
            by_first_byte.push((explorer.first_bytes(reader).first(), reader));
        }
        sorted::sort_by_key(&mut by_first_byte, |&(first_byte, _)| first_byte);
        let readers: Vec<StateId> =
            by_first_byte.into_iter().map(|(_, reader)| reader).collect_vec();
        let alike = readers.chunks(readers.len().div_ceil(MOST_BRANCHES).max(1));
        let mut windows = alike.map(|readers| explorer.window(readers)).collect_vec();
        windows.retain(|window| !window.is_empty());
        windows.dedup();
        let shortest = windows.iter().map(Vec::len).min()?.max(cut.characters_left);
        let lead = Some(&cut.lead).filter(|lead| !lead.is_empty());
        let steps =
            2.0 + lead.map_or(0.0, |lead| 2.0 + 1.5 * lead.expected_length(prober.frequencies));
        let per_hit = COST_OF_A_HIT + steps * costs.step;
        let (mut test, mut hits) = buckets(&windows, prober.frequencies);
        let mut cost = COST_OF_BUCKETS + hits * per_hit;
        loop {
            let (branches, costs): (Vec<Vec<Probe>>, Vec<f64>) =
                windows.iter().map(|it| prober.choose(it, per_hit)).unzip();
            if costs.iter().sum::<f64>() < cost {
                hits = branches.iter().map(|probes| probes::hits(probes)).sum();
                (test, cost) = (Test::Probes(branches), costs.iter().sum());
            }
            if windows.len() == 1 {
                return Some(Windows {
                    test,
                    shortest,
                    lead: lead.cloned(),
                    are_dense: hits > DENSE,
                    cost,
                });
            }
            windows = windows.chunks(2).map(merged).collect_vec();
        }
    }
}

/// The windows in eight buckets, and the share of a text that passes.
fn buckets(windows: &[Window], frequencies: &Frequencies) -> (Test, f64) {
    let (mut misfits, mut hits) = (Box::new([(1 << (8 * PLACES)) - 1; 256]), 0.0);
    for (bucket, window) in windows.chunks(windows.len().div_ceil(8)).map(merged).enumerate() {
        let mut share = 1.0;
        for place in 0..PLACES {
            let bytes = window.get(place).copied().unwrap_or(ByteSet::range(0, u8::MAX));
            bytes.bytes().for_each(|byte| {
                misfits[usize::from(byte)] &= !(1 << (8 * (PLACES - 1 - place) + bucket))
            });
            share *= if place == 0 {
                frequencies.share(bytes)
            } else {
                probes::together(frequencies.share(bytes))
            };
        }
        hits += share;
    }
    (Test::Buckets(misfits), hits)
}

fn merged(windows: &[Window]) -> Window {
    let either = |a: Window, b: Window| a.iter().zip(b).map(|(&a, b)| a | b).collect_vec();
    windows.iter().cloned().reduce(either).unwrap_or_default()
}
