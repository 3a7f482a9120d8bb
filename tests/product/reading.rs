//! What students hand in: tables from notes, lists, grammars, and other programs' files.

use std::collections::BTreeSet;

use kleene::{Construction, Expr, Format, Nfa};
use proptest::prelude::*;
use serde_json::json;

use crate::model::{LONGEST, all_words, seeded, terms};
use crate::sandbox::{Sandbox, kleene};

const SAME_LANGUAGE: &str = include_str!("../../fixtures/notes/same-language.cases");
const SEVERAL: &str = include_str!("../../fixtures/notes/several.cases");
const REFUSED: &str = include_str!("../../fixtures/notes/refused.cases");

struct Case {
    name: &'static str,
    /// What the warning or the error must say.
    phrase: Option<&'static str>,
    text: &'static str,
}

fn cases(file: &'static str) -> Vec<Case> {
    let case = |written: &'static str| {
        let (name, rest) = written.split_once('\n').unwrap();
        let said = rest.strip_prefix("! ").map(|rest| rest.split_once('\n').unwrap_or((rest, "")));
        Case {
            name: name.trim(),
            phrase: said.map(|it| it.0.trim()),
            text: said.map_or(rest, |it| it.1),
        }
    };
    file.split("\n=== ").skip(1).map(case).collect()
}

