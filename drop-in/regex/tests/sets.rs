//! `regex_set!` beside the `regex` crate's set, and beside each member alone.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

fn texts() -> impl Strategy<Value = String> {
    let pieces = ["a", "b", "ab", " ", "1", "é", "\n", "key=", "needle", "abbababbabbabab"];
    prop::collection::vec(select(pieces.to_vec()), 0..9).prop_map(|pieces| pieces.concat())
}

/// Defines a test of a compiled set, and of the same set made at run time.
macro_rules! agree {
    ($test:ident, $($module:ident)?, $as_haystack:ident, [$($pattern:literal),+]) => {
        proptest! {
            #![proptest_config(Config {
                cases: 100,
                rng_seed: RngSeed::Fixed(1956),
                failure_persistence: None,
                ..Config::default()
            })]

            #[test]
            fn $test(text in texts()) {
                use kleene_regex::$($module::)?{RegexSet, regex_set};
                use regex$(::$module)? as theirs;
                use std::sync::LazyLock;

                const PATTERNS: &[&str] = &[$($pattern),+];
                static DYNAMIC: LazyLock<RegexSet> = LazyLock::new(|| RegexSet::new(PATTERNS).unwrap());
                static SET: LazyLock<theirs::RegexSet> = LazyLock::new(|| theirs::RegexSet::new(PATTERNS).unwrap());
                static ALONE: LazyLock<Vec<theirs::Regex>> =
                    LazyLock::new(|| PATTERNS.iter().map(|it| theirs::Regex::new(it).unwrap()).collect());
                static JOINED: LazyLock<theirs::Regex> =
                    LazyLock::new(|| theirs::Regex::new(&PATTERNS.join("|")).unwrap());

                let middle = (text.len() / 2..).find(|&at| text.is_char_boundary(at)).unwrap();
                let text = text.$as_haystack();
                let first = SET.matches(text).iter().next().map(|member| {
                    let groups = ALONE[member].captures(text).unwrap();
                    (member, Vec::from_iter(groups.iter().map(|it| Some(it?.range()))))
                });
                let all = Vec::from_iter(JOINED.find_iter(text).map(|found| {
                    let is_found = |it: &theirs::Regex| it.find_at(text, found.start()) == Some(found);
                    (ALONE.iter().position(is_found).unwrap(), found.range())
                }));
                for ours in [regex_set![$($pattern),+], &DYNAMIC] {
                    prop_assert_eq!(ours.patterns(), PATTERNS);
                    for start in [0, middle, text.len()] {
                        prop_assert_eq!(ours.is_match_at(text, start), SET.is_match_at(text, start));
                        prop_assert_eq!(Vec::from_iter(ours.matches_at(text, start)), Vec::from_iter(SET.matches_at(text, start)));
                    }
                    let our_first = ours.first(text).map(|(member, groups)| {
                        (member, Vec::from_iter(groups.iter().map(|it| Some(it?.range()))))
                    });
                    prop_assert_eq!(&our_first, &first);
                    prop_assert_eq!(&Vec::from_iter(ours.find_iter(text).map(|(member, it)| (member, it.range()))), &all);
                }
            }
        }
    };
}

agree!(a_small_set_agrees,, as_str, ["ab(b)?", r"\b(?<n>\d+)$", "^é|b ", "1*"]);
agree!(a_set_over_bytes_agrees, bytes, as_bytes, [r"(?-u:\xA9)", "(a+)(b+?)", "(?m:^)1"]);
agree!(
    a_set_too_large_for_one_dfa_agrees,,
    as_str,
    [r"key=(\w+)", "needle.{0,20}(1)", "([ab]*)a[ab]{13}", r"(\w+) needle", r"\d\s"]
);
