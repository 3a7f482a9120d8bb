//! Generated code beside its peers. Sections: `lex`, `derive`, `accepts`, `short`, `find`, `around`, `arms`, `build` and `switch`.

mod arms;
mod around;
mod building;
mod deriving;
#[cfg(feature = "field")]
mod field;
mod inputs;
mod lexing;
mod matching;
mod scratch;
mod searching;
#[path = "../../support/mod.rs"]
mod support;
mod switching;

use std::time::Duration;

const BUDGET: Duration = Duration::from_millis(700);

/// A summary of a stream of tokens or matches. Every contestant must come to the same one.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Digest {
    count: usize,
    sum: usize,
}

impl Digest {
    /// The sum of an engine that only counts.
    const UNKNOWN_SPANS: usize = usize::MAX;

    #[inline(always)]
    fn add(&mut self, kind: usize, start: usize, end: usize) {
        self.count += 1;
        self.sum = self.sum.rotate_left(1) ^ (kind + 3 * start + 5 * end);
    }
}

fn main() {
    let sections: [(&str, fn()); 9] = [
        ("lex", lexing::run),
        ("derive", deriving::run),
        ("accepts", matching::long),
        ("short", matching::short),
        ("find", searching::run),
        ("around", around::run),
        ("arms", arms::run),
        ("build", building::run),
        ("switch", switching::run),
    ];
    sections.into_iter().filter(|(name, _)| support::is_wanted(name)).for_each(|(_, run)| run());
}

/// The best time of each contestant, after checking that they agree.
fn contest<T: PartialEq + std::fmt::Debug>(
    name: &str,
    contestants: &mut [&mut dyn FnMut() -> T],
) -> Vec<f64> {
    let results: Vec<T> = contestants.iter_mut().map(|contestant| contestant()).collect();
    assert!(
        results.iter().all(|result| *result == results[0]),
        "results differ on {name}: {results:?}"
    );
    support::race(BUDGET, contestants)
}

fn speed(bytes: usize, seconds: f64) -> String {
    format!("{:.0}", bytes as f64 / seconds / 1e6)
}

fn ratio(ratio: f64) -> String {
    format!("{ratio:.2}×")
}
