//! Chooses which bytes of a window to test, and how loosely.

use std::rc::Rc;

use hashbrown::HashMap;

use crate::codegen::byte_set::ByteSet;
use crate::codegen::plan::frequency::Frequencies;

const MOST_RANGES: usize = 8;
const MOST_PROBES: usize = 16;
/// Sets with a larger share than this are taken to be independent.
const COMMON: f64 = 0.3;
/// However rare a byte is in prose, some texts are full of it. So one probe is taken to pass this share.
const LEAST_FOR_ONE: f64 = 0.002;

/// A test of one byte of a window. It may let through more than a match could have there.
#[derive(Clone)]
pub struct Probe {
    pub offset: usize,
    /// Whether the bit in which upper and lower case differ is set first.
    pub folds: bool,
    /// The byte must be in one of these, which may wrap round.
    pub ranges: Vec<(u8, u8)>,
    /// The share of a text that passes.
    share: f64,
    /// How many times as many pass, of the bytes that have the right place in a character.
    gain_in_step: f64,
}

impl Probe {
    /// The bytes that pass.
    pub(super) fn passing(&self) -> ByteSet {
        let range = |all: ByteSet, &(low, high): &(u8, u8)| all | ByteSet::range(low, high);
        unfolded(self.ranges.iter().fold(ByteSet::default(), range), self.folds)
    }

    /// Vector instructions, with the load and the joining to other probes.
    fn operations(&self) -> f64 {
        let tests: usize =
            self.ranges.iter().map(|(low, high)| if low == high { 2 } else { 4 }).sum();
        (1 + usize::from(self.folds) + tests) as f64
    }

    /// The share that passes, of the windows that pass `others`. Rare bytes that stand together go
    /// together far more often than chance would have it.
    fn share_after(&self, others: &[Probe]) -> f64 {
        // Once one byte beyond ASCII has passed, it is known where the characters begin.
        let is_in_step = others.iter().any(|other| other.gain_in_step > 1.0);
        let share = if is_in_step { (self.share * self.gain_in_step).min(1.0) } else { self.share };
        match others.iter().map(|other| other.offset.abs_diff(self.offset)).min() {
            None => share,
            Some(..=1) if share <= COMMON => share.sqrt() * share.sqrt().sqrt().sqrt(),
            Some(_) => together(share),
        }
    }
}

/// The share of a byte, near others that have passed. Only square roots are the same on every machine.
pub(super) fn together(share: f64) -> f64 {
    if share > COMMON { share } else { share.sqrt() * share.sqrt().sqrt() }
}

pub(super) struct Prober<'a> {
    pub frequencies: &'a Frequencies,
    cost_of_operation: f64,
    tests: HashMap<ByteSet, Rc<[Probe]>>,
}

impl<'a> Prober<'a> {
    pub fn new(frequencies: &'a Frequencies, cost_of_operation: f64) -> Self {
        Prober { frequencies, cost_of_operation, tests: HashMap::new() }
    }

    /// The probes for a window, and their cost for each byte of text with that of what passes them.
    pub fn choose(&mut self, window: &[ByteSet], per_hit: f64) -> (Vec<Probe>, f64) {
        let mut options: Vec<Probe> = Vec::new();
        for (offset, &bytes) in window.iter().enumerate() {
            options.extend(self.tests(bytes).iter().map(|test| Probe { offset, ..test.clone() }));
        }
        let mut chosen: Vec<Probe> = Vec::new();
        let mut hits = 1.0;
        // First those that rule out most for each instruction, for as long as another pays.
        while chosen.len() < MOST_PROBES {
            let is_free = |probe: &&Probe| chosen.iter().all(|it| it.offset != probe.offset);
            let feared = if chosen.len() == 1 { LEAST_FOR_ONE.max(hits) } else { hits };
            let pays = |probe: &&Probe| {
                feared * (1.0 - probe.share_after(&chosen)) * per_hit
                    > probe.operations() * self.cost_of_operation
            };
            let worth = |probe: &Probe| surprise(probe.share_after(&chosen)) / probe.operations();
            let candidates = options.iter().filter(is_free).filter(pays).map(|it| (worth(it), it));
            let Some((_, best)) = candidates.rev().max_by(|a, b| a.0.total_cmp(&b.0)) else {
                break;
            };
            hits *= best.share_after(&chosen);
            chosen.push(best.clone());
        }
        // Then a tighter test of the same byte, wherever that pays.
        let mut least = self.cost(&chosen, per_hit);
        for option in options {
            let Some(place) = chosen.iter().position(|it| it.offset == option.offset) else {
                continue;
            };
            let old = std::mem::replace(&mut chosen[place], option);
            match self.cost(&chosen, per_hit) {
                cost if cost < least => least = cost,
                _ => chosen[place] = old,
            }
        }
        (chosen, least)
    }

