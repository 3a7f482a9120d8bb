//! Each automaton in `fixtures/automata`, against its description.

use kleene::{Expr, Nfa};

use crate::model::all_words;
use crate::sandbox::{ROOT, Sandbox, kleene};

fn path(name: &str) -> String {
    format!("{ROOT}/fixtures/automata/{name}.fa")
}

#[track_caller]
fn check(name: &str, minimal_states: usize, holds: impl Fn(&str) -> bool) {
    let nfa = Nfa::parse(&std::fs::read_to_string(path(name)).unwrap()).unwrap();
    assert_eq!(nfa.determinize().unwrap().minimize().state_count(), minimal_states);
    all_words("01", 12)
        .iter()
        .for_each(|word| assert_eq!(nfa.accepts(word), holds(word), "{word}"));
}

#[test]
fn ends_in_01() {
    check("ends-in-01", 3, |word| word.ends_with("01"));
    assert!(kleene(&["regex", &path("ends-in-01")]).ok().chars().count() < 30);
}

#[test]
fn contains_101_or_110() {
    check("contains-101-or-110", 5, |word| word.contains("101") || word.contains("110"));
}

#[test]
fn contains_00101() {
    check("contains-00101", 6, |word| word.contains("00101"));
}

#[test]
fn multiples_of_five() {
    check("multiples-of-five", 5, |word| u32::from_str_radix(word, 2).unwrap_or(0) % 5 == 0);
}

#[test]
fn every_block_of_four_contains_01() {
    check("every-four-contain-01", 8, |word| {
        (4..=word.len()).all(|end| word[end - 4..end].contains("01"))
    });
}

#[test]
fn as_many_zeros_on_each_side_modulo_five() {
    check("zeros-mod-five", 11, |word| {
        word.split_once('1').is_some_and(|(n, m)| !m.contains('1') && n.len() % 5 == m.len() % 5)
    });
}

#[test]
fn the_nth_symbol_from_the_end_takes_two_to_the_n_states() {
    check("fourth-from-end", 16, |word| word.chars().nth_back(3) == Some('1'));
    for n in 1..=10 {
        let expr = Expr::textbook(&format!("(0+1)*1(0+1)^{{{}}}", n - 1)).unwrap();
        assert_eq!(expr.compile().unwrap().state_count(), 1 << n);
    }
}

#[test]
fn star_needs_a_new_start_state() {
    let star = kleene(&["combine", "star", &path("star-needs-new-start"), "--stage", "nfa"]).ok();
    Sandbox::new().pipe(&["equiv", "-", "(a*b)*"], star).ok();
    let shortcut = "  a b ε\n->* p  p q -\n* q  - - p";
    assert!(
        Sandbox::new()
            .pipe(&["equiv", "-", "(a*b)*"], shortcut)
            .out
            .contains("the first accepts a,")
    );
}
