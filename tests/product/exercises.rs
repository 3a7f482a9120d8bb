//! The textbook commands against the plain model.

use std::collections::BTreeSet;

use kleene::Nfa;
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::model::{LONGEST, Term, all_words, seeded, terms};
use crate::sandbox::{Sandbox, kleene};

fn json_of(arguments: &[&str]) -> Value {
    serde_json::from_str(
        &kleene(&[arguments, &["--alphabet", "ab", "--format", "json"]].concat()).out,
    )
    .unwrap()
}

fn in_order(words: &BTreeSet<String>) -> Vec<String> {
    all_words("ab", LONGEST).into_iter().filter(|word| words.contains(word)).collect()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn words_and_counts(term in terms()) {
        let expected = in_order(&term.words());
        prop_assert_eq!(json_of(&["words", &term.text(), "--limit", &expected.len().to_string()]), json!(expected));
        let count = |length| expected.iter().filter(|word| word.len() == length).count().to_string();
        let info = json_of(&["info", &term.text(), "--length", &LONGEST.to_string()]);
        prop_assert_eq!(&info["counts"], &json!((0..=LONGEST).map(count).collect::<Vec<_>>()));
    }

    #[test]
    fn a_counterexample_is_the_first_in_order(a in terms(), b in terms()) {
        for (command, differing) in [("equiv", &a.words() ^ &b.words()), ("subset", &a.words() - &b.words())] {
            let report = json_of(&[command, &a.text(), &b.text()]);
            let witness = report["witness"].as_str().filter(|word| word.len() <= LONGEST);
            prop_assert_eq!(witness.map(String::from), in_order(&differing).into_iter().next());
            if let Some(word) = witness {
                prop_assert_eq!(report["accepted_by"] == "first", a.words().contains(word));
            }
        }
    }

    #[test]
    fn state_elimination_keeps_the_language(term in terms()) {
        let table = kleene(&["table", &term.text(), "--alphabet", "ab"]).ok();
        let expression = Sandbox::new().pipe(&["regex", "-"], table).out;
        prop_assert_eq!(&json_of(&["equiv", &term.text(), &expression])["holds"], true, "{}", expression);
    }

    #[test]
    fn a_trace_accepts_by_a_path_exactly_when_it_should(term in terms(), word in "[ab]{0,5}") {
        let trace = json_of(&["trace", &term.text(), &word]);
        prop_assert_eq!(trace["sets"].as_array().unwrap().len(), word.len() + 1);
        prop_assert_eq!([trace["accepted"] == true, trace["path"].is_array()], [term.words().contains(&word); 2]);
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn each_construction_gives_its_language(a in terms(), b in terms()) {
        let (texts, reversed) = ([a.text(), b.text()], a.words().iter().map(|it| it.chars().rev().collect()).collect());
        let (a, b) = (|| Box::new(a.clone()), || Box::new(b.clone()));
        let operations = [
            ("union", 2, Term::Union(a(), b()).words()),
            ("intersection", 2, Term::Both(a(), b()).words()),
            ("difference", 2, Term::Minus(a(), b()).words()),
            ("concat", 2, Term::Concat(a(), b()).words()),
            ("complement", 1, Term::Not(a()).words()),
            ("star", 1, Term::Star(a()).words()),
            ("reverse", 1, reversed),
        ];
        for (operation, arity, expected) in operations {
            for stage in ["nfa", "dfa", "min"] {
                let mut arguments = vec!["combine", operation, "--alphabet", "ab", "--stage", stage];
                arguments.extend(texts[..arity].iter().map(String::as_str));
                let result = Nfa::parse(&kleene(&arguments).ok()).unwrap();
                let accepted: BTreeSet<String> = all_words("ab", LONGEST).into_iter().filter(|it| result.accepts(it)).collect();
                prop_assert_eq!(&accepted, &expected, "{} at {}", operation, stage);
            }
        }
    }
}

#[test]
fn expressions_read_back_whatever_their_symbols() {
    for operand in [
        r#""e"ps+"U"*"+""ε"" ""#,
        r"/[\w.]+@\/|\n?[^a]/",
        "/a{0}/",
        "∅",
        r#""lambda""#,
        r#"a+"e"+"r1""#,
        r#""letter"(0+"or")"#,
    ] {
        let expression = kleene(&["regex", operand]).out;
        kleene(&["table", &expression]).ok();
        assert_eq!(
            kleene(&["equiv", operand, &expression]).status,
            0,
            "{operand} became {expression}"
        );
    }
}

#[test]
fn a_short_counterexample_is_found_where_the_dfa_is_too_large() {
    assert_eq!(json_of(&["equiv", "(a+b)*a(a+b)^{39}", "(a+b)*a(a+b)^{39} + bb"])["witness"], "bb");
}

#[test]
fn counts_are_exact_past_a_machine_word() {
    assert_eq!(json_of(&["info", "(a+b)^{70}"])["words"], (1u128 << 70).to_string());
}
