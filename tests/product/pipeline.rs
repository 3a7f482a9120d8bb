//! Every stage against the plain model, and programmer syntax against `regex`.

use kleene::{Construction, Expr, Format, Nfa};
use proptest::prelude::*;

use crate::model::{LONGEST, all_words, distinct_states, seeded, terms};

const BOOKS: [Construction; 3] =
    [Construction::Sipser, Construction::Hopcroft, Construction::Dragon];

fn patterns() -> impl Strategy<Value = String> {
    let atoms = [
        "a",
        "é",
        " ",
        r"\n",
        r"\r",
        ".",
        r"\w",
        r"\W",
        "[^a]",
        "(?i:É)",
        r"\p{Ll}",
        "",
        "^",
        "$",
        r"\b",
        r"\B",
        "(?m:^)",
        "(?m:$)",
        "(?Rm:^)",
        "(?Rm:$)",
        r"(?-u:\b)",
        r"\<",
        r"\>",
        r"\b{start-half}",
        r"\b{end-half}",
    ];
    prop::sample::select(atoms.to_vec()).prop_map(String::from).prop_recursive(4, 16, 2, |inner| {
        let repeats = prop::sample::select(&["*", "+", "?", "*?", "{2}", "{0,2}", "{2,}"][..]);
        prop_oneof![
            3 => (inner.clone(), inner.clone()).prop_map(|(a, b)| a + &b),
            1 => (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("({a}|{b})")),
            1 => (inner, repeats).prop_map(|(a, repeat)| format!("({a}){repeat}")),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_stage_has_the_language_of_the_definition(term in terms()) {
        let (expr, words) = (Expr::textbook_over(&term.text(), "ab").unwrap(), term.words());
        let minimal = expr.compile().unwrap();
        for book in BOOKS {
            let nfa = expr.to_nfa(book).unwrap();
            let dfa = nfa.determinize().unwrap();
            for word in all_words("ab", LONGEST) {
                let verdicts = [nfa.accepts(&word), dfa.accepts(&word), minimal.accepts(&word)];
                prop_assert_eq!(verdicts, [words.contains(&word); 3], "{:?} on {:?}", book, word);
            }
            prop_assert_eq!(dfa.minimize().to_table(Format::Csv).unwrap(), minimal.to_table(Format::Csv).unwrap());
        }
    }

    #[test]
    fn the_minimal_dfa_has_one_state_for_each_class_of_states(term in terms()) {
        let expr = Expr::textbook_over(&term.text(), "ab").unwrap();
        let subsets = expr.to_nfa(Construction::Sipser).unwrap().determinize().unwrap();
        prop_assert_eq!(expr.compile().unwrap().state_count(), distinct_states(&subsets.to_table(Format::Json).unwrap()));
    }

    /// Random tables have states that are dead or unreachable, and edges that are missing.
    #[test]
    fn partial_dfas_minimise(rows in prop::collection::vec((any::<bool>(), [0..9usize, 0..9usize]), 7)) {
        let cell = |to: usize| if to < 7 { format!("s{to}") } else { "-".into() };
        let row = |(at, &(accepting, [a, b])): (usize, &(bool, [usize; 2]))| {
            format!("{}{}s{at} {} {}\n", if at == 0 { "->" } else { "" }, if accepting { "*" } else { "" }, cell(a), cell(b))
        };
        let table: String = rows.iter().enumerate().map(row).collect();
        let dfa = Nfa::parse(&format!("a b\n{table}")).unwrap().determinize().unwrap();
        let minimal = dfa.minimize();
        prop_assert_eq!(minimal.state_count(), distinct_states(&dfa.to_table(Format::Json).unwrap()));
        for word in all_words("ab", 7) {
            let end = word.bytes().try_fold(0, |at: usize, c| Some(rows[at].1[usize::from(c - b'a')]).filter(|&to| to < 7));
            prop_assert_eq!(minimal.accepts(&word), end.is_some_and(|end| rows[end].0));
        }
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn programmer_syntax_agrees_with_regex(pattern in patterns()) {
        let (expr, oracle) = (Expr::regex(&pattern).unwrap(), regex::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap());
        let (dfa, nfa) = (expr.compile().unwrap(), expr.to_nfa(Construction::Dragon).unwrap());
        for word in all_words("aé \r\n", 3) {
            prop_assert_eq!([dfa.accepts(&word), nfa.accepts(&word)], [oracle.is_match(&word); 2], "on {:?}", word);
        }
    }
}

#[test]
fn each_book_builds_its_own_number_of_states() {
    let expr = Expr::textbook("(a|b)*abb").unwrap();
    assert_eq!(BOOKS.map(|book| expr.to_nfa(book).unwrap().state_count()), [12, 14, 11]);
}

#[test]
fn a_plain_word_list_means_what_it_does_in_a_group() {
    for list in ["", "|", r"a\.b|a b|é#|\||a-b&~", r"a\/b|\d", "there|here|there"] {
        let [bare, grouped] =
            [list, &format!("({list})")].map(|it| Expr::regex(it).unwrap().compile().unwrap());
        assert_eq!(
            bare.to_table(Format::Json).unwrap(),
            grouped.to_table(Format::Json).unwrap(),
            "{list}"
        );
    }
}
