//! JFLAP's files: what we make of its users' labels, and what it will make of ours.

use std::collections::BTreeSet;

use crate::model::all_words;
use crate::sandbox::{Sandbox, kleene};

fn one_transition(label: &str) -> Sandbox {
    let states = "<state id='0'><x>10.5</x><y>20</y><initial/></state>\
        <state id='1'><x>300</x><y>7</y><final/></state>";
    let transition =
        format!("<transition><from>0</from><to>1</to><read>{label}</read></transition>");
    Sandbox::new()
        .with("m.jff", format!("<structure><type>fa</type>{states}{transition}</structure>"))
}

#[test]
fn a_label_that_jflap_would_read_otherwise_says_so() {
    let cases = [
        ("0 ", "/0/", "spaces"),
        ("  ", "//", "spaces"),
        (" ", "/ /", "symbol space"),
        (":=", "/:=/", "as in JFLAP"),
        ("0|1", "/[01]/", "one string"),
        ("0-9", "/[0-9]/", "needs brackets"),
        ("[a-z0-9]", "/[a-z0-9]/", "only one range"),
        ("[abc]", "/[a-c]/", "only one range"),
        ("eps", "//", "as symbols"),
    ];
    for (label, meaning, warning) in cases {
        let run = one_transition(label).run(&["equiv", "m.jff", meaning]);
        assert!(run.status == 0 && run.err.contains(warning), "{label}: {}{}", run.out, run.err);
    }
    for (label, meaning) in
        [("\n  ab\n", "/ab/"), ("[a-z]", "/[a-z]/"), ("+", r"/\+/"), (",", "/,/")]
    {
        one_transition(label).run(&["equiv", "m.jff", meaning]).ok();
    }
    for label in ["b + ab*", "a b", "(0+1)"] {
        one_transition(label).run(&["table", "m.jff"]).fails_with(&["could be an expression"]);
    }
}

#[test]
fn an_automaton_shown_as_given_keeps_its_positions() {
    let written =
        one_transition("a").run(&["table", "m.jff", "--stage", "nfa", "--format", "jff"]).ok();
    assert!(
        written.contains("<x>10.5</x><y>20.0</y>") && written.contains("<x>300.0</x><y>7.0</y>")
    );
}

/// Whether JFLAP 7 accepts a word. It reads UTF-16, takes a label with `[` for a range, and follows
/// ε-moves only at the start and after other labels.
fn jflap_accepts(file: &str, word: &str) -> bool {
    let document = roxmltree::Document::parse(file).unwrap();
    let all = |tag: &'static str| document.descendants().filter(move |node| node.has_tag_name(tag));
    let marked = |tag| all(tag).map(|mark| mark.parent().unwrap().attribute("id").unwrap());
    let mut transitions = Vec::new();
    for transition in all("transition") {
        let parts = Vec::from_iter(transition.children().map(|part| part.text().unwrap_or("")));
        transitions.push((parts[0], parts[1], Vec::from_iter(parts[2].encode_utf16())));
    }
    let word = Vec::from_iter(word.encode_utf16());
    let mut pending = Vec::from_iter(marked("initial").map(|state| (state, 0, true)));
    let mut seen = BTreeSet::new();
    while let Some((state, at, follows_epsilon)) = pending.pop() {
        if !seen.insert((state, at, follows_epsilon)) {
            continue;
        }
        for (_, to, label) in transitions.iter().filter(|(from, ..)| *from == state) {
            if let Some(bracket) = label.iter().position(|&unit| unit == u16::from(b'[')) {
                let range = label[bracket + 1]..=label[bracket + 3];
                pending.extend(
                    word.get(at).filter(|unit| range.contains(unit)).map(|_| (*to, at + 1, false)),
                );
            } else if word[at..].starts_with(label) && (follows_epsilon || !label.is_empty()) {
                pending.push((to, at + label.len(), true));
            }
        }
    }
    seen.iter().any(|&(state, at, _)| at == word.len() && marked("final").any(|it| it == state))
}

#[test]
fn jflap_reads_what_we_write_as_we_do() {
    for pattern in [r"\s", r"[0-9]+a", r"\[*a?", "[^a]*a", "(λ|😀)+", r"[\x00-\x20]|\p{Greek}+"]
    {
        let dfa = kleene::Expr::regex(pattern).unwrap().compile().unwrap();
        for stage in ["nfa", "min"] {
            let file = kleene(&["table", "-E", pattern, "--stage", stage, "--format", "jff"]).out;
            let again = kleene::Nfa::parse(&file).unwrap();
            for word in all_words("a7[\\ \tλ😀\u{B}", 2) {
                assert_eq!(again.accepts(&word), dfa.accepts(&word), "{pattern} on {word:?}");
                let may_be_lost = file.contains("kleene-range") && word.contains(['\u{B}', '😀']);
                let verdicts = [jflap_accepts(&file, &word), dfa.accepts(&word)];
                let is_lost = may_be_lost && verdicts == [false, true];
                assert!(verdicts[0] == verdicts[1] || is_lost, "{pattern} on {word:?}");
            }
        }
    }
}

#[test]
fn what_jflap_cannot_hold_is_named() {
    let write = |pattern| kleene(&["table", pattern, "--format", "jff"]);
    assert!(write("/[0-9]+/").ok().contains("<read>7</read>"));
    assert!(write(r"/\s/").err.contains(r"[\x0B\x0C] cannot be written for JFLAP"));
    assert!(write(r"/[\u0100-\u0400]/").err.contains("JFLAP 8 does not"));
}
