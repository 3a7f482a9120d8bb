//! Chooses a *window*: a few bytes that every match must have, so that a search can skip to them.
//!
//! [`cuts`] and [`alternatives`] find the places that every match passes, [`bytes`] what can follow each,
//! and [`probes`] or [`nibbles`] the cheapest test for that. The place with the least estimated cost wins, and
//! [`required`] keeps a few others in reserve.

mod alternatives;
mod bytes;
pub mod clauses;
mod cuts;
mod lead;
pub mod nibbles;
mod probes;
mod required;

use bytes::{Explorer, Window};
use cuts::Cut;
use kleene_runtime::search::buckets::PLACES;
use kleene_runtime::search::windows::WINDOW;
use kleene_runtime::search::{self, Starts};
use kleene_runtime::tabled::probing::{self, FOLDING};
use lead::Lead;
use nibbles::Nibbles;
use probes::{Probe, Prober};
use required::Required;

use crate::automata::StateId;
use crate::automata::ordered::OrderedNfa;
use crate::codegen::byte_set::ByteSet;
use crate::codegen::plan::arena::Arena;
use crate::codegen::plan::frequency::Frequencies;

/// The most alternatives that are tested apart.
const MOST_BRANCHES: usize = 16;
/// The most places inside a match that are looked at closely.
const MOST_CUTS: usize = 24;
/// The most choices whose alternatives are cut apart.
const MOST_CHOICES: usize = 3;

// Rough costs in cycles. Only their ratios matter.
const COST_OF_A_HIT: f64 = 45.0;
const COST_OF_BUCKETS: f64 = 1.3;
/// With a cost for each byte below this, the speed of memory sets the pace.
const CHEAP: f64 = 0.1;

/// The matches for each byte that are assumed, however rare their bytes. A lead with no bound costs each of them.
const MATCHES: f64 = 0.0005;

/// With more windows than this for each byte, finding them is not worth a call.
const DENSE: f64 = 0.001;

/// What a search's other work costs, in cycles.
#[derive(Clone, Copy)]
pub struct Costs {
    /// One vector instruction, for each byte.
    pub operation: f64,
    /// Whether those may include shuffles.
    pub has_shuffles: bool,
    /// One character, to the automaton.
    pub step: f64,
}

impl Costs {
    /// That of backing up from a window, and scanning from there.
    fn of_a_hit(self, lead: &Lead, frequencies: &Frequencies) -> f64 {
        let backing_up =
            if lead.is_empty() { 0.0 } else { 2.0 + 1.5 * lead.expected_length(frequencies) };
        COST_OF_A_HIT + (2.0 + backing_up) * self.step
    }
}

enum Test {
    /// A window passes all the probes of some branch.
    Probes(Vec<Vec<Probe>>),
    /// The table of `runtime/src/search/buckets.rs`.
    Buckets(Box<[u64; 256]>),
}

pub struct Windows {
    test: Test,
    /// The fewest bytes from the start of a window to the end of its match.
    shortest: usize,
    /// How many bytes a window starts before its match, where a look-behind tells what they are.
    behind: usize,
    lead: Option<Lead>,
    /// The fewest bytes in the lead.
    fewest_before: usize,
    /// With vector code, a quicker test for the processors that can make it.
    pub nibbles: Option<Vec<Nibbles>>,
    /// Whether most blocks are likely to have one.
    pub are_dense: bool,
    required: Vec<Required>,
    /// Cycles for each byte searched.
    cost: f64,
}

impl Windows {
    /// There are none if the pattern can match the empty string, or nearly any byte could start it.
    pub fn choose(nfa: &OrderedNfa, frequencies: &Frequencies, costs: Costs) -> Option<Windows> {
        let (mut explorer, mut prober) =
            (Explorer::new(nfa), Prober::new(frequencies, costs.operation));
        let cuts = cuts::find(nfa, OrderedNfa::START, &mut explorer);
        let mut best = Windows::at(cuts.first()?, &[], &mut explorer, &mut prober, costs)?;
        let behind = explorer.window_behind();
        if !behind.is_empty() {
            best = best
                .or_cheaper(Windows::at(&cuts[0], &behind, &mut explorer, &mut prober, costs), 1.0);
        }
        if best.cost > CHEAP {
            let mut inner: Vec<_> =
                cuts[1..].iter().map(|cut| (frequencies.share(cut.first_bytes), cut)).collect();
            inner.sort_by(|a, b| a.0.total_cmp(&b.0));
            for (_, cut) in inner.iter().take(MOST_CUTS) {
                best =
                    best.or_cheaper(Windows::at(cut, &[], &mut explorer, &mut prober, costs), 1.0);
            }
        }
        for choice in cuts.iter().filter(|cut| cut.is_fork).take(MOST_CHOICES) {
            if best.cost > CHEAP
                && let Some(cut) =
                    alternatives::cut_across(choice, nfa, &mut explorer, frequencies, costs)
            {
                // Any one alternative's window may be common in a text, so a small gain is not worth it.
                best =
                    best.or_cheaper(Windows::at(&cut, &[], &mut explorer, &mut prober, costs), 2.0);
            }
        }
        best.required = required::choose(&cuts, &best.test, frequencies);
        let passes_anything =
            matches!(&best.test, Test::Probes(branches) if branches.iter().any(Vec::is_empty));
        (!passes_anything).then_some(best)
    }

