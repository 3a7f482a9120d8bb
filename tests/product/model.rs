//! Regular languages by their definitions, sharing nothing with the compiler.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1956), failure_persistence: None, ..Config::default() }
}

#[derive(Clone, Debug)]
pub enum Term {
    Empty,
    Word(&'static str),
    Union(Box<Term>, Box<Term>),
    Concat(Box<Term>, Box<Term>),
    Both(Box<Term>, Box<Term>),
    Minus(Box<Term>, Box<Term>),
    Not(Box<Term>),
    Star(Box<Term>),
    Plus(Box<Term>),
    Power(Box<Term>, usize),
}

pub fn terms() -> impl Strategy<Value = Term> {
    let word = prop::sample::select(&["a", "b", "a", "b", "ab", ""][..]).prop_map(Term::Word);
    prop_oneof![12 => word, 1 => Just(Term::Empty)].prop_recursive(5, 24, 2, |inner| {
        let one = || inner.clone().prop_map(Box::new);
        prop_oneof![
            4 => (one(), one()).prop_map(|(a, b)| Term::Union(a, b)),
            6 => (one(), one()).prop_map(|(a, b)| Term::Concat(a, b)),
            1 => (one(), one()).prop_map(|(a, b)| Term::Both(a, b)),
            1 => (one(), one()).prop_map(|(a, b)| Term::Minus(a, b)),
            1 => one().prop_map(Term::Not),
            3 => one().prop_map(Term::Star),
            1 => one().prop_map(Term::Plus),
            1 => (one(), 0..3usize).prop_map(|(a, n)| Term::Power(a, n)),
        ]
    })
}

impl Term {
    pub fn text(&self) -> String {
        match self {
            Term::Empty => "∅".into(),
            Term::Word(word) => format!("({word})"),
            Term::Union(a, b) => format!("({}+{})", a.text(), b.text()),
            Term::Concat(a, b) => format!("({}{})", a.text(), b.text()),
            Term::Both(a, b) => format!("({}&{})", a.text(), b.text()),
            Term::Minus(a, b) => format!("({}-{})", a.text(), b.text()),
            Term::Not(a) => format!("(~{})", a.text()),
            Term::Star(a) => format!("{}*", a.text()),
            Term::Plus(a) => format!("{}^+", a.text()),
            Term::Power(a, n) => format!("{}^{{{n}}}", a.text()),
        }
    }

    /// Its words of up to [`LONGEST`] symbols.
    pub fn words(&self) -> BTreeSet<String> {
        let empty_word = || BTreeSet::from([String::new()]);
        let star = |body: &BTreeSet<String>| {
            (0..LONGEST).fold(empty_word(), |all, _| &all | &concat(&all, body))
        };
        match self {
            Term::Empty => BTreeSet::new(),
            Term::Word(word) => BTreeSet::from([word.to_string()]),
            Term::Union(a, b) => &a.words() | &b.words(),
            Term::Concat(a, b) => concat(&a.words(), &b.words()),
            Term::Both(a, b) => &a.words() & &b.words(),
            Term::Minus(a, b) => &a.words() - &b.words(),
            Term::Not(a) => &all_words("ab", LONGEST).into_iter().collect() - &a.words(),
            Term::Star(a) => star(&a.words()),
            Term::Plus(a) => concat(&a.words(), &star(&a.words())),
            Term::Power(a, n) => (0..*n).fold(empty_word(), |all, _| concat(&all, &a.words())),
        }
    }
}

pub const LONGEST: usize = 5;

fn concat(left: &BTreeSet<String>, right: &BTreeSet<String>) -> BTreeSet<String> {
    let pairs = left.iter().flat_map(|a| right.iter().map(move |b| (a, b)));
    pairs.filter(|(a, b)| a.len() + b.len() <= LONGEST).map(|(a, b)| format!("{a}{b}")).collect()
}

/// Shortest first, then in the order of `symbols`.
pub fn all_words(symbols: &str, longest: usize) -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|it| symbols.chars().map(move |c| format!("{it}{c}"))).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(longest + 1).flatten().collect()
}

/// The number of classes of equivalent states in a complete DFA, by the table-filling method.
pub fn distinct_states(json: &str) -> usize {
    let dfa: serde_json::Value = serde_json::from_str(json).unwrap();
    let (states, transitions) =
        (dfa["states"].as_array().unwrap(), dfa["transitions"].as_array().unwrap());
    let index =
        |name: &serde_json::Value| states.iter().position(|state| state["name"] == *name).unwrap();
    let mut rows = vec![Vec::new(); states.len()];
    transitions.iter().for_each(|it| rows[index(&it["from"])].push(index(&it["to"])));
    let pairs: Vec<(usize, usize)> =
        (0..states.len()).flat_map(|p| (0..states.len()).map(move |q| (p, q))).collect();
    let mut differ: BTreeSet<_> = pairs
        .iter()
        .copied()
        .filter(|&(p, q)| states[p]["accepting"] != states[q]["accepting"])
        .collect();
    loop {
        let leads_apart = |&(p, q): &(usize, usize)| {
            rows[p].iter().zip(&rows[q]).any(|(&a, &b)| differ.contains(&(a, b)))
        };
        let more: BTreeSet<_> = pairs.iter().copied().filter(leads_apart).collect();
        if more.is_subset(&differ) {
            return (0..states.len()).filter(|&p| (0..p).all(|q| differ.contains(&(p, q)))).count();
        }
        differ.extend(more);
    }
}