#[test]
fn every_layout_gives_the_same_language() {
    let mut failures = String::new();
    for Case { name, phrase, text } in cases(SAME_LANGUAGE) {
        let run = Sandbox::new().with(name, text).run(&["equiv", name, "(0+1)*1"]);
        if run.status != 0 || !phrase.map_or(run.err.is_empty(), |it| run.err.contains(it)) {
            failures += &format!("=== {name}\n{}{}", run.out, run.err);
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn one_of_several_languages_must_be_chosen() {
    for Case { name, text, .. } in cases(SEVERAL) {
        let sandbox = Sandbox::new().with(name, text);
        let [first, second, third] = [1, 2, 3].map(|part| format!("{name}:{part}"));
        sandbox.run(&["table", name]).fails_with(&["holds 2 languages", &second]);
        sandbox.run(&["equiv", &first, "(0+1)*1"]).ok();
        assert_eq!(sandbox.run(&["equiv", &second, &first]).status, 1, "{name}");
        sandbox.run(&["table", &third]).fails_with(&["no part 3"]);
        assert_eq!(sandbox.run(&["grade", &second, name, "--part", "2"]).status, 0, "{name}");
        assert!(sandbox.run(&["grade", &first, name]).out.contains("1 unreadable"), "{name}");
    }
}

#[test]
fn no_text_is_too_far_away_to_be_examined() {
    let table = "     a b\n-> p q -\n * q - -\n\n";
    let prose = "Some more words of explanation.\n".repeat(2_500);
    let long_line = "And so it goes on. ".repeat(100);
    let read = |text: String| Sandbox::new().pipe(&["equiv", "-", "a"], text);
    read(format!("{prose}{table}{prose}")).ok();
    for far in [&prose, &long_line] {
        read(format!("{table}{far}δ(q,b) = p")).fails_with(&["gives a move"]);
    }
    read(format!("{table}{prose}\n  a b\n->* p p q\nq q q")).fails_with(&["holds 2 languages"]);
}

#[test]
fn neither_name_nor_encoding_nor_line_ending_matters() {
    for Case { name, text, .. } in cases(SAME_LANGUAGE) {
        let read = |bytes: &[u8]| {
            Sandbox::new().pipe(&["table", "-", "--stage", "nfa", "--format", "json"], bytes).out
        };
        let expected = Sandbox::new()
            .with(name, text)
            .run(&["table", name, "--stage", "nfa", "--format", "json"])
            .out;
        let marked = format!("\u{FEFF}{}", text.replace("\r\n", "\n").replace('\n', "\r\n"));
        let utf16 = Vec::from_iter(marked.encode_utf16().flat_map(u16::to_le_bytes));
        for bytes in [marked.as_bytes(), &utf16, marked.replace('\n', "").as_bytes()] {
            assert_eq!(read(bytes), expected, "{name}");
        }
    }
}

#[test]
fn what_is_no_automaton_is_named() {
    let mut failures = String::new();
    for Case { name, phrase, text } in cases(REFUSED) {
        let run = Sandbox::new().with(name, text).run(&["table", name]);
        let said =
            Vec::from_iter(run.err.lines().filter(|line| !line.contains(['│', '┌']))).concat();
        if run.status != 2 || !said.contains(phrase.unwrap()) || said.contains("slashes") {
            failures += &format!("=== {name}\n{}{}", run.out, run.err);
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

/// Every way of writing an automaton as text.
const WRITERS: [[&str; 3]; 11] = [
    ["table", "--format", "text"],
    ["table", "--format", "csv"],
    ["table", "--format", "markdown"],
    ["table", "--format", "latex"],
    ["table", "--format", "json"],
    ["table", "--format", "jff"],
    ["table", "--format", "grammar"],
    ["draw", "--format", "dot"],
    ["draw", "--format", "mermaid"],
    ["draw", "--format", "tikz"],
    ["draw", "--format=tikz", "--standalone"],
];

/// A file of our own gets no warning, but that no state accepts.
fn assert_all_read_back(sandbox: &Sandbox, operand: &str, stage: &str) {
    for writer in WRITERS {
        let written = sandbox.run(&[&writer[..], &[operand, "--stage", stage]].concat()).out;
        let run = sandbox.pipe(&["equiv", "-", operand], &written);
        let is_silent = run.err.is_empty() || run.err.contains("no state is accepting");
        // Beside the operand, a letter such as `e` would be settled by that.
        let alone = sandbox.pipe(&["info", "-"], &written);
        assert_eq!(alone.status, 0, "{writer:?}\n{written}{}", alone.err);
        assert!(run.status == 0 && is_silent, "{writer:?}\n{written}{}{}", run.out, run.err);
    }
}

#[test]
fn signs_and_classes_read_back_from_every_format() {
    let operands = [
        r#"("|"+"/"+","+".")*"λ""Σ"A"\"""\\"("-"+"+"+"e")" ""#,
        r"/[\w.]+@\d|[^a]|\n|[%&_$#{}~^ α-ω中😀0-9]x/",
        "if+int+in+for",
        r#"a"e"*"#,
        r#"a("E"+"&")"#,
        "∅",
        "ε",
        r#"("["+"]")("("+")")("{"+"}")"Ɛ""#,
    ];
    for operand in operands {
        assert_all_read_back(&Sandbox::new(), operand, "min");
    }
    for stage in ["nfa", "dfa"] {
        assert_all_read_back(&Sandbox::new(), r#"("|"+".")*"Σ""#, stage);
    }
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn any_automaton_reads_back_from_every_format(
        names in prop::collection::btree_set(r#"[-=+@*>→{}\[\](),;%$|"'\\<&#`a1é∅ _]{1,4}|q[0-9]|start|end|δ"#, 3),
        edges in prop::collection::vec((0..3usize, prop::option::weighted(0.9, r#"[-=+@*>{}\[\](),;%$|"'\\<&#`/~^._aeQ01δελΣ∅中 \t]"#), 0..3usize), 0..8),
    ) {
        let names = Vec::from_iter(names);
        let states = Vec::from_iter(names.iter().map(|name| json!({"name": name, "accepting": *name != names[1]})));
        let alphabet = BTreeSet::from_iter(edges.iter().filter_map(|(_, on, _)| on.as_ref()));
        let transitions = Vec::from_iter(edges.iter().map(|(from, on, to)| json!({"from": names[*from], "on": on, "to": names[*to]})));
        let file = json!({"alphabet": alphabet, "start": names[0], "states": states, "transitions": transitions});
        assert_all_read_back(&Sandbox::new().with("m.json", file.to_string()), "m.json", "nfa");
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_grammar_has_the_language_of_its_automaton(term in terms()) {
        let expr = Expr::textbook_over(&term.text(), "ab").unwrap();
        let nfa = expr.to_nfa(Construction::Hopcroft).unwrap();
        let words = term.words();
        for grammar in [nfa.to_table(Format::Grammar).unwrap(), expr.compile().unwrap().to_table(Format::Grammar).unwrap()] {
            let again = Nfa::parse(&grammar).unwrap();
            prop_assert!(all_words("ab", LONGEST).iter().all(|word| again.accepts(word) == words.contains(word)), "{}", grammar);
        }
    }
}

const SIGNS: [&str; 24] = [
    "", "\n", " ", ",", "|", "->", "→", "(", ")", "{", "}", "[", "]", "\"", "\\", "$", "*", ":",
    "=", "é", "<", ">", "&", "'",
];

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_damaged_file_is_read_or_refused(
        case in 0..cases(SAME_LANGUAGE).len(),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..6usize, prop::sample::select(&SIGNS[..])), 1..6),
    ) {
        let mut text: Vec<char> = cases(SAME_LANGUAGE)[case].text.chars().collect();
        for (at, removed, sign) in edits {
            let at = at.index(text.len() + 1);
            text.splice(at..text.len().min(at + removed), sign.chars());
        }
        let text = String::from_iter(text);
        match Nfa::parse(&text) {
            Ok(nfa) => prop_assert!(Nfa::parse(&nfa.to_table(Format::Json).unwrap()).is_ok(), "{}", text),
            Err(error) => prop_assert!(error.to_string().contains("┌─"), "{}\n{}", text, error),
        }
    }
}

#[test]
fn an_expression_in_a_file_may_be_made_of_words() {
    for text in [
        "{red, green, blue, white}",
        "/one two three four five/",
        "def + import",
        "\"just some quoted words\"",
    ] {
        assert_eq!(Sandbox::new().pipe(&["equiv", "-", text], text).status, 0, "{text}");
    }
}

#[test]
fn words_among_symbols_are_refused() {
    let doubtful = [
        ("(0 or 1)*01", "`or` could be a word"),
        ("(0or1)*", "`or`"),
        ("(0+1)*01 ends in 01", "`ends`"),
        ("La respuesta (0+1)*", "`La`"),
        ("# HW2", "`HW`"),
        ("letter(letter+digit)*", "`letter`"),
        ("a+empty", "`empty`"),
        ("{w | w ∈ {0,1}*}", "such that"),
        ("{x01 | x ∈ {0,1}*}", "is in"),
        ("3a. (0+1)*01", "part of the expression"),
        ("(a) a*b", "part of the expression"),
        ("1.(0+1)*01", "part of the expression"),
        ("2.1 (0+1)*", "part of the expression"),
        ("(0+1)*#done", "`done`"),
        ("Q1. (0+1)*", "part of the expression"),
        (r"(\\(0\\))\*", "line break"),
        ("$~(a^*)b$", "could be a complement"),
        ("Σ*1", "--alphabet"),
        ("S -> digit S | ε", "one terminal after another"),
    ];
    for (text, phrase) in doubtful {
        Sandbox::new().pipe(&["table", "-"], text).fails_with(&[phrase]);
    }
    for text in [
        "if+int+in+for",
        "and+or+not",
        "ab ba",
        "abc (xy)*",
        "0.1.1*",
        "0.(0+1)*",
        "w # w",
        "{a|ab}",
        "(a + ∈)b",
        "(a)b",
    ] {
        Sandbox::new().pipe(&["table", "-"], text).ok();
    }
}

#[test]
fn sigma_and_complement_range_over_both_operands_or_over_the_key() {
    let pairs = [
        ["Σ*1Σ*", "0*1(0+1)*"],
        ["~(a*)", "/[ab]*b[ab]*/"],
        ["(ΣΣ)*", "((0+1)(0+1))*"],
        ["~(0*)", "Σ*1Σ* + 10"],
    ];
    for [first, second] in pairs {
        kleene(&["equiv", first, second]).ok();
        kleene(&["subset", second, first]).ok();
        Sandbox::new().with("m.txt", first).run(&["grade", second, "m.txt"]).ok();
        let as_key = Sandbox::new().with("m.txt", second).run(&["grade", first, "m.txt"]);
        as_key.fails_with(&["--alphabet"]);
    }
    kleene(&["equiv", "~(0*)", "Σ*1Σ*"]).ok();
    kleene(&["combine", "complement", "0*"]).fails_with(&["--alphabet"]);
    let sandbox = Sandbox::new().with("own.txt", "Σ = {0, 1}\nΣ*1").with("wide.txt", "(0+1+2)*01");
    assert_eq!(sandbox.run(&["equiv", "own.txt", "(0+1+2)*1"]).status, 1);
    assert!(sandbox.run(&["grade", "Σ*01", "wide.txt"]).out.contains("accepts 201"));
}

#[test]
fn a_key_settles_the_letters_of_a_submission() {
    let table = "     a e\n-> p p q\n * q - -";
    for (key, answer) in
        [("a*", table), ("a*\"e\"", table), ("a+b+ε", "a U b U e"), ("a+\"e\"", "a+e")]
    {
        Sandbox::new().with("m.txt", answer).run(&["grade", key, "m.txt"]).ok();
    }
}

#[test]
fn an_alphabet_is_the_same_however_it_is_typed() {
    let words = |alphabet| kleene(&["words", "Σ", "--alphabet", alphabet]);
    for alphabet in ["01", "0 1", "0,1", " {0, 1} ", "Σ = {0,1}", "0-1", "'0', \"1\""] {
        assert_eq!(words(alphabet).ok(), "0\n1\n", "{alphabet}");
    }
    kleene(&["match", "Σ", "--alphabet", "0 \"+, \"", "0", "+", ",", " "]).ok();
    words("0+1").fails_with(&["only in quotes"]);
    words("letter, digit").fails_with(&["not one symbol"]);
}

#[test]
fn a_plus_among_signs_is_a_symbol() {
    for (label, meaning) in
        [("+ -", "/[+-]/"), ("+|-", "/[+-]/"), ("= + - *", "/[=+*-]/"), ("a + b", "/[ab]/")]
    {
        let diagram = format!("stateDiagram\n[*] --> p\np --> q : {label}\nq --> [*]");
        Sandbox::new().pipe(&["equiv", "-", meaning], diagram).ok();
    }
}

#[test]
fn a_named_format_is_the_only_one_tried() {
    let sandbox = Sandbox::new().with("m", "Start: 0\nFinal: 1\nTransitions:\ns 0 1\n0 0 1\n1 0 1");
    sandbox.run(&["equiv", "m", "(0+1)*1", "--from", "csv"]).ok();
    assert_eq!(sandbox.run(&["equiv", "m", "00*", "--from", "list"]).status, 0);
    for (format, phrase) in [
        ("grammar", "no production"),
        ("json", "JSON"),
        ("tikz", "not a TikZ"),
        ("expression", "`:`"),
    ] {
        sandbox.run(&["table", "m", "--from", format]).fails_with(&[phrase]);
    }
}

#[test]
fn lambda_is_the_empty_word_unless_it_is_a_symbol() {
    kleene(&["match", "a*", "λ"]).ok();
    assert_eq!(kleene(&["match", "ε+a\"λ\"", "λ"]).status, 1);
}