    pub fn starts<'a>(&self, arena: &'a Arena) -> Starts<'a> {
        match &self.lead {
            Some(lead) => Starts::BeforeWindow(lead.lowered(arena, self.fewest_before)),
            None => Starts::AtWindow,
        }
    }

    pub fn test<'a>(&self, arena: &'a Arena) -> probing::Windows<'a> {
        let probe = |Probe { offset, folds, ranges, .. }: &Probe| {
            probing::Probe(*offset, if *folds { FOLDING } else { 0 }, arena.copy(ranges))
        };
        let branch = |probes: &Vec<Probe>| arena.list(probes.iter().map(probe));
        let test = match &self.test {
            Test::Probes(branches) => {
                probing::Test::Probes(arena.list(branches.iter().map(branch)))
            }
            Test::Buckets(misfits) => probing::Test::Buckets(arena.value(**misfits)),
        };
        probing::Windows { test, shortest: self.shortest, behind: self.behind }
    }

    pub fn required<'a>(&self, arena: &'a Arena) -> &'a [search::required::Required<'a>] {
        arena.list(self.required.iter().map(|Required { bytes, reach }| {
            search::required::Required(arena.copy(&bytes.pairs()), reach.unwrap_or(usize::MAX))
        }))
    }

    /// `other`, if it is more than this many `times` as cheap.
    fn or_cheaper(self, other: Option<Windows>, times: f64) -> Windows {
        other.filter(|other| times * other.cost < self.cost).unwrap_or(self)
    }

    /// The best of testing each alternative apart, testing them all as one, and the ways between.
    /// Each window starts with the bytes `behind` the cut.
    fn at(
        cut: &Cut,
        behind: &[ByteSet],
        explorer: &mut Explorer,
        prober: &mut Prober,
        costs: Costs,
    ) -> Option<Windows> {
        let mut by_first_byte = Vec::new();
        for reader in explorer.readers(&cut.states)? {
            by_first_byte.push((explorer.first_bytes(reader).first(), reader));
        }
        by_first_byte.sort_by_key(|&(first_byte, _)| first_byte);
        let readers: Vec<StateId> = by_first_byte.into_iter().map(|(_, reader)| reader).collect();
        let alike = readers.chunks(readers.len().div_ceil(MOST_BRANCHES).max(1));
        let mut windows: Vec<_> = alike.map(|readers| explorer.window(readers)).collect();
        windows.retain(|window| !window.is_empty());
        windows.dedup();
        let shortest = windows.iter().map(Vec::len).min()?.max(cut.characters_left) + behind.len();
        for window in &mut windows {
            *window = behind.iter().chain(&*window).copied().take(WINDOW).collect();
        }
        let per_hit = costs.of_a_hit(&cut.lead, prober.frequencies);
        let eight: Vec<_> = windows.chunks(windows.len().div_ceil(8)).map(merged).collect();
        let shuffled = (costs.has_shuffles && eight.len() > 1)
            .then(|| nibbles::choose(&eight, prober.frequencies, costs, per_hit));
        let (mut test, mut hits) = buckets(&eight, prober.frequencies);
        let mut cost = COST_OF_BUCKETS + hits * per_hit;
        loop {
            let (branches, costs): (Vec<Vec<Probe>>, Vec<f64>) =
                windows.iter().map(|it| prober.choose(it, per_hit)).unzip();
            if costs.iter().sum::<f64>() < cost {
                hits = branches.iter().map(|probes| probes::hits(probes)).sum();
                (test, cost) = (Test::Probes(branches), costs.iter().sum());
            }
            if windows.len() == 1 {
                break;
            }
            windows = windows.chunks(2).map(merged).collect();
        }
        let nibbles = shuffled.filter(|(_, quicker)| *quicker < cost);
        let unbounded = cut.lead.unbounded().expected_length(prober.frequencies);
        let backing_up = MATCHES * unbounded * costs.step;
        Some(Windows {
            test,
            shortest,
            behind: behind.len(),
            lead: Some(&cut.lead).filter(|lead| !lead.is_empty()).cloned(),
            fewest_before: cut.characters_before,
            cost: backing_up + nibbles.as_ref().map_or(cost, |(_, cost)| *cost),
            nibbles: nibbles.map(|(nibbles, _)| nibbles),
            are_dense: hits > DENSE,
            required: Vec::new(),
        })
    }
}

/// A bucket for each of up to eight windows, and the share of a text that passes.
fn buckets(windows: &[Window], frequencies: &Frequencies) -> (Test, f64) {
    let (mut misfits, mut hits) = (Box::new([(1 << (8 * PLACES)) - 1; 256]), 0.0);
    for (bucket, window) in windows.iter().enumerate() {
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
    let either = |a: Window, b: Window| a.iter().zip(b).map(|(&a, b)| a | b).collect::<Vec<_>>();
    windows.iter().cloned().reduce(either).unwrap_or_default()
}
