//! One program that uses the whole API, compiled with each crate under the name `logos`. The rules of
//! the derive are compared in `kleene-macros`.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

#[path = "support"]
mod ours {
    use kleene_lexer as logos;
    pub mod program;
}

#[path = "support"]
#[expect(clippy::duplicate_mod, reason = "that is the test")]
mod theirs {
    use ::logos;
    pub mod program;
}

#[test]
fn every_call_gives_what_it_does_in_logos() {
    let seed = RngSeed::Fixed(1);
    let config =
        Config { cases: 2000, rng_seed: seed, failure_persistence: None, ..Config::default() };
    let long = "a comment that is not closed";
    let pieces = vec!["a", "bc", "1", "22", " ", "\n", "\"", "/", "/*", "*/", long, "é", "€", "?"];
    let texts = prop::collection::vec(prop::sample::select(pieces), 0..16);
    let calls = prop::collection::vec(any::<u8>(), 0..24);
    let test = |(pieces, calls): (Vec<&str>, Vec<u8>)| {
        let text = pieces.concat();
        prop_assert_eq!(ours::program::run(&text, &calls), theirs::program::run(&text, &calls));
        Ok(())
    };
    TestRunner::new(config).run(&(texts, calls), test).unwrap();
}
