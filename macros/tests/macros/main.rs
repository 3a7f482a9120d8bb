//! The macros as their users meet them.

mod against_logos;
mod cache;
mod derive;
mod regexes;
mod rustc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// Checks texts that are made of these pieces, the same ones in every run.
fn for_random_texts(pieces: &'static [&'static [u8]], check: impl Fn(&[u8])) {
    let seed = RngSeed::Fixed(1);
    let config =
        Config { cases: 1000, rng_seed: seed, failure_persistence: None, ..Config::default() };
    let texts = prop::collection::vec(prop::sample::select(pieces), 0..24);
    let test = |pieces: Vec<&[u8]>| {
        check(&pieces.concat());
        Ok(())
    };
    TestRunner::new(config).run(&texts, test).unwrap();
}