    fn cost(&self, probes: &[Probe], per_hit: f64) -> f64 {
        probes.iter().map(Probe::operations).sum::<f64>() * self.cost_of_operation
            + hits(probes) * per_hit
    }

    /// The tests that all of `bytes` pass: with and without folding, in one range or a few.
    fn tests(&mut self, bytes: ByteSet) -> Rc<[Probe]> {
        let frequencies = self.frequencies;
        let covers = |folds| covers(bytes, folds, frequencies);
        self.tests
            .entry(bytes)
            .or_insert_with(|| [false, true].into_iter().flat_map(covers).collect())
            .clone()
    }
}

/// The share of windows that pass all the probes.
pub(super) fn hits(probes: &[Probe]) -> f64 {
    (0..probes.len()).map(|at| probes[at].share_after(&probes[..at])).product()
}

/// Covers `bytes` with ranges, by leaving out ever more of the commonest gaps between them.
fn covers(bytes: ByteSet, folds: bool, frequencies: &Frequencies) -> Vec<Probe> {
    let tested: ByteSet =
        if folds { bytes.bytes().map(|byte| byte | 0x20).collect() } else { bytes };
    let gain_in_step = match bytes.first() {
        Some(0xC0..) => 3.0,
        Some(0x80..) => 1.5,
        _ => 1.0,
    };
    let members = tested.ranges();
    let gap_after = |at: usize| {
        let (low, high) = (
            members[at].end().wrapping_add(1),
            members[(at + 1) % members.len()].start().wrapping_sub(1),
        );
        (!tested.contains(low))
            .then(|| (frequencies.weight(unfolded(ByteSet::range(low, high), folds)), low, high))
    };
    let mut gaps: Vec<(f64, u8, u8)> =
        (0..members.len()).filter_map(gap_after).filter(|gap| gap.0 > 0.0).collect();
    gaps.sort_by(|a, b| b.0.total_cmp(&a.0));
    let cover = |count: usize| {
        let mut left_out = gaps[..count].to_vec();
        left_out.sort_unstable_by_key(|&(_, low, _)| low);
        let between = |at: usize| {
            (left_out[at].2.wrapping_add(1), left_out[(at + 1) % count].1.wrapping_sub(1))
        };
        let ranges: Vec<(u8, u8)> = (0..count).map(between).collect();
        let probe = Probe { offset: 0, folds, ranges, share: 1.0, gain_in_step };
        Probe { share: frequencies.share(probe.passing()), ..probe }
    };
    (1..=gaps.len().min(MOST_RANGES)).map(cover).collect()
}

/// The bytes that are in `set`, once a probe that `folds` has folded them.
fn unfolded(set: ByteSet, folds: bool) -> ByteSet {
    let both_cases = set.bytes().filter(|byte| byte & 0x20 != 0).flat_map(|it| [it, it ^ 0x20]);
    if folds { both_cases.collect() } else { set }
}

/// Nearly the logarithm of `1 / share`.
fn surprise(share: f64) -> f64 {
    64.0 * (1.0 - (0..6).fold(share, |root, _| root.sqrt()))
}
